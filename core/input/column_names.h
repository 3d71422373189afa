// The English and German words by which a table's header names its columns.
#pragma once

#include <string_view>

namespace beadcode {

// In rising order of their claim to be the column of counts.
enum class ColumnRole { kUnknown, kSymbol, kShare, kCount };

ColumnRole column_role(std::string_view name);

}  // namespace beadcode
