#include "core/read/table/pair_parser.h"

#include <algorithm>

#include "core/base/limits.h"

namespace beadcode::pairs {
namespace {

constexpr Text kCountUnits = "x × mal -mal times time vor occurrences occurrence stück";
constexpr Text kFillers =
    "the of for has is with occurs appears value der die das den von für hat ist mit kommt wert huffman";

constexpr size_t kLongestLabel = 80;
constexpr size_t kMostWordsBeforeSymbol = 5;
constexpr size_t kMostWordsInSymbol = 3;
constexpr size_t kMostSymbolsInGroup = 256;

}  // namespace

bool PairParser::is_usual_link(Text link) const {
  const Text start = head(text_, kOpeningBytes);
  ptrdiff_t uses = 0;
  for (size_t at = 0; (at = start.find(link, at)) != Text::npos; ++at) ++uses;
  return uses >= 3 && 3 * uses > std::count(start.begin(), start.end(), '\n');
}

bool PairParser::starts_next_pair(Text rest, const Pair& pair, bool follows_list_sign) const {
  const Text symbol = is_digit(rest[0]) || quoted_size(rest) > 0 ? first_word(rest) : symbol_at(rest);
  if (!is_symbol(symbol) && (message_ || !is_all_digits(trim(symbol, "+-")))) return false;
  const Text next = rest.substr(symbol.size());
  if (!starts_with_figure(after_link(next)) || link_after_symbol(next) != pair.link) return false;
  if (pair.link == "|" && rest.data()[-1] == ' ' && contains_any(",;", {rest.data() - 2, 1})) return true;
  if (!pair.link.empty()) return !starts_with_any(pair.link, kListSigns) || (is_known(symbol) && !is_figure(symbol));
  if (!next.starts_with(' ')) return false;
  return follows_list_sign || (is_known(symbol) && !is_figure(symbol) && !is_known(first_word(after_blanks(next))));
}

Text PairParser::figure_at(Text rest, const Pair& pair) const {
  size_t end = first_word(rest).size();
  while (pair.link != "," && is_digit(rest[end - 1]) && rest.substr(end).starts_with(',') &&
         has_digit(rest.substr(end + 1, 1)) &&
         (pair.link.empty() || (!message_ && rest.substr(0, end) == "0") ||
          !starts_next_pair(rest.substr(end + 1), pair, true))) {
    end += 1 + first_word(rest.substr(end + 1)).size();
  }
  // "a: 45 000"
  while (!message_ && !link_at(pair.link).empty() && rest.substr(end).starts_with(' ')) {
    const Text group = rest.substr(end + 1);
    const size_t longer = end + 1 + first_word(group).size();
    if (!has_digit(group.substr(0, 1)) || !is_figure(rest.substr(0, longer)) || starts_next_pair(group, pair, true))
      break;
    end = longer;
  }
  return rest.substr(0, end);
}

bool PairParser::is_label(Text word, Pair& pair) const {
  if (is_symbol(word) || has_digit(word) || (!is_symbol(pair.symbols.back()) && !pair.is_framed)) return false;
  if (role_of(word) > Role::kSymbol && !is_total(word)) return true;
  if (pair.figures.empty() && is_keyword(word, kFillers)) return true;
  const bool is_strange =
      message_ ? message_->is_remark(word) : pair.figures.empty() && quoted_size(pair.symbols.back()) > 0;
  pair.has_strange_words |= is_strange;
  return is_strange;
}

void PairParser::read_figures(Pair& pair) const {
  pair.link = link_after_symbol(pair.rest);
  Text rest = pair.rest = after_link(pair.rest);
  Text brackets;  // the outermost that is open
  size_t depth = 0;
  std::string label;
  bool may_continue = false;
  bool follows_list_sign = false;
  bool follows_link = false;
  for (Text start; !(start = after_blanks(rest)).empty() && label.size() < kLongestLabel && depth <= kMaxNesting;) {
    const bool is_apart = start.size() < rest.size();
    const bool may_end = depth == 0 && !pair.figures.empty() && label.empty() && !follows_link;
    follows_link = false;
    if (may_end && (is_apart || follows_list_sign) && starts_next_pair(start, pair, follows_list_sign)) return;
    may_continue &= !rest.starts_with('\t');
    const Text link = link_at(start);
    const Text word = link.empty() ? figure_at(start, pair) : link;
    rest = start.substr(word.size());
    const bool is_percent = word == "%" || is_keyword(word, "percent prozent");
    const bool is_unit =
        !pair.figures.empty() && !follows_list_sign && label.empty() && !is_figure(word) &&
        (is_percent || is_keyword(trim(word, "."), kLengthUnits) || is_keyword(trim(word, "."), kCountUnits)) &&
        link_at(after_blanks(rest)).empty() &&
        (word.size() > 2 || word == "%" || !starts_with_figure(after_blanks(rest)));
    if (starts_with_any(word, "([{")) {
      if (depth++ == 0) brackets = word;
      may_continue = message_ && !pair.figures.empty() && !is_apart && word == "[" && start.data()[-1] == ']';
    } else if (starts_with_any(word, ")]}")) {
      if (!pair.figures.empty()) pair.rest = rest;
      if (depth == 0 && !pair.figures.empty()) return;
      depth -= depth > 0;
      may_continue = false;
      label.clear();
    } else if (starts_with_any(word, kListSigns)) {
      if (pair.figures.empty() && depth == 0 && !pair.link.empty()) return;
      follows_list_sign = true;
      may_continue &= word == ",";
      continue;
    } else if (is_unit) {
      if (is_percent) pair.figures.back().text += '%';
      if (!is_percent)
        pair.figures.back().role = is_keyword(trim(word, "."), kLengthUnits) ? Role::kLength : Role::kCount;
      pair.rest = rest;
      may_continue = false;
    } else if (!link.empty() || (dashes_link_ && word == dash_at(word) && starts_with_figure(after_blanks(rest)))) {
      if (may_end && (follows_list_sign || (is_apart && !rest.starts_with(' ')))) return;
      if (pair.figures.empty() && pair.link.empty()) pair.link = word;
      follows_link = true;
      may_continue &= word != ":" && word != "=";
    } else if (is_figure(word)) {
      const Text figure = without_times(bare(word));
      Role role = figure.size() < bare(word).size() ? Role::kCount : role_of(label);
      if (role == Role::kUnknown && (depth > 0 || !pair.figures.empty())) {
        const bool is_aside = !label.empty() || (depth > 0 && brackets == "(");
        role = is_aside ? Role::kRemark : depth > 0 && message_ ? Role::kCodeword : role;
      }
      if (may_continue && label.empty()) role = pair.figures.back().role;
      pair.figures.push_back({std::string(figure), false, may_continue && label.empty(), role});
      pair.labels.emplace_back(trim(label));
      pair.rest = rest;
      may_continue = figure.size() == bare(word).size();
      label.clear();
    } else if (depth > 0 || (!(may_end && starts_with_any(rest, "([")) && is_label(word, pair))) {
      (label += word) += ' ';
    } else {
      return;
    }
    follows_list_sign = false;
  }
}

std::optional<Pair> PairParser::pair_of(Text symbol, Text rest, bool is_framed) const {
  Pair pair{{symbol}};
  pair.rest = rest;
  pair.is_framed = is_framed;
  read_figures(pair);
  return pair.figures.empty() ? std::nullopt : std::optional(pair);
}

std::optional<Pair> PairParser::bare_space_pair(Text text) const {
  const Text rest = after_blanks(text);
  const Text link = link_after_symbol(rest);
  if (!text.starts_with(' ')) {
    if (!message_ || text.data() != line_.text.data() || link_at(text).empty() || !is_usual_link(link)) return {};
    const bool follows_break =
        text_.substr(0, text.data() - text_.data()).ends_with("\n\n") || text.data() == text_.data() + 1;
    const Text symbol = follows_break && is_known("\n") ? "\n" : " ";
    return is_known(symbol) && starts_with_figure(after_link(text)) ? pair_of(symbol, text) : std::nullopt;
  }
  if (!is_symbol(" ") || !starts_with_figure(after_link(rest))) return {};
  if (starts_with_any(link, kListSigns) && text.data() != line_.text.data()) return {};
  if (link.empty()) {
    const bool is_alone = first_word(rest) == trim(rest) && (has_digit(rest) || !is_symbol(trim(rest)));
    const bool is_in_brackets = message_ && starts_with_any(rest, "([") && text.data() == line_.text.data();
    std::optional<Pair> pair = is_alone || is_in_brackets ? pair_of(" ", rest) : std::nullopt;
    return pair && trim(pair->rest).empty() ? pair : std::nullopt;
  }
  const bool is_link = !rest.substr(link.size()).starts_with(' ') || !is_symbol(link) || is_usual_link(link);
  return is_link && !(link.size() == 2 && link[0] == link[1] && is_symbol(link.substr(1))) ? pair_of(" ", rest)
                                                                                           : std::nullopt;
}

std::optional<Pair> PairParser::framed_pair(Text rest, size_t sharers) const {
  bool has_strange_words = false;
  bool follows_function = false;
  for (size_t words = 0; words < kMostWordsBeforeSymbol && !rest.empty(); ++words) {
    const Text word = first_word(rest);
    rest.remove_prefix(word.size());
    const bool is_bracket = starts_with_any(word, "([{");
    if (is_bracket && starts_with_any(rest, " ") && starts_with_any(rest.substr(1), ")],")) {
      return pair_of(" ", rest.substr(rest[1] == ',' ? 1 : 2), true);
    }
    const bool is_function =
        !is_bracket && starts_with_any(rest, "([") && (word.size() == 1 || role_of(word) > Role::kSymbol);
    if (!is_bracket && !is_function && (is_symbol(word) || is_figure(word) || has_digit(word)) && word != "X")
      return {};
    const bool names_symbol = role_of(word) == Role::kSymbol;
    has_strange_words |=
        !is_bracket && !is_function && role_of(word) == Role::kUnknown && !is_keyword(word, kFillers) && word != "X";
    follows_function |= is_function;
    if (is_function) continue;
    rest = is_bracket ? after_blanks(rest) : after_link(rest);
    const Text argument = rest.substr(0, head(rest, kLongestLabel).find_first_of("()[],="));
    const bool is_phrase = follows_function && (!message_ || is_known(argument)) &&
                           rest.substr(argument.size()).starts_with(") =") && words_of(argument).size() > 1;
    const Text symbol = is_phrase ? argument : symbol_at(rest);
    const bool is_quoted = quoted_size(symbol) > 0;
    if (!is_bracket && symbol == "(" && has_digit(rest.substr(1, 1))) return {};
    Text after = rest.substr(symbol.size());
    const bool is_closed = is_bracket && starts_with_any(after, ")]");
    after.remove_prefix(is_closed);
    const bool is_argument = follows_function && is_closed && link_at(after_blanks(after)) == "=";
    if (!is_quoted && !is_argument && !(names_symbol && role_of(symbol) == Role::kUnknown) &&
        (has_strange_words || !is_symbol(symbol)))
      continue;
    if (symbol == "X" && link_at(after_blanks(after)) == "=" && is_bracket && !is_closed) continue;
    std::optional<Pair> pair = pair_of(symbol, after, true);
    // p(a) = p(b) = 1/4
    if (!pair && is_bracket && link_at(after_blanks(after)) == "=" && sharers < kMaxNesting) {
      pair = framed_pair(after_link(after), sharers + 1);
      if (pair) pair->symbols.insert(pair->symbols.begin(), symbol);
      return pair;
    }
    const bool is_plain = is_quoted || is_argument || (is_symbol(symbol) && (is_bracket || !is_digit(symbol[0])));
    if (pair && (is_plain || (names_symbol && (!pair->labels[0].empty() || pair->link == ":")))) return pair;
  }
  return {};
}

std::optional<Pair> PairParser::group_pair(Text rest) const {
  std::vector<Text> symbols;
  while (symbols.size() < kMostSymbolsInGroup) {
    const Text symbol = symbol_at(rest);
    if (!is_symbol(symbol) || (!message_ && static_cast<unsigned char>(symbol[0]) < 'A')) return {};
    symbols.push_back(symbol);
    rest.remove_prefix(symbol.size());
    if (starts_with_figure(after_link(rest))) break;
    if (const Text link = link_at(after_blanks(rest)); !link.empty() && (link != "=" || message_)) break;
    rest = after_link(rest);
  }
  std::optional<Pair> pair = pair_of(symbols.back(), rest);
  if (!pair || (!message_ && link_at(pair->link).empty())) return {};
  pair->symbols = symbols;
  if (message_) pair->figures[0].role = Role::kLength;
  return pair;
}

std::optional<Pair> PairParser::phrase_pair(Text text) const {
  Text rest = text;
  for (size_t words = 1; words <= kMostWordsInSymbol && !rest.empty(); ++words) {
    const Text word = first_word(rest);
    if (is_punctuation(word) || has_digit(word) || role_of(word) != Role::kUnknown) return {};
    rest.remove_prefix(word.size());
    if (words > 1 && starts_with_figure(after_link(rest)))
      return pair_of(text.substr(0, text.size() - rest.size()), rest);
    if (!take_prefix(rest, " ")) return {};
  }
  return {};
}

std::optional<Pair> PairParser::pair_at(Text text) const {
  const Text rest = after_blanks(text);
  const Text symbol = symbol_at(rest);
  const Text next = rest.substr(symbol.size());
  std::optional<Pair> plain = pair_of(symbol, next);
  const bool is_negative = !message_ && symbol.starts_with('-') && is_all_digits(symbol.substr(1));
  const bool is_linked =
      plain && (is_symbol(symbol) || is_negative) && starts_with_figure(after_link(next)) &&
      (!link_at(plain->link).empty() || (starts_with_any(symbol, "([{") && starts_with_any(next, " \t,;")));
  if (is_linked) return plain;
  if (auto pair = bare_space_pair(text)) return pair;
  if (auto pair = is_known(symbol) && !starts_with_any(next, "([") && !starts_with_any(symbol, "([{")
                      ? std::nullopt
                      : framed_pair(rest))
    return pair;
  if (!plain) plain = group_pair(rest);
  return plain || !takes_phrases_ ? plain : phrase_pair(rest);
}

}  // namespace beadcode::pairs
