#pragma once

#include "web/ui/model.h"

namespace beadcode::ui {

// For a code of blocks: the mean length per symbol against the block length, beside the entropy.
void draw_block_card(const Model& model);

}  // namespace beadcode::ui
