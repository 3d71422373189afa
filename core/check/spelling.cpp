#include "core/check/spelling.h"

#include <algorithm>
#include <charconv>
#include <utility>

#include "core/base/utf8.h"
#include "core/codes/symbol_label.h"
#include "core/export/escape.h"
#include "core/input/text.h"

namespace beadcode {
namespace {

using TextPair = std::pair<std::string_view, std::string_view>;

constexpr TextPair kQuotePairs[] = {{"\"", "\""}, {"'", "'"}, {"`", "`"}, {"„", "“"}, {"“", "”"}, {"‘", "’"}};

// The names of a character, in lower case and separated by spaces.
constexpr TextPair kCharacterNames[] = {{" ", "space <space> [space] (space) blank leerzeichen leer ⎵ \\s"},
                                        {"\t", "tab <tab> tabulator \\t"},
                                        {"\n", "newline lf zeilenumbruch \\n"},
                                        {",", "comma komma"},
                                        {"\\", "\\\\"}};

constexpr TextPair kLabelSigns[] = {{"␣", " "}, {"⇥", "\t"}, {"↵", "\n"}};
constexpr std::string_view kMarkBase = "◌";

std::string without_quotes(std::string_view quoted) {
  size_t start = 0;
  size_t end = quoted.size() - 1;
  next_code_point(quoted, start);
  while ((quoted[end] & 0xC0) == 0x80) --end;
  std::string text;
  for (size_t at = start; at < end; ++at) {
    const bool is_escape =
        at + 1 < end && quoted[at + 1] == quoted[0] && (quoted[at] == quoted[0] || quoted[at] == '\\');
    if (is_escape) ++at;
    text += quoted[at];
  }
  return text;
}

// The reverse of symbol_label. Within a word, a hex digit after U+00A0 is no part of the number.
std::string without_labels(std::string_view label, bool is_long_number = false) {
  if (label.starts_with(kMarkBase) && label != kMarkBase) label.remove_prefix(kMarkBase.size());
  std::string name;
  while (!label.empty()) {
    const auto* sign = std::find_if(std::begin(kLabelSigns), std::end(kLabelSigns),
                                    [&](const TextPair& pair) { return label.starts_with(pair.first); });
    const size_t digits = is_long_number || label.starts_with("U+E0") ? std::min<size_t>(label.size() - 2, 5) : 4;
    uint32_t code_point = 0;
    if (sign != std::end(kLabelSigns)) {
      name += sign->second;
      label.remove_prefix(sign->first.size());
    } else if (label.starts_with("U+") && label.size() >= 6 &&
               std::from_chars(&label[2], &label[2] + digits, code_point, 16).ptr == &label[2] + digits &&
               (code_point < 0xD800 || code_point > 0xDFFF)) {
      append_utf8(name, code_point);
      label.remove_prefix(2 + digits);
    } else {
      name += label[0];
      label.remove_prefix(1);
    }
  }
  return name;
}

}  // namespace

size_t quoted_size(std::string_view text) {
  for (const auto& [open, close] : kQuotePairs) {
    if (!text.starts_with(open)) continue;
    size_t end = text.find(close, open.size() + 1);
    if (end == std::string_view::npos) return 0;
    while (text.substr(end + close.size()).starts_with(close)) end += close.size();
    return end + close.size();
  }
  return 0;
}

Spelling::Spelling(const Symbols& symbols) : symbols_(symbols), finder_(symbols) {
  for (const std::string& name : symbols.names) longest_name_ = std::max(longest_name_, name.size());
}

bool Spelling::is_part_of_a_name(std::string_view sign) const {
  return std::any_of(symbols_.names.begin(), symbols_.names.end(),
                     [&](const std::string& name) { return name.find(sign) != std::string::npos; });
}

std::string Spelling::meant(std::string_view written) const {
  if (index_of(written) || written.empty()) return std::string(written);
  std::string name = quoted_size(written) == written.size() ? without_quotes(written) : std::string(written);
  if (index_of(name)) return name;
  const std::string lower = ascii_lower_case(name);
  if (symbols_.kind == SymbolKind::kByte) return lower.starts_with("0x") ? lower.substr(2) : lower;
  for (const auto& [character, names] : kCharacterNames) {
    if (is_listed(lower, names) && index_of(character)) return std::string(character);
  }
  if (const size_t open = name.find('('); open > 0 && open < 5 && name.ends_with(')')) {
    const std::string_view inside = std::string_view(name).substr(open + 1, name.size() - open - 2);
    if (is_listed(lower.substr(0, open), "c code l w") && inside.size() < 16 && !inside.empty()) return meant(inside);
  }
  if (name == "_" && index_of(" ")) return " ";
  const std::string_view label = without_formula_guard(name);
  std::string unlabelled = without_labels(label);
  const bool may_be_long_number = label.size() == 7 && label.starts_with("U+") && label[2] != '0';
  if (may_be_long_number && !index_of(unlabelled)) unlabelled = without_labels(label, true);
  return unlabelled.empty() ? name : unlabelled;
}

std::string Spelling::meant_by_label(std::string_view label) const {
  const std::string name = without_labels(label);
  return index_of(name) && symbol_label(name) == label ? name : meant(label);
}

std::string Spelling::meant_in_csv(std::string_view field) const {
  const std::string_view name = without_formula_guard(field);
  return index_of(name) ? std::string(name) : meant(field);
}

}  // namespace beadcode
