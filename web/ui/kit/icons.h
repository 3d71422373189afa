#pragma once

#include <imgui.h>

namespace beadcode::ui {

enum class Icon {
  kNone,
  kOpen,
  kDownload,
  kCopy,
  kShare,
  kPlus,
  kMinus,
  kClose,
  kCheck,
  kDown,
  kUp,
  kBack,
  kForward,
  kFirst,
  kLast,
  kPlay,
  kPause,
  kStop,
  kFit,
  kPresent,
  kMenu,
  kInfo,
  kWarning,
  kFile,
};

// About 16 pixels wide.
void draw_icon(Icon icon, ImVec2 centre, ImU32 colour);

}  // namespace beadcode::ui
