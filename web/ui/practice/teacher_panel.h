#pragma once

namespace beadcode::ui {

// At the foot of the Practice view.
void draw_teacher_panel();

}  // namespace beadcode::ui
