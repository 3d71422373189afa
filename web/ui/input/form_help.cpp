#include "web/ui/input/form_help.h"

#include <vector>

#include "web/ui/kit/kit.h"
#include "web/ui/session_access.h"

namespace beadcode::ui {
namespace {

struct FormSample {
  std::string title;
  std::string text;
};

void draw_form_sample(const FormSample& sample) {
  caption(sample.title);
  space(-6);
  const Panel panel(theme().sunken, theme().border, {12, 8}, kRounding);
  text(sample.text);
}

}  // namespace

void FormHelp::draw(const char* id) {
  const std::string title = tr("Ways to write a table");
  open_ |= icon_button(id, Icon::kInfo, title);
  const Dialog dialog("form-help", title, open_);
  if (!dialog) return;
  const bool is_code = subject_ == Subject::kCode;
  text(is_code
           ? tr("Give each symbol its codeword or its length. Titles, totals and figures in brackets may stay.")
           : tr("Give each symbol its count or probability. Anything else is a message, whose characters are counted."),
       Tone::kMuted);
  std::vector<FormSample> samples;
  for (const shell::TableForm& form : session().table_forms()) {
    if (std::string sample = is_code ? form.code() : form.counts(); !sample.empty()) {
      samples.push_back({form.title(), std::move(sample)});
    }
  }
  for (size_t first = 0; first < samples.size(); first += 2) {
    Columns columns({1, 1}, 220);
    draw_form_sample(samples[first]);
    columns.next();
    if (first + 1 < samples.size()) draw_form_sample(samples[first + 1]);
  }
  caption(tr("Markdown, LaTeX, JSON, bullets and headings work too. Put a space or a comma in quotes."));
}

}  // namespace beadcode::ui
