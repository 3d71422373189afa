#include "web/ui/input/setting_controls.h"

#include <cmath>
#include <vector>

#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

std::vector<shell::SettingField> shown_fields(shell::SettingField::Place place) {
  std::vector<shell::SettingField> fields;
  for (const shell::SettingField& each : session().fields()) {
    if (each.shown() && each.place() == place) fields.push_back(each);
  }
  return fields;
}

// `draw` is a control of the kit over titles and the chosen one's place.
template <typename Draw>
std::optional<std::string> draw_field_choices(const shell::Field& setting, Draw draw) {
  Choices titles;
  int chosen = 0;
  for (const shell::FieldChoice& choice : setting.choices()) {
    if (choice.value() == setting.value()) chosen = titles.size();
    titles.push_back(choice.title());
  }
  if (chosen == 0 && !setting.hint().empty()) titles[0] = tr("Auto: {0}", setting.hint());
  if (!draw(titles, chosen)) return std::nullopt;
  return setting.choices()[chosen].value();
}

void draw_setting(const shell::SettingField& setting, float width) {
  if (const auto value = draw_field(setting, width, true)) change_setting(setting.name(), *value);
}

}  // namespace

std::optional<std::string> draw_field(const shell::Field& setting, float width, bool numeric) {
  const std::string id = setting.id();
  if (!setting.choices().empty()) {
    return draw_field_choices(setting, [&](const Choices& titles, int& chosen) {
      return dropdown(id.c_str(), setting.label(), titles, chosen, width);
    });
  }
  const std::string hint = setting.hint();
  std::string content = setting.value();
  if (!field(id.c_str(), setting.label(), content, {.hint = hint, .width = width, .numeric = numeric}))
    return std::nullopt;
  return content;
}

std::optional<std::string> draw_segments(const shell::Field& setting) {
  return draw_field_choices(setting, [&](const Choices& titles, int& chosen) {
    return segmented(setting.id().c_str(), setting.label(), titles, chosen);
  });
}

void setting_field(const char* id, SettingName name, std::string_view label, const FieldOptions& options) {
  std::string content = session().settings().field_named(name);
  if (field(id, label, content, options)) change_setting(name, content);
}

void draw_fields(shell::SettingField::Place place) {
  const std::vector<shell::SettingField> fields = shown_fields(place);
  const float width = fields.size() == 1 ? available_width() : std::floor((available_width() - kGap) / 2);
  for (size_t first = 0; first < fields.size(); first += 2) {
    const Row row;
    draw_setting(fields[first], width);
    if (first + 1 < fields.size()) draw_setting(fields[first + 1], width);
  }
}

std::string field_values(shell::SettingField::Place place) {
  std::string values;
  for (const shell::SettingField& each : shown_fields(place)) values += each.value();
  return values;
}

}  // namespace beadcode::ui
