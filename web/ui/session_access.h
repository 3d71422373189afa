// The page's state, from shell/page/session.
#pragma once

#include <string_view>

#include "border/Session.h"
#include "web/platform/app.h"

namespace beadcode::ui {

using SettingName = shell::Session::Settings::FieldName;

inline shell::Session session() { return shell::Session(platform::session()); }

inline void change_setting(SettingName name, std::string_view text) {
  session().update(shell::PartialSettings::create().set_field(name, text));
}

}  // namespace beadcode::ui
