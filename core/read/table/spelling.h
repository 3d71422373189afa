#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/code/symbols.h"
#include "core/read/symbol_finder.h"

namespace beadcode {

// Knows the ways to write a message's symbols: as they are, in quotes, by their label (␣, U+00A0), or by a name such as
// "space" or \n.
class Spelling {
 public:
  // `symbols` must outlive it.
  explicit Spelling(const Symbols& symbols);

  std::optional<uint32_t> index_of(std::string_view name) const { return finder_.find(name); }
  bool knows(std::string_view written) const { return index_of(meant(written)).has_value(); }
  // A word that can hardly be meant as a symbol, such as "Time" beside letters. EOF can.
  bool is_remark(std::string_view written) const;
  bool is_part_of_a_name(std::string_view sign) const;

  // The name of the symbol meant, which need not be one of the message's.
  std::string meant(std::string_view written) const;

  // The same for the cells of our exports, where ␣ is a space and '= is = even if the message has those too.
  std::string meant_by_label(std::string_view label) const;
  std::string meant_in_csv(std::string_view field) const;

  // Programs that hold characters as numbers print 97 for a.
  std::string meant_by_number(std::string_view key) const;

  // In bytes.
  size_t longest_name() const { return longest_name_; }

 private:
  const Symbols& symbols_;
  SymbolFinder finder_;
  size_t longest_name_ = 0;
};

// The size of the quoted text that `text` starts with, quotes included, or 0.
size_t quoted_size(std::string_view text);

// Removes what follows a backslash in a program's string, unless it is no escape.
std::optional<char32_t> take_escape(std::string_view& rest);

// Also undoes doubled quotes and the escapes of programming languages.
std::string without_quotes(std::string_view quoted);

constexpr bool is_letter(char sign) { return (sign | 0x20) >= 'a' && (sign | 0x20) <= 'z'; }

// The runs of letters, digits and characters beyond ASCII.
std::vector<std::string_view> words_of(std::string_view text);

// Whether `number` is 97, 0x61 or U+0061 and `symbol` is a.
bool is_code_point_of(std::string_view number, std::string_view symbol);

// Whether `text` starts with a blank or a sign that is no part of a word, such as a dash, an arrow or a bullet.
bool is_punctuation(std::string_view text);

// Of the 1, _1, _{1} or ₁ that `text` starts with, or 0.
size_t index_size(std::string_view text);

// What is plainly a symbol and no word of a sentence: a, 'the', x1, x₁, U+00A0 or space.
bool looks_like_symbol(std::string_view written);

// Programs print any character as a symbol without quotes: "[ , 3]" and "Map(e -> 4, , -> 1)". Such a sign is known by
// standing where the letters of other entries stand, and a mask makes it a letter for every form.
std::string with_masked_signs(std::string_view text);
std::string unmasked(std::string_view symbol);

}  // namespace beadcode
