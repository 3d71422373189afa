// The kinds `lzw-encode` and `lzw-decode`.
#include <set>

#include "core/compress/trace/lesson.h"
#include "core/compress/trace/trace.h"
#include "core/teach/practice/answers.h"
#include "core/teach/practice/sequences.h"

namespace beadcode {
namespace {

TraceSettings lzw_settings(const ExerciseData& data) {
  TraceSettings settings;
  settings.alphabet.clear();
  for (const std::string& symbol : data.symbols) settings.alphabet += symbol;
  settings.first_code = data.first_code;
  return settings;
}

bool is_used_as_defined(const Trace& trace, size_t token) {
  const TraceEntry* entry = trace.entry_read_with(token);
  return entry != nullptr && entry->code == trace.tokens[token].number;
}

// Copies of earlier pieces make the dictionary pay off within a short text.
std::string draw_repetitive_text(ExerciseRandom& random, size_t letters, size_t size) {
  std::string text;
  while (text.size() < size) {
    if (text.size() < 3 || random.below(2) == 0) {
      text += static_cast<char>('A' + random.below(letters));
    } else {
      const size_t start = random.below(text.size() - 1);
      text += text.substr(start, 2 + random.below(2));
    }
  }
  return text.substr(0, size);
}

// Fills in the alphabet.
Trace draw_trace(ExerciseRandom& random, int level, ExerciseData& data) {
  const size_t letters = by_level(level, 3, 3, 4);
  data.symbols = lettered_symbols(std::vector<int64_t>(letters)).names;
  data.first_code = 1;
  while (true) {
    const std::string text = draw_repetitive_text(random, letters, by_level(level, 11, 15, 22));
    if (std::set(text.begin(), text.end()).size() < letters) continue;
    Trace trace = trace_text(text, lzw_settings(data));
    int phrases = 0;
    bool has_own_code = false;
    for (size_t token = 0; token < trace.tokens.size(); ++token) {
      phrases += trace.tokens[token].text.length > 1 ? 1 : 0;
      has_own_code |= is_used_as_defined(trace, token);
    }
    if (phrases >= by_level(level, 3, 4, 6) && has_own_code == (level > 1)) return trace;
  }
}

Message dictionary_rule(const Trace& trace) {
  return {"task", "The dictionary starts as in the table. New entries get the codes from {0} on, without a limit.",
          trace.rules.first_free};
}

// Each step shows the output so far, and below it the new entries.
void add_lzw_steps(Exercise& exercise, const Trace& trace, const std::vector<TraceStep>& steps, bool writes_codes) {
  for (const TraceStep& step : steps) {
    std::string so_far;
    for (size_t at = 0; at < step.tokens; ++at) {
      const PlacedToken& token = trace.tokens[at];
      so_far += (at > 0 ? " " : "") + (writes_codes ? std::to_string(token.number) : trace.label(token.text));
    }
    for (size_t at = step.first_entry; at < step.end_entry; ++at) {
      const TraceEntry& entry = trace.entries[at];
      so_far += (at > step.first_entry ? ", " : "\n") + std::to_string(entry.code) + "=" + trace.label(entry.text);
    }
    exercise.solution.push_back({step.sentence, so_far});
  }
}

std::vector<uint32_t> codes_of(const Trace& trace) {
  std::vector<uint32_t> codes;
  for (const PlacedToken& token : trace.tokens) codes.push_back(token.number);
  return codes;
}

Message wrong_code(const Trace& trace, size_t at, uint32_t code) {
  const TraceRules& rules = trace.rules;
  if (code < rules.first_code || code >= rules.first_free + at) {
    return {"wrong-code", "Your code in place {0}, {1}, is not in the dictionary at that point.", at + 1, code};
  }
  const std::string meant = code < rules.first_free
                                ? std::string(1, static_cast<char>(rules.alphabet[code - rules.first_code]))
                                : trace.label(trace.entries[code - rules.first_free].text);
  const std::string ahead = trace.utf8().substr(trace.tokens[at].text.start, meant.size());
  if (ahead == meant) {
    return {"wrong-code", "Your code in place {0}, {1}, stands for {2}, but the dictionary has a longer match by then.",
            at + 1, code, meant};
  }
  return {"wrong-code", "Your code in place {0}, {1}, stands for {2}, but the text goes on with {3}.",
          at + 1,       code,
          meant,        ahead};
}

}  // namespace

Exercise make_lzw_encode_exercise(ExerciseRandom& random, int level) {
  Exercise exercise;
  const Trace trace = draw_trace(random, level, exercise.data);
  exercise.data.text = trace.utf8();
  exercise.answer = trace.answer();
  exercise.task = {Message("task", "Encode the text with LZW."), dictionary_rule(trace)};
  exercise.hint = {Message("hint",
                           "Write the code of the longest entry that fits. That entry and the next letter make a new "
                           "entry; the first is {0} = {1}.",
                           trace.entries[0].code, trace.label(trace.entries[0].text))};
  add_lzw_steps(exercise, trace, encoding_steps(trace), true);
  exercise.solution.pop_back();  // it counts bits, which were not asked for
  return exercise;
}

Grade mark_lzw_codes(const Exercise& exercise, std::string_view answer) {
  const TraceSettings settings = lzw_settings(exercise.data);
  const Trace trace = trace_text(exercise.data.text, settings);
  const std::vector<uint32_t> given = read_answer_codes(answer, settings);
  return mark_sequence(given, codes_of(trace), [&](size_t at) { return wrong_code(trace, at, given[at]); });
}

Exercise make_lzw_decode_exercise(ExerciseRandom& random, int level) {
  Exercise exercise;
  const Trace trace = draw_trace(random, level, exercise.data);
  exercise.data.codes = codes_of(trace);
  exercise.answer = trace.utf8();
  exercise.task = {Message("task", "Decode these LZW codes."), dictionary_rule(trace)};
  exercise.hint = {Message("hint",
                           "From the second code on, add an entry: the previous string and the first letter of the "
                           "present one. The first is {0} = {1}.",
                           trace.entries[0].code, trace.label(trace.entries[0].text))};
  if (level > 1) {
    exercise.hint.emplace_back("hint", "A code that is not there yet is the previous string and its own first letter.");
  }
  add_lzw_steps(exercise, trace, decoding_steps(trace, false), false);
  return exercise;
}

Grade mark_lzw_text(const Exercise& exercise, std::string_view answer) {
  const std::string given = read_answer_text(answer, exercise.data.symbols);
  const Trace trace = trace_text(exercise.answer, lzw_settings(exercise.data));
  return mark_sequence(given, exercise.answer, [&](size_t at) {
    size_t token = 0;
    while (trace.tokens[token].text.end() <= at) ++token;
    return Message(
        "wrong-letter",
        is_used_as_defined(trace, token)
            ? "Letter {0} is not {1}: it comes from the code in place {2}, {3}, which this very step defines."
            : "Letter {0} is not {1}: it comes from the code in place {2}, {3}, so check that entry.",
        at + 1, given.substr(at, 1), token + 1, trace.tokens[token].number);
  });
}

}  // namespace beadcode
