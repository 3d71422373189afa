#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/solve/dp/signature.h"

namespace beadcode::dp {

using StateId = int32_t;
constexpr StateId kNoState = -1;

// A way to a signature.
struct Arrival {
  Int128 cost = 0;    // Σ weight · depth, with the symbols that are left counted at `depth`
  int64_t depth = 0;  // of the shallowest open nodes
  StateId parent = kNoState;
  int32_t placed = 0;
};

// The cheapest known way to each signature. It grows in blocks, so that it never needs twice its size.
class StateStore {
 public:
  // Under a length limit, equal signatures at different depths have different futures.
  explicit StateStore(bool depth_matters) : depth_matters_(depth_matters), slots_(64) {}

  // Nothing if a way that is no dearer is known.
  std::optional<StateId> add(const Signature& signature, const Arrival& arrival);

  const Arrival& arrival(StateId state) const { return states_[state].arrival; }
  bool is_superseded(StateId state) const { return states_[state].is_superseded; }
  void read_signature(StateId state, Signature& signature) const;

  size_t size() const { return states_.size(); }
  size_t bytes() const { return states_.size() * sizeof(State) + slots_.size() * sizeof(Slot) + key_bytes_; }

 private:
  struct State {
    Arrival arrival;
    const char* key;
    uint32_t key_size;
    bool is_superseded;  // a cheaper way to its signature has been found since
  };
  struct Slot {
    uint32_t hash = 0;
    StateId state = kNoState;
  };

  void write_key(const Signature& signature, int64_t depth);
  const char* keep_key();
  void double_slots();

  bool depth_matters_;
  std::deque<State> states_;
  std::vector<Slot> slots_;  // open addressing
  std::deque<std::string> key_blocks_;
  size_t key_bytes_ = 0;
  std::string key_;  // the signature at hand, seven bits to a byte
};

}  // namespace beadcode::dp
