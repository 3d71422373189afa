// Tells a view whether what it shows still matches the model.
#pragma once

#include <string>

#include "web/ui/model.h"

namespace beadcode::ui {

// Whether both give each symbol the same codeword, in whatever order their symbols and nodes are.
bool have_same_words(const CodeData& one, const CodeData& other);

// Typed beads are read anew when this changes.
std::string all_bead_names(const Model& model);

}  // namespace beadcode::ui
