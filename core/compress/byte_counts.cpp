#include "core/compress/byte_counts.h"

#include <cmath>
#include <numeric>

namespace beadcode {

ByteCounts count_byte_values(const ByteSource& source) {
  // With one table, each count in a run of equal bytes would wait for the one before.
  constexpr size_t kLanes = 4;
  ByteCounts lanes[kLanes] = {};
  source.for_each_block(0, [&lanes](ByteSpan block) {
    size_t at = 0;
    for (; at + kLanes <= block.size(); at += kLanes) {
      for (size_t lane = 0; lane < kLanes; ++lane) ++lanes[lane][block[at + lane]];
    }
    for (; at < block.size(); ++at) ++lanes[0][block[at]];
  });
  for (size_t lane = 1; lane < kLanes; ++lane) {
    for (size_t byte = 0; byte < 256; ++byte) lanes[0][byte] += lanes[lane][byte];
  }
  return lanes[0];
}

double byte_entropy(const ByteCounts& counts) {
  const double total = std::accumulate(counts.begin(), counts.end(), 0.0);
  double bits = 0;
  for (const uint32_t count : counts) {
    if (count > 0) bits += count / total * std::log2(total / count);
  }
  return bits;
}

}  // namespace beadcode
