// Controls that are bound to one of the session's settings.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "border/Field.h"
#include "border/SettingField.h"
#include "web/ui/kit/controls.h"
#include "web/ui/session_access.h"

namespace beadcode::ui {

void setting_field(const char* id, SettingName name, std::string_view label, const FieldOptions& options = {});

// A text field or a menu, and a field's choices side by side. Both return the new value, if it changed.
std::optional<std::string> draw_field(const shell::Field& setting, float width, bool numeric);
std::optional<std::string> draw_segments(const shell::Field& setting);

// The session's `fields` for this place, two to a row.
void draw_fields(shell::SettingField::Place place);

// Their contents in one string, which is empty while none is set.
std::string field_values(shell::SettingField::Place place);

}  // namespace beadcode::ui
