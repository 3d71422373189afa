#include "core/read/table/pair_parser.h"

#include <algorithm>

#include "core/base/utf8.h"

namespace beadcode::pairs {
namespace {

// Between a symbol and its figure; longer ones first.
constexpr Text kLinks[] = {"-->", "==>", ":=", "==", "=>", "->", "→", "⟶", "⇒", "↦", "≙", "≈", "×", "=", ":", "："};

bool ends_word(Text rest) { return rest.empty() || starts_with_any(rest, " \t,;|()[]{}") || !link_at(rest).empty(); }

}  // namespace

Text after_blanks(Text text) { return text.substr(std::min(text.find_first_not_of(" \t"), text.size())); }

bool starts_with_any(Text text, Text signs) { return !text.empty() && signs.find(text[0]) != Text::npos; }

Text link_at(Text text) {
  for (const Text link : kLinks) {
    if (text.starts_with(link)) return link;
  }
  return {};
}

Text first_word(Text text) {
  if (const size_t quoted = quoted_size(text); quoted > 0 && ends_word(text.substr(quoted)))
    return text.substr(0, quoted);
  size_t end = 0;
  if (!text.empty()) next_code_point(text, end);
  if (starts_with_any(text, ",;|()[]{}")) return text.substr(0, 1);
  while (!ends_word(text.substr(end))) end += text[end] == '_' ? std::max<size_t>(index_size(text.substr(end)), 1) : 1;
  return text.substr(0, end);
}

Text dash_at(Text text) { return is_listed(first_characters(text, 1), "- – —") ? first_characters(text, 1) : ""; }

Text bare(Text word) {
  if (word.size() > 1 && word.back() == '.' && is_digit(word[word.size() - 2])) word.remove_suffix(1);
  return trim(word, "\"'`");
}

bool Words::is_keyword(Text word, Text keywords) const {
  return !is_known(word) && is_listed(ascii_lower_case(word), keywords);
}

Text Words::without_times(Text word) {
  for (const Text unit : {"x", "-mal", "mal"}) {
    if (word.ends_with(unit) && is_all_digits(word.substr(0, word.size() - unit.size())))
      word.remove_suffix(unit.size());
  }
  return word;
}

Text Words::link_after_symbol(Text rest) const {
  if (has_digit(rest.substr(dash_at(rest).size(), 1))) return dash_at(rest);
  rest = after_blanks(rest);
  if (!link_at(rest).empty()) return link_at(rest);
  const Text dash = dash_at(rest);
  if (dashes_link_ && !dash.empty() && rest.substr(dash.size()).starts_with(' ')) return dash;
  return rest.substr(0, starts_with_any(rest, kListSigns));
}

Text Words::symbol_at(Text text) const {
  Text symbol = first_word(text);
  const Text first = first_characters(text, 1);
  // In `" 0, ' 1` the quotes are symbols.
  if (!is_known(symbol) && symbol.size() > 3 && quoted_size(symbol) == symbol.size() && is_symbol(first) &&
      ends_word(text.substr(first.size())) && starts_with_figure(after_link(text.substr(first.size())))) {
    return first;
  }
  const size_t longest = message_ ? std::min(text.size(), 3 * message_->longest_name()) : 0;
  for (size_t end = symbol.size() + 1; end <= longest; ++end) {
    if (ends_word(text.substr(end)) && message_->index_of(message_->meant_by_label(text.substr(0, end))) &&
        starts_with_figure(after_link(text.substr(end)))) {
      symbol = text.substr(0, end);
    }
  }
  const bool is_glued = is_all_digits(after_link(symbol.substr(first.size()))) && !has_digit(first) &&
                        !is_known(symbol) && is_symbol(first) &&
                        (message_ || static_cast<unsigned char>(first[0]) >= 'A') &&
                        (symbol.ends_with("-0") || !starts_with_figure(after_link(text.substr(symbol.size()))));
  return is_glued ? first : symbol;
}

}  // namespace beadcode::pairs
