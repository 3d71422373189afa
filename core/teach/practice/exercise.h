// Exercises that are made from a kind, a level and a seed, and the marking of answers; see docs/practice.md.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/message.h"
#include "core/teach/practice/forest.h"

namespace beadcode {

// What the student is told. Each kind fills only some of it; the lists of the first row are by symbol.
struct ExerciseData {
  std::vector<std::string> symbols;
  std::vector<int64_t> counts;
  std::vector<int64_t> lengths;
  std::vector<std::string> codewords;

  std::vector<int64_t> costs;
  std::string chain;
  std::string text;
  std::vector<uint32_t> codes;
  uint32_t first_code = 0;
  int decimals = 0;
};

struct SolutionStep {
  Message sentence;
  std::string so_far = {};  // what stands on the paper after it
  size_t joins = 0;         // how many of the exercise's are done
};

struct Exercise {
  ExerciseData data;
  std::vector<Message> task;
  std::vector<Message> hint;

  std::string answer;
  std::vector<SolutionStep> solution;
  Code code;    // the one that is given or sought; none for LZW
  Joins joins;  // that build it, where the student builds a tree
};

struct Grade {
  int percent = 0;
  std::vector<Message> feedback;  // one sentence or two; the first has the code that names the verdict
  std::vector<Message> notices = {};
};

class ExerciseRandom;

struct ExerciseKind {
  const char* name;
  Exercise (*make)(ExerciseRandom& random, int level);
  // Refuses an answer that cannot be read.
  Grade (*mark)(const Exercise& exercise, std::string_view answer);
  const char* answer_format;
  const char* marking_rule;
};

const ExerciseKind& exercise_kind(std::string_view name);

// `level` is 1, 2 or 3.
Exercise make_exercise(const ExerciseKind& kind, int level, uint64_t seed);

// Refuses an answer that cannot be read, which is then no attempt.
Grade grade_answer(const ExerciseKind& kind, const Exercise& exercise, std::string_view answer);

}  // namespace beadcode
