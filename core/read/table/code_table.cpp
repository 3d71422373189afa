// The last stage of reading a code table: from a figure for each symbol to its codeword or length.
#include "core/read/table/code_table.h"

#include <algorithm>

#include "core/base/limits.h"
#include "core/code/canonical.h"
#include "core/code/codeword_list.h"
#include "core/code/shortage.h"
#include "core/read/table/bead_notation.h"
#include "core/read/table/code_rows.h"

namespace beadcode {
namespace {

// "4 011" is a count and a codeword rather than the codeword 4011.
bool has_several_numbers(std::string_view figure, size_t letters) {
  const std::vector<std::string_view> numbers = written_beads(figure, true);
  const auto is_long = [&](std::string_view one) {
    return one.size() > 1 && is_all_digits(one) && (letters < 10 || one != "10");
  };
  return letters <= 10 && numbers.size() > 1 && any_of(numbers, is_long);
}

class CodeTableReader {
 public:
  CodeTableReader(std::string_view text, CodeReading& reading)
      : reading_(reading), table_(find_code_rows(text, reading)), figures_(choose_code_figures(table_, reading)) {}

  CodeTable entries() {
    for (size_t row = 0; row < figures_.stated_lengths.size(); ++row) {
      if (figures_.stated_lengths[row] == "0" && figures_.counts[row] == 0) figures_.texts[row].clear();
    }
    MatchedBeads matched = match_beads(figures_.texts, figures_.counts, reading_.costs, reading_.beads);
    CodeTable table{reading_.content ? *reading_.content : detect_content(matched)};
    for (size_t row = 0; row < figures_.texts.size(); ++row) {
      if (figures_.texts[row].empty()) continue;
      CodeEntry entry{std::string(table_.rows[row].text(table_.symbol_column)), table_.rows[row].line};
      if (table.content == TableContent::kCodewords) {
        check_codeword(entry, figures_.texts[row], matched.words[row]);
        entry.codeword = matched.words[row].letters;
        if (!figures_.stated_lengths.empty()) entry.length = length_in(figures_.stated_lengths[row]);
      } else if (entry.length = length_in(figures_.texts[row]); !entry.length || entry.length->units == 0) {
        // That is how programs list a symbol that does not occur.
        if (entry.length && figures_.counts[row] == 0) continue;
        fail("bad-length", "Line {0}: the length of \"{1}\" must be a number above zero, not \"{2}\".", entry.line,
             excerpt(entry.symbol), excerpt(figures_.texts[row]));
      }
      table.entries.push_back(std::move(entry));
    }
    if (table.entries.empty()) {
      fail("empty-code", "The table is empty. Write a symbol and its codeword or length on each line, such as: e 011");
    }
    if (table.entries.size() > kMaxSymbols) {
      fail("too-many-symbols", "There are {0} different symbols; the limit is {1}.", table.entries.size(), kMaxSymbols);
    }
    if (table.content == TableContent::kCodewords) note_matching(matched);
    table.notices = std::move(reading_.notices);
    return table;
  }

 private:
  // Where both readings are possible, such as "a 1, b 2, c 2" with three letters, the one that is a code wins.
  TableContent detect_content(const MatchedBeads& matched) {
    const int64_t dearest = *std::max_element(reading_.costs.units.begin(), reading_.costs.units.end());
    const double longest =
        std::max(9.9, static_cast<double>(figures_.texts.size()) * to_double({dearest, reading_.costs.places}));
    std::vector<Codeword> words;
    std::vector<Decimal> lengths;
    bool are_words = true;
    bool are_short = true;
    for (size_t row = 0; row < figures_.texts.size(); ++row) {
      if (figures_.texts[row].empty() || (figures_.texts[row] == "0" && figures_.counts[row] == 0)) continue;
      // Nobody gives a length with a leading zero, or one that is longer than a bead for each symbol.
      const double length = to_double(length_in(figures_.texts[row]).value_or(Decimal()));
      if (length == 0 || length > longest || (figures_.texts[row][0] == '0' && length >= 1))
        return TableContent::kCodewords;
      are_words = are_words && matched.words[row].unknown.empty() &&
                  (reading_.costs.places == 0 || !contains(figures_.texts[row], "."));
      are_short = are_short && matched.words[row].letters.size() == 1;
      words.push_back(matched.words[row].letters);
      lengths.push_back(*length_in(figures_.texts[row]));
    }
    if (!are_words) return TableContent::kLengths;
    const bool is_code = find_clashes(words).empty();
    if (!are_short && is_code) return TableContent::kCodewords;
    if (matched.notice && !is_code) return TableContent::kLengths;
    if ((!are_short && are_equal(reading_.costs)) || find_shortage(lengths, reading_.costs))
      return TableContent::kCodewords;
    if (is_code && matched.notice) {
      reading_.notices.emplace_back("read-as-lengths", "The numbers were read as lengths, but could be codewords too.");
    } else if (is_code) {
      reading_.notices.emplace_back("read-as-codewords",
                                    "The numbers were read as codewords, but could be lengths too.");
      return TableContent::kCodewords;
    } else {
      reading_.notices.emplace_back("read-as-lengths",
                                    "The numbers were read as lengths. As codewords they would not be prefix-free.");
    }
    return TableContent::kLengths;
  }

  void check_codeword(const CodeEntry& entry, const std::string& figure, const WrittenBeads& word) const {
    if (has_several_numbers(figure, reading_.costs.size())) {
      fail(
          "bad-code-table",
          "Line {0} has several numbers for \"{1}\". Keep only the codeword, or name the columns in a first line, such "
          "as: Symbol Count Codeword",
          entry.line, excerpt(entry.symbol));
    }
    if (!word.unknown.empty() || word.letters.empty()) {
      fail("unknown-bead",
           "Line {0}: there is no bead \"{1}\", found at position {2} of the codeword of \"{3}\". The beads are "
           "numbered "
           "from 0 to {4}.",
           entry.line, word.unknown.empty() ? excerpt(figure) : word.unknown, word.letters.size() + 1,
           excerpt(entry.symbol), reading_.costs.size() - 1);
    }
  }

  void note_matching(const MatchedBeads& matched) {
    const auto has_first = [](const WrittenBeads& word) {
      return std::count(word.letters.begin(), word.letters.end(), 0) > 0;
    };
    const auto is_long = [](const WrittenBeads& word) { return word.letters.size() > 1; };
    const auto& words = matched.words;
    if (matched.notice) {
      reading_.notices.push_back(*matched.notice);
    } else if (reading_.costs.units[0] < reading_.costs.units.back() && none_of(words, has_first) &&
               any_of(words, is_long) && figures_.stated_lengths.empty() && has_digit(figures_.texts[0])) {
      reading_.notices.emplace_back(
          "unused-first-bead",
          "No codeword has bead 0. If you numbered the beads from 1, number them from 0 or leave out "
          "the costs that you do not use.");
    }
  }

  CodeReading& reading_;
  Table table_;
  CodeFigures figures_;
};

}  // namespace

CodeTable read_code_table(std::string_view written_text, const Symbols& symbols, const DecimalList& costs,
                          const BeadReader& beads, std::optional<TableContent> content) {
  CodeReading reading{symbols, Spelling(symbols), costs, beads, content};
  return CodeTableReader(written_text, reading).entries();
}

}  // namespace beadcode
