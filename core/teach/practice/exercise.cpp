#include "core/teach/practice/exercise.h"

#include <set>

#include "core/base/text.h"
#include "core/code/codeword_list.h"
#include "core/teach/practice/kinds.h"

namespace beadcode {
namespace {

// Far more than any answer with its remarks.
constexpr size_t kMostAnswerBytes = 20'000;

constexpr const char* kTableFormat = "Write each symbol with its codeword, one on each line, such as “A 01”.";
constexpr const char* kTextFormat = "Write the text as letters, such as “ABC”.";
constexpr const char* kCodeRule =
    "Any code with the least total gets full marks. Another prefix code gets 75 %, less 2 points for each percent that "
    "its total is too high, and at least 25 %. A table that is no prefix code gets less.";
constexpr const char* kSequenceRule = "The mark is the share that is right before the first mistake.";

constexpr ExerciseKind kExerciseKinds[] = {
    {"huffman", make_huffman_exercise, mark_built_code, kTableFormat, kCodeRule},
    {"beads", make_beads_exercise, mark_built_code, kTableFormat, kCodeRule},
    {"canonical", make_canonical_exercise, mark_canonical, kTableFormat, "The mark is the share of right codewords."},
    {"decode", make_decode_exercise, mark_decoded_chain, kTextFormat, kSequenceRule},
    {"figures", make_figures_exercise, mark_figures,
     "Write the three numbers in this order, such as “H = 1.23; L = 1.50; E = 0.82”.",
     "Each right figure gets a third of the marks."},
    {"lzw-encode", make_lzw_encode_exercise, mark_lzw_codes,
     "Write the codes with spaces between them, such as “1 2 4”.", kSequenceRule},
    {"lzw-decode", make_lzw_decode_exercise, mark_lzw_text, kTextFormat, kSequenceRule},
};

}  // namespace

const ExerciseKind& exercise_kind(std::string_view name) {
  for (const ExerciseKind& kind : kExerciseKinds) {
    if (name == kind.name) return kind;
  }
  fail("unknown-kind", "There is no exercise of the kind \"{0}\".", excerpt(name));
}

Exercise make_exercise(const ExerciseKind& kind, int level, uint64_t seed) {
  ExerciseRandom random(kind.name, level, seed);
  return kind.make(random, level);
}

Grade grade_answer(const ExerciseKind& kind, const Exercise& exercise, std::string_view answer) {
  if (trim(answer, " \t\r\n").empty()) fail("empty-answer", "There is no answer yet.");
  if (answer.size() > kMostAnswerBytes) fail("long-answer", "This is far too long for an answer.");
  return kind.mark(exercise, answer);
}

Symbols lettered_symbols(std::vector<int64_t> counts) {
  Symbols symbols{SymbolKind::kCharacter, {}, {std::move(counts)}};
  for (size_t symbol = 0; symbol < symbols.size(); ++symbol) symbols.names.emplace_back(1, 'A' + symbol);
  return symbols;
}

std::vector<Codeword> draw_codewords(ExerciseRandom& random, size_t symbols, size_t letters, size_t longest) {
  while (true) {
    std::vector<Codeword> words(1);
    while (words.size() < symbols) {
      const size_t split = random.below(words.size());
      for (size_t letter = 1; letter < letters; ++letter) {
        Codeword sibling = words[split];
        sibling.push_back(letter);
        words.push_back(std::move(sibling));
      }
      words[split].push_back(0);
    }
    std::set<size_t> lengths;
    for (const Codeword& word : words) lengths.insert(word.size());
    if (lengths.size() < 3 || *lengths.rbegin() > longest) continue;
    random.shuffle(words);
    return words;
  }
}

std::vector<std::string> written_codewords(const Code& code) {
  std::vector<std::string> written;
  for (const Codeword& word : codewords_of(code.tree)) written.push_back(written_letters(word, code.costs.size()));
  return written;
}

Grade full_marks() { return {100, {Message("correct", "That is right.")}}; }

}  // namespace beadcode
