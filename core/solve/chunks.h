// A heuristic that splits one large problem into two small ones; see docs/methods.md.
#pragma once

#include "core/solve/problem.h"

namespace beadcode {

// Symbols with a probability below `cut_off` are rare and go in chunks of `chunk_size`; 0 tries a range of sizes. The
// statistics are `chunkSize` and `chunks`. A given size that passes max_length is refused; the range falls back on 1.
Solution solve_chunks(const Problem& problem, double cut_off, int64_t chunk_size, const SearchControl& control);

}  // namespace beadcode
