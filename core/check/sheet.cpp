#include "core/check/sheet.h"

#include <algorithm>

#include "core/base/limits.h"
#include "core/check/layout.h"
#include "core/check/lengths.h"
#include "core/coding/canonical.h"
#include "core/coding/codeword_list.h"
#include "core/input/numbers.h"
#include "core/input/text.h"

namespace beadcode {
namespace {

std::optional<Decimal> length_in(std::string_view text) {
  const size_t end = std::min(text.find_first_not_of("0123456789.,"), text.size());
  if (has_digit(text.substr(end))) return std::nullopt;
  std::string digits(text.substr(0, end));
  std::replace(digits.begin(), digits.end(), ',', '.');
  const std::optional<WrittenNumber> number = parse_number(digits, DecimalMark::kPoint);
  if (!number || number->is_rounded || number->millionths <= 0 || number->millionths > kMaxUnits) return std::nullopt;
  return number->value();
}

// "4 011" is a count and a codeword rather than the codeword 4011.
bool has_several_numbers(std::string_view value) {
  size_t numbers = 0;
  size_t digits = 0;
  for (size_t at = 0; at < value.size(); ++at) {
    digits += is_digit(value[at]) ? 1 : 0;
    numbers += is_digit(value[at]) && (at == 0 || !is_digit(value[at - 1])) ? 1 : 0;
  }
  return numbers > 1 && digits > numbers;
}

// Nobody gives a length with a leading zero, or one that is longer than a bead for each symbol.
bool may_be_length(const std::string& value, double longest) {
  const std::optional<Decimal> length = length_in(value);
  if (!length) return false;
  if (value[0] == '0' && to_double(*length) >= 1) return false;
  return to_double(*length) < 10 || to_double(*length) <= longest;
}

// Where both readings are possible, such as "a 1, b 2, c 2" with three letters, the one that is a code wins.
SheetContent detect_content(Layout& layout, const DecimalList& costs, const BeadReader& beads) {
  const int64_t dearest = *std::max_element(costs.units.begin(), costs.units.end());
  const double longest = static_cast<double>(layout.entries.size()) * to_double({dearest, costs.places});
  std::vector<Codeword> words;
  std::vector<Decimal> lengths;
  bool are_words = true;
  bool are_short = true;
  for (const WrittenEntry& entry : layout.entries) {
    if (!may_be_length(entry.value, longest)) return SheetContent::kCodewords;
    WrittenBeads word = beads.read(entry.value);
    are_words = are_words && word.unknown.empty();
    are_short = are_short && word.letters.size() == 1;
    words.push_back(std::move(word.letters));
    lengths.push_back(*length_in(entry.value));
  }
  if (!are_words) return SheetContent::kLengths;
  if (!are_short && find_clashes(words).empty()) return SheetContent::kCodewords;
  if ((!are_short && are_equal(costs)) || find_shortage(lengths, costs)) return SheetContent::kCodewords;
  if (find_clashes(words).empty()) {
    layout.notices.emplace_back("read-as-codewords", "The numbers were read as codewords, but could be lengths too.");
    return SheetContent::kCodewords;
  }
  layout.notices.emplace_back("read-as-lengths",
                              "The numbers were read as lengths. As codewords they would not be prefix-free.");
  return SheetContent::kLengths;
}

// For ASCII and Latin-1, where the two cases differ in one bit.
std::string in_other_case(std::string name) {
  const auto last = static_cast<unsigned char>(name.back() | 0x20);
  const bool is_ascii = name.size() == 1 && last >= 'a' && last <= 'z';
  const bool is_latin = name.size() == 2 && name[0] == '\xC3' && last != 0xB7 && last != 0xBF;
  if (is_ascii || is_latin) name.back() ^= 0x20;
  return name;
}

// Only if no letter fits as it is written; a single wrong capital is a mistake to report.
void match_case(Layout& layout, const Spelling& spelling) {
  std::vector<WrittenEntry*> others;
  for (WrittenEntry& entry : layout.entries) {
    const std::string other = in_other_case(entry.symbol);
    if (other == entry.symbol) continue;
    if (spelling.index_of(entry.symbol)) return;
    if (spelling.index_of(other)) others.push_back(&entry);
  }
  if (others.empty()) return;
  layout.notices.emplace_back("other-case", "\"{0}\" was read as \"{1}\", and likewise the other letters.",
                              others[0]->symbol, in_other_case(others[0]->symbol));
  for (WrittenEntry* entry : others) entry->symbol = in_other_case(entry->symbol);
}

Codeword codeword_of(const WrittenEntry& entry, const BeadReader& beads) {
  if (beads.letter_count() <= 10 && has_several_numbers(entry.value)) {
    fail("bad-code-table",
         "Line {0} has several numbers for \"{1}\". Keep only the codeword, or name the columns in a first line, such "
         "as: Symbol Count Codeword",
         entry.line, excerpt(entry.symbol));
  }
  WrittenBeads word = beads.read(entry.value);
  if (!word.unknown.empty() || word.letters.empty()) {
    fail("unknown-bead",
         "Line {0}: there is no bead \"{1}\", found at position {2} of the codeword of \"{3}\". The beads are numbered "
         "from 0 to {4}.",
         entry.line, word.unknown.empty() ? excerpt(entry.value) : word.unknown, word.letters.size() + 1,
         excerpt(entry.symbol), beads.letter_count() - 1);
  }
  return std::move(word.letters);
}

}  // namespace

Sheet read_sheet(std::string_view written_text, const Symbols& symbols, const DecimalList& costs,
                 const BeadReader& beads, std::optional<SheetContent> content) {
  const Spelling spelling(symbols);
  const std::string text = cleaned_sheet(written_text, spelling);
  std::optional<Layout> table = read_headed_table(text, spelling, beads, content);
  const bool has_headings = table.has_value();
  if (!table) table = read_bare_sideways(text, spelling);
  Layout layout = table ? std::move(*table) : read_pairs(text, spelling, beads);
  if (layout.entries.empty() && !layout.notices.empty()) {
    fail("bad-code-table", "No line has a symbol with its codeword or length. Write them like this: e 011");
  }
  if (layout.entries.empty()) {
    fail("empty-code", "The table is empty. Write a symbol and its codeword or length on each line, such as: e 011");
  }
  if (layout.entries.size() > kMaxSymbols) {
    fail("too-many-symbols", "There are {0} different symbols; the limit is {1}.", layout.entries.size(), kMaxSymbols);
  }
  match_case(layout, spelling);
  if (!has_headings) choose_column(layout, symbols, spelling, costs, beads, content);
  if (!content) content = layout.content ? *layout.content : detect_content(layout, costs, beads);

  Sheet sheet{*content, {}, std::move(layout.notices)};
  for (WrittenEntry& written : layout.entries) {
    SheetEntry entry{{}, written.line};
    if (content == SheetContent::kCodewords) {
      entry.codeword = codeword_of(written, beads);
      entry.length = length_in(written.length);
    } else if (entry.length = length_in(written.value); !entry.length) {
      fail("bad-length", "Line {0}: the length of \"{1}\" must be a number above zero, not \"{2}\".", written.line,
           excerpt(written.symbol), excerpt(written.value));
    }
    entry.symbol = std::move(written.symbol);
    sheet.entries.push_back(std::move(entry));
  }
  return sheet;
}

}  // namespace beadcode
