// Controls that are bound to one of the session's settings.
#pragma once

#include <span>

#include "web/ui/kit/controls.h"

namespace beadcode::ui {

struct SettingChoice {
  const char* value;
  const char* title;  // translatable
};

void setting_field(const char* id, const char* name, std::string_view label, const FieldOptions& options = {});

// The first choice is "auto"; while it is chosen, the dropdown names what was `detected`.
void setting_dropdown(const char* id, const char* name, std::string_view label, std::span<const SettingChoice> choices,
                      std::string_view detected, float width = kFill);

// The title of `value`, or nothing.
std::string choice_title(std::span<const SettingChoice> choices, std::string_view value);

}  // namespace beadcode::ui
