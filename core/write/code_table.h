// The code table as text to take away: a row for each symbol with its count, share, codeword and length.
#pragma once

#include <string>

#include "core/code/code.h"
#include "core/write/table_wording.h"

namespace beadcode {

// Aligned for a fixed-width font. Lists at most `most_rows`.
std::string table_as_text(const Code& code, const TableWording& wording = {}, size_t most_rows = SIZE_MAX);

// Holds the symbols themselves, not their labels. With decimal commas the fields are separated by semicolons, as
// spreadsheets in those countries expect.
std::string table_as_csv(const Code& code, const TableWording& wording = {});

std::string table_as_markdown(const Code& code, const TableWording& wording = {});

// A tabular, or a longtable when it would not fit a page.
std::string table_as_latex(const Code& code, const TableWording& wording = {});

}  // namespace beadcode
