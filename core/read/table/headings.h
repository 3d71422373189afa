// The English and German words by which people say what a column or a figure is.
#pragma once

#include <cstdint>
#include <string_view>

namespace beadcode {

// A heading of several words has the last of these that one of its words has: "code word length" is a length.
enum class Role : uint8_t { kUnknown, kSymbol, kShare, kCodeword, kLength, kRemark, kCount };

Role role_of(std::string_view heading);

// Of the "Task 2 (5 points)" or "Tabelle 1" with which `text` starts, or 0.
size_t caption_size(std::string_view text);
bool is_caption(std::string_view line);  // and nothing else

// "Total", "Summe" and the like.
bool is_total(std::string_view name);

// What people and programs write where a count is missing, or a number with two points.
bool is_failed_count(std::string_view cell);

}  // namespace beadcode
