#include "core/teach/shannon_steps.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "core/code/codeword_list.h"
#include "core/code/tree/layout.h"
#include "core/solve/shannon.h"
#include "core/solve/solve.h"

namespace beadcode {
namespace {

class WorksheetRecorder {
 public:
  template <typename Solve>
  WorksheetRecorder(const Symbols& symbols, const DecimalList& costs, Solve solve_by_method) {
    if (symbols.size() > kMaxWorksheetSymbols) {
      fail("too-many-steps",
           "There are {0} different symbols; these steps are shown for at most {1}. Try a shorter text.",
           symbols.size(), kMaxWorksheetSymbols);
    }
    const ScaledProblem scaled = scale_problem(symbols.counts, costs);
    const Solution solution = symbols.size() == 1 ? solve(scaled.problem) : solve_by_method(scaled.problem);
    check_total(scaled.total(solution.total));
    optimum_ = scaled.total(solution.lower_bound);
    sheet_.code = make_code(symbols, costs, scaled, solution);
    sums_.resize(symbols.size() + 1);
    std::partial_sum(weights().begin(), weights().end(), sums_.begin() + 1);
    for (int32_t row = 0; row < size(); ++row) {
      sheet_.rows.push_back(
          {leaf_label(sheet_.code.symbols.names[row]), share(weights()[row]), sheet_.code.tree.codeword(row), {}});
    }
    record_start();
  }

  void record_splits(CutTie ties) {
    for (const FanoSplit& split : fano_splits(weights(), ties)) {
      for (int32_t row = split.first; row < split.end; ++row) sheet_.rows[row].letter_steps.push_back(next_step());
      sheet_.steps.push_back({WorksheetPhase::kSplit, split_sentence(split, ties), split.first, split.cut, split.end});
    }
  }

  void record_running_sums() {
    if (size() == 1) return;
    for (int32_t row = 0; row < size(); ++row) record_length(row);
    for (int32_t row = 0; row < size(); ++row) record_digits(row);
  }

  Worksheet finish() {
    sheet_.steps.push_back({WorksheetPhase::kDone, closing_sentence()});
    const CodeTree& tree = sheet_.code.tree;
    sheet_.node_steps.resize(tree.parents.size());
    // Upwards, so that a node ends up with the first row that passes it.
    for (int32_t row = size(); row-- > 0;) {
      auto step = sheet_.rows[row].letter_steps.rbegin();
      for (int32_t node = tree.leaves[row]; node > 0; node = tree.parents[node]) sheet_.node_steps[node] = *step++;
    }
    return std::move(sheet_);
  }

 private:
  const std::vector<int64_t>& weights() const { return sheet_.code.symbols.counts.units; }
  int32_t size() const { return static_cast<int32_t>(weights().size()); }
  size_t letters() const { return sheet_.code.costs.size(); }
  int32_t next_step() const { return static_cast<int32_t>(sheet_.steps.size()); }
  std::string name(int32_t row) const { return "'" + sheet_.rows[row].name + "'"; }
  Decimal weight(int32_t first, int32_t end) const {
    return {sums_[end] - sums_[first], sheet_.code.symbols.counts.places};
  }

  std::string names(int32_t first, int32_t end) const {
    constexpr int32_t kMostListed = 4;
    if (end - first > kMostListed) return name(first) + " … " + name(end - 1);
    std::string list = name(first);
    while (++first < end) list += " " + name(first);
    return list;
  }

  // To four places, or as many more as show two digits of its distance from 0 and from 1.
  Decimal share(int64_t part) const {
    const int64_t sum = std::max<int64_t>(sums_.back(), 1);
    const Int128 distance = std::min(part, sum - part);
    int places = 4;
    while (places < 18 && distance > 0 && distance * power_of_ten(places - 1) < sum) ++places;
    return {(Int128{part} * power_of_ten(places) + sum / 2) / sum, places};
  }

  const char* equals_sign(int64_t part) const {
    const Decimal rounded = share(part);
    return rounded.units * sums_.back() == Int128{part} * power_of_ten(rounded.places) ? "=" : "≈";
  }

  void record_start() {
    if (size() > 1) {
      sheet_.steps.push_back(
          {WorksheetPhase::kSort,
           Message("worksheet-sort", "Sort the {0} symbols, heaviest first; their counts add up to {1}.", size(),
                   weight(0, size()))});
      return;
    }
    sheet_.rows[0].letter_steps = {0};
    sheet_.steps.push_back({WorksheetPhase::kSort, Message("worksheet-one",
                                                           "There is only one symbol, {0}. A codeword cannot be empty, "
                                                           "so it gets the cheapest letter.",
                                                           name(0))});
  }

  Message split_sentence(const FanoSplit& split, CutTie ties) const {
    const auto [first, cut, end, is_tie] = split;
    if (sums_[first] == sums_[end]) {
      return Message("fano-split-weightless", "These symbols weigh nothing, so halve them: 0 for {0}, and 1 for {1}.",
                     names(first, cut), names(cut, end));
    }
    if (is_tie) {
      return Message("fano-split-tie",
                     "Cut after {0} into {1} against {2}: 0 for {3}, and 1 for {4}. A cut after {5} is just as even, "
                     "but the tie rule passes it over.",
                     name(cut - 1), weight(first, cut), weight(cut, end), names(first, cut), names(cut, end),
                     name(ties == CutTie::kEarlier ? cut : cut - 2));
    }
    return Message("fano-split",
                   "Cut after {0}, where the parts differ least, {1} against {2}: 0 for {3}, and 1 for {4}.",
                   name(cut - 1), weight(first, cut), weight(cut, end), names(first, cut), names(cut, end));
  }

  void record_length(int32_t row) {
    constexpr int kFurtherDigits = 3;
    const auto length = static_cast<int>(sheet_.rows[row].codeword.size());
    const double odds = static_cast<double>(sums_.back()) / static_cast<double>(weights()[row]);
    sheet_.shannon_rows.push_back(
        {std::log2(odds) / std::log2(static_cast<double>(letters())), next_step(), share(sums_[row]),
         written_letters(fraction_digits(sums_[row], sums_.back(), letters(), length + kFurtherDigits), letters())});
    Decimal words{1};
    for (int bead = 0; bead < length; ++bead) words.units *= letters();
    const Message sentence(
        "shannon-length",
        "{0} has p {1} {2}. That is at least 1/{3} and less than 1/{4}, so log 1/p rounds up to {5}: "
        "the number of its beads.",
        name(row), equals_sign(weights()[row]), sheet_.rows[row].probability, words,
        Decimal{words.units / static_cast<Int128>(letters())}, length);
    sheet_.steps.push_back({WorksheetPhase::kLength, sentence, row, row + 1, row + 1});
  }

  void record_digits(int32_t row) {
    const Codeword& codeword = sheet_.rows[row].codeword;
    const ShannonRow& figures = sheet_.shannon_rows[row];
    sheet_.rows[row].letter_steps.assign(codeword.size(), next_step());
    const Message sentence("shannon-digits",
                           "The probabilities above {0} have the sum F {1} {2}, which is 0.{3}… in base {4}. Its "
                           "digits up to place {5} are the codeword: {6}.",
                           name(row), equals_sign(sums_[row]), figures.running_sum, figures.digits, letters(),
                           codeword.size(), written_letters(codeword, letters()));
    sheet_.steps.push_back({WorksheetPhase::kDigits, sentence, row, row + 1, row + 1});
  }

  Message closing_sentence() const {
    const Decimal total = sheet_.code.total();
    if (total.units == optimum_.units) {
      return Message("worksheet-done",
                     "The total is {0}. Here the method is optimal: no prefix code has a smaller one.", total);
    }
    return Message("worksheet-done-above", "The total is {0}. Huffman's method finds a better code, with {1}.", total,
                   optimum_);
  }

  Worksheet sheet_;
  std::vector<int64_t> sums_;  // of the weights before each row, and of all
  Decimal optimum_;
};

}  // namespace

Worksheet record_shannon_fano(const Symbols& symbols, const DecimalList& costs, CutTie ties) {
  WorksheetRecorder recorder(symbols, costs,
                             [&](const Problem& problem) { return solve_shannon_fano(problem, Deadline(), ties); });
  recorder.record_splits(ties);
  return recorder.finish();
}

Worksheet record_shannon(const Symbols& symbols, const DecimalList& costs) {
  WorksheetRecorder recorder(symbols, costs, [](const Problem& problem) { return solve_shannon(problem); });
  recorder.record_running_sums();
  return recorder.finish();
}

}  // namespace beadcode
