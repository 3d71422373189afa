#include "web/ui/input/setting_controls.h"

#include "web/platform/i18n.h"
#include "web/ui/session_access.h"

namespace beadcode::ui {

void setting_field(const char* id, const char* name, std::string_view label, const FieldOptions& options) {
  std::string content = setting(name);
  if (field(id, label, content, options)) change_setting(name, content);
}

void setting_dropdown(const char* id, const char* name, std::string_view label, std::span<const SettingChoice> choices,
                      std::string_view detected, float width) {
  const std::string value = setting(name);
  Choices titles;
  int chosen = 0;
  for (const SettingChoice& choice : choices) {
    if (value == choice.value) chosen = titles.size();
    titles.push_back(tr(choice.title));
  }
  const std::string detected_title = choice_title(choices, detected);
  if (chosen == 0 && !detected_title.empty()) titles[0] = tr("Auto: {0}", detected_title);
  if (dropdown(id, label, titles, chosen, width)) change_setting(name, choices[chosen].value);
}

std::string choice_title(std::span<const SettingChoice> choices, std::string_view value) {
  for (const SettingChoice& choice : choices) {
    if (value == choice.value) return tr(choice.title);
  }
  return {};
}

}  // namespace beadcode::ui
