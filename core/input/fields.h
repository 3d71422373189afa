// Splits decoded text into the rows and fields of a table.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace beadcode {

struct Field {
  // Without its quotes or the spaces around it. A field of nothing but spaces is one space.
  std::string text;
  bool is_quoted = false;

  bool is_blank() const { return text.empty() || (!is_quoted && text == " "); }
};

struct Row {
  size_t line = 0;          // where it starts, from 1
  std::string_view source;  // as written, without the line end
  std::vector<Field> fields;
};

// Quoting follows RFC 4180, but a quote that opens no proper field is an ordinary character. The separator ' ' stands
// for any run of spaces and tabs. Rows whose fields are all blank are skipped.
class RowReader {
 public:
  RowReader(std::string_view text, char separator) : text_(text), separator_(separator) {}

  // False at the end of the text.
  bool next(Row& row);

 private:
  bool is_separator(char character) const;
  bool is_padding(char character) const;
  size_t skip_padding(size_t offset) const;
  bool read_quoted(Field& field);
  void read_plain(Field& field, bool takes_rest);
  void read_row(Row& row);

  std::string_view text_;
  char separator_;
  size_t offset_ = 0;
  size_t line_ = 1;
};

}  // namespace beadcode
