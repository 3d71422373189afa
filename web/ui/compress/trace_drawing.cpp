#include "web/ui/compress/trace_drawing.h"

#include <algorithm>
#include <cmath>

#include "web/platform/mirror.h"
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

void draw_bit_field(std::string_view name, std::string_view digits, ImU32 colour) {
  if (digits.empty()) digits = "–";
  const ImVec2 size(std::ceil(std::max(text_width(digits, FontRole::kStrong) + 16, text_width(name, FontRole::kSmall))),
                    48);
  place_item(size.x, size.y);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  fill_box(corner, {corner.x + size.x, corner.y + 28}, colour, 4);
  draw_text({corner.x + size.x / 2, corner.y + 14}, digits, theme().text, Align::kCentre, FontRole::kStrong);
  draw_text({corner.x + size.x / 2, corner.y + 39}, name, theme().muted, Align::kCentre, FontRole::kSmall);
  ImGui::Dummy(size);
}

ImU32 bit_field_colour(std::string_view kind) {
  if (kind == "distance") return window_wash();
  if (kind == "length") return lookahead_wash();
  return kind == "flag" || kind == "index" ? theme().sunken : theme().accent_soft;
}

// A label such as ‹C3› or U+00A0 is too wide for a cell, so only its digits are drawn.
void draw_cell_symbol(ImVec2 centre, std::string_view label, ImU32 colour) {
  const std::string_view digits = label.starts_with("U+")                      ? label.substr(2)
                                  : label.size() > 3 && label.starts_with("‹") ? label.substr(3, 2)
                                                                               : "";
  if (digits.empty()) return draw_text(centre, label, colour, Align::kCentre, FontRole::kStrong);
  if (digits.size() == 2) return draw_text(centre, digits, colour, Align::kCentre, FontRole::kSmall);
  draw_text({centre.x, centre.y - 7}, digits.substr(0, 2), colour, Align::kCentre, FontRole::kSmall);
  draw_text({centre.x, centre.y + 7}, digits.substr(2), colour, Align::kCentre, FontRole::kSmall);
}

}  // namespace

void draw_trace_bits(const TraceData& trace, const StepData& step) {
  {
    const Row fields;
    if (step.tokens == 0) {
      draw_bit_field(tr("none yet"), "", theme().sunken);
    } else {
      for (const shell::BitField& field : trace.result.tokens()[step.tokens - 1].fields()) {
        draw_bit_field(tr_message(field.name()), field.digits(), bit_field_colour(field.name().code()));
      }
    }
  }
  divider();
  subheading(tr("Bits so far"));
  const Bar bars[] = {{tr("Original"), trace.plain_bits[step.tokens], {}, theme().strong_border},
                      {tr("Coded"), trace.token_bits[step.tokens], {}, theme().accent}};
  bar_chart("compress.tally", bars);
}

void draw_trace_symbols(const TraceData& trace, const StepData& step) {
  const bool decoding = trace.decoding;
  const bool has_window = trace.window > 0;
  const uint32_t behind = std::min(trace.window, step.text.start);
  const TraceRange window{step.text.start - behind, behind};
  const TraceRange lookahead{step.text.start, decoding ? 0 : trace.lookahead};
  const CellGrid grid("compress.bytes", trace.symbols.size(), {27, 42}, step.text.start, 6);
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

    const bool matters = in_reach || (!has_window && (decoding || position >= step.text.start));
    draw_cell_symbol({(min.x + max.x) / 2, (min.y + max.y) / 2}, trace.symbols[position],
                     current   ? theme().on_accent
                     : matters ? theme().text
                               : theme().muted);
  }
  const platform::Unmirrored colours_only;
  const Row legend;
  if (has_window) draw_trace_key(tr("Window"), window_wash());
  if (has_window && !decoding) draw_trace_key(tr("Lookahead"), lookahead_wash());
  draw_trace_key(tr("This step"), theme().accent);
  if (has_window) draw_trace_key(tr("Match"), source_colour(), 4);
  if (trace.has_dictionary()) draw_trace_key(tr("Where its entry was made"), source_colour(), 4);
}

void draw_trace_tokens(const TraceData& trace, const StepData& step) {
  const float width = std::max(44.0F, std::ceil(trace.widest_token) + 16);
  const CellGrid grid("compress.tokens", trace.tokens.size(), {width + 4, 50}, std::max(step.tokens, 1U) - 1, 4);
  for (size_t index = grid.first; index < grid.end; ++index) {
    const TraceData::Item& token = trace.tokens[index];
    const ImVec2 min = grid.corner(index);
    const ImVec2 max(min.x + width, min.y + 46);
    const bool done = index < step.tokens;
    const bool current = index + 1 == step.tokens && step.text.length > 0 && token.text.start == step.text.start;
    if (done) fill_box(min, max, current ? theme().accent_soft : theme().sunken, 6);
    if (current || !done) stroke_box(min, max, current ? theme().accent : theme().border, 6, current ? 2 : 1);
    if (!done && !trace.decoding) continue;
    const float middle = (min.x + max.x) / 2;
    draw_text({middle, min.y + 15}, token.written, done ? theme().text : theme().muted, Align::kCentre);
    if (done)
      draw_text({middle, min.y + 33}, trace.label(token.text), theme().muted, Align::kCentre, FontRole::kSmall,
                width - 6);
  }
}

void draw_trace_dictionary(const TraceData& trace, const StepData& step) {
  const int entries = step.end_entry - step.first_entry;
  const bool is_new =
      entries > 0 && step.text.length > 0 && covers(trace.entries[step.end_entry - 1].text, step.text.start);
  const auto letters = trace.result.letters();
  const int listed = letters.entries().size();
  const int first_rows = std::max(listed, 1);
  Table table("compress.dictionary", {{trace.is_lzw() ? tr("Code") : tr("Index"), 84}, {tr("String"), 90, 1}},
              first_rows + entries,
              {.max_height = is_narrow() ? 300.0F : 270.0F, .selected = is_new ? first_rows + entries - 1 : -1});
  while (table.next_row()) {
    if (table.row() < listed) {
      table.text(letters.entries()[table.row()].written(), Tone::kMuted);
      table.text(letters.entries()[table.row()].label(), Tone::kMuted);
      continue;
    }
    if (table.row() == 0) {
      table.text(letters ? letters.codes() : "0", Tone::kMuted);
      table.text(letters ? letters.list().value_or(tr("the single bytes")) : tr("the empty phrase"), Tone::kMuted);
      continue;
    }
    const TraceData::Item& entry = trace.entries[step.first_entry + table.row() - first_rows];
    if (entry.text.start == step.source.start && step.source.length > 0) table.highlight(Tone::kWarning);
    table.text(entry.written);
    table.text(trace.label(entry.text), Tone::kPlain, FontRole::kStrong);
  }
}

int draw_trace_table(const TraceData& trace, const StepData& step) {
  const shell::StepTable cells = trace.lesson.table();
  std::vector<Column> columns;
  size_t output = 0;
  for (const shell::Message& column : cells.columns()) {
    if (column.code() == "output") output = columns.size();
    columns.push_back(
        {tr_message(column), std::min(trace.widest_cells[columns.size()] + 28, 320.0F), columns.empty() ? 0.0F : 1.0F});
  }
  Table table("compress.table", columns, trace.tokens.size(),
              {.selectable = true, .selected = static_cast<int>(step.tokens) - 1});
  while (table.next_row()) {
    const std::vector<std::string> row = cells.rows()[table.row()].to_vector();
    for (size_t column = 0; column < row.size(); ++column) {
      table.text(row[column], table.row() < step.tokens ? Tone::kPlain : Tone::kMuted,
                 column == output ? FontRole::kStrong : FontRole::kBody);
    }
  }
  return table.picked();
}

}  // namespace beadcode::ui
