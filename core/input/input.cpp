#include "core/input/input.h"

#include <algorithm>

#include "core/base/limits.h"
#include "core/input/character_notices.h"
#include "core/input/counting.h"
#include "core/input/saved_code.h"
#include "core/input/spreadsheet_cells.h"
#include "core/input/table.h"
#include "core/input/task.h"
#include "core/input/text.h"
#include "core/input/utf8_check.h"

namespace beadcode {
namespace {

Input read_as_bytes(std::string bytes) {
  if (bytes.empty()) fail("empty-message", "The message is empty.");
  Input input{Format::kBytes, std::nullopt, count_bytes(bytes)};
  input.message = std::move(bytes);
  return input;
}

// A row whose symbol is a space or a separator looks like a number alone, and so does a year as a title.
bool outweighs_task(const TableLayout& layout, std::string_view text) {
  return layout.is_flawless && (layout.header_width > 0 || layout.first_line == next_filled_line(text)->number);
}

Format detect_format(std::string_view text, const std::optional<TableLayout>& layout) {
  const bool is_table = layout && layout->is_convincing;
  if (starts_like_task(text) && !(is_table && outweighs_task(*layout, text))) return Format::kTask;
  if (looks_like_saved_code(text)) {
    fail("is-saved-code",
         "This is a saved code, not a message. Use it to encode or decode, or choose the format text to count its "
         "characters.");
  }
  if (!is_table || !layout->is_flawless) refuse_damaged_task(text);
  return is_table ? Format::kTable : Format::kText;
}

void count_message(std::string text, size_t offset, Input& input) {
  text.erase(text.find_last_not_of('\n') + 1);
  text.erase(0, offset);
  input.symbols = count_characters(text);
  const size_t last_filled = text.find_last_not_of(" \t");
  if (last_filled != std::string::npos && text[last_filled] == '\n') {
    input.notices.emplace_back(
        "trailing-spaces",
        "The last line holds only spaces. They and the line break before them count as part of the message.");
  }
  input.message = std::move(text);
}

void read_task(std::string text, Input& input) {
  TaskHeader header = read_task_header(text, input.notices);
  if (auto cells = header.padding.empty()
                       ? std::nullopt
                       : first_cells(std::string_view(text).substr(header.message_offset), header.padding)) {
    input.notices.emplace_back(
        "spreadsheet-cells",
        "The file seems to come from a spreadsheet. Its quotes and the empty cells after the message were left out.");
    count_message(std::move(*cells), 0, input);
  } else {
    count_message(std::move(text), header.message_offset, input);
  }
  const Symbols& symbols = input.symbols;
  if (symbols.size() == 0)
    fail("empty-message", "The message is empty. It should start on line {0}.", header.message_line);
  if (header.costs.values.size() == 1 && symbols.size() > 1) {
    fail("one-letter", "Line {0} gives only one letter, which cannot tell {1} symbols apart. At least two are needed.",
         header.letters_line, symbols.size());
  }
  if (const auto line_break = std::find(symbols.names.begin(), symbols.names.end(), "\n");
      line_break != symbols.names.end()) {
    const size_t more_lines = symbols.counts.units[line_break - symbols.names.begin()];
    input.notices.emplace_back(
        "several-lines",
        "The message has several lines, from line {0} to line {1}. It was taken whole, line breaks "
        "included. Remove any note of your own below it.",
        header.message_line, header.message_line + more_lines);
  }
  input.costs = std::move(header.costs);
}

[[noreturn]] void refuse_as_table(std::string_view text) {
  const std::optional<Line> first = next_filled_line(text);
  if (!first) fail("empty-message", "The table has no rows with a symbol and a count.");
  fail("bad-table",
       "Line {0} is \"{1}\", but a table needs a symbol and its count on each line, separated by a tab, comma, "
       "semicolon or space.",
       first->number, excerpt(first->text));
}

}  // namespace

Input read_input(std::string bytes, const ReadOptions& options) {
  if (bytes.size() > kMaxFileBytes) {
    fail("file-too-large", "The input is larger than the limit of {0} MB.", kMaxFileBytes >> 20);
  }
  if (options.format == Format::kBytes) return read_as_bytes(std::move(bytes));
  std::optional<DecodedText> decoded = decode_unless_binary(bytes, options.encoding);
  if (!decoded && options.format) {
    if (find_invalid_utf8(bytes) != std::string::npos) refuse_binary();
    decoded = decode_unless_binary(bytes, Encoding::kUtf8);
  }
  if (!decoded) {
    Input input = read_as_bytes(std::move(bytes));
    input.notices.emplace_back("binary-file", "This is a binary file, not text, so it was read as bytes.");
    return input;
  }

  std::string& text = decoded->text;
  const bool may_be_table = options.format.value_or(Format::kTable) == Format::kTable;
  const std::optional<TableLayout> layout = may_be_table ? find_table_layout(text) : std::nullopt;
  Input input{options.format ? *options.format : detect_format(text, layout), decoded->encoding};
  input.notices = std::move(decoded->notices);
  if (input.format == Format::kTask) {
    read_task(std::move(text), input);
  } else if (input.format == Format::kTable) {
    if (!layout) refuse_as_table(text);
    if (!layout->is_flawless && layout->header_width == 0 && looks_like_sideways_table(text)) {
      refuse_sideways_row(next_filled_line(text, *next_filled_line(text))->number);
    }
    input.symbols = read_table(text, *layout, input.notices);
  } else {
    if (!options.format && looks_like_sideways_table(text)) {
      input.notices.emplace_back("sideways-table",
                                 "This looks like a table with its symbols in one row, but it was read as text. For a "
                                 "table, put each symbol and its count on a line of their own.");
    }
    count_message(std::move(text), 0, input);
    if (input.message.empty()) fail("empty-message", "The message is empty.");
  }
  note_hidden_characters(input.symbols, input.notices);
  return input;
}

}  // namespace beadcode
