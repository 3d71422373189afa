#include "web/ui/coding/code_facts.h"

#include "core/code/same_words.h"

namespace beadcode::ui {

bool have_same_words(const CodeData& one, const CodeData& other) {
  return one.costs == other.costs && have_same_words(one.tree, std::bind_front(&CodeData::name, &one), other.tree,
                                                     std::bind_front(&CodeData::name, &other));
}

std::string all_bead_names(const Model& model) {
  std::string names;
  for (const Bead& bead : model.beads()) names += bead.name + '\n';
  return names;
}

}  // namespace beadcode::ui
