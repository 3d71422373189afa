#include "core/compress/trace/alphabet.h"
#include "core/compress/trace/lesson.h"
#include "core/compress/trace/step_table.h"
#include "core/compress/trace/trace.h"
#include "tests/fuzz/checks.h"

// The first byte chooses the settings. The rest is read as an answer, and as an alphabet.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace beadcode;
  if (size == 0) return 0;
  const std::string written(data + 1, data + size);
  TraceSettings settings{static_cast<TraceCodec>(data[0] % 8 % 5)};
  settings.hex = data[0] & 8;
  if (data[0] & 64) {
    settings.alphabet = "AB(";
    settings.first_code = 1;
    settings.dictionary_bits = 3;
    settings.window = settings.lookahead = settings.max_run = 4;
  }

  const Trace trace = trace_answer(written, settings);
  for (const Message& notice : trace.notices) check_message(notice);
  for (const TraceStep& step : decoding_steps(trace, false)) check_message(step.sentence);
  require(step_table(trace, true).rows.size() == trace.tokens.size(), "each token has a row");
  require(find_invalid_utf8(trace.utf8()) == std::string::npos, "the text is UTF-8");
  const Trace again = trace_answer(trace.answer(), settings);
  require(!again.fault && again.text == trace.text, "the tokens before a fault read the same in our notation");

  std::u32string letters;
  try {
    letters = read_alphabet(written, U"a");
  } catch (const Error& error) {
    check_message(error.message());
    return 0;
  }
  require(read_alphabet(written_alphabet(letters), {}) == letters, "an alphabet as it is shown reads the same");
  return 0;
}
