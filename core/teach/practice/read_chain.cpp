// The kind `decode`.
#include <set>

#include "core/code/codeword_list.h"
#include "core/teach/practice/answers.h"
#include "core/teach/practice/sequences.h"

namespace beadcode {
namespace {

const std::string& word_of(const Exercise& exercise, char symbol) { return exercise.data.codewords[symbol - 'A']; }

}  // namespace

Exercise make_decode_exercise(ExerciseRandom& random, int level) {
  const size_t letters = by_level(level, 2, 2, 3);
  const std::vector<Codeword> words =
      draw_codewords(random, by_level(level, 6, 8, 9), letters, by_level(level, 4, 5, 4));
  Exercise exercise;
  exercise.code = code_of_codewords(lettered_symbols(std::vector<int64_t>(words.size(), 1)),
                                    {std::vector<int64_t>(letters, 1)}, words);
  exercise.data.symbols = exercise.code.symbols.names;
  exercise.data.codewords = written_codewords(exercise.code);
  std::string& text = exercise.answer;
  while (std::set(text.begin(), text.end()).size() < words.size() - 1) {
    text.resize(by_level(level, 7, 10, 14));
    for (char& symbol : text) symbol = static_cast<char>('A' + random.below(words.size()));
  }
  for (const char symbol : text) exercise.data.chain += word_of(exercise, symbol);

  exercise.task = {Message("task", "Read the chain with this code. Which text does it hold?")};
  const Message rule(
      "decode-start",
      "Read from the left until the beads make a codeword, then start afresh. No codeword starts another, "
      "so there is never a choice.");
  exercise.hint = {rule, Message("hint", "The first codeword is {0}.", word_of(exercise, text[0]))};
  exercise.solution.push_back({rule, exercise.data.chain});
  std::string cut;
  size_t read = 0;
  for (size_t at = 0; at < text.size(); ++at) {
    const std::string& word = word_of(exercise, text[at]);
    cut += word + " ";
    exercise.solution.push_back({Message("decode-word", "From bead {0} on stands {1}, the codeword of {2}.", read + 1,
                                         word, text.substr(at, 1)),
                                 cut + exercise.data.chain.substr(read + word.size()) + "\n" + text.substr(0, at + 1)});
    read += word.size();
  }
  return exercise;
}

Grade mark_decoded_chain(const Exercise& exercise, std::string_view answer) {
  const std::string given = read_answer_text(answer, exercise.data.symbols);
  return mark_sequence(given, exercise.answer, [&](size_t at) {
    size_t read = 0;
    for (const char symbol : given.substr(0, at)) read += word_of(exercise, symbol).size();
    const std::string& word = word_of(exercise, given[at]);
    return Message("wrong-letter",
                   "Letter {0} cannot be {1}: its codeword is {2}, but from bead {3} on the chain has {4}.", at + 1,
                   given.substr(at, 1), word, read + 1, exercise.data.chain.substr(read, word.size()));
  });
}

}  // namespace beadcode
