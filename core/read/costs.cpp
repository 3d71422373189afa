#include "core/read/costs.h"

#include <algorithm>

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/read/numbers.h"

namespace beadcode {
namespace {

// Any other word is refused, since the x of "1 2 x" is more likely a slip than a unit.
constexpr std::string_view kUnits =
    "nm µm μm um mm cm dm m km in inch inches zoll px pt millimeter millimeters millimetre millimetres zentimeter "
    "centimeter centimeters centimetre centimetres meter meters metre metres bit bits byte bytes ns µs μs us ms s sec "
    "sek second seconds sekunde sekunden min h mg g kg gramm gram grams ct cent cents euro eur usd chf € $ £ ¥ unit "
    "units einheit einheiten tick ticks takt takte";

constexpr std::string_view kCostSeparators = " \t\r\n;,()[]{}\"";

// Four times what the most letters with the longest costs need.
constexpr size_t kLongestCostList = 80 * kMaxLetters;

// What stands between two separators.
struct CostPiece {
  std::string_view number;  // or whatever stands in its place; empty for a unit alone
  std::string_view unit;
  bool after_tight_comma = false;  // one with a digit on each side, which may be a decimal comma
  size_t commas_before = 0;
  size_t semicolons_before = 0;
};

bool is_unit(std::string_view word) { return is_listed(ascii_lower_case(word), kUnits); }

CostPiece cost_piece(std::string_view word) {
  if (is_unit(word)) return {{}, word};
  const size_t first = word.find_first_of("0123456789");
  if (first == std::string_view::npos) return {word};
  const size_t end = word.find_last_of("0123456789") + 1;
  if (is_unit(word.substr(end))) return {word.substr(0, end), word.substr(end)};
  if (is_listed(word.substr(0, first), "€ $ £ ¥")) return {word.substr(first), word.substr(0, first)};
  return {word};
}

std::vector<CostPiece> cost_pieces(std::string_view text) {
  std::vector<CostPiece> pieces;
  size_t end = 0;
  for (size_t start; (start = text.find_first_not_of(kCostSeparators, end)) != std::string_view::npos;) {
    const std::string_view gap = text.substr(end, start - end);
    const bool is_tight = gap == "," && end > 0 && is_digit(text[end - 1]) && is_digit(text[start]);
    end = std::min(text.find_first_of(kCostSeparators, start), text.size());
    CostPiece& piece = pieces.emplace_back(cost_piece(text.substr(start, end - start)));
    piece.after_tight_comma = is_tight;
    piece.commas_before = std::count(gap.begin(), gap.end(), ',');
    piece.semicolons_before = std::count(gap.begin(), gap.end(), ';');
  }
  return pieces;
}

class CostReader {
 public:
  CostReader(std::string_view text, std::vector<Message>& notices, CostLine line)
      : text_(fold_to_ascii(text)), pieces_(cost_pieces(text_)), notices_(notices), line_(line) {}

  Costs read() {
    Costs costs{{}, take_unit()};
    if (pieces_.empty()) fail("no-costs", "There are no costs. Give one for each letter.");
    const bool joins = has_decimal_commas();
    for (size_t index = 0; index < pieces_.size(); ++index) {
      const CostPiece& piece = pieces_[index];
      if (piece.commas_before > 1 || piece.semicolons_before > 1) refuse_gap(piece.number);
      if (piece.after_tight_comma && piece.number.size() > 1 && piece.number[0] == '0' && is_digit(piece.number[1])) {
        refuse_comma(std::string(pieces_[index - 1].number) + ',' + std::string(piece.number));
      }
      std::string written(piece.number);
      if (joins && index + 1 < pieces_.size() && pieces_[index + 1].after_tight_comma) {
        (written += ',') += pieces_[++index].number;
      }
      costs.values.units.push_back(millionths(written));
    }
    if (costs.values.size() > kMaxLetters) {
      fail("too-many-letters", "There are {0} letters; the limit is {1}.", costs.values.size(), kMaxLetters);
    }
    costs.values = with_fewest_places(std::move(costs.values.units));
    return costs;
  }

 private:
  [[noreturn]] void refuse(const Message& alone, const Message& in_file) const {
    fail(line_.number == 0 ? alone : in_file);
  }

  [[noreturn]] void refuse_gap(std::string_view next) const {
    refuse(Message("bad-cost", "A cost is missing before \"{0}\".", excerpt(next)),
           Message("bad-cost", "Line {0}: a cost is missing before \"{1}\".", line_.number, excerpt(next)));
  }

  [[noreturn]] void refuse_comma(std::string_view written) const {
    refuse(Message("bad-cost",
                   "It is unclear what the comma in \"{0}\" means. Separate costs with spaces, and write thousands "
                   "without a separator.",
                   excerpt(written)),
           Message("bad-cost",
                   "Line {0}: it is unclear what the comma in \"{1}\" means. Separate costs with spaces, and write "
                   "thousands without a separator.",
                   line_.number, excerpt(written)));
  }

  // Leaves only the pieces with a number.
  std::string take_unit() {
    std::string_view unit;
    for (const CostPiece& piece : pieces_) {
      if (unit.empty()) unit = piece.unit;
      if (piece.unit.empty() || is_same_unit(unit, piece.unit)) continue;
      refuse(
          Message("bad-cost", "The costs have different units, {0} and {1}. Give all in one unit.", unit, piece.unit),
          Message("bad-cost", "Line {0}: the costs have different units, {1} and {2}. Give all in one unit.",
                  line_.number, unit, piece.unit));
    }
    std::erase_if(pieces_, [](const CostPiece& piece) { return piece.number.empty(); });
    return std::string(unit);
  }

  // "1 bit, 2 bits" has one unit; m and ms are two.
  static bool is_same_unit(std::string_view a, std::string_view b) {
    const auto singular = [](std::string_view unit) {
      return ascii_lower_case(unit.size() > 3 && unit.ends_with('s') ? unit.substr(0, unit.size() - 1) : unit);
    };
    return singular(a) == singular(b);
  }

  // Tight commas are decimal commas when each can be one, and something else separates the costs.
  bool has_decimal_commas() {
    size_t tight = 0;
    bool commas_separate = false;
    for (size_t index = 1; index < pieces_.size(); ++index) {
      const CostPiece& before = pieces_[index - 1];
      const CostPiece& piece = pieces_[index];
      commas_separate |= !piece.after_tight_comma && piece.commas_before > 0;
      if (!piece.after_tight_comma) continue;
      if (before.after_tight_comma || has_point(before.number) || has_point(piece.number)) return false;
      ++tight;
    }
    const size_t costs = pieces_.size() - tight;
    if (tight == 0 || (costs == 1 && line_.letters != 1)) return false;
    if (!commas_separate || line_.letters == costs) return true;
    if (line_.letters == pieces_.size()) return false;
    notices_.emplace_back("decimal-comma",
                          "A comma between two digits was read as a decimal comma, which gives {0} costs.", costs);
    return true;
  }

  static bool has_point(std::string_view number) { return number.find('.') != std::string_view::npos; }

  int64_t millionths(const std::string& written) {
    const bool has_comma = written.find(',') != std::string::npos;
    const std::optional<WrittenNumber> cost =
        has_comma ? parse_number(written, DecimalMark::kComma) : parse_number(written);
    const std::string shown = excerpt(written);
    if (!cost || cost->is_percentage) {
      refuse(Message("bad-cost", "The cost \"{0}\" is not a number.", shown),
             Message("bad-cost", "Line {0}: the cost \"{1}\" is not a number.", line_.number, shown));
    }
    if (cost->is_negative || (cost->millionths == 0 && !cost->is_rounded)) {
      refuse(Message("bad-cost", "The cost \"{0}\" is zero or negative. Costs must be above zero.", shown),
             Message("bad-cost", "Line {0}: the cost \"{1}\" is zero or negative. Costs must be above zero.",
                     line_.number, shown));
    }
    if (cost->millionths > Int128{kMaxCost} * power_of_ten(kMaxDecimalPlaces)) {
      refuse(Message("cost-too-large", "The cost \"{0}\" is above the limit of {1}.", shown, kMaxCost),
             Message("cost-too-large", "Line {0}: the cost \"{1}\" is above the limit of {2}.", line_.number, shown,
                     kMaxCost));
    }
    if (cost->is_rounded) {
      refuse(Message("too-many-places", "The cost \"{0}\" has more than six decimal places.", shown),
             Message("too-many-places", "Line {0}: the cost \"{1}\" has more than six decimal places.", line_.number,
                     shown));
    }
    if ((has_comma || written.ends_with("00")) && depends_on_mark(written) && !has_noted_mark_) {
      has_noted_mark_ = true;
      notices_.emplace_back("ambiguous-number",
                            "The cost \"{0}\" was read as {1}. Write thousands without a separator.", shown,
                            cost->value());
    }
    return static_cast<int64_t>(cost->millionths);
  }

  const std::string text_;
  std::vector<CostPiece> pieces_;
  std::vector<Message>& notices_;
  CostLine line_;
  bool has_noted_mark_ = false;
};

}  // namespace

Costs read_costs(std::string_view text, std::vector<Message>& notices, CostLine line) {
  if (text.size() > kLongestCostList) {
    fail("too-many-letters", "The list of costs is too long. The limit is {0} letters.", kMaxLetters);
  }
  return CostReader(text, notices, line).read();
}

CostWords count_cost_words(std::string_view line) {
  constexpr size_t kJudgedBytes = 1024;
  CostWords words;
  const std::string folded = fold_to_ascii(head(line, kJudgedBytes));
  for (const CostPiece& piece : cost_pieces(folded)) {
    if (piece.number.empty()) continue;
    if (parse_number(piece.number)) {
      ++words.numbers;
    } else {
      ++words.others;
      words.near_numbers += is_digit(piece.number[0]) || is_listed(ascii_lower_case(piece.number), "nan inf infinity");
      words.longest_other = std::max(words.longest_other, piece.number.size());
    }
  }
  return words;
}

}  // namespace beadcode
