#include "core/code/arithmetic/coder.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "core/base/symbol_label.h"
#include "core/code/encode.h"

namespace beadcode::arithmetic {

Coder::Coder(const Code& code)
    : code_(code), symbols_(Shares::of_symbols(code.symbols)), beads_(Shares::of_beads(code.costs)) {
  const DecimalList& counts = code.symbols.counts;
  const Int128 sum = std::accumulate(counts.units.begin(), counts.units.end(), Int128{0});
  if (counts.places == 0 && sum <= kMaxChainBeads) counted_length_ = static_cast<size_t>(sum);
}

// Follows both ends of the target down the tree of beads while one part holds them, and then takes the first part that
// starts between them. All beads but the last thus name a part wider than the target, which bounds their cost.
std::vector<Letter> Coder::fewest_beads_into(const Interval& target) const {
  std::vector<Letter> letters;
  if (target.left.is_zero()) return letters;
  const LongFraction left_end = target.left.from_the_left();
  const LongFraction right_end = target.right().from_the_left();
  PointReader left(left_end);
  PointReader right(right_end);
  const size_t most_beads = most_chain_beads(code_.costs.size());
  while (letters.size() < most_beads) {
    const size_t part = beads_.part_at(left.offset(), left.window().width);
    const Span span = beads_.span(part, left.window().width);
    const bool is_last = right.offset() >= span.to;
    letters.push_back(beads_.owners()[is_last ? part + 1 : part]);
    if (is_last) return letters;
    left.enter(span);
    right.enter(span);
  }
  refuse_long_chain(most_beads);
}

bool Coder::has_the_counts(const std::vector<int32_t>& message) const {
  if (counted_length_ == 0 || message.size() != counted_length_) return false;
  std::vector<int64_t> unused = code_.symbols.counts.units;
  return std::all_of(message.begin(), message.end(), [&](int32_t symbol) { return unused[symbol]-- > 0; });
}

CodedChain Coder::encode(SplitMessage message) const {
  Interval interval;
  for (const int32_t symbol : message.symbols) interval.narrow(symbols_, symbols_.part_of(symbol));
  CodedChain coded{{fewest_beads_into(interval), std::move(message.symbols), {}, std::move(message.fault)},
                   std::nullopt,
                   std::move(message.notices)};
  const std::vector<int32_t>& symbols = coded.chain.symbols;
  if (has_the_counts(symbols)) return coded;

  coded.label = Label{symbols.size(), check_value(code_.symbols, symbols)};
  // The beads must not pass for the counted message when their label is lost. The first letter keeps the point where
  // it is, and the counted message never ends in it.
  if (counted_message(coded.chain.letters)) coded.chain.letters.push_back(beads_.owners()[0]);
  const auto is_uncounted = [&](int32_t symbol) { return code_.symbols.counts.units[symbol] == 0; };
  if (is_uncounted(symbols_.owners()[0])) {
    coded.notices.emplace_back("no-counts", "The code has no counts, so all symbols get the same share.");
  } else if (const auto found = std::find_if(symbols.begin(), symbols.end(), is_uncounted); found != symbols.end()) {
    coded.notices.emplace_back("uncounted-symbol", "\"{0}\" has the count 0, so it takes many beads each time.",
                               symbol_label(code_.symbols.names[*found]));
  }
  return coded;
}

Interval Coder::interval_of_beads(std::span<const Letter> letters) const {
  Interval interval;
  for (const Letter letter : letters) interval.narrow(beads_, beads_.part_of(letter));
  return interval;
}

std::optional<std::vector<int32_t>> Coder::counted_message(const std::vector<Letter>& letters) const {
  const auto has_no_share = [&](Letter letter) { return beads_.part_of(letter) < 0; };
  if (counted_length_ == 0 || std::any_of(letters.begin(), letters.end(), has_no_share)) return std::nullopt;
  const size_t last = letters.empty() ? 0 : beads_.part_of(letters.back());
  if (!letters.empty() && last == 0) return std::nullopt;
  Interval interval = interval_of_beads({letters.data(), letters.empty() ? 0 : letters.size() - 1});
  const Window parent = interval.window;
  interval.narrow(beads_, last);

  PointReader reader(interval.left);
  std::vector<int64_t> unused = code_.symbols.counts.units;
  std::vector<int32_t> message;
  while (message.size() < counted_length_) {
    message.push_back(symbols_.owners()[reader.read(symbols_)]);
    if (unused[message.back()]-- == 0) return std::nullopt;
  }
  if (letters.empty()) return message;

  // fewest_beads_into ends here just if the message's interval starts after the part before the last bead does, and
  // ends within their parent. Comparing the distances from the point saves encoding the message again.
  if (parent.place > reader.window().place) return std::nullopt;
  const uint64_t shift = std::min<uint64_t>(reader.window().place - parent.place, 63);
  const Span before = beads_.span(last - 1, parent.width);
  const bool starts_after = Int128{before.to - before.from} << shift > reader.offset();
  const bool ends_within = Int128{parent.width - before.to} << shift >= reader.window().width - reader.offset();
  if (!starts_after || !ends_within) return std::nullopt;
  return message;
}

std::optional<Fault> Coder::bead_fault(const WrittenBeads& beads) const {
  for (size_t bead = 0; bead < beads.letters.size(); ++bead) {
    if (beads_.part_of(beads.letters[bead]) >= 0) continue;
    return Fault{{"dead-branch", "Bead {0} at position {1} is so dear that arithmetic coding never uses it.",
                  beads.letters[bead], bead + 1},
                 bead + 1};
  }
  if (beads.unknown.empty()) return std::nullopt;
  const size_t position = beads.letters.size() + 1;
  return Fault{unknown_bead(beads.unknown, position, code_.costs.size()), position};
}

CodedChain Coder::decode(WrittenBeads beads, std::optional<Label> label) const {
  CodedChain coded{{.fault = bead_fault(beads)}, label};
  Chain& chain = coded.chain;
  chain.letters = std::move(beads.letters);
  if (chain.fault) return coded;
  const auto refused = [&](Message reason) {
    chain.symbols.clear();
    chain.fault = {std::move(reason), 1};
    return std::move(coded);
  };

  if (!label) {
    if (counted_length_ == 0) {
      return refused({"length-needed",
                      "The counts of this code do not tell how long the message is. Write its number of symbols before "
                      "the beads, as in \"n=12:\"."});
    }
    std::optional<std::vector<int32_t>> message = counted_message(chain.letters);
    if (!message) {
      return refused({"length-needed",
                      "These beads are not the counted message of {0} symbols: they are damaged, made with another "
                      "code, or another message. For another message, write its number of symbols before the beads, as "
                      "in \"n=12:\".",
                      counted_length_});
    }
    chain.symbols = std::move(*message);
    return coded;
  }

  if (label->symbols > kMaxChainBeads) {
    return refused({"text-too-long", "A message can have at most {0} symbols.", kMaxChainBeads});
  }
  const Interval interval = interval_of_beads(chain.letters);
  PointReader reader(interval.left);
  chain.symbols.resize(label->symbols);
  for (int32_t& symbol : chain.symbols) symbol = symbols_.owners()[reader.read(symbols_)];
  if (!label->check) {
    coded.notices.emplace_back("unchecked-text",
                               "Nothing checks this text: with a wrong length or a wrong bead, another one comes out.");
  } else if (*label->check != check_value(code_.symbols, chain.symbols)) {
    return refused({"check-failed",
                    "The text does not match the check value in the label. The chain is damaged, or was made with "
                    "another code."});
  }
  return coded;
}

double Coder::growth_rate() const { return beads_.nats(0) / to_double(code_.costs[beads_.owners()[0]]); }

// `uses` is by symbol.
double Coder::ideal_length(const std::vector<int64_t>& uses) const {
  double nats = 0;
  for (size_t symbol = 0; symbol < uses.size(); ++symbol) {
    if (uses[symbol] > 0) nats += static_cast<double>(uses[symbol]) * symbols_.nats(symbols_.part_of(symbol));
  }
  return nats > 0 ? nats / growth_rate() : 0;
}

Figures Coder::figures(const Chain& chain) const {
  std::vector<int64_t> uses(symbols_.size());
  for (const int32_t symbol : chain.symbols) ++uses[symbol];
  const Decimal prefix = encoded_length(code_, chain.symbols);
  return {ideal_length(uses), prefix, {prefix.units - chain_length(chain.letters, code_.costs).units, prefix.places}};
}

bool Coder::may_be_meant(const Chain& read_as_codewords) const {
  const auto& [letters, symbols, ends, fault] = read_as_codewords;
  if (letters.empty() || (!fault && has_the_counts(symbols))) return false;
  // A few beads are not worth decoding a long message for.
  if (2 * to_double(chain_length(letters, code_.costs)) < ideal_length(code_.symbols.counts.units)) return false;
  return counted_message(letters).has_value();
}

}  // namespace beadcode::arithmetic
