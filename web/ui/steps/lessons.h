// The parts of the Steps view.
#pragma once

#include <memory>

#include "web/ui/view.h"

namespace beadcode::ui {

std::unique_ptr<View> make_huffman_lesson();
std::unique_ptr<View> make_growth_lesson();
std::unique_ptr<View> make_trap_lesson();
std::unique_ptr<View> make_shannon_fano_lesson();
std::unique_ptr<View> make_shannon_lesson();
std::unique_ptr<View> make_arithmetic_lesson();

}  // namespace beadcode::ui
