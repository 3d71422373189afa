#include "core/read/table/headings.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/read/search.h"

namespace beadcode {
namespace {

constexpr std::string_view kTotalWords = "total totals sum summe gesamt insgesamt gesamtergebnis Σ ∑";

constexpr std::string_view kCaptionWords =
    "Table Tabelle Task Aufgabe Exercise Übung Example Beispiel Sheet Blatt Problem Question Frage Übungsblatt "
    "Homework";

constexpr std::pair<Role, std::string_view> kRoleWords[] = {
    {Role::kSymbol,
     "symbol symbols character characters char chars ch sym letter letters word words token byte digit key name "
     "alphabet zeichen symbole buchstabe buchstaben wort wörter ziffer"},
    {Role::kShare,
     "probability probabilities pr prob probs share percent percentage pct wahrscheinlichkeit wahrscheinlichkeiten "
     "anteil prozent %"},
    {Role::kCodeword,
     "codeword codewords code codes codewort codewörter kode kodewort codierung kodierung beads perlen perlenfolge "
     "perlenkette huffmancode binärcode bitfolge encoding"},
    {Role::kLength, "length lengths len länge längen laenge codelänge wortlänge codewortlänge bitlänge codelength"},
    {Role::kRemark, kTotalWords},
    {Role::kRemark,
     "cost costs kosten gesamtkosten gesamtlänge durchmesser ascii unicode rank rang time runtime elapsed zeit "
     "laufzeit dauer entropy entropie average mean mittlere file datei dtype fixed"},
    {Role::kCount,
     "count counts cnt frequency frequencies freq freqs weight weights occurrences anzahl häufigkeit häufigkeiten "
     "hÄufigkeit haeufigkeit haeufigkeiten gewicht gewichte vorkommen frequenz"}};

}  // namespace

Role role_of(std::string_view heading) {
  constexpr size_t kLongestHeading = 40;
  if (heading.size() > kLongestHeading) return Role::kUnknown;
  const std::string lower = ascii_lower_case(heading);
  Role role = Role::kUnknown;
  for (size_t start = lower.starts_with("variable-length") ? 16 : 0; start < lower.size();) {
    const size_t end = std::min(lower.find_first_of(" \n_-.:#*()[]", start), lower.size());
    const std::string_view word = std::string_view(lower).substr(start, end - start);
    // A single letter names a column only at the start, as in p(x). F# and h-Moll are symbols.
    if (start == 0 && is_listed(word, "n p f h w") && !contains_any(heading.substr(1, 1), "#*-")) role = Role::kShare;
    for (const auto& [named, words] : kRoleWords) {
      if (named > role && contains(words, word) && is_listed(word, words)) role = named;
    }
    start = end + 1;
  }
  return role;
}

size_t caption_size(std::string_view text) {
  const size_t end = text.substr(0, 16).find(' ');
  if (end == std::string_view::npos || !has_digit(text.substr(end + 1, 1)) ||
      !is_listed(text.substr(0, end), kCaptionWords)) {
    return 0;
  }
  const size_t size = std::min(text.find_first_not_of("0123456789abcdef.):", end + 1), text.size());
  const std::string_view score = text.substr(size, text.substr(size, 16).find_first_of(")]") + 1);
  return size + (contains(score, "oint") || contains(score, "Punkt") ? score.size() : 0);
}

bool is_caption(std::string_view line) {
  return caption_size(line) > 0 && trim(line.substr(caption_size(line))).empty();
}

bool is_failed_count(std::string_view cell) {
  return is_listed(ascii_lower_case(cell), "nan inf infinity -inf n/a na null none - ? x") ||
         (std::count(cell.begin(), cell.end(), '.') == 2 && is_digit(cell.back()) && trim(cell, "0123456789.").empty());
}

bool is_total(std::string_view name) {
  const std::string lower = ascii_lower_case(trim(name, ":"));
  return is_listed(lower, kTotalWords) || lower == "grand total";
}

}  // namespace beadcode
