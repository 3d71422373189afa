// The kinds `huffman` and `beads`, where any code with the least total is right.
#include <algorithm>
#include <set>

#include "core/base/text.h"
#include "core/code/canonical.h"
#include "core/code/codeword_list.h"
#include "core/teach/check/check.h"
#include "core/teach/huffman_steps.h"
#include "core/teach/practice/answers.h"
#include "core/teach/practice/best_tree.h"
#include "core/teach/practice/kinds.h"

namespace beadcode {
namespace {

// All different, and in no order.
Symbols draw_counts(ExerciseRandom& random, size_t symbols, int64_t most) {
  std::vector<int64_t> counts;
  while (counts.size() < symbols || std::is_sorted(counts.begin(), counts.end()) ||
         std::is_sorted(counts.rbegin(), counts.rend())) {
    if (counts.size() == symbols) counts.clear();
    const int64_t count = random.between(1, most);
    if (std::count(counts.begin(), counts.end(), count) == 0) counts.push_back(count);
  }
  return lettered_symbols(std::move(counts));
}

bool has_tied_merge(const HuffmanForest& forest) {
  return std::any_of(forest.queues.begin(), forest.queues.end(), [&](const std::vector<int32_t>& queue) {
    return queue.size() > 2 && forest.nodes[queue[1]].weight == forest.nodes[queue[2]].weight;
  });
}

// With the best letters that the merges allow. Ties do not change it, since they swap only equal weights.
Decimal merging_total(const Code& code) {
  const HuffmanForest forest = merge_forest(code.symbols, code.costs, {.branches = BranchOrder::kHeavierOnCheaper});
  return Code{code.symbols, code.costs, forest.code_tree()}.total();
}

Exercise exercise_to_build(Code code, Joins joins) {
  Exercise exercise;
  exercise.data.symbols = code.symbols.names;
  exercise.data.counts = code.symbols.counts.units;
  exercise.data.costs = code.costs.units;
  exercise.answer = written_table(code);
  exercise.code = std::move(code);
  exercise.joins = std::move(joins);
  return exercise;
}

void explain_merging(Exercise& exercise) {
  exercise.solution.push_back(
      {Message("huffman-start", "Each symbol starts as a tree of its own, which weighs as much as its count.")});
  JoinedForest forest(exercise.code.symbols, exercise.code.costs);
  for (const std::vector<int32_t>& pair : exercise.joins) {
    forest.join(pair);
    const JoinedForest::Node& first = forest[pair[0]];
    const JoinedForest::Node& second = forest[pair[1]];
    const auto is_tied = [&](int32_t root) { return forest[root].weight == std::max(first.weight, second.weight); };
    const auto tied = std::find_if(forest.roots().begin(), forest.roots().end(), is_tied);
    const bool has_choice = tied != forest.roots().end();
    const Message sentence("huffman-join",
                           has_choice ? "Join two of the lightest, {0} and {1}: {2} + {3} = {4}. {5} would do as well."
                                      : "Join the two lightest, {0} and {1}: {2} + {3} = {4}.",
                           first.name, second.name, first.weight, second.weight, first.weight + second.weight,
                           has_choice ? forest[*tied].name : "");
    exercise.solution.push_back({sentence, "", exercise.solution.size()});
  }
  exercise.solution.push_back(
      {Message("huffman-done", "Read each codeword from the root down. The total is {0}, and no prefix code has less.",
               exercise.code.total()),
       exercise.answer, exercise.joins.size()});
}

void explain_best_tree(Exercise& exercise) {
  const Code& code = exercise.code;
  exercise.solution.push_back(
      {Message("beads-merging",
               "Joining the lightest first, as Huffman does, gives a total of {0} at best. It "
               "balances the branches, but a dear bead should carry less weight than a cheap one.",
               merging_total(code))});
  JoinedForest forest(code.symbols, code.costs);
  for (const std::vector<int32_t>& children : exercise.joins) {
    const int64_t before = forest.total();
    forest.join(children);
    std::string branches;
    std::string sum;
    for (size_t letter = 0; letter < children.size(); ++letter) {
      const JoinedForest::Node& child = forest[children[letter]];
      branches += (letter > 0 ? ", " : "") + std::to_string(letter) + " → " + child.name;
      sum += (letter > 0 ? " + " : "") + std::to_string(child.weight) + " · " + to_string(code.costs[letter]);
    }
    const Message sentence("beads-join", "Join with the beads {0}. Weight times cost adds {1} = {2} to the total.",
                           branches, sum, forest.total() - before);
    exercise.solution.push_back({sentence, "", exercise.solution.size()});
  }
  exercise.solution.push_back(
      {Message("beads-done", "The total is {0}. Trying every way to split the symbols shows that no code has less.",
               code.total()),
       exercise.answer, exercise.joins.size()});
}

Grade mark_faulty_table(const CheckReport& report, size_t symbols) {
  std::set<std::string> sound;
  for (const CheckedRow& row : report.rows) {
    if (!row.is_faulty && row.count.units > 0) sound.insert(row.symbol);
  }
  const Message mistake =
      report.extra.empty()
          ? report.problems[0]
          : Message("extra-symbols", "There is no symbol \"{0}\" in this exercise.", excerpt(report.extra[0]));
  return {percent_of(sound.size(), symbols) / 5, {mistake}};
}

// The check has put the heaviest symbol first; the hints are about single changes that lower the total.
Message why_not_least(const CheckReport& report, const Code& best) {
  if (!report.hints.empty()) return report.hints[0];
  if (are_equal(best.costs)) {
    // Without hints the tree is full, so one of its joins must be wrong.
    return judge_huffman_joins(report.code->symbols, joins_of(*report.code)).value().sentence;
  }
  if (report.total->units == merging_total(best).units) {
    return {"as-merging", "Joining the lightest first gives this total too, and here that is not the best way."};
  }
  return {"other-shape", "No swap of codewords helps, so the tree needs another shape."};
}

Grade mark_report(const CheckReport& report, const Code& best) {
  if (!report.problems.empty() || !report.extra.empty()) return mark_faulty_table(report, best.symbols.size());
  const Int128 optimum = best.total().units;
  const Int128 excess = report.total->units - optimum;
  if (excess == 0) {
    return {100, {Message("correct", "That is right: the total is {0}, and no prefix code has less.", best.total())}};
  }
  return {static_cast<int>(std::max<Int128>(25, (75 * optimum - 200 * excess) / optimum)),
          {Message("not-optimal", "This is a prefix code, but its total of {0} is not the least.", *report.total),
           why_not_least(report, best)}};
}

}  // namespace

Exercise make_huffman_exercise(ExerciseRandom& random, int level) {
  const size_t size = by_level(level, 6, 7, 9);
  while (true) {
    const HuffmanSteps steps = record_huffman(draw_counts(random, size, by_level(level, 15, 25, 40)), {{1, 1}}, {});
    const std::vector<int32_t> beads = bead_counts(steps.code.tree);
    const std::set<size_t> lengths(beads.begin(), beads.end());
    const bool is_chain = *lengths.rbegin() == size - 1;
    if (lengths.size() < 3 || is_chain || has_tied_merge(steps.forest) != (level > 1)) continue;

    Joins joins;
    for (size_t tree = size; tree < steps.forest.nodes.size(); ++tree)
      joins.push_back(steps.forest.nodes[tree].children);
    Exercise exercise = exercise_to_build(steps.code, joins);
    exercise.task = {Message("task", "Build a binary Huffman code for these counts. Ties may be broken either way.")};
    exercise.hint = {Message("hint",
                             "Always join the two lightest trees. The new tree weighs as much as both, and waits with "
                             "the others. Start with {0} and {1}.",
                             exercise.data.symbols[joins[0][0]], exercise.data.symbols[joins[0][1]])};
    explain_merging(exercise);
    return exercise;
  }
}

Exercise make_beads_exercise(ExerciseRandom& random, int level) {
  using CostLists = std::vector<std::vector<int64_t>>;
  const auto choices = by_level<CostLists>(level, {{1, 2}, {1, 3}}, {{1, 2}, {1, 3}, {1, 4}, {2, 5}},
                                           {{1, 1, 3}, {1, 2, 3}, {1, 2, 4}, {1, 3, 3}});
  const DecimalList costs{choices[random.below(choices.size())]};
  while (true) {
    const Code best =
        best_small_code(draw_counts(random, by_level(level, 5, 6, 7), by_level(level, 12, 16, 20)), costs);
    if (merging_total(best).units == best.total().units) continue;

    Exercise exercise = exercise_to_build(best, joins_of(best));
    exercise.task = {Message("task", "Codewords are chains of beads."),
                     costs.size() == 2 ? Message("task", "Bead 0 costs {0}, and bead 1 costs {1}.", costs[0], costs[1])
                                       : Message("task", "Bead 0 costs {0}, bead 1 costs {1}, and bead 2 costs {2}.",
                                                 costs[0], costs[1], costs[2]),
                     Message("task",
                             "Find a prefix code with the least total: the sum of each count times the cost of its "
                             "codeword. Huffman's method does not find it here.")};
    const std::vector<int64_t>& counts = exercise.data.counts;
    const size_t heaviest = std::max_element(counts.begin(), counts.end()) - counts.begin();
    exercise.hint = {Message("hint", "The least total is {0}. In one such code, the codeword of {1} costs {2}.",
                             best.total(), exercise.data.symbols[heaviest],
                             best.tree.codeword_lengths(costs.units)[heaviest])};
    explain_best_tree(exercise);
    return exercise;
  }
}

Grade mark_built_code(const Exercise& exercise, std::string_view answer) {
  const Code& best = exercise.code;
  CodeTable table = read_answer_table(answer, best);
  const std::vector<Message> notices = table.notices;
  Grade grade = mark_report(check_code_table(std::move(table), best.symbols, best.costs), best);
  grade.notices = notices;
  return grade;
}

}  // namespace beadcode
