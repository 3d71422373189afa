// How each kind is made and marked, and what the kinds share. A maker draws until its conditions hold, and these use
// only whole numbers and no solver, so that a seed always gives the same exercise.
#pragma once

#include "core/teach/practice/exercise.h"
#include "core/teach/practice/random.h"

namespace beadcode {

Exercise make_huffman_exercise(ExerciseRandom& random, int level);
Exercise make_beads_exercise(ExerciseRandom& random, int level);
Grade mark_built_code(const Exercise& exercise, std::string_view answer);

Exercise make_canonical_exercise(ExerciseRandom& random, int level);
Grade mark_canonical(const Exercise& exercise, std::string_view answer);

Exercise make_decode_exercise(ExerciseRandom& random, int level);
Grade mark_decoded_chain(const Exercise& exercise, std::string_view answer);

Exercise make_figures_exercise(ExerciseRandom& random, int level);
Grade mark_figures(const Exercise& exercise, std::string_view answer);

Exercise make_lzw_encode_exercise(ExerciseRandom& random, int level);
Grade mark_lzw_codes(const Exercise& exercise, std::string_view answer);
Exercise make_lzw_decode_exercise(ExerciseRandom& random, int level);
Grade mark_lzw_text(const Exercise& exercise, std::string_view answer);

template <typename Value>
Value by_level(int level, Value first, Value second, Value third) {
  return level == 1 ? first : level == 2 ? second : third;
}

// A, B, C, …, one for each count.
Symbols lettered_symbols(std::vector<int64_t> counts);

// A code whose tree is full, in random order, with codewords of at least three lengths and none longer than `longest`.
std::vector<Codeword> draw_codewords(ExerciseRandom& random, size_t symbols, size_t letters, size_t longest);

std::vector<std::string> written_codewords(const Code& code);

Grade full_marks();

// Rounded down, so that only a right answer gets 100.
inline int percent_of(size_t part, size_t whole) { return static_cast<int>(100 * part / whole); }

}  // namespace beadcode
