#include "core/read/task.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/read/numbers.h"
#include "core/read/spreadsheet_cells.h"

namespace beadcode {
namespace {

// The digits of a line that holds a whole number alone, or nothing. A spreadsheet pads the line with separators.
std::string lone_digits(const Line& line) {
  constexpr size_t kLongestLine = 2 * kMaxLetters;
  if (line.text.size() > kLongestLine) return {};
  const std::string folded = fold_to_ascii(line.text);
  const std::string_view digits = trim(folded, " \t,;\"");
  return std::string(is_all_digits(digits) ? digits : "");
}

// Anything above the limit is the limit plus one.
size_t letter_count(std::string_view digits) {
  size_t letters = 0;
  for (const char digit : digits) letters = std::min(10 * letters + (digit - '0'), kMaxLetters + 1);
  return letters;
}

// How many numbers a line holds if it holds nothing else, or 0.
size_t listed_numbers(const Line& line) {
  const CostWords words = count_cost_words(line.text);
  return words.others == 0 ? words.numbers : 0;
}

// The costs may be left out, so the second line is either them, perhaps faulty, or the start of the message.
bool is_meant_as_costs(const Line& line, size_t letters, bool is_last) {
  const auto [numbers, others, near_numbers, longest_other] = count_cost_words(line.text);
  const bool has_one_word_a_letter = numbers + others == letters;
  if (!is_last) {
    if (numbers + near_numbers == 0) return has_one_word_a_letter && longest_other == 1;
    return has_one_word_a_letter || numbers + near_numbers >= others - near_numbers;
  }
  constexpr size_t kFewestMessageDigits = 4;
  if (lone_digits(line).size() >= kFewestMessageDigits) return false;
  return numbers > 0 && (others == 0 || (numbers > others && numbers + others >= letters));
}

[[noreturn]] void refuse_letters_line(const Line& line) {
  fail("bad-task",
       "Line {0} of a task file must hold only the number of letters, but it is \"{1}\". If this is no task file, "
       "choose the format text.",
       line.number, excerpt(line.text));
}

size_t read_letter_count(const Line& line) {
  const std::string digits = lone_digits(line);
  if (digits.empty()) refuse_letters_line(line);
  const size_t letters = letter_count(digits);
  if (letters == 0 || letters > kMaxLetters) {
    fail(letters == 0
             ? Message("bad-task", "Line {0} gives zero letters. If this is no task file, choose the format text.",
                       line.number)
             : Message("too-many-letters",
                       "Line {0} gives {1} letters; the limit is {2}. If this is no task file, choose the "
                       "format text.",
                       line.number, excerpt(digits), kMaxLetters));
  }
  return letters;
}

}  // namespace

bool starts_like_task(std::string_view text) {
  // A long text need not be searched for the end of its first line.
  const size_t start = text.find_first_not_of(" \t\n\"");
  if (start == std::string_view::npos || !has_digit(fold_to_ascii(head(text.substr(start), 8)))) return false;
  const std::optional<Line> first = next_filled_line(text);
  const std::string digits = lone_digits(*first);
  if (digits.empty()) return false;
  const std::optional<Line> second = next_filled_line(text, *first);
  if (!second) return !trim(text.substr(first->end), "\n").empty();
  // Rows of bits or of the digits of π are a text.
  const bool is_no_count = (digits.size() > 1 && digits[0] == '0') || letter_count(digits) > kMaxLetters;
  return !(is_no_count && !lone_digits(*second).empty());
}

void refuse_damaged_task(std::string_view whole_text) {
  constexpr size_t kJudgedBytes = 4096;
  const std::string_view text = head(whole_text, kJudgedBytes);
  std::vector<Line> lines;
  constexpr size_t kJudgedLines = 6;
  for (auto line = next_filled_line(text); line && lines.size() < kJudgedLines; line = next_filled_line(text, *line)) {
    lines.push_back(*line);
  }
  const auto is_message = [&](size_t index) {
    return index < lines.size() && count_cost_words(lines[index].text).others > 0;
  };

  if (lines.size() == 2 && listed_numbers(lines[0]) >= 2 && is_message(1)) {
    fail("bad-task",
         "Line {0} looks like costs, but the number of letters is missing above it. If this is no task file, choose "
         "the format text.",
         lines[0].number);
  }
  if (is_message(2) && listed_numbers(lines[1]) >= 2) {
    const CostWords first = count_cost_words(lines[0].text);
    if (first.numbers <= 2 && first.others <= (first.numbers > 0 ? 4 : 1)) refuse_letters_line(lines[0]);
  }
  // A title or a comment above a header that is right.
  for (size_t index = 1; index + 2 < lines.size(); ++index) {
    const size_t letters = letter_count(lone_digits(lines[index]));
    if (letters >= 2 && letters == listed_numbers(lines[index + 1])) refuse_letters_line(lines[0]);
  }
}

TaskHeader read_task_header(std::string_view text, std::vector<Message>& notices) {
  const std::optional<Line> first = next_filled_line(text);
  if (!first) fail("empty-message", "The message is empty.");
  const size_t letters = read_letter_count(*first);

  const std::optional<Line> second = next_filled_line(text, *first);
  if (!second || !is_meant_as_costs(*second, letters, trim(text.substr(second->end), "\n").empty())) {
    notices.emplace_back("equal-costs",
                         "Line {0} was read as the number of letters. No costs follow it, so each letter costs 1.",
                         first->number);
    return {{{std::vector<int64_t>(letters, 1)}}, first->number, first->number + 1, first->end};
  }
  Costs costs = read_costs(second->text, notices, {second->number, letters});
  if (costs.values.size() != letters) {
    fail("cost-count",
         "Line {0} gives {1} as the number of letters, but the number of costs on line {2} is {3}. If this is no task "
         "file, choose the format text.",
         first->number, letters, second->number, costs.values.size());
  }
  return {std::move(costs), first->number, second->number + 1, second->end,
          std::string(spreadsheet_padding(first->text, second->text))};
}

}  // namespace beadcode
