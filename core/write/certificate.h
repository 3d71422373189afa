// The certificate as JSON; docs/certificate.md has the format.
#pragma once

#include <string>

#include "core/solve/proof/proof.h"
#include "core/solve/solve.h"

namespace beadcode {

// `weights`, `costs` and `max_length` are what `scaled` was made from.
std::string certificate_json(const DecimalList& weights, const DecimalList& costs, std::optional<Decimal> max_length,
                             const ScaledProblem& scaled, const Proof& proof);

}  // namespace beadcode
