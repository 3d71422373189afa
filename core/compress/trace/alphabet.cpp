#include "core/compress/trace/alphabet.h"

#include <algorithm>
#include <numeric>
#include <optional>

#include "core/base/message.h"
#include "core/base/sort.h"
#include "core/base/text.h"
#include "core/compress/trace/notation.h"
#include "core/compress/trace/rules.h"
#include "core/compress/trace/scanner.h"

namespace beadcode {
namespace {

std::u32string letters_between(char32_t first, char32_t last) {
  std::u32string letters(last - first + 1, 0);
  std::iota(letters.begin(), letters.end(), first);
  return letters;
}

bool is_letter_range(char32_t first, char32_t dash, char32_t last) {
  const auto within = [&](char32_t least, char32_t most) { return least <= first && first < last && last <= most; };
  return is_one_of(dash, U"-–") && (within('0', '9') || within('A', 'Z') || within('a', 'z'));
}

// Commas and spaces are letters too, unless they stand between all the others, and only there.
std::u32string listed_letters(std::u32string_view list) {
  std::u32string all;
  std::u32string without_separators;
  bool is_separated = true;
  bool awaits_letter = true;
  for (Scanner scanner(list); !scanner.at_end();) {
    const bool is_separator = is_one_of(scanner.peek(), U",; ");
    std::u32string letters;
    if (is_letter_range(scanner.peek(), scanner.peek(1), scanner.peek(2))) {
      letters = letters_between(scanner.peek(), scanner.peek(2));
      scanner.at += 3;
    } else {
      letters = scanner.symbol();
    }
    is_separated &= is_separator ? !all.empty() : awaits_letter;
    awaits_letter = is_separator;
    all += letters;
    if (!is_separator) without_separators += letters;
  }
  return is_separated && !awaits_letter ? without_separators : all;
}

std::optional<std::u32string> named_letters(std::string_view name, std::u32string_view text) {
  if (name == "bytes" || name == "latin1") return letters_between(0, 255);
  if (name == "ascii") return letters_between(0, 127);
  if (name != "text") return std::nullopt;
  std::u32string letters(text);
  compact_sort(letters.begin(), letters.end());
  letters.erase(std::unique(letters.begin(), letters.end()), letters.end());
  return letters;
}

std::u32string letters_of_list(std::string_view written) {
  const std::u32string list = code_points_of(written);
  const bool is_set = list.size() > 2 && list.front() == '{' && list.back() == '}' && written.find(',') != written.npos;
  return listed_letters(is_set ? list.substr(1, list.size() - 2) : list);
}

}  // namespace

std::u32string read_alphabet(std::string_view written, std::u32string_view text) {
  if (const auto named = named_letters(written, text)) return *named;
  std::u32string letters = letters_of_list(written);
  if (letters.empty() || letters.size() > kMaxTracedSymbols) {
    fail("bad-alphabet", "The alphabet must be bytes, ascii, latin1, text, or a list of letters such as AB.");
  }
  for (size_t place = 0; place < letters.size(); ++place) {
    if (letters.find(letters[place]) == place) continue;
    if (is_one_of(letters[place], U"=:→") && has_digit(written)) {
      fail("bad-alphabet",
           "List only the letters as the alphabet, such as AB, and give the first code apart from them.");
    }
    fail("bad-alphabet", "The alphabet lists “{0}” twice. Give each letter once, or bytes, ascii, latin1 or text.",
         symbols_label(letters.substr(place, 1), false));
  }
  return letters;
}

std::string written_alphabet(std::u32string_view letters) {
  std::string plain;
  std::string quoted;
  for (size_t place = 0; place < letters.size(); ++place) {
    const std::string label = symbols_label(letters.substr(place, 1), false);
    plain += label;
    quoted += (place == 0 ? "'" : " '") + label + "'";
  }
  return !named_letters(plain, {}) && letters_of_list(plain) == letters ? plain : quoted;
}

}  // namespace beadcode
