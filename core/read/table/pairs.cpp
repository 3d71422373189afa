// Running text, line by line: takes off list marks, comments and titles, and makes a row of each pair.
#include "core/read/table/pair_parser.h"

namespace beadcode {
namespace pairs {
namespace {

// A text has line after line without a pair, and is turned down quickly.
constexpr size_t kMostUnreadLines = 20;

// The "-" or "3." in front of the item with this number, or nothing.
Text list_mark(Text line, size_t item) {
  const Text start = after_blanks(line);
  const Text mark = start.substr(0, start.find_first_of(" \t"));
  const std::string number = std::to_string(item);
  const std::string letter(1, static_cast<char>('a' + (item - 1) % 26));
  const Text name = mark.substr(starts_with_any(mark, "(["), mark.size() - 1 - starts_with_any(mark, "(["));
  const Text roman = words_of("i ii iii iv v vi vii viii ix x")[(item + 9) % 10];
  const bool is_mark = is_listed(mark, kBullets) || (name == number && trim(mark, ".)]") != mark) ||
                       ((name == roman || (name == letter && mark[0] != '(')) && mark.ends_with(')'));
  return is_mark && mark.size() < start.size() ? mark : "";
}

// A running time that could pass for the codeword of s.
bool is_seconds(Text line) {
  return line.ends_with(" s") && trim(line, "0123456789.,") == " s" && contains_any(line, ".,");
}

class PairReader : PairParser {
 public:
  PairReader(Text text, const Vocabulary& vocabulary) : PairParser(text, vocabulary) {}

  Table read(bool tries_phrases) {
    std::vector<Line> lines;
    for (auto line = next_filled_line(text_); line; line = next_filled_line(text_, *line)) {
      if (!is_decoration(line->text)) lines.push_back(*line);
    }
    remove_list_marks(lines);
    dashes_link_ = !has_dots_and_dashes(lines);
    for (const Line& line : lines) {
      if (!message_ && table_.skipped.size() + table_.leftovers.size() > kMostUnreadLines) break;
      line_ = line;
      // Above a list, a line without its mark is a title.
      const bool has_mark = line.text.data() > text_.data() && line.text.data()[-1] != '\n';
      takes_phrases_ = tries_phrases && has_mark == table_.is_framed;
      Text text = without_comment(line.text);
      if (text.size() > 4 && text.starts_with("| ") && text.ends_with(" |")) text = text.substr(2, text.size() - 4);
      if (const size_t caption = message_ || !table_.rows.empty() ? 0 : caption_size(text); caption > 0) {
        table_.skipped.push_back({text.substr(0, caption), line.number});
        text = after_blanks(text.substr(caption));
      }
      if (message_ && !table_.rows.empty() && !is_digit(table_.rows[0].source[0]) && is_seconds(text)) {
        table_.skipped.push_back(line);
        continue;
      }
      if (trim(text).empty()) continue;
      const bool is_turned = read_figure_first(trim(text));
      if (is_turned || read_line(text, true)) {
        // Below "5 a", the line "x 1" has lost its count.
        if (!message_ && !table_.rows.empty() && table_.rows[0].line == line.number) starts_turned_ = is_turned;
        if (!message_ && is_turned != starts_turned_) table_.leftovers.push_back(line);
        continue;
      }
      // "Counts: a 5, b 2"
      const size_t colon = table_.rows.empty() ? text.find(": ") : Text::npos;
      const bool has_title = colon != Text::npos && colon > 2 && read_line(after_blanks(text.substr(colon + 1)), false);
      table_.skipped.push_back({has_title ? text.substr(0, colon) : text, line.number});
    }
    table_.is_framed |= 2 * framed_rows_ > table_.rows.size();
    return std::move(table_);
  }

 private:
  // Titles and totals may stand around the list. In "- 10" above "* 11" the signs are symbols.
  void remove_list_marks(std::vector<Line>& lines) {
    std::vector<std::pair<Line*, Text>> items;
    const bool starts_at_zero =
        any_of(lines, [](const Line& line) { return line.text.starts_with("0. ") || line.text.starts_with("[0] "); });
    for (Line& line : lines) {
      const Text mark = list_mark(line.text, items.size() + !starts_at_zero);
      const bool is_other = !items.empty() && (is_listed(mark, kBullets) || is_listed(items[0].second, kBullets)) &&
                            mark != items[0].second;
      if (!mark.empty() && !is_other) items.emplace_back(&line, mark);
    }
    if (items.size() < 2 || 2 * items.size() < lines.size()) return;
    table_.is_framed = true;
    for (const auto& [line, mark] : items) line->text.remove_prefix(mark.data() + mark.size() + 1 - line->text.data());
  }

  // Then the dash in "n - ." is a bead.
  bool has_dots_and_dashes(const std::vector<Line>& lines) const {
    return vocabulary_.is_figure("-") && any_of(lines, [](const Line& line) {
             const Text start = after_blanks(line.text);
             const Text rest = after_blanks(start.substr(first_word(start).size()));
             return is_listed(first_characters(trim(rest.substr(link_at(rest).size()), " \t[("), 1), ". · •");
           });
  }

  // Words follow a comment's mark, which sets it apart from the symbol in "# 011".
  Text without_comment(Text line) const {
    for (const Text mark : {"#", "//"}) {
      const size_t at = line.find(mark);
      if (at == Text::npos || (at > 0 && (line[at - 1] != ' ' || !has_digit(line.substr(0, at))))) continue;
      const Text rest = line.substr(at + mark.size());
      const bool ends_in_word = at > 0 && !is_known(mark) && message_ && is_letter(line.back());
      if (rest.starts_with(' ') && (ends_in_word || (!has_digit(rest) && !starts_with_figure(after_link(rest)))))
        line = line.substr(0, at);
    }
    return line;
  }

  void add(const Pair& pair) {
    if (table_.rows.empty()) {
      table_.headings = pair.labels;
      table_.headings.emplace(table_.headings.begin());
      table_.is_linked = !pair.link.empty() && !starts_with_any(pair.link, kListSigns);
    }
    framed_rows_ += pair.is_framed * pair.symbols.size();
    for (const Text symbol : pair.symbols) {
      const bool is_quoted = quoted_size(symbol) == symbol.size() && !(message_ && message_->index_of(symbol));
      Row& row = table_.rows.emplace_back(Row{line_.number, line_.text, pair.figures});
      row.cells.insert(row.cells.begin(), {is_quoted ? without_quotes(symbol) : std::string(symbol), is_quoted});
    }
  }

  // False if the line does not start with a pair.
  bool read_line(Text rest, bool is_whole_line) {
    for (bool is_first = true; !trim(rest, " \t,;.)]}").empty(); is_first = false) {
      if (const std::optional<Pair> pair = pair_at(rest)) {
        const bool is_sentence =
            pair->has_strange_words && !pair->labels[0].empty() && !trim(pair->rest, " .,;").empty();
        if (is_first && is_sentence && table_.rows.empty()) return false;
        add(*pair);
        const Text next = after_blanks(rest = pair->rest);
        const bool is_apart = next.size() < rest.size();
        if (starts_with_any(next, kListSigns) && !(is_apart && starts_next_pair(next, *pair, false)))
          rest = next.substr(1);
        const Text word = first_word(after_blanks(rest));
        if (is_keyword(word, "and und") && !starts_with_figure(after_link(after_blanks(rest).substr(3))))
          rest = after_blanks(rest).substr(4 - (after_blanks(rest).size() == 3));
        continue;
      }
      rest = after_blanks(rest);
      const Text word = symbol_at(rest);
      const Text next = after_link(rest.substr(word.size()));
      // A symbol that still lacks its codeword is reported as missing.
      const bool is_unfinished = is_known(word) && is_whole_line && (next.empty() || starts_with_any(next, kListSigns));
      if (is_first && !is_unfinished) return false;
      if (!is_unfinished) table_.leftovers.push_back({rest, line_.number});
      if (!message_ || table_.leftovers.size() > kMostUnreadLines) break;
      rest = next.substr(starts_with_any(next, kListSigns));
    }
    return true;
  }

  bool skip_keyword(Text& rest, Text keywords) const {
    const Text word = first_word(rest);
    if (!is_keyword(word, keywords)) return false;
    rest = after_link(rest.substr(word.size()));
    return true;
  }

  // "011 e", "3: e i r t" and "3 bits for e i r t, 4 for h l n".
  bool read_figure_first(Text rest) {
    constexpr Text kLengthWords = "length lengths länge längen";
    std::vector<Pair> pairs;
    bool are_lengths = false;
    while (!rest.empty()) {
      are_lengths |= message_ && skip_keyword(rest, kLengthWords);
      const Text figure = first_word(rest);
      if (!has_digit(figure.substr(0, 1)) || !is_figure(figure) || figure.ends_with('.')) return false;
      Pair& pair = pairs.emplace_back(Pair{{}, {{std::string(without_times(figure))}}, {""}});
      pair.link = link_at(after_blanks(rest.substr(figure.size())));
      rest = after_link(rest.substr(figure.size()));
      are_lengths |= message_ && skip_keyword(rest, kLengthUnits);
      skip_keyword(rest, "for für mal times");
      if (!are_lengths && (!message_ || is_known(figure)) && starts_with_figure(rest) && !starts_turned_) return false;
      const auto starts_group = [&] {
        const Text word = first_word(rest);
        return is_keyword(word, kLengthWords) ||
               (has_digit(word.substr(0, 1)) && (!is_known(word) || !link_at(rest.substr(word.size())).empty()));
      };
      while (!rest.empty() && (pair.symbols.empty() || !starts_group())) {
        Text word = symbol_at(rest);
        rest.remove_prefix(word.size());
        const bool is_run = message_ && (are_lengths || !pair.link.empty()) && !is_known(word) && !has_digit(word);
        for (; !word.empty(); word.remove_prefix(pair.symbols.back().size())) {
          pair.symbols.push_back(is_run ? first_characters(word, 1) : word);
          if (!is_symbol(pair.symbols.back())) return false;
        }
        rest = after_blanks(rest.substr(starts_with_any(rest, ",;")));
        skip_keyword(rest, "and und");
      }
      if (pair.symbols.empty() || (!message_ && pair.symbols.size() > 1)) return false;
      are_lengths |= pair.symbols.size() > 1;
    }
    for (Pair& pair : pairs) {
      if (are_lengths) pair.figures[0].role = Role::kLength;
      add(pair);
    }
    return true;
  }

  size_t framed_rows_ = 0;
  bool starts_turned_ = false;
  Table table_{Form::kPairs};
};

}  // namespace
}  // namespace pairs

Table read_pairs(std::string_view text, const Vocabulary& vocabulary) {
  Table table = pairs::PairReader(text, vocabulary).read(false);
  if (vocabulary.message || (table.skipped.empty() && table.leftovers.empty())) return table;
  // Beside letters, several words are a title; beside words, they may be a symbol too.
  Table longer = pairs::PairReader(text, vocabulary).read(true);
  const size_t rows = longer.rows.size();
  const size_t letters = count_if(longer.rows, [](const Row& row) { return looks_like_symbol(row.text(0)); });
  const size_t phrases = count_if(longer.rows, [](const Row& row) { return contains(row.text(0), " "); });
  if (rows <= std::max<size_t>(table.rows.size(), 2) || !longer.leftovers.empty() || 3 * letters > rows) return table;
  longer.is_embedded |= 2 * phrases > rows;
  return longer.is_embedded && !longer.is_linked ? table : longer;
}

}  // namespace beadcode
