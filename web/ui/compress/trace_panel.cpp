#include "web/ui/compress/trace_panel.h"

#include "web/platform/transfer.h"
#include "web/ui/compress/trace_drawing.h"
#include "web/ui/input/setting_controls.h"
#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

// With room for a long one, so that the picture below stands still.
void draw_step_sentence(const StepData& step) {
  space(4);
  const float room = available_width() < 500 ? 108 : available_width() < 1000 ? 68 : 48;
  const float least_end = ImGui::GetCursorPosY() + room;
  notice(tr_message(step.sentence), step.sentence.code() == "bad-token" ? Tone::kError : Tone::kAccent);
  space(std::max(0.0F, least_end - ImGui::GetCursorPosY()));
}

std::string token_key(const TraceData& trace) {
  const auto codec = trace.result.codec();
  if (codec == "lzw")
    return tr("The dictionary is never sent. Both sides build the same one, the decoder one entry behind.");
  if (codec == "lzss") return tr("A literal is (1, symbol). A phrase is (0, offset, length), with no symbol after it.");
  if (codec == "lz77") return tr("A token is (distance, length, next symbol).");
  return codec == "lz78" ? tr("A token is (index, next symbol). The dictionary is never sent.")
                         : tr("A token is (count, symbol).");
}

// What is read, what the codec makes of it, and what is written.
void draw_step_picture(const TraceData& trace, const StepData& step) {
  if (trace.decoding) {
    subheading(trace.is_lzw() ? tr("Codes to read") : tr("Tokens to read"));
    draw_trace_tokens(trace, step);
    draw_step_sentence(step);
    subheading(tr("Output"));
    draw_trace_symbols(trace, step);
  } else {
    subheading(tr("Input"));
    draw_trace_symbols(trace, step);
    draw_step_sentence(step);
    subheading(trace.is_lzw() ? tr("Codes written so far") : tr("Tokens written so far"));
    draw_trace_tokens(trace, step);
  }
  caption(token_key(trace));
}

}  // namespace

void TracePanel::draw_settings() {
  draw_fields(session().trace_form(job_.failed() ? shell::TraceResult() : job_.result()));
  keep_up();
}

void TracePanel::keep_up() {
  const shell::TraceResult shown = job_.failed() ? shell::TraceResult() : job_.result();
  const shell::TraceForm form = session().trace_form(shown);
  if (form.key() != recorded_key_) {
    recorded_key_ = form.key();
    job_.start(form.options());
  }
  const shell::Message problem = job_.failed() ? job_.error() : shown.fault();
  if (job_.changed() && !job_.running() && problem) platform::announce(tr_message(problem));
  error_notice(problem);
  notices(shown.notices());
}

void TracePanel::draw_fields(const shell::TraceForm& form) {
  constexpr float kNumberWidth = 104;
  {
    const Row row;
    for (const shell::TraceField& mode : form.modes()) {
      if (const auto value = draw_segments(mode)) change(mode, *value);
    }
    if (const auto value = draw_field(form.input(), rest_of_line(260), false)) change(form.input(), *value);
  }
  const Row row;
  for (const shell::TraceField& rule : form.rules()) {
    const float width = rule.is_number() ? kNumberWidth : rule.choices().empty() ? 2 * kNumberWidth + kGap : 0;
    if (const auto value = draw_field(rule, width, rule.is_number())) change(rule, *value);
  }
}

void TracePanel::change(const shell::TraceField& field, const std::string& value) {
  auto changes = shell::PartialViewSettings::create().set_trace_step("");
  changes.set_field(field.name(), value.empty() ? field.emptied() : value);
  // An answer is in one codec's notation, and does not tell the letters of its text.
  if (field.name() == "traceCodec") changes.set_trace_answer("");
  const std::optional<std::string> letters = job_.result().letters().list();
  if (field.name() == "traceAnswer" && letters && session().view_settings().trace_alphabet() == "text") {
    changes.set_trace_alphabet(*letters);
  }
  session().update_view(changes);
  player_.reset();
}

void TracePanel::draw() {
  const bool is_new = job_.take_result();
  const shell::TraceResult result = job_.result();
  if (!result || job_.failed()) return trace_.reset();
  const bool decoding = session().view_settings().trace_direction() == "decode" || !result.encoder();
  if (is_new || !trace_ || trace_->decoding != decoding) trace_.emplace(result, decoding);
  const TraceData& trace = *trace_;

  Columns columns({3, 1}, is_presenting() ? 200 : 240);
  std::optional<Card> card(std::in_place);
  const StepData step = draw_player(trace);
  space(4);
  draw_step_picture(trace, step);
  card.emplace();
  draw_table(trace, step);
  card.reset();
  columns.next();
  if (trace.has_dictionary()) {
    card.emplace(tr("Dictionary"));
    draw_trace_dictionary(trace, step);
  }
  card.emplace(trace.is_lzw() ? tr("The newest code in bits") : tr("The newest token in bits"));
  draw_trace_bits(trace, step);
}

StepData TracePanel::draw_player(const TraceData& trace) {
  const auto steps = trace.lesson.steps();
  const int count = steps.size();
  kept_step_.step(player_, count, !job_.running());
  const bool moved = player_.draw("compress.player", count);
  StepData step(steps[player_.step()]);
  if (moved) platform::announce(tr_message(step.sentence));
  return step;
}

void TracePanel::draw_table(const TraceData& trace, const StepData& step) {
  using Options = shell::ExportTraceOptions;
  struct Format {
    Options::Format id;
    const char* title;
  };
  static constexpr Format kFormats[] = {{"markdown", "Markdown"},
                                        {"csv", translatable("CSV, for spreadsheets")},
                                        {"latex", "LaTeX"},
                                        {"text", translatable("Text")}};
  {
    Row row;
    heading(tr("Step table"));
    row.align_right(button_width(tr("Copy"), Icon::kCopy));
    if (Menu menu{"compress.copy-trace", tr("Copy"), {.icon = Icon::kCopy}}) {
      if (menu.item("compress.copy-trace.output", tr("The output")))
        platform::copy_text(trace.decoding ? trace.result.text() : trace.result.answer());
      menu.section(tr("Copy the table as"));
      for (const auto& [format, title] : kFormats) {
        if (!menu.item(("compress.copy-trace." + std::string(format.name())).c_str(), tr(title))) continue;
        export_job_.start(Options::create(trace.lesson.table())
                              .set_format(format)
                              .set_language(Options::Language::named(language())));
        export_job_.copy_answer();
      }
    }
  }
  error_notice(export_job_.error());
  if (!trace.result.fault()) text(tr("Output: {0}", trace.output), Tone::kPlain, FontRole::kStrong);
  const int row = draw_trace_table(trace, step);
  // The first step that has the row's token.
  for (int index = 0; row >= 0; ++index) {
    if (trace.lesson.steps()[index].tokens<int>() <= row) continue;
    player_.reset(index);
    return platform::request_frame();
  }
}

}  // namespace beadcode::ui
