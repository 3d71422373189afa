#include "core/teach/arithmetic_steps.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "core/base/symbol_label.h"
#include "core/code/codeword_list.h"
#include "core/code/encode.h"

namespace beadcode {
namespace {

using arithmetic::Shares;

// Twenty digits still fit twice into the width of a phone.
constexpr Int128 kLargestDenominator = Int128{10'000'000'000} * 10'000'000'000;
// The coder rounds near 10^−19, and doubles near 10^−16. Above these widths that cannot show in the ends.
constexpr double kNarrowestExactWidth = 1e-14;
constexpr double kNarrowestRoundedWidth = 1e-11;
constexpr int kMostEndPlaces = 18;

Int128 common_divisor(Int128 one, Int128 other) {
  while (other != 0) one = std::exchange(other, one % other);
  return one;
}

std::string fraction_text(Int128 numerator, Int128 denominator) {
  const Int128 divisor = common_divisor(numerator, denominator);
  const std::string above = to_string(Decimal{numerator / divisor});
  return divisor == denominator ? above : above + '/' + to_string(Decimal{denominator / divisor});
}

Decimal rounded_to(double number, int places) {
  return {std::llround(number * static_cast<double>(power_of_ten(places))), places};
}

// [from, from + width) / whole. A width of 0 stands for an interval that has no such form.
struct RationalSpan {
  Int128 from = 0;
  Int128 width = 0;
  Int128 whole = 1;
};

// The interval as a student would write it down: in fractions while they are short, and then in decimals.
class WrittenInterval {
 public:
  void narrow(const Shares& shares, size_t part, const RationalSpan& share) {
    low_ += std::exp(-nats_) * shares.left_end(part);
    nats_ += shares.nats(part);
    if (exact_.whole > kLargestDenominator / share.whole || std::exp(-nats_) < kNarrowestExactWidth) exact_ = {};
    if (exact_.width == 0) return;
    exact_ = {exact_.from * share.whole + exact_.width * share.from, exact_.width * share.width,
              exact_.whole * share.whole};
    const Int128 divisor = common_divisor(common_divisor(exact_.from, exact_.width), exact_.whole);
    exact_ = {exact_.from / divisor, exact_.width / divisor, exact_.whole / divisor};
  }

  IntervalEnd low() const { return end(exact_.from, low_); }
  IntervalEnd high() const { return end(exact_.from + exact_.width, low_ + std::exp(-nats_)); }
  double nats() const { return nats_; }
  // The width is 10 to the minus this.
  double digits() const { return nats_ / std::numbers::ln10; }

 private:
  IntervalEnd end(Int128 numerator, double estimate) const {
    const int places = static_cast<int>(digits()) + 4;
    if (exact_.width == 0) {
      if (std::exp(-nats_) < kNarrowestRoundedWidth) return {};
      return {"", rounded_to(estimate, places), estimate != 0};
    }
    const Int128 scaled = numerator * power_of_ten(kMostEndPlaces);
    const std::string fraction = fraction_text(numerator, exact_.whole);
    if (scaled % exact_.whole == 0) return {fraction, Decimal{scaled / exact_.whole, kMostEndPlaces}};
    return {fraction, Decimal{(numerator * power_of_ten(places) + exact_.whole / 2) / exact_.whole, places}, true};
  }

  RationalSpan exact_{0, 1, 1};
  double low_ = 0;
  double nats_ = 0;
};

class ZoomRecorder {
 public:
  ZoomRecorder(const Code& code, const arithmetic::Coder& coder, const Chain& chain)
      : code_(code), coder_(coder), chain_(chain) {}

  std::vector<ZoomStep> record() {
    zoom_by_symbols();
    zoom_by_beads();
    return std::move(steps_);
  }

 private:
  void add(ZoomPhase phase, Message sentence, int32_t part, const WrittenInterval& interval) {
    steps_.push_back({phase, std::move(sentence), part, interval.low(), interval.high()});
  }

  // By part: the counts before it, and then their sum.
  std::vector<int64_t> running_counts() const {
    const std::vector<int32_t>& order = coder_.symbol_shares().owners();
    const std::vector<int64_t>& counts = code_.symbols.counts.units;
    std::vector<int64_t> sums{0};
    for (const int32_t symbol : order) sums.push_back(sums.back() + (counts[order[0]] == 0 ? 1 : counts[symbol]));
    return sums;
  }

  Message symbol_sentence(int32_t symbol, const RationalSpan& share) const {
    const std::string label = symbol_label(code_.symbols.names[symbol]);
    if (share.width == 0) return {"zoom-sliver", "\"{0}\" has the count 0 and gets only a sliver at the end.", label};
    const std::string fraction = fraction_text(share.width, share.whole);
    const IntervalEnd low = message_.low();
    const IntervalEnd high = message_.high();
    if (!low.fraction.empty()) {
      return {"zoom-symbol", "\"{0}\" has the share {1}. Zoom into its part, [{2}, {3}).",
              label,         fraction,
              low.fraction,  high.fraction};
    }
    if (low.decimal && high.decimal) {
      return {"zoom-symbol", "\"{0}\" has the share {1}. Zoom into its part, about [{2}, {3}).",
              label,         fraction,
              *low.decimal,  *high.decimal};
    }
    return {"zoom-symbol", "\"{0}\" has the share {1}. Zoom into its part, whose width has {2} zeros after the point.",
            label, fraction, static_cast<int>(message_.digits())};
  }

  void zoom_by_symbols() {
    const Shares& shares = coder_.symbol_shares();
    const std::vector<int64_t> sums = running_counts();
    add(ZoomPhase::kSymbols,
        {"zoom-start", "Start with [0, 1). Each symbol gets a part of it, as wide as its share of the counts."}, -1,
        message_);
    for (const int32_t symbol : chain_.symbols) {
      const int32_t part = shares.part_of(symbol);
      const Int128 divisor = common_divisor(common_divisor(sums[part], sums[part + 1]), sums.back());
      const RationalSpan share{sums[part] / divisor, (sums[part + 1] - sums[part]) / divisor, sums.back() / divisor};
      message_.narrow(shares, part, share);
      add(ZoomPhase::kSymbols, symbol_sentence(symbol, share), part, message_);
    }
  }

  bool has_equal_costs() const {
    const std::vector<int64_t>& costs = code_.costs.units;
    return std::count(costs.begin(), costs.end(), costs[0]) == costs.size();
  }

  Message beads_sentence() const {
    if (has_equal_costs()) {
      return {"zoom-beads",
              "This interval is the message. Now find a point in it: start again with [0, 1), which the beads divide "
              "into equal parts."};
    }
    const double phi = std::exp(coder_.growth_rate());
    if (phi < 1.001 || phi > 1e6) {
      return {"zoom-beads",
              "This interval is the message. Now find a point in it: start again with [0, 1), where a dearer bead gets "
              "a thinner part."};
    }
    return {"zoom-beads",
            "This interval is the message. Now find a point in it: start again with [0, 1), where each bead gets the "
            "share φ^(−cost), with φ ≈ {0}.",
            rounded_to(phi, 4)};
  }

  Message bead_sentence(size_t bead) const {
    const std::vector<Letter>& letters = chain_.letters;
    const size_t marks = letters.back() == coder_.bead_shares().owners()[0] ? 1 : 0;
    if (bead + 1 + marks < letters.size()) {
      return {"zoom-bead", "The whole message lies in the part of bead {0}. String that bead and zoom in.",
              letters[bead]};
    }
    if (bead + marks < letters.size()) {
      return {"zoom-last-bead", "The part of bead {0} starts within the message. Its left end is the point we need.",
              letters[bead]};
    }
    return {"zoom-mark",
            "So far the beads are also the chain of the counted message. One more bead {0} tells the two apart and "
            "keeps the point.",
            letters[bead]};
  }

  Message last_sentence() const {
    if (chain_.letters.empty()) {
      return {"zoom-done", "The message starts at the point 0, so its chain needs no bead at all."};
    }
    return {"zoom-done",
            "The chain {0} has the length {1}; the prefix code needs {2}. The point and the number of symbols give the "
            "message back.",
            quoted_letters(chain_.letters, code_.costs.size()), chain_length(chain_.letters, code_.costs),
            encoded_length(code_, chain_.symbols)};
  }

  // Where the chain's point lies in the part of its first 0, 1, 2, … beads. Rounding errors shrink on the way back.
  std::vector<double> places_of_point(size_t beads) const {
    const Shares& shares = coder_.bead_shares();
    std::vector<double> places(beads + 1);
    double place = 0;
    for (size_t bead = chain_.letters.size(); bead-- > 0;) {
      const int32_t part = shares.part_of(chain_.letters[bead]);
      place = shares.left_end(part) + place * (shares.left_end(part + 1) - shares.left_end(part));
      if (bead <= beads) places[bead] = place;
    }
    return places;
  }

  double place_in_message() const {
    const arithmetic::Interval beads = coder_.interval_of_beads(chain_.letters);
    arithmetic::PointReader reader(beads.left);
    for (size_t symbol = 0; symbol < chain_.symbols.size(); ++symbol) reader.read(coder_.symbol_shares());
    return static_cast<double>(reader.offset()) / static_cast<double>(reader.window().width);
  }

  void zoom_by_beads() {
    const Shares& shares = coder_.bead_shares();
    const size_t beads = std::min(chain_.letters.size(), kMostZoomedBeads);
    const std::vector<double> places = places_of_point(beads);
    const double before_point = place_in_message();
    const RationalSpan equal_part{0, has_equal_costs() ? 1 : 0, static_cast<Int128>(shares.size())};
    WrittenInterval interval;
    for (size_t strung = 0; strung <= beads; ++strung) {
      const int32_t part = strung == 0 ? -1 : shares.part_of(chain_.letters[strung - 1]);
      if (part >= 0) interval.narrow(shares, part, {part, equal_part.width, equal_part.whole});
      add(ZoomPhase::kBeads, part < 0 ? beads_sentence() : bead_sentence(strung - 1), part, interval);
      const double width = std::exp(interval.nats() - message_.nats());
      steps_.back().message_from = places[strung] - before_point * width;
      steps_.back().message_to = places[strung] + (1 - before_point) * width;
    }
    ZoomStep last = steps_.back();
    last.phase = ZoomPhase::kDone;
    last.sentence = last_sentence();
    last.part = -1;
    steps_.push_back(std::move(last));
  }

  const Code& code_;
  const arithmetic::Coder& coder_;
  const Chain& chain_;
  WrittenInterval message_;
  std::vector<ZoomStep> steps_;
};

}  // namespace

std::vector<int32_t> sample_message(const Symbols& symbols) {
  std::vector<int32_t> message{1, 0, 2, 0};
  for (int32_t& symbol : message) symbol %= static_cast<int32_t>(symbols.size());
  return message;
}

ArithmeticSteps record_arithmetic_steps(const Code& code, const arithmetic::Coder& coder, SplitMessage message) {
  if (message.symbols.size() > kMostZoomedSymbols) {
    message.symbols.resize(kMostZoomedSymbols);
    message.notices.emplace_back("message-cut", "The steps code only the first {0} symbols of the message.",
                                 kMostZoomedSymbols);
  }
  ArithmeticSteps record{coder.encode(std::move(message))};
  record.steps = ZoomRecorder(code, coder, record.coded.chain).record();
  if (record.coded.chain.letters.size() > kMostZoomedBeads) {
    record.coded.notices.emplace_back("beads-cut", "Only the first {0} beads have a step.", kMostZoomedBeads);
  }
  return record;
}

}  // namespace beadcode
