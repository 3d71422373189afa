#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/codes/symbols.h"
#include "core/input/symbol_finder.h"

namespace beadcode {

// Knows the ways to write a message's symbols: as they are, in quotes, by their label (␣, U+00A0), by a name such as
// "space" or \n, and as in c(e).
class Spelling {
 public:
  // `symbols` must outlive it.
  explicit Spelling(const Symbols& symbols);

  std::optional<uint32_t> index_of(std::string_view name) const { return finder_.find(name); }
  bool knows(std::string_view written) const { return index_of(meant(written)).has_value(); }
  bool is_part_of_a_name(std::string_view sign) const;

  // The name of the symbol meant, which need not be one of the message's.
  std::string meant(std::string_view written) const;

  // The same for the cells of our exports, where ␣ is a space and '= is = even if the message has those too.
  std::string meant_by_label(std::string_view label) const;
  std::string meant_in_csv(std::string_view field) const;

  // In bytes.
  size_t longest_name() const { return longest_name_; }

 private:
  const Symbols& symbols_;
  SymbolFinder finder_;
  size_t longest_name_ = 0;
};

// The size of the quoted text that `text` starts with, quotes included, or 0.
size_t quoted_size(std::string_view text);

}  // namespace beadcode
