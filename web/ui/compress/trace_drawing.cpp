#include "web/ui/compress/trace_drawing.h"

#include <algorithm>
#include <cmath>

#include "core/codecs/lzss.h"
#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

bool covers(TraceRange range, size_t position) { return position >= range.start && position < range.end(); }

ImU32 window_wash() { return mix(theme().surface, theme().series[0], 0.2F); }
ImU32 lookahead_wash() { return mix(theme().surface, theme().series[2], 0.22F); }
ImU32 source_colour() { return theme().series[1]; }

// Equal cells in lines. Of many lines, only those up to the focus are shown.
class CellGrid {
 public:
  CellGrid(const char* id, size_t cells, ImVec2 cell_size, size_t focus, size_t most_lines)
      : size_(cell_size),
        per_line_(std::max(1.0F, available_width() / cell_size.x)),
        origin_(ImGui::GetCursorScreenPos()) {
    const size_t all_lines = std::max<size_t>(1, (cells + per_line_ - 1) / per_line_);
    const size_t lines = std::min(all_lines, most_lines);
    first = (std::clamp(focus / per_line_ + 2, lines, all_lines) - lines) * per_line_;
    end = std::min(cells, first + lines * per_line_);
    ImGui::Dummy({available_width(), lines * size_.y});
    platform::probe(id);
    if (lines < all_lines) caption(tr("{0} to {1} of {2}", first + 1, end, cells));
  }

  ImVec2 corner(size_t cell) const {
    const size_t line = (cell - first) / per_line_;
    return {origin_.x + cell % per_line_ * size_.x, origin_.y + line * size_.y};
  }

  size_t first;
  size_t end;

 private:
  ImVec2 size_;
  size_t per_line_;
  ImVec2 origin_;
};

void draw_trace_key(std::string_view name, ImU32 colour, float height = 12) {
  const ImVec2 size(text_width(name, FontRole::kSmall) + 28, 18);
  place_item(size.x, size.y);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  fill_box({corner.x, corner.y + 9 - height / 2}, {corner.x + 14, corner.y + 9 + height / 2}, colour, 2);
  draw_text({corner.x + 20, corner.y + 9}, name, theme().muted, Align::kLeft, FontRole::kSmall);
  ImGui::Dummy(size);
}

std::string token_label(const TraceData& trace, const TraceToken& token) {
  if (trace.is_lzw) return std::to_string(token.value);
  if (token.value == 0) return "1, " + trace.label(token.text);
  return "0, " + std::to_string(token.value) + ", " + std::to_string(token.text.length);
}

void draw_bit_field(std::string_view name, uint32_t value, uint32_t width, ImU32 colour) {
  std::string digits = width == 0 ? "–" : "";
  while (width-- > 0) digits += (value >> width) & 1 ? '1' : '0';
  const ImVec2 size(std::ceil(std::max(text_width(digits, FontRole::kStrong) + 16, text_width(name, FontRole::kSmall))),
                    48);
  place_item(size.x, size.y);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  fill_box(corner, {corner.x + size.x, corner.y + 28}, colour, 4);
  draw_text({corner.x + size.x / 2, corner.y + 14}, digits, theme().text, Align::kCentre, FontRole::kStrong);
  draw_text({corner.x + size.x / 2, corner.y + 39}, name, theme().muted, Align::kCentre, FontRole::kSmall);
  ImGui::Dummy(size);
}

void draw_token_fields(const TraceData& trace, const TraceToken& token) {
  const Row fields;
  if (trace.is_lzw) return draw_bit_field(tr("code {0}", token.value), token.value, token.bits, theme().accent_soft);
  const bool literal = token.value == 0;
  draw_bit_field(literal ? tr("literal") : tr("phrase"), literal, 1, theme().sunken);
  if (literal) return draw_bit_field(tr("byte"), trace.input[token.text.start], 8, theme().accent_soft);
  const LzssFormat format({Codec::kLzss, trace.window, trace.lookahead});
  draw_bit_field(tr("offset − 1"), token.value - 1, format.offset_bits, window_wash());
  draw_bit_field(tr("length − {0}", format.shortest_phrase), token.text.length - format.shortest_phrase,
                 format.length_bits, lookahead_wash());
}

}  // namespace

void draw_trace_bits(const TraceData& trace, const StepData& step) {
  double plain_bits = 0;
  double token_bits = 0;
  for (const TraceToken& token : std::span(trace.tokens).first(step.tokens)) {
    plain_bits += 8 * token.text.length;
    token_bits += token.bits;
  }
  if (step.tokens > 0) {
    draw_token_fields(trace, trace.tokens[step.tokens - 1]);
  } else {
    const Row fields;
    draw_bit_field(tr("none yet"), 0, 0, theme().sunken);
  }
  divider();
  subheading(tr("Bits so far"));
  const Bar bars[] = {{tr("Original"), plain_bits, {}, theme().strong_border},
                      {trace.is_lzw ? "LZW" : "LZSS", token_bits, {}, theme().accent}};
  bar_chart("compress.tally", bars);
}

void draw_trace_bytes(const TraceData& trace, const StepData& step, bool decoding) {
  const uint32_t behind = std::min(trace.window, step.text.start);
  const TraceRange window{step.text.start - behind, behind};
  const TraceRange lookahead{step.text.start, decoding ? 0 : trace.lookahead};
  const CellGrid grid("compress.bytes", trace.input.size(), {27, 42}, step.text.start, 6);
  for (size_t position = grid.first; position < grid.end; ++position) {
    const ImVec2 min = grid.corner(position);
    const ImVec2 max(min.x + 25, min.y + 31);
    if (decoding && position >= step.text.end()) {
      stroke_box(min, max, theme().border, 4);
      continue;
    }
    const bool current = covers(step.text, position);
    const bool in_reach = covers(window, position) || covers(lookahead, position);
    const ImU32 wash = !in_reach ? theme().sunken : covers(window, position) ? window_wash() : lookahead_wash();
    fill_box(min, max, current ? theme().accent : wash, 4);
    if (covers(step.source, position)) fill_box({min.x - 1, max.y + 2}, {max.x + 1, max.y + 6}, source_colour());

    std::string label = trace.label({static_cast<uint32_t>(position), 1});
    const bool is_hex = label.starts_with("‹");
    if (is_hex) label = label.substr(sizeof "‹" - 1, 2);
    const bool matters = in_reach || (trace.is_lzw && (decoding || position >= step.text.start));
    draw_text({(min.x + max.x) / 2, (min.y + max.y) / 2}, label,
              current   ? theme().on_accent
              : matters ? theme().text
                        : theme().muted,
              Align::kCentre, is_hex ? FontRole::kSmall : FontRole::kStrong);
  }
  const Row legend;
  if (!trace.is_lzw) draw_trace_key(tr("Window"), window_wash());
  if (!trace.is_lzw && !decoding) draw_trace_key(tr("Lookahead"), lookahead_wash());
  draw_trace_key(tr("This step"), theme().accent);
  draw_trace_key(trace.is_lzw ? tr("Where its code was defined") : tr("Match"), source_colour(), 4);
}

void draw_trace_tokens(const TraceData& trace, const StepData& step, bool decoding) {
  float width = 44;
  for (const TraceToken& token : trace.tokens)
    width = std::max(width, std::ceil(text_width(token_label(trace, token))) + 16);
  const CellGrid grid("compress.tokens", trace.tokens.size(), {width + 4, 50}, std::max(step.tokens, 1U) - 1, 4);
  for (size_t index = grid.first; index < grid.end; ++index) {
    const TraceToken& token = trace.tokens[index];
    const ImVec2 min = grid.corner(index);
    const ImVec2 max(min.x + width, min.y + 46);
    const bool done = index < step.tokens;
    const bool current = index + 1 == step.tokens && step.text.length > 0 && token.text.start == step.text.start;
    if (done) fill_box(min, max, current ? theme().accent_soft : theme().sunken, 6);
    if (current || !done) stroke_box(min, max, current ? theme().accent : theme().border, 6, current ? 2 : 1);
    if (!done && !decoding) continue;
    const float middle = (min.x + max.x) / 2;
    draw_text({middle, min.y + 15}, token_label(trace, token), done ? theme().text : theme().muted, Align::kCentre);
    if (done)
      draw_text({middle, min.y + 33}, trace.label(token.text), theme().muted, Align::kCentre, FontRole::kSmall,
                width - 6);
  }
}

void draw_trace_dictionary(const TraceData& trace, const StepData& step) {
  const int entries = step.end_entry - step.first_entry;
  const bool is_new =
      entries > 0 && step.text.length > 0 && covers(trace.entries[step.end_entry - 1].text, step.text.start);
  Table table("compress.dictionary", {{tr("Code"), 84}, {tr("String"), 120, 1}}, 1 + entries,
              {.max_height = is_narrow() ? 300.0F : 270.0F, .selected = is_new ? entries : -1});
  while (table.next_row()) {
    if (table.row() == 0) {
      table.text("0–255", Tone::kMuted);
      table.text(tr("the single bytes"), Tone::kMuted);
      continue;
    }
    const TraceEntry& entry = trace.entries[step.first_entry + table.row() - 1];
    if (entry.text.start == step.source.start && step.source.length > 0) table.highlight(Tone::kWarning);
    table.text(std::to_string(entry.code));
    table.text(trace.label(entry.text), Tone::kPlain, FontRole::kStrong);
  }
}

}  // namespace beadcode::ui
