// Searches of a whole text or list.
#pragma once

#include <algorithm>
#include <string_view>

namespace beadcode {

inline bool contains(std::string_view text, std::string_view part) { return text.find(part) != text.npos; }
inline bool contains_any(std::string_view text, std::string_view set) { return text.find_first_of(set) != text.npos; }

bool all_of(const auto& list, auto test) { return std::all_of(list.begin(), list.end(), test); }
bool any_of(const auto& list, auto test) { return std::any_of(list.begin(), list.end(), test); }
bool none_of(const auto& list, auto test) { return !any_of(list, test); }
size_t count_if(const auto& list, auto test) { return std::count_if(list.begin(), list.end(), test); }

}  // namespace beadcode
