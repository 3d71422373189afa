#pragma once

#include "border/Practice.h"

namespace beadcode::ui {

// The kind and the level, if the reader `may_choose` them, and the marks of a series that has an end.
void draw_series_bar(const shell::Practice& practice, bool may_choose);

}  // namespace beadcode::ui
