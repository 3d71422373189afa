#include "web/ui/kept.h"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <utility>
#include <vector>

#include "web/ui/kit/step_player.h"

namespace beadcode::ui {
namespace {

std::string read_setting(ViewSettingName name) { return session().view_settings().field_named(name); }

void write_setting(ViewSettingName name, std::string_view text) {
  session().update_view(shell::PartialViewSettings::create().set_field(name, text));
}

}  // namespace

bool Kept::text(std::string& value, std::string_view usual) {
  const std::string setting = read_setting(name_);
  const int link_revision = session().link_revision<int>();
  if (std::exchange(link_revision_, link_revision) != link_revision || setting != setting_) {
    is_edited_ = false;
  } else if (value != value_) {
    is_edited_ = true;
    setting_ = value_ = value;
    write_setting(name_, value);
    return false;
  }
  setting_ = setting;
  value_ = setting.empty() && !is_edited_ ? usual : setting;
  return std::exchange(value, value_) != value_;
}

bool Kept::choice(int& index, int usual) {
  const std::vector<std::string> names = session().view_choices(name_).to_vector();
  std::string name = names[index];
  if (!text(name, names[usual])) return false;
  const auto found = std::find(names.begin(), names.end(), name);
  index = found == names.end() ? usual : static_cast<int>(found - names.begin());
  return true;
}

bool Kept::number(int& value, int usual) {
  std::string digits = std::to_string(value);
  if (!text(digits, std::to_string(usual))) return false;
  value = std::atoi(digits.c_str());
  return true;
}

bool Kept::flag(bool& on) {
  std::string name = on ? "on" : "off";
  if (!text(name, "off")) return false;
  on = name == "on";
  return true;
}

bool Kept::step(StepPlayer& player, int count, bool is_ready) {
  // Compress has an input of its own, whatever becomes of the main one.
  if (!is_ready || count == 0 || (session().old() && session().view() != "compress")) return false;
  static std::map<std::string_view, std::pair<std::string, int>> settings_seen;
  auto& [seen, seen_link_revision] = settings_seen[name_.name()];
  const std::string setting = read_setting(name_);
  const int link_revision = session().link_revision<int>();
  const bool is_new = std::exchange(seen_link_revision, link_revision) != link_revision || seen != setting;
  const int wanted = std::clamp(std::atoi(setting.c_str()), 1, count) - 1;
  const bool moves = is_new && wanted != player.step();
  if (moves) player.reset(wanted);
  seen = player.step() > 0 ? std::to_string(player.step() + 1) : "";
  if (seen != setting) write_setting(name_, seen);
  return moves;
}

}  // namespace beadcode::ui
