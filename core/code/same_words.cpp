#include "core/code/same_words.h"

#include <map>

namespace beadcode {

bool have_same_words(const CodeTree& one, const NameOfSymbol& name_in_one, const CodeTree& other,
                     const NameOfSymbol& name_in_other) {
  const size_t symbols = one.leaves.size();
  if (symbols != other.leaves.size()) return false;
  std::map<std::string_view, size_t> by_name;  // needed only where the orders differ
  for (size_t symbol = 0; symbol < symbols; ++symbol) {
    size_t partner = symbol;
    if (name_in_one(symbol) != name_in_other(symbol)) {
      for (size_t next = by_name.size(); next < symbols; ++next) by_name.emplace(name_in_other(next), next);
      const auto found = by_name.find(name_in_one(symbol));
      if (found == by_name.end()) return false;
      partner = found->second;
    }
    if (one.codeword(symbol) != other.codeword(partner)) return false;
  }
  return true;
}

}  // namespace beadcode
