#include "web/js/handles.h"

#include <cmath>

namespace beadcode::shell {

val Handle::field(const char* name) const { return *this ? value_[name] : value_; }

void Handle::put(const char* name, const val& value) { value_.set(name, value); }

void Handle::fill(const Handle& other, std::string_view names) {
  while (!names.empty()) {
    const std::string name(take_name(names));
    if (const val value = other.field(name.c_str()); is_given(value)) put(name.c_str(), value);
  }
}

size_t Handle::js_length() const { return from_js<size_t>(field("length")); }

std::string Text::start(size_t units) const { return js().call<std::string>("slice", 0, units); }

double number_from_js(const val& value) { return is_given(value) ? value.as<double>() : NAN; }

std::string string_from_js(const val& value) { return is_given(value) ? value.as<std::string>() : std::string(); }

// One call for all is much quicker than one for each, and works unless a string holds the separator.
std::vector<std::string> strings_from_js(const val& array) {
  std::vector<std::string> strings(1);
  for (const char byte : array.call<std::string>("join", val("\n"))) {
    if (byte == '\n') {
      strings.emplace_back();
    } else {
      strings.back() += byte;
    }
  }
  if (strings.size() == array["length"].as<size_t>()) return strings;
  strings.clear();
  for (const std::string& string : List<std::string>(array)) strings.push_back(string);
  return strings;
}

}  // namespace beadcode::shell
