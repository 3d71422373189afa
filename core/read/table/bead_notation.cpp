#include "core/read/table/bead_notation.h"

#include <algorithm>
#include <charconv>
#include <functional>
#include <map>
#include <numeric>
#include <set>

#include "core/base/sort.h"
#include "core/base/text.h"
#include "core/read/search.h"
#include "core/read/table/spelling.h"

namespace beadcode {
namespace {

constexpr std::string_view kDots = ". · • ∙ dot dit punkt short kurz klein small * zero false α";
constexpr std::string_view kDashes = "- – — − _ dash dah strich long lang groß large big one true β";
constexpr std::string_view kColours =
    "red green blue yellow black white orange purple violet pink brown grey gray cyan magenta gold silver rot grün "
    "gruen "
    "blau gelb schwarz weiß weiss lila violett rosa braun grau türkis silber left right links rechts";

bool is_bead_word(std::string_view word) {
  const std::string lower = ascii_lower_case(word);
  return is_listed(lower, kColours) || is_listed(lower, kDots) || is_listed(lower, kDashes);
}

// "Ruby" is the name of a bead, but "RGBY" and "badc" are four beads.
bool is_name(std::string_view word) {
  return std::set(word.begin(), word.end()).size() >= 4 && contains_any(word, "aeiou") &&
         contains_any(word, "klmnopqrstuvwxyz");
}

// A colour may touch the next one, as in "RedBlue", and "P1" is one bead.
std::string_view bead_at(std::string_view text, bool parts_numbers) {
  constexpr size_t kLongestName = 24;
  const std::string_view start = text.substr(0, kLongestName);
  const size_t letters = std::find_if_not(start.begin(), start.end(), is_letter) - start.begin();
  const bool is_numbered =
      letters > 0 ? letters < 8 && has_digit(text.substr(letters, 1)) : parts_numbers && is_digit(text[0]);
  if (is_numbered) return text.substr(0, text.find_first_not_of("0123456789", letters));
  if (letters == 0) return first_characters(text, 1);
  if (is_listed(ascii_lower_case(start.substr(0, letters)), "light dark") && start.substr(letters).starts_with(' '))
    return text.substr(0, std::find_if_not(start.begin() + letters + 1, start.end(), is_letter) - start.begin());
  for (size_t size = std::min<size_t>(text.size(), 8); size > 2; --size) {
    if (is_bead_word(text.substr(0, size))) return text.substr(0, size);
  }
  const std::string_view word =
      head(text, std::min(kLongestName, start.find_first_of(" \t,;|-[](){}'\"ABCDEFGHIJKLMNOPQRSTUVWXYZ", 1)));
  return is_name(word) ? word : first_characters(text, 1);
}

// A written bead with all that the table says about it.
struct Use {
  double weight = 0;
  Letter letter = 0;
};

using Uses = std::map<std::string, Use>;

std::optional<size_t> number_in(std::string_view bead) {
  const std::string_view digits = bead.substr(std::min(bead.find_first_of("0123456789"), bead.size()));
  size_t number = 0;
  if (digits.empty() || digits.size() > 4 || (digits.size() > 1 && digits[0] == '0')) return std::nullopt;
  std::from_chars(digits.data(), digits.data() + digits.size(), number);
  return number;
}

// Gives each bead its letter if `letter_of` has a different one for each.
bool assign(Uses& uses, size_t letters, const std::function<std::optional<size_t>(const std::string&)>& letter_of) {
  std::set<size_t> taken;
  for (auto& [bead, use] : uses) {
    const std::optional<size_t> letter = letter_of(bead);
    if (!letter || *letter >= letters || !taken.insert(*letter).second) return false;
    use.letter = static_cast<Letter>(*letter);
  }
  return true;
}

bool assign_in_natural_order(Uses& uses, const DecimalList& costs, const BeadReader& beads) {
  using Index = std::optional<size_t>;
  const auto by = [&](const std::function<Index(const std::string&)>& rule) {
    return assign(uses, costs.size(), rule);
  };
  const auto from = [](char first) {
    return [first](const std::string& bead) {
      return bead.size() == 1 && bead[0] >= 'a' ? Index(bead[0] - first) : Index();
    };
  };
  const auto by_name = [&](const std::string& bead) {
    const WrittenBeads named = beads.read(bead);
    return named.unknown.empty() && named.letters.size() == 1 ? Index(named.letters[0]) : Index();
  };
  const auto by_cost = [&](const std::string& bead) {
    const auto found =
        std::find(costs.units.begin(), costs.units.end(), number_in(bead).value_or(0) * power_of_ten(costs.places));
    return Index(found - costs.units.begin());
  };
  const char first = uses.begin()->first[0];
  return by(by_name) || by(number_in) || by([](auto& bead) { return Index(number_in(bead).value_or(0) - 1); }) ||
         by(by_cost) || by([](auto& bead) {
           return is_listed(bead, kDots) ? Index(0) : is_listed(bead, kDashes) ? Index(1) : Index();
         }) ||
         by(from('a')) || (uses.size() == costs.size() && by(from(first)));
}

// The most used bead gets the lowest cost. Beads that the user has named keep theirs.
bool assign_for_least_total(Uses& uses, const DecimalList& costs, const BeadReader& beads) {
  if (uses.size() > costs.size()) return false;
  std::vector<Letter> free(costs.size());
  std::iota(free.begin(), free.end(), 0);
  compact_sort(free.begin(), free.end(), [&](Letter a, Letter b) { return costs.units[a] < costs.units[b]; });
  std::vector<Use*> unnamed;
  for (auto& [bead, use] : uses) {
    const WrittenBeads named = beads.read(bead);
    if (is_digit(bead[0])) return false;
    if (!named.unknown.empty() || named.letters.empty()) {
      unnamed.push_back(&use);
    } else {
      std::erase(free, use.letter = named.letters[0]);
    }
  }
  compact_sort(unnamed.begin(), unnamed.end(), [](const Use* a, const Use* b) { return a->weight > b->weight; });
  for (size_t rank = 0; rank < unnamed.size(); ++rank) unnamed[rank]->letter = free[rank];
  return true;
}

// "A → 1; B → 2.5", in the order of the costs.
std::string listed_costs(const std::map<Letter, std::string_view>& beads, const DecimalList& costs) {
  constexpr size_t kMostListed = 12;
  std::string list;
  size_t listed = 0;
  for (const auto& [letter, bead] : beads) {
    if (listed++ == kMostListed) return list + "; …";
    list += (list.empty() ? "" : "; ") + excerpt(bead) + " → " + to_string(costs[letter]);
  }
  return list;
}

}  // namespace

std::vector<std::string_view> written_beads(std::string_view codeword, bool parts_numbers, bool dashes_part) {
  if (codeword.starts_with("0b")) codeword.remove_prefix(2);
  std::vector<std::string_view> beads;
  for (std::string_view bead; !codeword.empty(); codeword.remove_prefix(bead.size())) {
    bead = bead_at(codeword, parts_numbers);
    if (!trim(bead, " \t,;|[](){}'\"`").empty() && bead != "\uFE0F") beads.push_back(bead);
  }
  const auto parts = [](std::string_view bead) { return is_listed(bead, "- – — . < > → / _ #"); };
  const auto is_morse = [&](std::string_view bead) { return parts(bead) || is_listed(bead, "· • ∙ −"); };
  if (dashes_part && !all_of(beads, is_morse)) std::erase_if(beads, parts);
  return beads;
}

bool could_be_beads(std::string_view word, const BeadReader& beads) {
  const std::vector<std::string_view> written = written_beads(word);
  const auto is_link = [](std::string_view bead) { return is_listed(bead, ": = >"); };
  return !written.empty() && none_of(written, is_link) &&
         std::set(written.begin(), written.end()).size() <= beads.letter_count();
}

MatchedBeads match_beads(const std::vector<std::string>& codewords, const std::vector<double>& counts,
                         const DecimalList& costs, const BeadReader& beads) {
  const bool parts_numbers =
      costs.size() > 10 ||
      (costs.size() == 10 && any_of(codewords, [](auto& word) { return contains_any(word, " ,-"); }));
  MatchedBeads matched;
  bool are_indices = true;
  for (const std::string& word : codewords) {
    matched.words.push_back(beads.read(word));
    are_indices &=
        matched.words.back().unknown.empty() && !(costs.size() == 10 && parts_numbers && contains(word, "10"));
  }
  if (are_indices) return matched;

  const auto starts_with_dash = [](const std::string& word) { return word.size() > 1 && word[0] == '-'; };
  const bool dashes_part = none_of(codewords, starts_with_dash) || any_of(codewords, has_digit);
  Uses uses;
  for (size_t row = 0; row < codewords.size(); ++row) {
    for (const std::string_view bead : written_beads(codewords[row], parts_numbers, dashes_part))
      uses[ascii_lower_case(bead)].weight += counts[row];
  }
  if (uses.empty()) return matched;
  const bool is_natural = assign_in_natural_order(uses, costs, beads);
  const bool is_matched = is_natural || assign_for_least_total(uses, costs, beads);
  std::map<Letter, std::string_view> by_letter;
  for (size_t row = 0; row < codewords.size(); ++row) {
    const std::vector<std::string_view> written = written_beads(codewords[row], parts_numbers, dashes_part);
    std::string spaced;
    matched.words[row] = {};
    for (const std::string_view bead : written) {
      (spaced += bead) += ' ';
      matched.words[row].letters.push_back(uses[ascii_lower_case(bead)].letter);
      by_letter.emplace(matched.words[row].letters.back(), bead);
    }
    if (!is_matched) matched.words[row] = beads.read(has_digit(spaced) ? spaced : codewords[row]);
  }
  const auto is_index = [](const auto& use) { return use.first == std::to_string(use.second.letter); };
  if (!is_matched || all_of(uses, is_index)) return matched;
  matched.notice = is_natural
                       ? Message("beads-matched", "The beads were matched to the costs in their natural order: {0}",
                                 listed_costs(by_letter, costs))
                       : Message("beads-guessed",
                                 "The beads have no natural order, so they were matched to the costs in the way that "
                                 "gives the least total: {0}",
                                 listed_costs(by_letter, costs));
  return matched;
}

}  // namespace beadcode
