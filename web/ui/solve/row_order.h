#pragma once

#include <string_view>
#include <vector>

#include "web/ui/code_data.h"

namespace beadcode::ui {

enum class RowKey { kSymbol, kCount, kCodeword, kLength };

// All symbols, sorted. Equal ones keep the code's order.
std::vector<int32_t> sorted_rows(const CodeData& code, RowKey key, bool descending);

// The rows whose name or label holds `filter`. Small ASCII letters also find capitals.
std::vector<int32_t> filtered_rows(const CodeData& code, const std::vector<int32_t>& rows, std::string_view filter);

}  // namespace beadcode::ui
