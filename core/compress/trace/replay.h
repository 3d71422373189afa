// The decoder of all five codecs. Every trace is made from its record, whoever wrote the tokens.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/message.h"
#include "core/compress/trace/answer_reader.h"

namespace beadcode {

// A stretch of the text's symbols.
struct TraceRange {
  uint32_t end() const { return start + length; }

  uint32_t start = 0;
  uint32_t length = 0;
};

// An entry that LZW or LZ78 adds to its dictionary.
struct TraceEntry {
  uint32_t code = 0;
  TraceRange text;
};

struct PlacedToken : Token {
  // What it stands for, and the earlier symbols that it repeats.
  TraceRange text;
  TraceRange source;
  // After reading it, the decoder's dictionary holds these of the entries.
  uint32_t first_entry = 0;
  uint32_t end_entry = 0;
};

struct Replay {
  // Cuts a label after `most` symbols.
  std::string label(TraceRange range, uint32_t most = UINT32_MAX) const;
  // The entry that the decoder adds on reading a token, if any.
  const TraceEntry* entry_read_with(size_t token) const;
  // The same for the encoder, which in LZW is one entry ahead.
  const TraceEntry* entry_written_with(size_t token) const;

  TraceRules rules;
  std::u32string text;
  std::vector<PlacedToken> tokens;
  std::vector<TraceEntry> entries;
  // About the first token that cannot be right. The rest holds what came before it.
  std::optional<Message> fault;
};

// An encoder's answer needs no spellings.
Replay replay(const WrittenAnswer& answer, const TraceRules& rules);

}  // namespace beadcode
