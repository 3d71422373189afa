#include "web/ui/solve/table_export.h"

#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

struct TableFormat {
  shell::ExportTableOptions::Format id;
  const char* title;  // translatable
  const char* file_name;
  const char* media_type;
};

constexpr TableFormat kTableFormats[] = {
    {"text", translatable("Text"), "code.txt", "text/plain"},
    {"csv", translatable("CSV, for spreadsheets"), "code.csv", "text/csv"},
    {"json", translatable("JSON, to open again"), "code.json", "application/json"},
    {"markdown", "Markdown", "code.md", "text/markdown"},
    {"latex", "LaTeX", "code.tex", "application/x-tex"},
    {"slip", translatable("Printable slip (SVG)"), "slip.svg", "image/svg+xml"},
};

}  // namespace

float TableExport::menus_width(bool compact) {
  if (compact) return 2 * control_height() + kGap;
  return button_width(tr("Copy"), Icon::kCopy) + kGap + button_width(tr("Download"), Icon::kDownload);
}

void TableExport::draw_menus(const Model& model, bool compact) {
  if (revision_ != model.revision() && job_.failed()) job_.reset();
  for (const bool download : {false, true}) {
    const std::string id = download ? "solve.download" : "solve.copy";
    const std::string label = download ? tr("Download") : tr("Copy");
    const Icon icon = download ? Icon::kDownload : Icon::kCopy;
    Menu menu(id.c_str(), compact ? icon_button(id.c_str(), icon, label, true, ButtonKind::kNormal)
                                  : button(id.c_str(), label, {.icon = icon}));
    if (!menu) continue;
    menu.section(download ? tr("Download the table as") : tr("Copy the table as"));
    for (size_t index = 0; index < std::size(kTableFormats); ++index) {
      const TableFormat& format = kTableFormats[index];
      if (menu.item((id + "." + std::string(format.id.name())).c_str(), tr(format.title)))
        start(model, index, download);
    }
  }
}

void TableExport::start(const Model& model, size_t format, bool download) {
  format_ = format;
  download_ = download;
  revision_ = model.revision();
  job_.start(shell::ExportTableOptions::create(model.result())
                 .set_format(kTableFormats[format].id)
                 .set_unit(model.unit())
                 .set_language(shell::ExportTableOptions::Language::named(language()))
                 .set_beads(model.bead_looks()));
  if (!download) job_.copy_answer();
}

void TableExport::draw_status() {
  job_status("solve.stop-export", job_, tr("Writing…"));
  if (!job_.take_result()) return;
  const TableFormat& format = kTableFormats[format_];
  if (download_) platform::download(format.file_name, format.media_type, job_.result());
  job_.reset();
}

}  // namespace beadcode::ui
