#include "web/ui/coding/code_facts.h"

#include <map>

namespace beadcode::ui {

bool have_same_words(const CodeData& one, const CodeData& other) {
  if (one.size() != other.size() || one.costs != other.costs) return false;
  std::map<std::string_view, size_t> by_name;  // needed only where the orders differ
  for (size_t symbol = 0; symbol < one.size(); ++symbol) {
    size_t partner = symbol;
    if (one.name(symbol) != other.name(symbol)) {
      for (size_t next = by_name.size(); next < other.size(); ++next) by_name.emplace(other.name(next), next);
      const auto found = by_name.find(one.name(symbol));
      if (found == by_name.end()) return false;
      partner = found->second;
    }
    if (one.codeword(symbol) != other.codeword(partner)) return false;
  }
  return true;
}

std::string all_bead_names(const Model& model) {
  std::string names;
  for (const Bead& bead : model.beads()) names += bead.name + '\n';
  return names;
}

}  // namespace beadcode::ui
