// Each std::sort adds 1 to 8 KB to the page, which has a size budget. This stable merge sort adds a few hundred bytes,
// and is for all lists whose sorting is not what a user waits for.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <iterator>
#include <vector>

namespace beadcode {

template <typename Iterator, typename Less = std::less<>>
void compact_sort(Iterator begin, Iterator end, Less less = {}) {
  if (std::is_sorted(begin, end, less)) return;
  const ptrdiff_t size = end - begin;
  std::vector<typename std::iterator_traits<Iterator>::value_type> merged(size);
  for (ptrdiff_t run = 1; run < size; run *= 2) {
    for (ptrdiff_t left = 0; left < size; left += 2 * run) {
      const Iterator middle = begin + std::min(left + run, size);
      std::merge(begin + left, middle, middle, begin + std::min(left + 2 * run, size), merged.begin() + left, less);
    }
    std::move(merged.begin(), merged.end(), begin);
  }
}

}  // namespace beadcode
