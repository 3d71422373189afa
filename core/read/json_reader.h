// Reads JSON value by value and builds no tree, so that a large file takes no more memory than its content.
#pragma once

#include <string>
#include <string_view>

namespace beadcode {

// Refuses what is not JSON, or not the kind of value asked for, naming the line.
class JsonReader {
 public:
  explicit JsonReader(std::string_view text) : text_(text) {}

  // `read_value(name)` must read or skip each member's value.
  template <typename ReadValue>
  void read_object(ReadValue read_value) {
    read_list('{', '}', [&] {
      const std::string name = read_string();
      expect(':');
      read_value(name);
    });
  }

  template <typename ReadValue>
  void read_array(ReadValue read_value) {
    read_list('[', ']', read_value);
  }

  std::string read_string();
  std::string_view read_number();  // as written
  void skip_value(int depth = 0);
  void expect_end();

  size_t line() const;

 private:
  template <typename ReadItem>
  void read_list(char opening, char closing, ReadItem read_item) {
    expect(opening);
    if (accept(closing)) return;
    do {
      read_item();
    } while (accept(','));
    expect(closing);
  }

  char peek();  // past white space; 0 at the end
  bool accept(char character);
  void expect(char character);
  char32_t read_escape();
  [[noreturn]] void refuse() const;

  std::string_view text_;
  size_t offset_ = 0;
};

}  // namespace beadcode
