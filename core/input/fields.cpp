#include "core/input/fields.h"

#include <algorithm>

#include "core/input/text.h"

namespace beadcode {
namespace {

// Both keep the work on a file that is no table linear, and its rows small.
constexpr size_t kMaxFields = 256;
constexpr size_t kLongestQuotedField = 4096;

// In "a 12 %" the sign belongs to the number; in "12 %" it is the symbol.
void join_percent_signs(std::vector<Field>& fields) {
  for (size_t index = 1; index < fields.size() && fields.size() > 2; ++index) {
    std::string& before = fields[index - 1].text;
    if (fields[index].text != "%" || fields[index].is_quoted || before.empty() || !is_digit(before.back())) continue;
    before += '%';
    fields.erase(fields.begin() + index);
  }
}

}  // namespace

bool RowReader::is_separator(char character) const {
  return character == separator_ || (separator_ == ' ' && character == '\t');
}

bool RowReader::is_padding(char character) const {
  return (character == ' ' || character == '\t') && !is_separator(character);
}

size_t RowReader::skip_padding(size_t offset) const {
  while (offset < text_.size() && is_padding(text_[offset])) ++offset;
  return offset;
}

// A field that spans lines may hold no separator: otherwise two rows whose symbol is a bare quote would swallow all the
// rows between them.
bool RowReader::read_quoted(Field& field) {
  size_t at = skip_padding(offset_);
  if (at == text_.size() || text_[at] != '"') return false;
  field.text.clear();
  size_t line_breaks = 0;
  bool has_separator = false;
  for (++at;; ++at) {
    if (at == text_.size() || (line_breaks > 0 && (has_separator || field.text.size() > kLongestQuotedField)))
      return false;
    if (text_[at] == '"' && (++at == text_.size() || text_[at] != '"')) break;
    line_breaks += text_[at] == '\n';
    has_separator |= is_separator(text_[at]);
    field.text += text_[at];
  }
  at = skip_padding(at);
  if (at < text_.size() && text_[at] != '\n' && !is_separator(text_[at])) return false;
  field.is_quoted = true;
  offset_ = at;
  line_ += line_breaks;
  return true;
}

void RowReader::read_plain(Field& field, bool takes_rest) {
  const size_t start = offset_;
  // Programs print a symbol as 'x', also when it is the separator.
  const std::string_view three = text_.substr(start, 3);
  if (three.size() == 3 && three[0] == '\'' && three[1] == separator_ && three[2] == '\'') offset_ += 3;
  while (offset_ < text_.size() && text_[offset_] != '\n' && (takes_rest || !is_separator(text_[offset_]))) ++offset_;
  std::string_view written = text_.substr(start, offset_ - start);
  if (!written.empty() && (is_padding(written.front()) || is_padding(written.back()))) {
    const std::string_view trimmed = trim(written);
    written = !trimmed.empty() ? trimmed : written.find('\t') != std::string_view::npos ? "\t" : " ";
  }
  field.text = written;
  field.is_quoted = false;
}

void RowReader::read_row(Row& row) {
  const size_t start = offset_;
  const auto at_line_end = [&] { return offset_ == text_.size() || text_[offset_] == '\n'; };
  row.line = line_;
  row.fields.clear();
  for (;; ++offset_) {
    if (separator_ == ' ') {
      while (!at_line_end() && is_separator(text_[offset_])) ++offset_;
      if (at_line_end()) break;
    }
    Field& field = row.fields.emplace_back();
    const bool takes_rest = row.fields.size() == kMaxFields;
    if (takes_rest || !read_quoted(field)) read_plain(field, takes_rest);
    if (at_line_end()) break;
  }
  if (separator_ == ' ') join_percent_signs(row.fields);
  // A spreadsheet may pad a row with thousands of empty cells.
  if (row.fields.size() == kMaxFields && trim(row.fields.back().text, {&separator_, 1}).empty()) row.fields.pop_back();
  row.source = text_.substr(start, offset_ - start);
  offset_ = std::min(offset_ + 1, text_.size());
  ++line_;
}

bool RowReader::next(Row& row) {
  while (offset_ < text_.size()) {
    read_row(row);
    const auto is_filled = [](const Field& field) {
      return !field.is_blank() && (field.is_quoted || field.text != "\t");
    };
    if (std::any_of(row.fields.begin(), row.fields.end(), is_filled)) return true;
  }
  return false;
}

}  // namespace beadcode
