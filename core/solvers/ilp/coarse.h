// For problems with too many depths; see "Too many depths" in docs/solver.md.
#pragma once

#include <cstdint>

#include "core/solvers/ilp/instance.h"
#include "core/solvers/ilp/record.h"
#include "core/solvers/ilp/timer.h"

namespace beadcode::ilp {

// Rounds the costs so that about `levels` depths lie above the horizon, and solves that relaxation. Its tree guides
// codes for the true costs, and its prices give a true bound.
void improve_by_coarse_costs(const Instance& instance, int64_t horizon, int32_t levels, Record& record, Timer& timer);

}  // namespace beadcode::ilp
