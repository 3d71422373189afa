// For screen readers, each frame's controls, texts and tables are mirrored into the DOM, by
// shell/page/canvas/mirror.ts. The kit reports them here, so a view that is made of the kit needs nothing more. Until a
// reader has switched the mirror on, every function returns at once.
#pragma once

#include <imgui.h>

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace beadcode::platform {

bool is_mirroring();

// As `ROLES` in shell/page/canvas/mirror-elements.ts.
enum class Role : char {
  kText,
  kHeading,
  kPicture,
  kTable,
  kRow,
  kColumnHead,
  kCell,
  kTableEnd,
  kButton,
  kToggle,
  kDisclosure,
  kCheckbox,
  kRadio,
  kSelect,
  kSlider,
  kField,
  kTextArea,
};

// The last item as a text, a heading or a picture, or a mark in the structure of a table.
void mirror(Role role, std::string_view name = {});

// Words in a drawing. Inside the last control they name it; otherwise those that follow each other form one text.
void mirror_label(ImVec2 place, std::string_view text);

// Names the last item if that is a control without a name, and else describes it.
void mirror_hint(std::string_view text);

struct MirroredControl {
  Role role = Role::kButton;
  std::string_view name;                 // if empty, the labels drawn inside it
  std::string_view value;                // a field's text, a number, or "1" for what is checked, pressed or open
  std::span<const std::string> options;  // a menu's choices, a slider's two ends, or a radio button's group
  bool enabled = true;
  bool invalid = false;
};

struct MirroredUse {
  std::optional<std::string> value;  // that the reader has just given it; empty for a press
  bool focused = false;
  bool entered = false;
};

// The last item as a control. A second call with the same `id` replaces the first, and gives the same use.
MirroredUse mirror_control(const char* id, const MirroredControl& control);

// Keeps what is drawn in its scope out of the mirror.
class Unmirrored {
 public:
  Unmirrored();
  ~Unmirrored();
  Unmirrored(const Unmirrored&) = delete;
  Unmirrored& operator=(const Unmirrored&) = delete;
};

// For the main loop: before each run of ImGui, and after the one that is painted.
void begin_mirror();
void send_mirror();

}  // namespace beadcode::platform
