// The kind `figures`. All are in millionths, and made without floating point.
#include <algorithm>
#include <bit>
#include <cstdlib>
#include <numeric>

#include "core/code/codeword_list.h"
#include "core/teach/practice/answers.h"
#include "core/teach/practice/kinds.h"

namespace beadcode {
namespace {

constexpr int64_t kOne = 1'000'000;
constexpr int64_t kLastPlace = kOne / 100;
// A figure lies at most this far from its rounded value, so that working with three places gives the same.
constexpr int64_t kMostRounding = 3 * kLastPlace / 10;

// Each squaring of the mantissa gives one binary place.
int64_t log2_millionths(uint64_t number) {
  constexpr int kPlaces = 30;
  int64_t logarithm = static_cast<int64_t>(std::bit_width(number)) - 1;
  uint64_t mantissa = number << (kPlaces - logarithm);
  for (int place = 0; place < kPlaces; ++place) {
    mantissa = mantissa * mantissa >> kPlaces;
    const int digit = static_cast<int>(mantissa >> (kPlaces + 1));
    mantissa >>= digit;
    logarithm = 2 * logarithm + digit;
  }
  return logarithm * kOne >> kPlaces;
}

int64_t to_last_place(int64_t figure) { return (figure + kLastPlace / 2) / kLastPlace * kLastPlace; }

Decimal with_places(int64_t figure, int places) {
  const int64_t unit = power_of_ten(6 - places);
  return {(figure + unit / 2) / unit, places};
}

std::string written_figure(int64_t figure) {
  const int64_t hundredths = to_last_place(figure) / kLastPlace;
  return std::to_string(hundredths / 100) + "." + std::to_string(100 + hundredths % 100).substr(1);
}

struct HandFigures {
  explicit HandFigures(const Code& code) {
    const std::vector<int64_t>& counts = code.symbols.counts.units;
    sum = std::accumulate(counts.begin(), counts.end(), int64_t{0});
    for (const int64_t count : counts) {
      terms.push_back(count * (log2_millionths(sum) - log2_millionths(count)) / sum);
      entropy += terms.back();
    }
    mean_length = static_cast<int64_t>(code.total().units) * kOne / sum;
    efficiency = entropy * kOne / mean_length;
  }

  std::array<int64_t, 3> all() const { return {entropy, mean_length, efficiency}; }

  // Each figure has one right rounding, however the student gets there, and the code is neither perfect nor silly.
  bool is_fair() const {
    const std::array<int64_t, 3> figures = all();
    const auto is_clear = [](int64_t figure) { return std::abs(figure - to_last_place(figure)) <= kMostRounding; };
    const int64_t from_rounded = to_last_place(entropy) * kOne / to_last_place(mean_length);
    return std::all_of(figures.begin(), figures.end(), is_clear) && is_clear(from_rounded) &&
           to_last_place(from_rounded) == to_last_place(efficiency) && efficiency > 75 * kLastPlace &&
           efficiency < 98 * kLastPlace;
  }

  int64_t sum = 0;
  std::vector<int64_t> terms;
  int64_t entropy = 0;
  int64_t mean_length = 0;
  int64_t efficiency = 0;
};

void explain_figures(Exercise& exercise, const HandFigures& figures) {
  const ExerciseData& data = exercise.data;
  std::vector<SolutionStep>& steps = exercise.solution;
  const Message shares("figures-shares", "The counts add up to {0}, so each probability p is a count divided by {0}.",
                       figures.sum);
  exercise.hint = {shares,
                   Message("hint", "H is the sum of p · log₂(1/p), L is the sum of p · length, and E = H / L.")};
  steps.push_back({shares});
  std::string products;
  for (size_t symbol = 0; symbol < data.counts.size(); ++symbol) {
    steps.push_back(
        {Message("figures-term", "{0} adds {1}/{2} · log₂({2}/{1}) ≈ {3} to the entropy.", data.symbols[symbol],
                 data.counts[symbol], figures.sum, with_places(figures.terms[symbol], 4))});
    products += (symbol > 0 ? " + " : "") + std::to_string(data.counts[symbol]) + " · " +
                std::to_string(data.codewords[symbol].size());
  }
  const Decimal entropy = with_places(figures.entropy, 3);
  const Decimal mean = with_places(figures.mean_length, 3);
  steps.push_back({Message("figures-entropy", "Together that is the entropy: H ≈ {0} bits per symbol.", entropy)});
  steps.push_back({Message("figures-mean", "Weigh each length by its count: L = ({0}) / {1} ≈ {2} bits per symbol.",
                           products, figures.sum, mean)});
  steps.push_back({Message("figures-efficiency", "The efficiency is E = H / L ≈ {0} / {1} ≈ {2}.", entropy, mean,
                           with_places(figures.efficiency, 3)),
                   exercise.answer});
}

Message figure_mistake(size_t figure, const std::optional<WrittenNumber>& given, bool is_close) {
  constexpr const char* kMissing[] = {"The entropy is missing.", "The mean length is missing.",
                                      "The efficiency is missing."};
  constexpr const char* kWrong[] = {
      "The entropy is not {0}: add up p · log₂(1/p) over all symbols, with logarithms to base 2.",
      "The mean length is not {0}: weigh the length of each codeword by its symbol's probability.",
      "The efficiency is not {0}: divide the entropy by the mean length."};
  if (!given) return {"missing-figure", kMissing[figure]};
  if (!is_close) return {"wrong-figure", kWrong[figure], given->value()};
  return {"imprecise-figure", "{0} is close, but not right to two decimal places. Round only at the end.",
          given->value()};
}

}  // namespace

Exercise make_figures_exercise(ExerciseRandom& random, int level) {
  const size_t size = by_level(level, 4, 5, 7);
  while (true) {
    const std::vector<Codeword> words = draw_codewords(random, size, 2, 5);
    std::vector<int64_t> counts(size);
    for (int64_t& count : counts) count = random.between(1, by_level(level, 12, 24, 30));
    const int64_t sum = std::accumulate(counts.begin(), counts.end(), int64_t{0});
    if (sum != by_level<int64_t>(level, 20, 50, sum)) continue;
    Exercise exercise;
    exercise.code = code_of_codewords(lettered_symbols(counts), {{1, 1}}, words);
    const HandFigures figures(exercise.code);
    if (!figures.is_fair()) continue;

    exercise.data.symbols = exercise.code.symbols.names;
    exercise.data.counts = counts;
    exercise.data.codewords = written_codewords(exercise.code);
    exercise.data.decimals = 2;
    exercise.task = {Message("task",
                             "Give the entropy H and the mean codeword length L, both in bits per symbol, and the "
                             "efficiency E of this code. Round each to two decimal places.")};
    exercise.answer = "H = " + written_figure(figures.entropy) + "; L = " + written_figure(figures.mean_length) +
                      "; E = " + written_figure(figures.efficiency);
    explain_figures(exercise, figures);
    return exercise;
  }
}

Grade mark_figures(const Exercise& exercise, std::string_view answer) {
  const auto given = read_answer_figures(answer);
  const std::array<int64_t, 3> right = HandFigures(exercise.code).all();
  std::vector<Message> mistakes;
  for (size_t figure = 0; figure < right.size(); ++figure) {
    Int128 value = given[figure] && !given[figure]->is_negative ? given[figure]->millionths : 0;
    // An efficiency of 93 is in percent.
    if (figure == 2 && value > 2 * kOne) value /= 100;
    const Int128 error = value - to_last_place(right[figure]);
    if (error >= -kLastPlace / 2 && error < kLastPlace / 2) continue;
    mistakes.push_back(figure_mistake(figure, given[figure], error >= -kLastPlace && error <= kLastPlace));
  }
  return mistakes.empty() ? full_marks()
                          : Grade{percent_of(right.size() - mistakes.size(), right.size()), {mistakes[0]}};
}

}  // namespace beadcode
