// A student's answer, read with the parts of core/read. Each function refuses what it cannot read.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "core/compress/trace/trace.h"
#include "core/read/numbers.h"
#include "core/read/table/code_table.h"

namespace beadcode {

// Has codewords, and at least one of the code's symbols.
CodeTable read_answer_table(std::string_view answer, const Code& code);

// A text of these symbols, which are capitals. Case, spaces, punctuation and a label such as "Text:" mean nothing.
std::string read_answer_text(std::string_view answer, const std::vector<std::string>& symbols);

std::vector<uint32_t> read_answer_codes(std::string_view answer, const TraceSettings& settings);

// Entropy, mean length and efficiency, by their labels or else in this order.
std::array<std::optional<WrittenNumber>, 3> read_answer_figures(std::string_view answer);

}  // namespace beadcode
