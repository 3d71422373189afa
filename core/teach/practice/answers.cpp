#include "core/teach/practice/answers.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/read/table/saved_table.h"
#include "core/teach/check/typed_code.h"

namespace beadcode {
namespace {

constexpr std::string_view kFigureLabels[] = {
    "h entropy entropie informationsgehalt",
    "l lm lbar mean average avg length meanlength länge laenge mittlere codewortlänge wortlänge codelänge ℓ l̄",
    "e eff eta η efficiency effizienz wirkungsgrad codeeffizienz",
};

bool is_word_part(char sign) { return (sign >= 'a' && sign <= 'z') || static_cast<unsigned char>(sign) >= 0x80; }

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  for (size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

// What follows "Text:", "codes =" or "The text is".
std::string_view without_label(std::string_view answer) {
  for (const std::string_view verb : {" is ", " are ", " reads ", " ist ", " sind ", " lautet ", " lauten "}) {
    if (const size_t at = answer.find(verb); at != answer.npos) answer.remove_prefix(at + verb.size());
  }
  const size_t end = answer.find_first_of(":=");
  const bool is_label = end == answer.find_last_of(":=") && !has_digit(answer.substr(0, end));
  return is_label ? answer.substr(end + 1) : answer;
}

// The labels and the numbers of an answer, each in their order.
class FigureScanner {
 public:
  explicit FigureScanner(std::string_view answer) {
    std::string text = ascii_lower_case(fold_to_ascii(answer));
    for (const auto& [from, to] :
         {std::pair("≈", "="), {" /", "/"}, {"/ ", "/"}, {"h/l", "e"}, {"“", " "}, {"„", " "}}) {
      text = replaced(std::move(text), from, to);
    }
    for (rest_ = text; !rest_.empty();) {
      if (is_word_part(rest_[0])) {
        take_word();
      } else if (is_digit(rest_[0]) || (rest_.size() > 1 && is_digit(rest_[1]) && starts_number(rest_[0]))) {
        take_number();
      } else if (rest_[0] == '(' && !numbers.empty() && rest_.find(')') != std::string_view::npos) {
        rest_.remove_prefix(rest_.find(')') + 1);  // a remark, as in "0.98 (98 %)"
      } else {
        rest_.remove_prefix(1);
      }
    }
  }

  std::vector<size_t> labels;
  std::vector<size_t> numbers_before;  // by label
  std::vector<WrittenNumber> numbers;

 private:
  static bool starts_number(char sign) { return sign == '-' || sign == '.'; }

  std::string_view take(size_t size) {
    const std::string_view taken = rest_.substr(0, size);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  void take_word() {
    const std::string_view word = take(std::find_if_not(rest_.begin(), rest_.end(), is_word_part) - rest_.begin());
    for (size_t figure = 0; figure < std::size(kFigureLabels); ++figure) {
      const bool is_new = std::count(labels.begin(), labels.end(), figure) == 0;
      if (!is_new || !is_listed(word, kFigureLabels[figure])) continue;
      labels.push_back(figure);
      numbers_before.push_back(numbers.size());
    }
  }

  void take_number() {
    std::string_view digits = rest_.substr(0, rest_.find_first_not_of("0123456789.,/", 1));
    // Beside decimal points, a comma parts the numbers.
    if (trim(digits, ".").find('.') != std::string_view::npos) digits = digits.substr(0, digits.find(','));
    take(digits.size());
    const bool is_item_number =
        digits[0] == '1' + static_cast<int>(numbers.size()) &&
        ((digits.substr(1) == "." && rest_.starts_with(' ')) || (digits.size() == 1 && rest_.starts_with(')')));
    const std::string_view next = trim(rest_);
    const bool is_working = next.starts_with('=') && has_digit(trim(next.substr(1)).substr(0, 1));
    if (is_item_number || is_working) return;
    std::string written = replaced(std::string(digits.substr(0, digits.find_last_not_of(".,/") + 1)), ",", ".");
    const std::optional<WrittenNumber> number =
        parse_number(written + (next.starts_with('%') ? "%" : ""), DecimalMark::kPoint);
    if (!number)
      fail("bad-figures", "\"{0}\" is not one number. Put a semicolon between the figures.", excerpt(digits));
    numbers.push_back(*number);
  }

  std::string_view rest_;
};

}  // namespace

CodeTable read_answer_table(std::string_view answer, const Code& code) {
  CodeTable table = is_saved_table(answer)
                        ? read_saved_table(answer).table
                        : read_typed_code(answer, code.symbols, code.costs, BeadReader(code.costs.size()));
  if (table.content != TableContent::kCodewords) fail("no-codewords", "These are lengths. Give the codewords.");
  const std::vector<std::string>& names = code.symbols.names;
  const auto is_known = [&](const CodeEntry& entry) {
    return std::count(names.begin(), names.end(), entry.symbol) > 0;
  };
  const auto is_guess = [](const Message& notice) { return std::string_view(notice.code) == "beads-guessed"; };
  // "I do not know" has one symbol too, and beads that can only be guessed.
  const int least_known = std::any_of(table.notices.begin(), table.notices.end(), is_guess) ? 2 : 1;
  if (std::count_if(table.entries.begin(), table.entries.end(), is_known) < least_known) {
    fail("no-symbols", "No table was found. Write each of the symbols {0} to {1} before its codeword.", names.front(),
         names.back());
  }
  return table;
}

std::string read_answer_text(std::string_view answer, const std::vector<std::string>& symbols) {
  const std::string folded = fold_to_ascii(answer);
  std::string_view rest = without_label(folded);
  std::string text;
  while (!rest.empty()) {
    const std::string_view sign = first_characters(rest, 1);
    rest.remove_prefix(std::max<size_t>(sign.size(), 1));
    if (trim(sign, " \t\r\n,;.|/-_'\"`()[]{}<>").empty() || is_listed(sign, "“ ” „ ‘ ’ ‚ « » · – →")) continue;
    const auto is_meant = [&](const std::string& symbol) { return ascii_lower_case(symbol) == ascii_lower_case(sign); };
    const auto symbol = std::find_if(symbols.begin(), symbols.end(), is_meant);
    if (symbol == symbols.end()) {
      fail("unknown-letter", "\"{0}\" is none of the letters {1} to {2}.", excerpt(sign), symbols.front(),
           symbols.back());
    }
    text += *symbol;
  }
  if (text.empty()) fail("empty-answer", "There is no answer yet.");
  return text;
}

std::vector<uint32_t> read_answer_codes(std::string_view answer, const TraceSettings& settings) {
  std::vector<uint32_t> codes;
  try {
    codes = read_lzw_codes(trim(without_label(answer), " \t\r\n."), settings);
  } catch (const Error&) {
    // The reader would point to settings that an exercise does not have.
    fail("bad-token", "Write only the codes, as whole numbers with spaces between them.");
  }
  if (codes.empty()) fail("empty-answer", "There is no answer yet.");
  if (codes.size() == 1 && codes[0] >= 100) fail("bad-token", "Put spaces between the codes.");
  return codes;
}

std::array<std::optional<WrittenNumber>, 3> read_answer_figures(std::string_view answer) {
  FigureScanner found(answer);
  std::array<std::optional<WrittenNumber>, 3> figures;
  // Some labels may be missing, if those that are there stand before their own numbers.
  if (found.numbers.size() == figures.size() && found.labels == found.numbers_before) found.labels = {0, 1, 2};
  if (found.numbers.empty() || found.numbers.size() != found.labels.size()) {
    fail("bad-figures", "Give one number each for H, L and E.");
  }
  for (size_t at = 0; at < found.numbers.size(); ++at) figures[found.labels[at]] = found.numbers[at];
  return figures;
}

}  // namespace beadcode
