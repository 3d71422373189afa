// The last resort among the forms: whatever signs and words surround the entries, they are the same for each. So the
// text is cut into tokens, and the stretch of them that repeats most often with another symbol and figure is the table.
#include <algorithm>
#include <utility>

#include "core/read/table/table.h"

namespace beadcode {
namespace {

constexpr size_t kLongestPattern = 40;  // in tokens, as is the next
constexpr size_t kLatestStart = 40;
constexpr std::string_view kMarkupWords = "item td tr li put add value info and und";

struct Token {
  std::string_view text;
  const Line* line = nullptr;
  bool is_figure = false;
};

std::string unquoted(std::string_view token) {
  return quoted_size(token) == token.size() ? without_quotes(token) : std::string(token);
}

// A number keeps its marks, and a codeword what parts its beads.
size_t token_size(std::string_view rest, std::string_view before, const Vocabulary& vocabulary) {
  const auto is_letter_or_digit = [](char sign) { return is_letter(sign) || is_digit(sign); };
  if (const size_t quoted = quoted_size(rest); quoted > 0) return quoted;
  if (!is_digit(rest[0]) && !is_punctuation(rest)) {
    size_t size = 0;
    while (size < rest.size() && !is_punctuation(rest.substr(size)))
      size += first_characters(rest.substr(size), 1).size();
    return size + index_size(rest.substr(size));
  }
  const bool has_minus = rest[0] == '-' && (before.empty() || !is_letter_or_digit(before.back()));
  if (!has_digit(rest.substr(has_minus, 1))) return first_characters(rest, 1).size();
  const bool is_in_list = vocabulary.message && before.ends_with('[');
  size_t size = has_minus;
  for (size_t gap = 0; has_digit(rest.substr(size + gap, 1));) {
    size = std::min(rest.find_first_not_of("0123456789", size + gap), rest.size());
    const std::string_view next = rest.substr(size);
    gap = is_in_list ? std::min(next.find_first_not_of(", "), next.size())
                     : next.substr(0, 1).find_first_of(vocabulary.message ? ".,-" : ".,/") == 0;
    if (!vocabulary.message && next.starts_with(" / ")) gap = 3;
  }
  return size + rest.substr(size).starts_with('%') + 2 * rest.substr(size).starts_with(" %");
}

class PatternReader {
 public:
  PatternReader(std::string_view text, const Vocabulary& vocabulary) : vocabulary_(vocabulary) {
    for (auto line = next_filled_line(text); line; line = next_filled_line(text, *line)) {
      if (!is_decoration(line->text)) lines_.push_back(*line);
    }
    for (const Line& line : lines_) {
      for (size_t at = 0; (at = line.text.find_first_not_of(" \t", at)) != std::string_view::npos;) {
        const std::string_view rest = line.text.substr(at);
        const std::string_view token = rest.substr(0, token_size(rest, line.text.substr(0, at), vocabulary));
        tokens_.push_back({token, &line, has_digit(token) && vocabulary.is_figure(unquoted(token))});
        at += token.size();
      }
    }
  }

  Table read() {
    Run best;
    for (size_t start = 0; start < std::min(tokens_.size(), kLatestStart); ++start) {
      // A longer period leaves no room for more entries.
      for (size_t period = 2;
           period <= kLongestPattern && start + period * std::max<size_t>(best.entries, 1) < tokens_.size(); ++period) {
        const Run run = run_at(start, period);
        if (run.entries > std::max<size_t>(best.entries, 1)) best = run;
      }
    }
    return best.entries == 0 ? Table() : table_of(best);
  }

 private:
  struct Run {
    size_t start = 0;
    size_t period = 0;
    size_t entries = 0;
    size_t end = 0;
    std::optional<size_t> symbol;  // its place in the pattern, unless it is a number
  };

  // The first two entries say which places vary. The last one may lack the signs that part it from a next.
  Run run_at(size_t start, size_t period) const {
    Run run{start, period};
    size_t needed = 0;
    for (size_t place = 0; place < period && start + period + place < tokens_.size(); ++place) {
      const Token& first = tokens_[start + place];
      const Token& second = tokens_[start + period + place];
      const bool are_figures = first.is_figure && second.is_figure;
      if (!are_figures && first.text == second.text) continue;
      if (!are_figures && std::exchange(run.symbol, place)) return {};
      needed = place + 1;
    }
    if (needed < 2) return {};
    for (size_t at = start, place = period; place == period; at += period) {
      for (place = 0; place < period && at + place < tokens_.size(); ++place) {
        const Token& model = tokens_[start + place];
        const Token& token = tokens_[at + place];
        if (place != run.symbol && (model.is_figure ? !token.is_figure : token.text != model.text)) break;
      }
      if (place >= needed) ++run.entries, run.end = at + place;
    }
    // A run that starts in the middle of an entry leaves a figure over on its first or last line.
    const auto is_left_over = [&](size_t from, size_t to, const Line* line) {
      return std::any_of(tokens_.begin() + from, tokens_.begin() + std::min(to, tokens_.size()),
                         [&](const Token& token) { return token.line == line && has_digit(token.text); });
    };
    if (run.entries < 2 || is_left_over(0, start, tokens_[start].line) ||
        is_left_over(run.end, run.end + 2 * kLongestPattern, tokens_[run.end - 1].line)) {
      return {};
    }
    // Entries of several lines take those whole.
    const auto starts_line = [&](size_t at) {
      return at == 0 || at == tokens_.size() || tokens_[at - 1].line != tokens_[at].line;
    };
    return tokens_[start].line == tokens_[start + needed - 1].line || (starts_line(start) && starts_line(run.end))
               ? run
               : Run();
  }

  const Token& token(const Run& run, size_t entry, size_t place) const {
    return tokens_[std::min(run.start + entry * run.period + place, tokens_.size() - 1)];
  }

  bool numbers_the_entries(const Run& run, size_t place) const {
    const std::string_view first = token(run, 0, place).text;
    const size_t step = token(run, 1, place).text != first || !run.symbol;
    for (size_t entry = 0; entry < run.entries; ++entry) {
      if (token(run, entry, place).text != std::to_string(step * entry + (first != "0"))) return false;
    }
    return true;
  }

  Table table_of(const Run& run) const {
    Table table{Form::kPattern};
    table.is_framed = true;
    table.headings.emplace_back();
    std::optional<size_t> symbol = run.symbol;
    std::vector<size_t> figures;
    std::string signs;
    std::string_view label;
    for (size_t place = 0; place < run.period; ++place) {
      const Token& model = token(run, 0, place);
      if (model.is_figure && !symbol && (vocabulary_.message || numbers_the_entries(run, place))) {
        symbol = place;
      } else if (model.is_figure && place != symbol && (place > symbol || !numbers_the_entries(run, place))) {
        figures.push_back(place);
        table.headings.emplace_back(label);
      }
      if (model.is_figure || place == symbol) {
        label = {};
      } else if (!is_letter(model.text[0]) || model.text.size() == 1) {
        signs += model.text;
      } else {
        label = model.text;
        table.is_embedded |= role_of(label) == Role::kUnknown && !is_listed(ascii_lower_case(label), kMarkupWords);
      }
    }
    if (!symbol || figures.empty()) return {};
    // Sums, powers and comparisons are formulas.
    table.is_embedded |= contains_any(signs, "+^") || trim(signs, ",;") == "<";

    for (size_t entry = 0; entry < run.entries; ++entry) {
      const Token& name = token(run, entry, *symbol);
      if (is_digit(name.text[0]) && contains(name.text, ",")) return {};
      Row& row = table.rows.emplace_back(Row{name.line->number, name.line->text, {{unquoted(name.text)}}});
      if (!run.symbol && vocabulary_.message) row.cells[0].text = vocabulary_.message->meant_by_number(name.text);
      for (const size_t place : figures) row.cells.push_back({unquoted(token(run, entry, place).text)});
    }
    // In a phone number or a date, signs and numbers take turns.
    const auto has_sign = [](const Row& row) { return row.text(0).size() == 1 && words_of(row.text(0)).empty(); };
    if (!vocabulary_.message && 2 * count_if(table.rows, has_sign) > std::ssize(table.rows)) return {};
    for (const Line& line : lines_) {
      if (&line >= tokens_[run.start].line && &line <= tokens_[run.end - 1].line) continue;
      const bool may_be_entry = !vocabulary_.message && has_digit(line.text.substr(caption_size(line.text)));
      (may_be_entry ? table.leftovers : table.skipped).push_back(line);
    }
    // So may what is left of the first and the last line.
    for (size_t at = 0; at < tokens_.size(); ++at) {
      const Token& other = tokens_[at];
      const bool is_beside = at < run.start ? other.line == tokens_[run.start].line
                                            : at >= run.end && other.line == tokens_[run.end - 1].line;
      const bool is_part_of_row =
          is_beside && (at < run.start || tokens_[at - 1].text != "/") && table.rows[0].line != table.rows.back().line;
      const bool is_part_of_symbol = at + 1 == run.start && symbol == 0 && !looks_like_symbol(tokens_[run.start].text);
      if (is_beside && is_letter(other.text[0]) && (other.text.size() == 1 || is_part_of_row || is_part_of_symbol))
        table.leftovers.push_back(*other.line);
      table.is_embedded |= is_beside && (at < run.start ? run.start - at : at - run.end) > run.period + 4;
    }
    remove_code_points(table);
    return table;
  }

  const Vocabulary& vocabulary_;
  std::vector<Line> lines_;
  std::vector<Token> tokens_;
};

}  // namespace

Table read_pattern(std::string_view text, const Vocabulary& vocabulary) {
  return PatternReader(text, vocabulary).read();
}

}  // namespace beadcode
