#include "core/solve/dp/state_store.h"

#include <algorithm>
#include <cassert>

namespace beadcode::dp {
namespace {

// Seven bits to a byte, lowest first; the high bit says that more follow. Most numbers then take one byte.
void append_number(std::string& key, int64_t number) {
  assert(number >= 0);
  for (; number >= 0x80; number >>= 7) key += static_cast<char>(number | 0x80);
  key += static_cast<char>(number);
}

int64_t read_number(const char*& at) {
  int64_t number = 0;
  for (int shift = 0;; shift += 7) {
    const auto byte = static_cast<unsigned char>(*at++);
    number |= int64_t{byte & 0x7F} << shift;
    if (byte < 0x80) return number;
  }
}

}  // namespace

void StateStore::write_key(const Signature& signature, int64_t depth) {
  key_.clear();
  if (depth_matters_) append_number(key_, depth);
  append_number(key_, signature.placed);
  int64_t previous_offset = 0;
  for (const OpenLevel& level : signature.open) {
    append_number(key_, level.offset - previous_offset);
    append_number(key_, level.nodes);
    previous_offset = level.offset;
  }
}

void StateStore::read_signature(StateId state, Signature& signature) const {
  const char* at = states_[state].key;
  const char* const end = at + states_[state].key_size;
  if (depth_matters_) read_number(at);
  signature.placed = read_number(at);
  signature.open.clear();
  for (int64_t offset = 0; at != end;) {
    offset += read_number(at);
    signature.open.push_back({offset, read_number(at)});
  }
}

// States point into the blocks, so a block never grows past the capacity that it was given.
const char* StateStore::keep_key() {
  constexpr size_t kBlockBytes = 16'384;
  if (key_blocks_.empty() || key_blocks_.back().size() + key_.size() > key_blocks_.back().capacity()) {
    key_blocks_.emplace_back().reserve(std::max(kBlockBytes, key_.size()));
    key_bytes_ += key_blocks_.back().capacity();
  }
  std::string& block = key_blocks_.back();
  block += key_;
  return block.data() + block.size() - key_.size();
}

void StateStore::double_slots() {
  std::vector<Slot> doubled(2 * slots_.size());
  const size_t mask = doubled.size() - 1;
  for (const Slot& slot : slots_) {
    if (slot.state == kNoState) continue;
    size_t index = slot.hash & mask;
    while (doubled[index].state != kNoState) index = (index + 1) & mask;
    doubled[index] = slot;
  }
  slots_ = std::move(doubled);
}

std::optional<StateId> StateStore::add(const Signature& signature, const Arrival& arrival) {
  if (4 * states_.size() >= 3 * slots_.size()) double_slots();
  write_key(signature, arrival.depth);
  const auto hash = static_cast<uint32_t>(std::hash<std::string_view>()(key_));
  const size_t mask = slots_.size() - 1;
  const char* key = nullptr;
  size_t index = hash & mask;
  for (; slots_[index].state != kNoState; index = (index + 1) & mask) {
    if (slots_[index].hash != hash) continue;
    State& known = states_[slots_[index].state];
    if (std::string_view(known.key, known.key_size) != key_) continue;
    if (known.arrival.cost <= arrival.cost) return std::nullopt;
    known.is_superseded = true;
    key = known.key;
    break;
  }
  slots_[index] = {hash, static_cast<StateId>(states_.size())};
  states_.push_back({arrival, key != nullptr ? key : keep_key(), static_cast<uint32_t>(key_.size()), false});
  return slots_[index].state;
}

}  // namespace beadcode::dp
