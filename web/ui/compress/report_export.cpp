#include "web/ui/compress/report_export.h"

#include "web/ui/kit/kit.h"

namespace beadcode::ui {

struct ReportExport::Format {
  const char* id;
  const char* label;
  const char* name;
  // None: to the clipboard.
  const char* extension;
  const char* media_type;
};

float ReportExport::menu_width() { return button_width(tr("Export"), Icon::kDownload); }

void ReportExport::draw_menu(const FileJobs& jobs, const WorkFiles& files, std::string_view stem, const char* figure) {
  static constexpr Format kFormats[] = {
      {"compress.csv", translatable("Table as CSV"), "csv", ".csv", "text/csv"},
      {"compress.markdown", translatable("Table as Markdown"), "markdown", ".md", "text/markdown"},
      {"compress.copy", translatable("Copy the table as Markdown"), "markdown"},
      {"compress.svg", translatable("Chart as SVG"), "svg", ".svg", "image/svg+xml"},
  };
  if (job_.take_result()) deliver();
  if (job_.state() == platform::Job::State::kFailed) error_notice(job_.error());
  bool has_answer = false;
  for (const WorkFile& file : files) has_answer = has_answer || is_given(jobs.answer(file));
  Menu menu("compress.export", tr("Export"), {.icon = Icon::kDownload, .enabled = has_answer});
  if (!menu) return;
  for (const Format& format : kFormats) {
    if (!menu.item(format.id, tr(format.label))) continue;
    val options = val::object();
    options.set("files", jobs.named_answers(files));
    options.set("format", val(format.name));
    options.set("figure", val(figure));
    options.set("language", language());
    job_.start("exportCompression", options);
    format_ = &format;
    stem_ = stem;
  }
}

void ReportExport::deliver() {
  if (format_->extension == nullptr) return platform::copy_value(job_.result());
  // Excel takes a CSV file for UTF-8 only with a byte-order mark.
  const std::string mark = std::string_view(format_->name) == "csv" ? "\uFEFF" : "";
  platform::download(stem_ + format_->extension, format_->media_type, mark + job_.result().as<std::string>());
}

}  // namespace beadcode::ui
