#include "core/read/input.h"

#include <algorithm>

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/read/character_notices.h"
#include "core/read/count_table.h"
#include "core/read/counting.h"
#include "core/read/saved_code.h"
#include "core/read/spreadsheet_cells.h"
#include "core/read/task.h"
#include "core/read/utf8_check.h"

namespace beadcode {
namespace {

Input read_as_bytes(std::string bytes) {
  if (bytes.empty()) fail("empty-message", "The message is empty.");
  Input input{Format::kBytes, std::nullopt, count_bytes(bytes)};
  input.message = std::move(bytes);
  return input;
}

// A row whose symbol is a space or a separator looks like a number alone, and so does a year as a title.
bool outweighs_task(const CountLayout& layout, std::string_view text) {
  return layout.form == Form::kColumns && layout.is_flawless &&
         (layout.header_line > 0 || layout.first_line == next_filled_line(text)->number);
}

Format detect_format(std::string_view text, const std::optional<CountLayout>& layout) {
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

void read_table(std::string_view text, CountLayout& layout, const ReadOptions& options, Input& input) {
  if (!options.column.empty()) choose_count_column(layout, options.column);
  if (!options.format && layout.may_be_text) {
    input.notices.emplace_back(
        "read-as-table", "Line {0} was read as symbols with their counts. If it is a message, choose the format text.",
        layout.first_line);
  }
  input.symbols = read_count_table(text, layout, input.notices);
  if (layout.count_columns.size() < 2) return;
  input.columns = std::move(layout.count_columns);
  input.column = layout.figure_column + 1;
}

// For a text that could be a table, or looks as if it were meant as one.
Message other_reading(const CountLayout& layout) {
  const char* code = layout.form == Form::kSideways ? "sideways-table" : "maybe-table";
  if (layout.unread_line != 0) {
    return {code,
            "This looks like a table, but line {0} does not fit into one. So it was read as a message, and its "
            "characters were counted.",
            layout.unread_line};
  }
  return {code,
          "This was read as a message, and its characters were counted. From line {0} on it could also be a table of "
          "counts: choose the format table for that.",
          layout.first_line};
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
  const std::optional<Format> format = options.format || options.column.empty() ? options.format : Format::kTable;
  std::optional<CountLayout> layout;
  if (format.value_or(Format::kTable) == Format::kTable) layout = find_count_layout(text, format.has_value());
  Input input{format ? *format : detect_format(text, layout), decoded->encoding};
  input.notices = std::move(decoded->notices);
  if (input.format == Format::kTask) {
    read_task(std::move(text), input);
  } else if (input.format == Format::kTable) {
    if (!layout) refuse_as_table(text);
    read_table(text, *layout, options, input);
  } else {
    if (layout && layout->resembles_table) input.notices.push_back(other_reading(*layout));
    count_message(std::move(text), 0, input);
    if (input.message.empty()) fail("empty-message", "The message is empty.");
  }
  note_hidden_characters(input.symbols, input.notices);
  return input;
}

}  // namespace beadcode
