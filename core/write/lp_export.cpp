#include "core/write/lp_export.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "core/base/limits.h"
#include "core/solve/entropy.h"

namespace beadcode {
namespace {

// About 200 MB of text.
constexpr size_t kMostLpVariables = 3'000'000;
// Limits the terms of the `nodes` rows, which is what grows with thousands of different costs.
constexpr size_t kMostLpEdges = 4'000'000;

// A value and how often it occurs.
struct Repeated {
  int64_t value;
  int64_t times;
};

std::vector<Repeated> grouped(const std::vector<int64_t>& sorted) {
  std::vector<Repeated> groups;
  for (const int64_t value : sorted) {
    if (groups.empty() || groups.back().value != value) groups.push_back({value, 0});
    ++groups.back().times;
  }
  return groups;
}

// The entropy's depth for the lightest symbol, and two more steps.
int64_t plausible_depth(const Problem& problem) {
  const std::vector<int64_t>& weights = problem.weights;
  if (weights.size() < 2 || weights[0] == 0) return 0;
  const int64_t lightest = *std::find_if(weights.rbegin(), weights.rend(), [](int64_t weight) { return weight > 0; });
  const auto sum = static_cast<double>(std::accumulate(weights.begin(), weights.end(), int64_t{0}));
  const double depth = std::log(sum / static_cast<double>(lightest)) / growth_rate(problem.costs);
  return static_cast<int64_t>(std::min(std::ceil(depth), static_cast<double>(kMaxUnits))) + 2 * problem.costs[1];
}

// The sums of costs up to `deepest`, with 0 first; nothing if they are too many. A tree without only children needs
// fewer letters for a codeword than it has symbols, which keeps the list short when costs lie far apart.
std::optional<std::vector<int64_t>> node_depths_within(int64_t deepest, const Problem& problem, size_t most_depths) {
  const std::vector<Repeated> costs = grouped(problem.costs);
  const size_t most_letters = std::max<size_t>(1, problem.weights.size() - 1);
  std::map<int64_t, size_t> fewest_letters{{0, 0}};
  std::vector<int64_t> depths;
  size_t edges = 0;
  for (const auto& [depth, letters] : fewest_letters) {
    depths.push_back(depth);
    for (const Repeated& cost : costs) {
      if (letters == most_letters || cost.value > deepest - depth) break;
      size_t& known = fewest_letters.try_emplace(depth + cost.value, letters + 1).first->second;
      known = std::min(known, letters + 1);
      ++edges;
    }
    if (fewest_letters.size() > most_depths || edges > kMostLpEdges) return std::nullopt;
  }
  return depths;
}

class LpWriter {
 public:
  LpWriter(const ScaledProblem& scaled, const std::vector<Repeated>& classes, const std::vector<int64_t>& depths)
      : scaled_(scaled), classes_(classes), depths_(depths) {
    for (const int64_t depth : depths) {
      std::string& name = depth_names_.emplace_back(to_string(scaled.length(depth)));
      std::replace(name.begin(), name.end(), '.', 'p');
    }
  }

  std::string write(const std::string& remark) {
    text_ =
        "\\ Karp's integer program for a prefix code with unequal letter costs, written by Beadcode.\n"
        "\\   a_T    codewords of length T (p stands for the decimal point)\n"
        "\\   x_T    nodes of depth T that are extended by every letter; the root is the constant\n"
        "\\   s_G_T  symbols of weight class G with length T; class 1 is the heaviest\n" +
        remark + "Minimize\n";
    write_objective();
    end_line("\nSubject To");
    write_node_rows();
    write_codeword_rows();
    write_class_rows();
    end_line("General");
    write_integers();
    end_line("\nEnd");
    return std::move(text_);
  }

 private:
  // Some readers take no more than 255 characters a line.
  void put(const std::string& piece) {
    constexpr size_t kLineWidth = 100;
    if (text_.size() - line_start_ + piece.size() > kLineWidth) end_line("");
    text_ += ' ';
    text_ += piece;
  }

  void end_line(const std::string& ending) {
    text_ += ending;
    text_ += '\n';
    line_start_ = text_.size();
  }

  std::string symbols_at(size_t group, size_t level) const {
    return "s_" + std::to_string(group + 1) + "_" + depth_names_[level];
  }

  void write_objective() {
    line_start_ = text_.size();
    put("total:");
    for (size_t group = 0; group < classes_.size(); ++group) {
      for (size_t level = 1; level < depths_.size(); ++level) {
        const Decimal share = scaled_.total(Int128{classes_[group].value} * depths_[level]);
        put("+ " + to_string(share) + " " + symbols_at(group, level));
      }
    }
  }

  // a_t + x_t ≤ b_t, with b_t written out. An equation would force the spare nodes to multiply level by level.
  void write_node_rows() {
    const std::vector<Repeated> costs = grouped(scaled_.problem.costs);
    for (size_t level = 1; level < depths_.size(); ++level) {
      const std::string& name = depth_names_[level];
      put("nodes_" + name + ":");
      put("+ a_" + name);
      put("+ x_" + name);
      int64_t from_root = 0;
      for (const Repeated& cost : costs) {
        const int64_t parent_depth = depths_[level] - cost.value;
        if (parent_depth == 0) from_root = cost.times;
        if (parent_depth <= 0) break;
        const auto parent = std::lower_bound(depths_.begin(), depths_.end(), parent_depth);
        if (*parent != parent_depth) continue;
        put("- " + std::to_string(cost.times) + " x_" + depth_names_[parent - depths_.begin()]);
      }
      end_line(" <= " + std::to_string(from_root));
    }
  }

  void write_codeword_rows() {
    for (size_t level = 1; level < depths_.size(); ++level) {
      put("codewords_" + depth_names_[level] + ":");
      for (size_t group = 0; group < classes_.size(); ++group) put("+ " + symbols_at(group, level));
      end_line(" - a_" + depth_names_[level] + " = 0");
    }
  }

  void write_class_rows() {
    for (size_t group = 0; group < classes_.size(); ++group) {
      put("class_" + std::to_string(group + 1) + ":");
      for (size_t level = 1; level < depths_.size(); ++level) put("+ " + symbols_at(group, level));
      end_line(" = " + std::to_string(classes_[group].times));
    }
  }

  // a_t is a sum of integers anyway. Declared as one, it makes the presolve of npm's highs 1.15 cut off optima.
  void write_integers() {
    for (size_t level = 1; level < depths_.size(); ++level) {
      put("x_" + depth_names_[level]);
      for (size_t group = 0; group < classes_.size(); ++group) put(symbols_at(group, level));
    }
  }

  const ScaledProblem& scaled_;
  const std::vector<Repeated>& classes_;
  const std::vector<int64_t>& depths_;
  std::vector<std::string> depth_names_;
  std::string text_;
  size_t line_start_ = 0;
};

}  // namespace

LpModel export_lp(const ScaledProblem& scaled, const Solution& solution) {
  const Problem& problem = scaled.problem;
  const std::vector<Repeated> classes = grouped(problem.weights);
  const size_t variables_per_depth = classes.size() + 2;
  const int64_t longest = solution.levels.back().length;
  for (const int64_t depth : {std::clamp(plausible_depth(problem), longest, problem.max_length), longest}) {
    const auto depths = node_depths_within(depth, problem, kMostLpVariables / variables_per_depth + 1);
    if (!depths) continue;
    const size_t levels = depths->size() - 1;
    const bool is_proven = solution.optimal() || depth == problem.max_length;
    const std::string remark =
        "\\ Lengths go up to " + to_string(scaled.length(depth)) +
        (is_proven ? ", which is proven to be enough.\n" : ", which is not proven to be enough.\n") +
        "\\ Beadcode's code has the total " + to_string(scaled.total(solution.total)) + ".\n";
    return {LpWriter(scaled, classes, *depths).write(remark), depth, is_proven, levels * variables_per_depth,
            2 * levels + classes.size()};
  }
  fail(
      "model-too-large",
      "The integer program has too many different lengths and counts to export. Round the costs or use fewer symbols.");
}

}  // namespace beadcode
