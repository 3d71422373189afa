// Short ways to read and edit the session, for the frame and the Solve view.
#pragma once

#include <string>
#include <string_view>

#include "web/js/values.h"
#include "web/platform/app.h"

namespace beadcode::ui {

// Empty for undefined.
inline std::string string_or_empty(const val& text) { return is_given(text) ? text.as<std::string>() : std::string(); }

inline std::string session_text(const char* name) { return string_or_empty(platform::session()[name]); }
inline bool session_flag(const char* name) { return platform::session()[name].as<bool>(); }

inline std::string setting(const char* name) { return platform::session()["settings"][name].as<std::string>(); }

inline void change_setting(const char* name, std::string_view text) {
  val changes = val::object();
  changes.set(name, string_to_js(text));
  platform::session().call<void>("update", changes);
}

}  // namespace beadcode::ui
