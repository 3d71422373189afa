// Ties a view's own state to a record of VIEW_SETTINGS (shell/page/session/parameters.ts), and so to links, attributes
// and the stored work.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "web/ui/session_access.h"

namespace beadcode::ui {

class StepPlayer;

using ViewSettingName = shell::ViewSettings::FieldName;

// Call one of its functions in each frame, before the value is used. A value that the view has changed goes to the
// session. A setting that has changed elsewhere comes into the value, and the function then returns true. While the
// setting is empty, the value follows `usual`.
class Kept {
 public:
  explicit Kept(ViewSettingName name) : name_(name) {}

  bool text(std::string& value, std::string_view usual = {});
  // `index` counts the record's choices.
  bool choice(int& index, int usual = 0);
  bool number(int& value, int usual);
  // For a record with the choices "off" and "on".
  bool flag(bool& on);
  // Call it after the view has taken its steps. `is_ready` says that they belong to the current input; until then a
  // link's step waits. Several players may share a setting, which then follows the one on the screen.
  bool step(StepPlayer& player, int count, bool is_ready);

 private:
  ViewSettingName name_;
  std::optional<std::string> setting_;  // as last seen
  std::string value_;                   // as last seen
  int link_revision_ = 0;
  bool is_edited_ = false;  // an emptied field stays empty
};

}  // namespace beadcode::ui
