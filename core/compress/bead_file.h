// Whole files into the .bead container and back, in memory that does not grow with the file.
#pragma once

#include <functional>

#include "core/compress/bead_header.h"

namespace beadcode {

// Hears the share of the work that is done, from 0 to 1, after each block. May be empty.
using CodecProgress = std::function<void(double)>;

std::vector<CodecFigure> compress(const ByteSource& original, const CodecSettings& settings, ByteSink& bead,
                                  const CodecProgress& progress = {});

// After a refusal, what the sink has received must be thrown away.
BeadHeader decompress(const ByteSource& bead, ByteSink& original, const CodecProgress& progress = {});

// Decompresses `bead`, and fails unless every byte equals the original's.
void verify_round_trip(const ByteSource& bead, const ByteSource& original, const CodecProgress& progress = {});

}  // namespace beadcode
