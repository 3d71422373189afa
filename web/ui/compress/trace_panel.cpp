#include "web/ui/compress/trace_panel.h"

#include "web/ui/compress/trace_drawing.h"
#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

// With room for a long one, so that the picture below stands still.
void draw_step_sentence(const StepData& step) {
  space(4);
  const float room = available_width() < 500 ? 108 : available_width() < 1000 ? 68 : 48;
  const float least_end = ImGui::GetCursorPosY() + room;
  notice(tr_message(step.sentence));
  space(std::max(0.0F, least_end - ImGui::GetCursorPosY()));
}

}  // namespace

void TracePanel::draw_settings() {
  if (draw_fields() || job_.state() == platform::Job::State::kIdle) record();
  if (job_.changed() && job_.state() == platform::Job::State::kFailed) {
    trace_.reset();
    platform::announce(tr_message(job_.error()));
  }
  error_notice(job_.error());
}

void TracePanel::draw() {
  if (job_.take_result()) {
    trace_.emplace(job_.result());
    player_.reset();
  }
  if (trace_) draw_step(*trace_);
}

bool TracePanel::draw_fields() {
  const Row row;
  bool changed = segmented("compress.codec", tr("Codec"), {"LZSS", "LZW"}, codec_);
  if (segmented("compress.direction", tr("Direction"), {tr("Encoder"), tr("Decoder")}, direction_)) player_.reset();
  changed |= codec_ == 0 ? parameters_.draw_lzss_fields() : parameters_.draw_lzw_field();
  changed |= field("compress.text", tr("A short text"), text_, {.width = rest_of_line(260)}).changed;
  return changed;
}

void TracePanel::record() {
  val options = parameters_.to_js();
  options.set("codec", val(codec_ == 0 ? "lzss" : "lzw"));
  options.set("bytes", bytes_to_js(text_));
  job_.start("compressionSteps", options);
}

void TracePanel::draw_step(const TraceData& trace) {
  const bool decoding = direction_ == 1;
  const std::vector<val>& steps = decoding ? trace.decoding : trace.encoding;
  Columns columns({3, 1}, 240);
  std::optional<Card> card(std::in_place);
  const bool moved = player_.draw("compress.player", steps.size());
  const StepData step(steps[std::min<size_t>(player_.step(), steps.size() - 1)]);
  if (moved) platform::announce(tr_message(step.sentence));
  space(4);
  // What is read, what the codec makes of it, and what is written.
  if (decoding) {
    subheading(trace.is_lzw ? tr("Codes to read") : tr("Tokens to read"));
    draw_trace_tokens(trace, step, decoding);
    draw_step_sentence(step);
    subheading(tr("Output"));
    draw_trace_bytes(trace, step, decoding);
  } else {
    subheading(tr("Input"));
    draw_trace_bytes(trace, step, decoding);
    draw_step_sentence(step);
    subheading(trace.is_lzw ? tr("Codes written so far") : tr("Tokens written so far"));
    draw_trace_tokens(trace, step, decoding);
  }
  caption(trace.is_lzw
              ? tr("The dictionary is never sent. Both sides build the same one, the decoder one entry behind.")
              : tr("A literal is (1, byte). A phrase is (0, offset, length), with no character after it."));
  card.reset();
  columns.next();
  if (trace.is_lzw) {
    card.emplace(tr("Dictionary"));
    draw_trace_dictionary(trace, step);
  }
  card.emplace(trace.is_lzw ? tr("The newest code in bits") : tr("The newest token in bits"));
  draw_trace_bits(trace, step);
}

}  // namespace beadcode::ui
