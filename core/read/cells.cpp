#include "core/read/cells.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/read/table/markup.h"

namespace beadcode {
namespace {

// Keeps the work on a file with stray quotes linear.
constexpr size_t kLongestCellWithBreaks = 4096;

// In "a 12 %" the sign belongs to the number; in "12 %" and "1 % 12" it is the symbol.
void join_percent_signs(std::vector<Cell>& cells) {
  if (cells.size() <= 2) return;
  size_t kept = 1;
  for (size_t index = 1; index < cells.size(); ++index) {
    std::string& before = cells[kept - 1].text;
    if (cells[index].text == "%" && !cells[index].is_quoted && !before.empty() && is_digit(before.back()) &&
        (kept > 1 || !is_all_digits(before) || !has_digit(cells.back().text))) {
      before += '%';
    } else {
      std::swap(cells[kept++], cells[index]);
    }
  }
  cells.resize(kept);
}

// Spares nearly every row the search for its end.
bool may_start_decoration(char first) { return first < '0' || first == '=' || first == '`' || first > 'z'; }

}  // namespace

size_t Row::filled_width() const {
  size_t width = cells.size();
  while (width > 0 && cells[width - 1].is_blank()) --width;
  return width;
}

bool is_decoration(std::string_view line) {
  line = trim(line);
  if (line.starts_with("```")) return !contains_any(line, "0123456789\t,;");
  if (line.starts_with("\\begin") || line.starts_with("\\end")) return true;
  // In "- ---" the dashes are beads.
  if (line.size() < 3 || (line[0] != '|' && (line[1] == ' ' || line[1] == ':'))) return false;
  const auto has = [&](std::string_view part) { return contains(line, part); };
  const bool is_drawn = line[0] == '\xE2' && (has("──") || has("══") || has("━━"));
  return is_drawn ? none_of(line, [](char sign) { return sign >= '0' && sign <= 'z'; })
                  : trim(line, "+-=|: ").empty() && (has("--") || has("===") || has("|-") || has(":-"));
}

bool RowReader::is_separator(size_t offset) const {
  const char character = text_[offset];
  if (!splits_at_blanks()) return character == separator_;
  return character == '\t' || (character == ' ' && (separator_ == ' ' || text_.substr(offset, 2) == "  "));
}

size_t RowReader::skip_padding(size_t offset) const {
  while (offset < text_.size() && (text_[offset] == ' ' || text_[offset] == '\t') && !is_separator(offset)) ++offset;
  return offset;
}

// Two rows whose symbols have a bare quote look like one cell with all the rows between them.
bool RowReader::swallows_rows(std::string_view quoted) const {
  if (separator_ == ',' || separator_ == ';') {
    return quoted.starts_with(separator_) && has_digit(quoted.substr(0, quoted.find('\n')));
  }
  return has_digit(quoted) && quoted.find_first_of(splits_at_blanks() ? " \t" : "\t|:=") != std::string_view::npos;
}

bool RowReader::read_quoted(Cell& cell) {
  size_t at = skip_padding(offset_);
  if (at == text_.size() || text_[at] != '"') return false;
  cell.text.clear();
  size_t line_breaks = 0;
  for (++at;; ++at) {
    if (at == text_.size() || (line_breaks > 0 && cell.text.size() > kLongestCellWithBreaks)) return false;
    if (text_[at] == '"' && (++at == text_.size() || text_[at] != '"')) break;
    line_breaks += text_[at] == '\n';
    cell.text += text_[at];
  }
  at = skip_padding(at);
  if (at < text_.size() && text_[at] != '\n' && !is_separator(at)) return false;
  if (line_breaks > 0 && swallows_rows(cell.text)) return false;
  cell.is_quoted = true;
  offset_ = at;
  line_ += line_breaks;
  return true;
}

void RowReader::read_plain(Cell& cell, bool takes_rest) {
  size_t end = offset_;
  // Programs print a symbol as 'x', also when it is the separator.
  const std::string_view three = text_.substr(end, 3);
  if (three.size() == 3 && three[0] == '\'' && three[1] == separator_ && three[2] == '\'') end += 3;
  while (end < text_.size() && text_[end] != '\n' && (takes_rest || !is_separator(end))) ++end;
  std::string_view written = text_.substr(offset_, end - offset_);
  offset_ = end;
  const auto is_blank = [](char character) { return character == ' ' || character == '\t'; };
  if (!written.empty() && (is_blank(written.front()) || is_blank(written.back()))) {
    const std::string_view trimmed = trim(written);
    written = !trimmed.empty() ? trimmed : contains(written, "\t") ? "\t" : " ";
  }
  cell.text = written;
}

void RowReader::read_separated(Row& row) {
  const auto at_line_end = [&] { return offset_ == text_.size() || text_[offset_] == '\n'; };
  for (;; ++offset_) {
    if (splits_at_blanks()) {
      while (!at_line_end() && (text_[offset_] == ' ' || text_[offset_] == '\t')) ++offset_;
      if (at_line_end()) break;
    }
    Cell& cell = row.cells.emplace_back();
    const bool takes_rest = row.cells.size() == most_cells_;
    if (takes_rest || !read_quoted(cell)) read_plain(cell, takes_rest);
    if (at_line_end()) break;
  }
  if (separator_ == ' ') join_percent_signs(row.cells);
  // A spreadsheet may pad a row with thousands of empty cells.
  if (row.cells.size() == most_cells_ && trim(row.cells.back().text, {&separator_, 1}).empty()) row.cells.pop_back();
}

std::string_view RowReader::rest_of_line() const { return text_.substr(offset_, text_.find('\n', offset_) - offset_); }

bool RowReader::next(Row& row) {
  while (offset_ < text_.size()) {
    const size_t start = offset_;
    row.line = line_;
    row.cells.clear();
    if (separator_ == kLatex) {
      offset_ += read_latex_row(text_.substr(offset_), row.cells);
    } else if (may_start_decoration(text_[offset_]) && is_decoration(rest_of_line())) {
      offset_ += rest_of_line().size();
    } else if (separator_ == kMarkdown) {
      row.cells = markdown_cells(rest_of_line());
      offset_ += rest_of_line().size();
    } else {
      read_separated(row);
    }
    row.source = text_.substr(start, offset_ - start);
    if (offset_ < text_.size() && text_[offset_] == '\n') ++offset_, ++line_;
    const auto is_filled = [](const Cell& cell) { return !cell.is_blank() && (cell.is_quoted || cell.text != "\t"); };
    if (any_of(row.cells, is_filled)) return true;
  }
  return false;
}

}  // namespace beadcode
