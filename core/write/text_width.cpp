#include "core/write/text_width.h"

#include "core/base/utf8.h"

namespace beadcode {
namespace {

struct ColumnRange {
  char32_t first;
  char32_t last;
  size_t columns;
};

constexpr ColumnRange kColumnRanges[] = {{0x300, 0x36F, 0},   {0x1100, 0x115F, 2},   {0x20D0, 0x20FF, 0},
                                         {0x3099, 0x309A, 0}, {0x2E80, 0xA4CF, 2},   {0xAC00, 0xD7A3, 2},
                                         {0xF900, 0xFAFF, 2}, {0xFE30, 0xFE6F, 2},   {0xFF00, 0xFF60, 2},
                                         {0xFFE0, 0xFFE6, 2}, {0x1F300, 0x1FAFF, 2}, {0x20000, 0x3FFFF, 2}};

size_t columns_of(char32_t code_point) {
  if (code_point < kColumnRanges[0].first) return 1;
  for (const ColumnRange& range : kColumnRanges) {
    if (code_point >= range.first && code_point <= range.last) return range.columns;
  }
  return 1;
}

}  // namespace

size_t text_columns(std::string_view text) {
  size_t columns = 0;
  for (size_t offset = 0; offset < text.size();) columns += columns_of(next_code_point(text, offset));
  return columns;
}

}  // namespace beadcode
