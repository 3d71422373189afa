// Marks an answer that is a row of letters or codes.
#pragma once

#include <algorithm>

#include "core/teach/practice/kinds.h"

namespace beadcode {

// `explain` gets the index of the first item that differs, where both rows have one.
template <typename Row, typename Explain>
Grade mark_sequence(const Row& given, const Row& right, Explain explain) {
  if (given == right) return full_marks();
  const size_t same = std::mismatch(given.begin(), given.end(), right.begin(), right.end()).first - given.begin();
  const int percent = percent_of(same, std::max(given.size(), right.size()));
  if (same == given.size()) return {percent, {Message("too-short", "That is right so far, but it stops too early.")}};
  if (same == right.size()) {
    return {percent, {Message("too-long", "The first {0} are right, but nothing follows them.", same)}};
  }
  return {percent, {explain(same)}};
}

}  // namespace beadcode
