
#include <algorithm>
#include <cmath>
#include <set>

#include "core/base/limits.h"
#include "core/read/numbers.h"
#include "core/read/table/count_judging.h"

namespace beadcode {
namespace {

// A label or a unit may say which figure is the count.
void choose_figures(CountLayout& layout) {
  const std::vector<Cell>& first = layout.rows[0].cells;
  layout.width = std::max(first.size(), layout.headings.size());
  list_count_columns(layout);
  layout.figure_column = layout.symbol_column == 0;
  int best = -1;
  for (const CountColumn& column : layout.count_columns) {
    const size_t at = column.number - 1;
    const Role role = std::max(layout.role(at), at < first.size() ? first[at].role : Role::kUnknown);
    const int claim = role == Role::kCount     ? 4
                      : role == Role::kShare   ? (at < first.size() && first[at].text.ends_with('%') ? 1 : 3)
                      : role == Role::kUnknown ? 2
                                               : 0;
    if (claim > best) layout.figure_column = at;
    best = std::max(best, claim);
  }
  layout.is_guessed = layout.count_columns.size() > 1 && best < 3;
}

// The task that goes with the table, a caption, or a row for the pupil to fill in.
bool is_closing_line(const CountLayout& layout, std::string_view line) {
  const std::vector<std::string_view> words = words_of(head(line, kOpeningBytes));
  if (words.empty() || layout.rows.size() < 3 || !looks_like_symbol(layout.rows.back().text(layout.symbol_column)))
    return false;
  // "a) Draw the tree."
  const bool is_task = contains_any(line.substr(0, 4), ").") && !has_digit(line.substr(2));
  const bool is_sentence =
      words.size() > 2 && (((!is_one_character(words[0]) || is_task) && words[1].size() > 1) || is_total(words.back()));
  return is_sentence || caption_size(line) > 0 || role_of(words[0]) > Role::kShare;
}

// "a -> ?" is no title.
bool is_faulty_entry(std::string_view line) {
  const std::vector<std::string_view> words = words_of(head(line, kOpeningBytes));
  const std::string_view first = line.substr(0, line.find_first_of(kPlainSeparators));
  const std::string_view last = line.substr(line.find_last_of(kPlainSeparators) + 1);
  const bool has_failed_count =
      is_failed_count(last) || (is_failed_count(first) && first != "-" && role_of(last) == Role::kUnknown);
  if (has_failed_count && first != line && words.size() <= 4) return true;
  return !words.empty() && words.size() <= 2 && line.starts_with(words[0]) && is_one_character(words[0]) &&
         !is_listed(words[0], "x X p");
}

// Sorts what lies outside the rows into titles, remarks such as a running time, and faults.
void find_faults(CountLayout& layout) {
  std::vector<Row>& rows = layout.rows;
  const auto is_remark = [](std::string_view text) {
    return role_of(text.substr(0, text.find_first_of(" :="))) == Role::kRemark;
  };
  const auto fits = [&](const Row& row) {
    const auto same_role = [](const Cell& a, const Cell& b) { return a.role == b.role; };
    return layout.entry(row).fault == RowFault::kNone &&
           (layout.form != Form::kPairs ||
            std::equal(row.cells.begin(), row.cells.end(), rows[0].cells.begin(), rows[0].cells.end(), same_role));
  };
  while (layout.form == Form::kPairs && rows.size() > 2 && rows.back().line > rows[0].line &&
         is_remark(rows.back().text(0)) && looks_like_symbol(rows[0].text(0)) && looks_like_symbol(rows[1].text(0))) {
    const size_t line = rows.back().line;
    const size_t leftovers = std::erase_if(layout.leftovers, [&](const Line& left) { return left.number == line; });
    if (leftovers == 0 && fits(rows.back()) && is_total(rows.back().text(0))) break;
    layout.remark_line = line;
    rows.pop_back();
  }
  std::vector<Line> unread = layout.leftovers;
  for (const Line& line : layout.skipped) {
    if (layout.form == Form::kLiteral ||
        (line.number > rows.back().line && (is_remark(trim(line.text)) || is_closing_line(layout, line.text)))) {
      layout.remark_line = line.number;
    } else if (line.number <= layout.first_line && !(line.number < layout.first_line && is_faulty_entry(line.text))) {
      layout.has_title = true;
      // A declaration may stand above counts['a'] = 5.
      layout.is_embedded |= contains_any(line.text, ";{") && !rows[0].cells[0].is_quoted;
    } else {
      unread.push_back(line);
    }
  }
  for (const Row& row : rows) {
    if (fits(row)) {
      ++layout.sound_rows;
    } else {
      unread.push_back({row.source.empty() ? row.text(layout.symbol_column) : row.source, row.line});
    }
  }
  layout.is_flawless = unread.empty() && !layout.fault;
  layout.resembles_table = layout.sound_rows >= std::max<size_t>(2, unread.size());
  if (layout.is_flawless) return;
  layout.unread_line = rows[0].line;
  if (layout.fault) return;
  const Line first =
      *std::min_element(unread.begin(), unread.end(), [](auto& a, auto& b) { return a.number < b.number; });
  layout.unread_line = first.number;
  layout.fault.emplace(
      is_faulty_entry(first.text) && layout.form == Form::kPairs ? "bad-count" : "bad-table",
      "Line {0}: \"{1}\" is not a symbol with a count like the others. If this is no table, choose the format text.",
      first.number, excerpt(first.text));
}

// What the entries of a form other than columns say for its being a table.
struct Evidence {
  explicit Evidence(const CountLayout& layout) : rows(std::min(layout.rows.size(), kSampledRows)) {
    Int128 sum = 0;
    for (size_t index = 0; index < rows; ++index) {
      const Entry entry = layout.entry(layout.rows[index]);
      const Int128 millionths = parse_number(entry.count).value_or(WrittenNumber()).millionths;
      sum += millionths;
      names.insert(entry.symbol);
      plain_symbols += looks_like_symbol(entry.symbol);
      are_numbered &= is_number(entry.symbol);
      count_up &= entry.symbol == std::to_string(index + (layout.entry(layout.rows[0]).symbol != "0"));
      could_be_minutes &= entry.count.size() == 2 && millionths < 60'000'000;
      are_fractions &= millionths >= 0 && millionths < 1'000'000;
    }
    are_fractions &= sum > 0;
    sum_to_one = are_fractions && std::abs(static_cast<double>(sum) / 1e6 - 1) < kRoundedSumSlack;
  }

  size_t rows;
  std::set<std::string_view> names;
  size_t plain_symbols = 0;
  bool are_numbered = true;
  bool count_up = true;
  bool could_be_minutes = true;
  bool are_fractions = true;
  bool sum_to_one = false;
};

bool builds_collection(std::string_view function) {
  const std::string name = ascii_lower_case(function);
  const auto has = [&](std::string_view part) { return contains(name, part); };
  const std::vector<std::string_view> parts = words_of("map dict freq count node leaf pair entr item tuple list array");
  return is_listed(name,
                   "of from zip put add insert emplace append int int64 float float64 fraction decimal string some") ||
         role_of(name) != Role::kUnknown || any_of(parts, has);
}

// Whether the lines of the entries hold a keyword, or call some other function.
bool is_program(std::string_view text, const CountLayout& layout, const Evidence& evidence) {
  for (auto line = next_filled_line(text); line && line->number <= layout.rows.back().line;
       line = next_filled_line(text, *line)) {
    for (const std::string_view word : words_of(line->number < layout.first_line ? "" : line->text)) {
      if (is_listed(word, "return define setq assert") && !evidence.names.contains(word)) return true;
      const std::string_view rest = text.substr(word.data() + word.size() - text.data());
      if ((!rest.starts_with('(') && !rest.starts_with('[')) || is_digit(word[0])) continue;
      // Neither p(a) nor a(0,5) is a call.
      const std::string_view inside = rest.substr(1, rest.find_first_of(")]"));
      const bool has_arguments = inside.find(',', 1 + quoted_size(inside) / 2) != inside.npos && !is_digit(inside[0]);
      if (looks_like_symbol(word) ? has_arguments && word != "c" : rest[0] == '(' && !builds_collection(word))
        return true;
    }
  }
  return false;
}

void judge_free_form(CountLayout& layout, std::string_view text) {
  const Evidence evidence(layout);
  const Row& first = layout.rows[0];
  const Role role = layout.role(layout.figure_column);
  const bool is_named = role == Role::kCount || role == Role::kShare;
  const bool has_plain_symbols = !evidence.are_numbered && 3 * evidence.plain_symbols >= 2 * evidence.rows;
  const bool is_quoted = layout.symbol_column < first.cells.size() && first.cells[layout.symbol_column].is_quoted;
  const bool is_one_line = first.line == layout.rows.back().line;
  const std::string_view source = trim(layout.rows.back().source);
  const auto has = [&](std::string_view part) { return contains(source, part); };
  const bool is_statement = has(has_plain_symbols ? " == " : "==") ||
                            (source.ends_with(';') && (!has_plain_symbols || has("=") || has("(") || has("[")));
  const bool is_sure =
      is_named || evidence.sum_to_one || (evidence.are_fractions && evidence.rows > 2 && !is_statement);
  const std::string_view symbol = first.text(layout.symbol_column);
  bool is_likely = has_plain_symbols || evidence.rows > 2;
  // Coordinates, a score, or a part of something else.
  bool is_doubtful = symbol == "x" || layout.form == Form::kPattern || (!is_quoted && evidence.rows == 2);
  if (layout.form == Form::kList) {
    is_likely = false;
    layout.resembles_table &= evidence.rows > 2;
  } else if (layout.form == Form::kPattern) {
    is_likely = evidence.plain_symbols == evidence.rows && !evidence.are_numbered && !is_statement;
    layout.resembles_table &= evidence.rows > 2 && (is_likely || is_sure);
  } else if (layout.form == Form::kLiteral) {
    // Settings and records of any kind have numbers too.
    const bool has_other_fields =
        layout.remark_line > 0 || (!layout.is_linked && !layout.headings.empty() && !layout.headings[0].empty());
    is_likely = has_plain_symbols || (evidence.are_numbered ? layout.is_linked || is_quoted ||
                                                                  (evidence.count_up && is_likely && layout.width == 2)
                                                            : !has_other_fields && (is_quoted || is_likely));
    is_doubtful |= layout.remark_line > 0 || (!is_quoted && (first.cells.size() > 2 || text.find_first_of("([{") > 0));
    layout.resembles_table = layout.resembles_table ? has_plain_symbols || layout.sound_rows + 1 >= layout.rows.size()
                                                    : layout.is_flawless && is_quoted;
  } else if (layout.form == Form::kPairs) {
    const bool is_tight = has(":") && !has(": ");
    const bool has_equals = has("=");
    // Also times of day, and measures such as "30 cm".
    const bool is_formula = is_statement || (has_equals && is_one_line && evidence.rows == 2) ||
                            (layout.is_guessed && (has_equals || (is_tight && !layout.is_linked))) ||
                            first.cells.back().role == Role::kLength;
    // "A1 B2", "f(1)" and "5 V" are other things as often.
    const size_t at = first.source.find(symbol);
    const bool stands_apart = first.source.find_first_of(" \t:,-\xE2", at + symbol.size()) == at + symbol.size();
    is_doubtful |= is_quoted ? is_letter(first.source[0])
                             : has_equals || !stands_apart || has_digit(first.source.substr(0, at)) ||
                                   !layout.headings.back().empty();
    if (evidence.are_numbered) {
      is_likely = layout.is_linked        ? !is_tight || (evidence.count_up && !evidence.could_be_minutes)
                  : source.ends_with(')') ? evidence.count_up || !is_one_line
                                          : evidence.count_up && !is_one_line && is_likely;
    } else if (!has_plain_symbols) {
      const bool is_sentence =
          source.ends_with('.') || (!layout.is_linked && source[0] < 'a' && layout.rows.back().text(0) >= "a");
      is_likely = is_one_line ? is_likely && !is_sentence : layout.is_linked || is_likely;
    } else {
      is_likely = !is_one_line || layout.is_linked || evidence.rows > 2 || has(",");
    }
    is_likely = is_quoted || (is_likely && !is_formula);
    layout.resembles_table &=
        has_plain_symbols || (layout.is_flawless ? layout.is_linked || is_likely || evidence.rows > 2
                                                 : layout.is_linked && layout.sound_rows > 2);
  }
  layout.is_convincing = layout.is_flawless && evidence.rows >= 2 && evidence.names.size() == evidence.rows &&
                         !layout.is_embedded && layout.skipped.size() <= evidence.rows + 1 && (is_sure || is_likely) &&
                         !is_program(head(text, kOpeningBytes), layout, evidence);
  layout.resembles_table &= layout.skipped.size() <= 2 * evidence.rows;
  layout.may_be_text = !evidence.sum_to_one && (!has_plain_symbols || (is_doubtful && !is_named));
}

}  // namespace

std::optional<CountLayout> try_form(FormReader read_form, std::string_view text, std::string_view sample,
                                    bool is_asked_for) {
  CountLayout layout{{read_form(sample, {is_number})}};
  if (layout.rows.empty()) {
    layout.unread_line = 1;
    layout.resembles_table = sample.starts_with('[') || sample.starts_with('{');
    return layout.fault ? std::optional(layout) : std::nullopt;
  }
  if (sample.size() < text.size()) {
    if (layout.rows.size() > 1) layout.rows.pop_back();
    layout.leftovers.clear();
    layout.fault.reset();
  }
  layout.first_line = layout.rows[0].line;
  choose_figures(layout);
  find_faults(layout);
  judge_free_form(layout, sample);
  if (sample.size() == text.size()) return layout;
  // Such a sample is only the ground for a notice or, with its fault, for a refusal.
  if (!layout.is_convincing && !(layout.is_flawless && is_asked_for)) return layout;
  if (text.size() <= kMaxFreeFormBytes) return try_form(read_form, text, text, is_asked_for);
  layout.fault.emplace("file-too-large",
                       "A table of more than {0} MB needs a symbol and its count on each line, separated by a tab, "
                       "comma, semicolon or space.",
                       kMaxFreeFormBytes >> 20);
  return layout;
}

bool looks_like_data(std::string_view text) {
  std::set<std::string_view> letters;
  size_t numbers = 0;
  size_t fractions = 0;
  size_t others = 0;
  for (const std::string_view word : words_of(text)) {
    const std::string_view name = trim(word, "0123456789");
    const std::string_view next = text.substr(word.data() + word.size() - text.data(), 2);
    const bool is_single = is_one_character(name) && name.size() < 3;
    if (is_single) letters.insert(name);
    numbers += has_digit(word) && (is_single || name.empty());
    fractions += word == "0" && next.size() == 2 && (next[0] == '.' || next[0] == ',') && is_digit(next[1]);
    others += !is_single && !name.empty();
  }
  const bool is_formula = contains_any(text, "+^<[") && !contains(text, "<t");
  if (fractions >= 2 && 2 * fractions > others && 4 * fractions >= numbers) return true;
  return letters.size() >= 3 && numbers >= 2 && 2 * numbers >= letters.size() && others <= letters.size() + numbers &&
         !is_formula;
}

size_t first_line_of_figures(std::string_view text) {
  size_t first = 0;
  size_t titles = 0;
  size_t entries = 0;
  for (auto line = next_filled_line(text); line; line = next_filled_line(text, *line)) {
    const std::string_view row = trim(line->text);
    // A row of figures below as many words.
    const std::vector<std::string_view> words = words_of(row);
    if (line->number == 2 && line->end >= text.size() && words.size() > 2 && all_of(words, is_all_digits) &&
        words_of(text).size() == 2 * words.size())
      return 1;
    const auto is_figure = [](std::string_view cell) { return !cell.ends_with('.') && is_number(cell); };
    const bool has_figure = is_figure(row.substr(0, row.find_first_of(kPlainSeparators))) ||
                            is_figure(row.substr(row.find_last_of(kPlainSeparators) + 1));
    if (!is_caption(row) && has_figure && contains_any(row, kPlainSeparators) &&
        count_if(words, std::not_fn(has_digit)) <= 2) {
      if (entries++ == 0) first = line->number;
    } else if (entries > 0 || ++titles > 2) {
      return 0;
    }
  }
  return entries >= 2 ? first : 0;
}

}  // namespace beadcode
