#include "web/ui/compress/report_export.h"

#include "web/ui/kit/kit.h"

namespace beadcode::ui {

struct ReportExport::Format {
  const char* id;
  const char* label;
  Options::Format name;
  // None: to the clipboard.
  const char* extension;
  const char* media_type;
};

float ReportExport::menu_width() { return button_width(tr("Export"), Icon::kDownload); }

void ReportExport::draw_menu(bool enabled, std::string_view stem,
                             const std::function<Options(Options::Format)>& report) {
  static constexpr Format kFormats[] = {
      {"compress.csv", translatable("Table as CSV"), "csv", ".csv", "text/csv"},
      {"compress.markdown", translatable("Table as Markdown"), "markdown", ".md", "text/markdown"},
      {"compress.copy", translatable("Copy the table as Markdown"), "markdown"},
      {"compress.svg", translatable("Chart as SVG"), "svg", ".svg", "image/svg+xml"},
  };
  if (job_.take_result() && format_->extension != nullptr) {
    platform::download(stem_ + format_->extension, format_->media_type, job_.result());
  }
  error_notice(job_.error());
  Menu menu("compress.export", tr("Export"), {.icon = Icon::kDownload, .enabled = enabled});
  if (!menu) return;
  for (const Format& format : kFormats) {
    if (!menu.item(format.id, tr(format.label))) continue;
    job_.start(report(format.name).set_language(Options::Language::named(language())));
    if (format.extension == nullptr) job_.copy_answer();
    format_ = &format;
    stem_ = stem;
  }
}

}  // namespace beadcode::ui
