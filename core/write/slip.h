#pragma once

#include <string>
#include <vector>

#include "core/code/code.h"
#include "core/write/bead_style.h"
#include "core/write/table_wording.h"

namespace beadcode {

// An SVG to print and give away with a necklace: each symbol with its beads, at most 180 mm wide. It is sorted by
// codeword, the order in which someone who reads the necklace searches, and it leaves out the counts, which would give
// the message away. Its legend says how many beads of each colour the necklace needs. `beads` has a style for each
// letter.
std::string slip_as_svg(const Code& code, const std::vector<BeadStyle>& beads, const TableWording& wording = {});

}  // namespace beadcode
