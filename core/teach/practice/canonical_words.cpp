// The kind `canonical`.
#include <algorithm>
#include <set>

#include "core/base/text.h"
#include "core/code/canonical.h"
#include "core/code/codeword_list.h"
#include "core/teach/practice/answers.h"
#include "core/teach/practice/kinds.h"

namespace beadcode {
namespace {

bool skips_a_length(const std::vector<int64_t>& lengths) {
  const std::set<int64_t> used(lengths.begin(), lengths.end());
  return *used.rbegin() - *used.begin() >= static_cast<int64_t>(used.size());
}

void explain_counting(Exercise& exercise, const std::vector<int32_t>& order) {
  const std::vector<std::string>& names = exercise.data.symbols;
  const std::vector<std::string> words = written_codewords(exercise.code);
  std::string sorted;
  for (const int32_t symbol : order) sorted += (sorted.empty() ? "" : ", ") + names[symbol];
  const Message sorting("canonical-sort", "Sort by length, and equal lengths by the alphabet: {0}.", sorted);
  exercise.hint = {sorting,
                   Message("hint", "Each codeword is the one before plus 1, with zeros appended if it is longer.")};
  exercise.solution.push_back({sorting});
  std::string so_far;
  std::string before;
  for (const int32_t symbol : order) {
    const std::string& word = words[symbol];
    so_far += (so_far.empty() ? "" : "\n") + names[symbol] + " " + word;
    exercise.solution.push_back(
        {before.empty() ? Message("canonical-first", "{0} comes first and gets only zeros: {1}.", names[symbol], word)
         : before.size() == word.size()
             ? Message("canonical-next", "{0} + 1 = {1}, which is the codeword of {2}.", before, word, names[symbol])
             : Message("canonical-longer", "{0} + 1 = {1}. {2} needs length {3}, so append zeros: {4}.", before,
                       word.substr(0, before.size()), names[symbol], word.size(), word),
         so_far});
    before = word;
  }
}

Grade mark_words(const Code& code, const std::vector<CodeEntry>& entries) {
  std::vector<Message> mistakes;
  const std::vector<std::string>& names = code.symbols.names;
  const CanonicalCode canonical = make_canonical(code);
  std::string before;
  for (const int32_t symbol : canonical.order) {
    const std::string& name = names[symbol];
    const Codeword right = code.tree.codeword(symbol);
    const auto is_for_it = [&](const CodeEntry& entry) { return entry.symbol == name; };
    const auto entry = std::find_if(entries.begin(), entries.end(), is_for_it);
    if (entry == entries.end()) {
      mistakes.emplace_back("missing-symbols", "The symbol \"{0}\" is missing.", name);
    } else if (const auto again = std::find_if(entry + 1, entries.end(), is_for_it); again != entries.end()) {
      mistakes.emplace_back("repeated-symbol", "\"{0}\" is given a second time in line {1}.", name, again->line);
    } else if (entry->codeword.size() != right.size()) {
      mistakes.emplace_back("wrong-length", "The codeword of \"{0}\" has length {1}, not {2}.", name,
                            entry->codeword.size(), right.size());
    } else if (entry->codeword != right && before.empty()) {
      mistakes.emplace_back("wrong-codeword", "{0} comes first, so its codeword must be all zeros.", name);
    } else if (entry->codeword != right) {
      mistakes.emplace_back("wrong-codeword", "{0} is wrong for {1}, which comes right after {2}: count on from there.",
                            quoted_letters(entry->codeword, 2), name, before);
    }
    before = name;
  }
  const size_t right = names.size() - mistakes.size();
  size_t rows = names.size();
  for (const CodeEntry& entry : entries) {
    if (std::count(names.begin(), names.end(), entry.symbol) > 0) continue;
    mistakes.emplace_back("extra-symbols", "There is no symbol \"{0}\" in this exercise.", excerpt(entry.symbol));
    ++rows;
  }
  return mistakes.empty() ? full_marks() : Grade{percent_of(right, rows), {mistakes[0]}};
}

}  // namespace

Exercise make_canonical_exercise(ExerciseRandom& random, int level) {
  const size_t size = by_level(level, 6, 8, 10) + random.below(2);
  while (true) {
    std::vector<Codeword> words = draw_codewords(random, size, 2, by_level(level, 5, 5, 6));
    if (level == 3) words.pop_back();
    std::vector<int64_t> lengths;
    lengths.reserve(words.size());
    for (const Codeword& word : words) lengths.push_back(static_cast<int64_t>(word.size()));
    if (std::is_sorted(lengths.begin(), lengths.end()) || skips_a_length(lengths) != (level > 1)) continue;

    // As counts, the lengths let the reader know a column that repeats them.
    const CanonicalCode canonical =
        make_canonical(lettered_symbols(lengths), {{1, 1}}, {lengths.begin(), lengths.end()});
    Exercise exercise;
    exercise.code = canonical.code;
    exercise.data.symbols = canonical.code.symbols.names;
    exercise.data.lengths = lengths;
    exercise.task = {Message("task",
                             "Give the canonical binary code for these lengths. Shorter codewords come first, equal "
                             "lengths go by the alphabet, and the first codeword is all zeros.")};
    exercise.answer = written_table(canonical.code);
    explain_counting(exercise, canonical.order);
    return exercise;
  }
}

Grade mark_canonical(const Exercise& exercise, std::string_view answer) {
  CodeTable table = read_answer_table(answer, exercise.code);
  Grade grade = mark_words(exercise.code, table.entries);
  // Signs without an order, such as L and R, may be meant either way round.
  const auto is_guess = [](const Message& notice) { return std::string_view(notice.code) == "beads-guessed"; };
  if (std::erase_if(table.notices, is_guess) > 0) {
    for (CodeEntry& entry : table.entries) {
      for (Letter& letter : entry.codeword) letter ^= 1;
    }
    if (Grade turned = mark_words(exercise.code, table.entries); turned.percent > grade.percent)
      grade = std::move(turned);
  }
  grade.notices = std::move(table.notices);
  return grade;
}

}  // namespace beadcode
