#include "core/compress/match_tree.h"

#include <algorithm>

#include "core/compress/bits.h"

namespace beadcode {
namespace {

// The first `known` bytes are equal already.
uint32_t common_key_length(const uint8_t* one, const uint8_t* other, uint32_t known, uint32_t limit) {
  for (; known + 8 <= limit; known += 8) {
    const uint64_t difference = load_word<uint64_t>(one + known) ^ load_word<uint64_t>(other + known);
    if (difference != 0) return known + std::countr_zero(difference) / 8;
  }
  while (known < limit && one[known] == other[known]) ++known;
  return known;
}

uint32_t treap_priority(uint32_t position) {
  const uint32_t mixed = position * 0x9E3779B1;
  return (mixed ^ (mixed >> 15)) * 0x85EBCA6B;
}

}  // namespace

MatchTree::MatchTree(uint32_t window, uint32_t shortest)
    : window_(window),
      ring_mask_((1U << bits_for(window + 1)) - 1),
      root_bits_(bits_for(window) + 2),
      hashed_bytes_(std::min(shortest, 3U)),
      links_(2 * (ring_mask_ + 1) + (1U << root_bits_), kNone),
      link_to_(ring_mask_ + 1, kNone),
      priorities_(ring_mask_ + 1) {}

Match MatchTree::advance(const uint8_t* key, uint32_t key_length) {
  const Node node = ++position_ & ring_mask_;
  remove((node - window_ - 1) & ring_mask_);
  if (key_length < hashed_bytes_) return {};

  // Within a long repeat the equal key is known without a search: it follows the previous one.
  const Node twin = (node - previous_.offset) & ring_mask_;
  const uint8_t* const last = key + key_length - 1;
  if (previous_.length >= key_length && *last == *(last - previous_.offset) && link_to_[twin] != kNone) {
    replace(twin, node);
    previous_.length = key_length;
  } else {
    previous_ = insert(node, key, key_length);
  }
  return previous_;
}

uint32_t MatchTree::height() const {
  uint32_t most = 0;
  for (Link link : link_to_) {
    if (link == kNone) continue;
    uint32_t depth = 1;
    for (; link <= right_of(ring_mask_); ++depth) link = link_to_[link / 2];
    most = std::max(most, depth);
  }
  return most;
}

MatchTree::Link MatchTree::root_for(const uint8_t* key) const {
  const uint32_t start = key[0] | key[1] << 8 | key[hashed_bytes_ - 1] << 16;
  return 2 * (ring_mask_ + 1) + (start * 0x9E3779B1 >> (32 - root_bits_));
}

void MatchTree::attach(Link link, Node node) {
  links_[link] = node;
  if (node != kNone) link_to_[node] = link;
}

void MatchTree::replace(Node old_node, Node node) {
  attach(link_to_[old_node], node);
  attach(left_of(node), links_[left_of(old_node)]);
  attach(right_of(node), links_[right_of(old_node)]);
  priorities_[node] = priorities_[old_node];
  link_to_[old_node] = kNone;
}

// Zips the two subtrees together in the node's place.
void MatchTree::remove(Node node) {
  Link link = link_to_[node];
  if (link == kNone) return;
  link_to_[node] = kNone;
  Node smaller = links_[left_of(node)];
  Node larger = links_[right_of(node)];
  while (smaller != kNone && larger != kNone) {
    if (priorities_[smaller] > priorities_[larger]) {
      attach(link, smaller);
      link = right_of(smaller);
      smaller = links_[link];
    } else {
      attach(link, larger);
      link = left_of(larger);
      larger = links_[link];
    }
  }
  attach(link, smaller != kNone ? smaller : larger);
}

// Walks down to the node's place by priority, and from there unzips the rest of the search path into its two subtrees.
Match MatchTree::insert(Node node, const uint8_t* key, uint32_t key_length) {
  Match best;
  // Every key further down shares with ours at least the lesser of these.
  uint32_t shared_with_smaller = 0;
  uint32_t shared_with_larger = 0;
  const auto compare_with = [&](Node other) {
    const uint32_t offset = (node - other) & ring_mask_;
    const uint8_t* const other_key = key - offset;
    const uint32_t length =
        common_key_length(key, other_key, std::min(shared_with_smaller, shared_with_larger), key_length);
    if (length > best.length || (length == best.length && offset < best.offset)) best = {offset, length};
    if (length == key_length) return 0;
    const bool other_is_smaller = other_key[length] < key[length];
    (other_is_smaller ? shared_with_smaller : shared_with_larger) = length;
    return other_is_smaller ? 1 : -1;
  };

  const uint32_t priority = treap_priority(position_);
  Link link = root_for(key);
  Node other = links_[link];
  for (; other != kNone && priorities_[other] > priority; other = links_[link]) {
    const int order = compare_with(other);
    if (order == 0) {
      replace(other, node);
      return best;
    }
    link = order > 0 ? right_of(other) : left_of(other);
  }

  priorities_[node] = priority;
  attach(link, node);
  Link to_smaller = left_of(node);
  Link to_larger = right_of(node);
  while (other != kNone) {
    const int order = compare_with(other);
    if (order == 0) {
      attach(to_smaller, links_[left_of(other)]);
      attach(to_larger, links_[right_of(other)]);
      link_to_[other] = kNone;
      return best;
    }
    Link& open_end = order > 0 ? to_smaller : to_larger;
    attach(open_end, other);
    open_end = order > 0 ? right_of(other) : left_of(other);
    other = links_[open_end];
  }
  links_[to_smaller] = links_[to_larger] = kNone;
  return best;
}

}  // namespace beadcode
