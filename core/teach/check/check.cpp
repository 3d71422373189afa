#include "core/teach/check/check.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/base/limits.h"
#include "core/base/sort.h"
#include "core/base/text.h"
#include "core/code/canonical.h"
#include "core/read/table/spelling.h"
#include "core/solve/solve.h"
#include "core/teach/check/hints.h"
#include "core/teach/check/lengths.h"

namespace beadcode {
namespace {

// Of each kind of problem; the report's lists are complete.
constexpr size_t kMostNamed = 8;

std::string named_symbols(const std::vector<std::string>& names) {
  constexpr size_t kMostListed = 20;
  std::string list;
  for (size_t at = 0; at < std::min(names.size(), kMostListed); ++at) list += (at > 0 ? " " : "") + excerpt(names[at]);
  return names.size() > kMostListed ? list + " …" : list;
}

bool is_byte_name(const std::string& name) {
  return name.size() == 2 && name.find_first_not_of("0123456789abcdef") == std::string::npos;
}

class Checker {
 public:
  Checker(CodeTable table, const Symbols& symbols, const DecimalList& costs)
      : table_(std::move(table)), symbols_(symbols), costs_(costs) {
    report_.notices = std::move(table_.notices);
  }

  CheckReport run(std::optional<Decimal> max_length) {
    make_rows();
    const bool matches_message = match_symbols();
    if (table_.content == TableContent::kCodewords) {
      check_codewords();
    } else {
      check_lengths();
    }
    if (max_length) check_max_length(*max_length);
    if (matches_message) add_total();
    if (are_equal(costs_)) add_kraft_sum();
    if (report_.problems.empty()) add_code();
    return std::move(report_);
  }

 private:
  void make_rows() {
    size_t misstated = 0;
    for (CodeEntry& entry : table_.entries) {
      if (!entry.codeword.empty()) check_letters(entry.symbol, entry.codeword, costs_.size());
      const Decimal length = entry.codeword.empty() ? *entry.length : chain_length(entry.codeword, costs_);
      if (entry.length && in_millionths(*entry.length) != in_millionths(length) && ++misstated <= kMostNamed) {
        report_.notices.emplace_back("misstated-length", "The codeword of \"{0}\" has length {1}, not {2}.",
                                     excerpt(entry.symbol), length, *entry.length);
      }
      report_.rows.push_back({std::move(entry.symbol), {0, symbols_.counts.places}, std::move(entry.codeword), length});
    }
  }

  // Whether each symbol of the message has exactly one row.
  bool match_symbols() {
    const Spelling spelling(symbols_);
    std::map<std::string_view, size_t> first_rows;
    size_t repeats = 0;
    for (size_t at = 0; at < report_.rows.size(); ++at) {
      CheckedRow& row = report_.rows[at];
      const std::optional<size_t> symbol = spelling.index_of(row.symbol);
      if (symbol) row.count = symbols_.counts[*symbol];
      if (const auto [first, is_new] = first_rows.emplace(row.symbol, at); !is_new) {
        row.is_faulty = report_.rows[first->second].is_faulty = true;
        if (++repeats > kMostNamed) continue;
        report_.problems.emplace_back("repeated-symbol", "\"{0}\" is given a second time in line {1}.",
                                      excerpt(row.symbol), table_.entries[at].line);
      } else if (!symbol) {
        if (symbols_.kind == SymbolKind::kByte && !is_byte_name(row.symbol)) {
          fail("bad-code-table", "Line {0}: \"{1}\" is not a byte. Write two hex digits, such as 0a.",
               table_.entries[at].line, excerpt(row.symbol));
        }
        report_.extra.push_back(row.symbol);
      }
    }
    for (const std::string& name : symbols_.names) {
      if (!first_rows.contains(name)) report_.missing.push_back(name);
    }
    if (report_.missing.size() == 1) {
      report_.problems.emplace_back("missing-symbols", "The symbol \"{0}\" is missing.", excerpt(report_.missing[0]));
    } else if (!report_.missing.empty()) {
      report_.problems.emplace_back("missing-symbols", "{0} symbols are missing: {1}", report_.missing.size(),
                                    named_symbols(report_.missing));
    }
    if (!report_.extra.empty()) {
      report_.notices.emplace_back("extra-symbols", "Not in the message, and so counted as 0: {0}",
                                   named_symbols(report_.extra));
    }
    return report_.problems.empty();
  }

  void check_codewords() {
    std::vector<Codeword> words;
    words.reserve(report_.rows.size());
    for (const CheckedRow& row : report_.rows) words.push_back(row.codeword);
    report_.clashes = find_clashes(words);
    report_.is_prefix_free = report_.clashes.empty();
    if (report_.is_prefix_free) {
      tree_ = tree_of_codewords(words);
      return;
    }
    std::vector<std::string> names;
    names.reserve(words.size());
    for (const CheckedRow& row : report_.rows) names.push_back(row.symbol);
    report_.decoding = judge_decoding(names, words, costs_.size());
    for (size_t at = 0; at < report_.clashes.size(); ++at) {
      CheckedRow& prefix = report_.rows[report_.clashes[at].prefix];
      CheckedRow& word = report_.rows[report_.clashes[at].word];
      prefix.is_faulty = word.is_faulty = true;
      if (at < kMostNamed) report_.problems.push_back(clash_message(prefix, word));
    }
    if (report_.clashes.size() > kMostNamed) {
      report_.problems.emplace_back("more-clashes", "Further clashes: {0}.", report_.clashes.size() - kMostNamed);
    }
  }

  Message clash_message(const CheckedRow& prefix, const CheckedRow& word) const {
    const std::string start = quoted_letters(prefix.codeword, costs_.size());
    if (prefix.codeword == word.codeword) {
      return {"not-prefix-free", "Not prefix-free: \"{0}\" and \"{1}\" have the same codeword, {2}.",
              excerpt(prefix.symbol), excerpt(word.symbol), start};
    }
    return {"not-prefix-free",
            "Not prefix-free: {0}, the codeword of \"{1}\", starts {2}, the codeword of \"{3}\".",
            start,
            excerpt(prefix.symbol),
            quoted_letters(word.codeword, costs_.size()),
            excerpt(word.symbol)};
  }

  void check_lengths() {
    Symbols named;
    std::vector<Decimal> lengths;
    for (const CheckedRow& row : report_.rows) {
      named.names.push_back(row.symbol);
      named.counts.units.push_back(0);
      lengths.push_back(row.length);
    }
    const std::optional<Shortage> shortage = find_shortage(lengths, costs_);
    report_.is_prefix_free = !shortage;
    if (!shortage) {
      tree_ = code_of_lengths(std::move(named), costs_, lengths).tree;
      std::vector<Codeword> words = codewords_of(tree_);
      for (size_t at = 0; at < words.size(); ++at) report_.rows[at].codeword = std::move(words[at]);
      return;
    }
    for (CheckedRow& row : report_.rows) row.is_faulty |= in_millionths(row.length) == in_millionths(shortage->length);
    if (shortage->room == 0 && find_shortage({shortage->length}, costs_)) {
      report_.problems.emplace_back("impossible-lengths", "No chain of these beads has the length {0}.",
                                    shortage->length);
    } else {
      report_.problems.emplace_back(
          "impossible-lengths",
          "No prefix code has these lengths: at length {0} there is room for {1}, but you need {2}.", shortage->length,
          shortage->room, shortage->wanted);
    }
  }

  void check_max_length(Decimal max_length) {
    size_t too_long = 0;
    for (CheckedRow& row : report_.rows) {
      if (in_millionths(row.length) <= in_millionths(max_length)) continue;
      row.is_faulty = true;
      if (++too_long > kMostNamed) continue;
      report_.problems.emplace_back("too-long", "The codeword of \"{0}\" has length {1}, above the maximum of {2}.",
                                    excerpt(row.symbol), row.length, max_length);
    }
  }

  void add_total() {
    int places = costs_.places;
    for (const CheckedRow& row : report_.rows) places = std::max(places, row.length.places);
    Decimal total{0, symbols_.counts.places + places};
    for (const CheckedRow& row : report_.rows) {
      const Int128 length = row.length.units * power_of_ten(places - row.length.places);
      if (length > kMaxUnits) fail("length-too-large", "A codeword is too long to be measured exactly.");
      total.units += row.count.units * length;
    }
    check_total(total);
    report_.total = total;
  }

  void add_kraft_sum() {
    double sum = 0;
    for (const CheckedRow& row : report_.rows) {
      sum += std::pow(static_cast<double>(costs_.size()), -to_double(row.length) / to_double(costs_[0]));
    }
    report_.kraft_sum = sum;
  }

  void add_code() {
    const std::vector<CheckedRow>& rows = report_.rows;
    std::vector<std::pair<int64_t, size_t>> heaviest_first;
    heaviest_first.reserve(rows.size());
    for (size_t at = 0; at < rows.size(); ++at)
      heaviest_first.emplace_back(-static_cast<int64_t>(rows[at].count.units), at);
    compact_sort(heaviest_first.begin(), heaviest_first.end());

    Code code{{symbols_.kind, {}, {{}, symbols_.counts.places}}, costs_, {tree_.parents, tree_.letters, {}}};
    for (const auto& [negative_count, row] : heaviest_first) {
      code.symbols.names.push_back(rows[row].symbol);
      code.symbols.counts.units.push_back(-negative_count);
      code.tree.leaves.push_back(tree_.leaves[row]);
      if (code.symbols.kind == SymbolKind::kCharacter && !is_one_character(rows[row].symbol)) {
        code.symbols.kind = SymbolKind::kWord;
      }
    }
    report_.hints = shortening_hints(code);
    report_.code = std::move(code);
  }

  CodeTable table_;
  const Symbols& symbols_;
  const DecimalList& costs_;
  CodeTree tree_;  // its leaves by row
  CheckReport report_;
};

}  // namespace

CheckReport check_code_table(CodeTable table, const Symbols& symbols, const DecimalList& costs,
                             std::optional<Decimal> max_length) {
  return Checker(std::move(table), symbols, costs).run(max_length);
}

bool meets_bound(Decimal total, double lower_bound, const DecimalList& counts, const DecimalList& costs) {
  return counts.places == 0 && costs.places == 0 && to_double(total) <= lower_bound;
}

Judgement judge(Decimal total, Decimal best_total, bool is_proven) {
  const int places = std::max(total.places, best_total.places);
  const auto scaled = [&](Decimal number) { return number.units * power_of_ten(places - number.places); };
  const Decimal excess{scaled(total) - scaled(best_total), places};
  if (excess.units <= 0) {
    const Message sentence =
        is_proven ? Message("optimal", "The code is proven optimal: no code has a total below {0}.", total)
                  : Message("undecided", "No code with a total below {0} was found, but none is ruled out yet.", total);
    return {is_proven ? Verdict::kOptimal : Verdict::kUndecided, sentence, total, {}};
  }
  const Message sentence =
      is_proven
          ? Message("not-optimal",
                    "The code is valid, but not optimal: its total of {0} is {1} above the optimum of {2}.", total,
                    excess, best_total)
          : Message(
                "not-optimal",
                "The code is valid, but not optimal: its total of {0} is {1} above that of the best code found, {2}.",
                total, excess, best_total);
  return {Verdict::kNotOptimal, sentence, best_total, excess};
}

}  // namespace beadcode
