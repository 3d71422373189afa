// A small solve makes some sixty vectors, and malloc would take a seventh of its time to split and merge their memory.
// So a few freed blocks of each size wait here for the next request. The module has one thread.
#include <malloc.h>

#include <array>
#include <cstdlib>
#include <new>

namespace {

// Together these limit the waiting memory to 4 MB.
constexpr size_t kGrainBytes = 8;
constexpr size_t kMostGrains = 512;
constexpr size_t kBlocksPerSize = 4;

struct Shelf {
  size_t count;
  std::array<void*, kBlocksPerSize> blocks;
};

std::array<Shelf, kMostGrains + 1> shelves;

}  // namespace

void* operator new(size_t bytes) {
  if (bytes <= kMostGrains * kGrainBytes) {
    const size_t grains = bytes / kGrainBytes + (bytes % kGrainBytes != 0 || bytes == 0 ? 1 : 0);
    if (Shelf& shelf = shelves[grains]; shelf.count > 0) return shelf.blocks[--shelf.count];
    bytes = grains * kGrainBytes;
  }
  void* const block = std::malloc(bytes);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

void operator delete(void* block) noexcept {
  const size_t grains = malloc_usable_size(block) / kGrainBytes;
  if (block != nullptr && grains <= kMostGrains && shelves[grains].count < kBlocksPerSize) {
    shelves[grains].blocks[shelves[grains].count++] = block;
  } else {
    std::free(block);
  }
}

void operator delete(void* block, size_t) noexcept { operator delete(block); }
