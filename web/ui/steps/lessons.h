// The parts of the Steps view.
#pragma once

#include <memory>
#include <span>
#include <string>

#include "web/ui/view.h"

namespace beadcode::ui {

std::unique_ptr<View> make_huffman_lesson();
std::unique_ptr<View> make_growth_lesson();
std::unique_ptr<View> make_trap_lesson();

// Shows one of the sentences in a box that is high enough for any, so that nothing below it jumps between steps.
void step_sentence(std::span<const std::string> sentences, int step);

}  // namespace beadcode::ui
