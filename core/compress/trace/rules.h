// What a course must settle before a text can be coded by hand. docs/tracing.md explains each rule.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace beadcode {

// Keeps the steps of a trace to a few megabytes.
constexpr size_t kMaxTracedSymbols = 10'000;

enum class TraceCodec : uint8_t { kLzss, kLzw, kLz77, kLz78, kRle };

// What a user chooses. Each codec reads only its own, and the caller keeps the numbers within their documented ranges.
struct TraceSettings {
  TraceCodec codec = TraceCodec::kLzw;
  std::optional<uint32_t> window;
  std::optional<uint32_t> lookahead;
  std::optional<uint32_t> min_match;
  std::optional<uint32_t> max_run;
  // "bytes", "ascii", "latin1", "text", or a list such as "AB".
  std::string alphabet = "bytes";
  uint32_t first_code = 0;
  std::optional<uint32_t> first_free;
  std::optional<uint32_t> dictionary_bits;
  bool hex = false;
  // Whether a text that stops inside a phrase ends with EOF. Otherwise the phrase gives up its last symbol.
  bool marks_end = false;
};

// The settings with nothing left open.
struct TraceRules {
  // `text` gives the alphabet "text" its letters.
  TraceRules(const TraceSettings& settings, std::u32string_view text);

  bool has_window() const { return codec == TraceCodec::kLzss || codec == TraceCodec::kLz77; }
  uint32_t last_letter_code() const { return first_code + alphabet.size() - 1; }
  std::optional<uint32_t> code_of(char32_t letter) const;

  TraceCodec codec;
  // Whether the symbols are bytes. Otherwise they are characters.
  bool in_bytes;
  uint32_t window;
  uint32_t lookahead;
  uint32_t min_match;
  uint32_t max_run;
  std::u32string alphabet;
  uint32_t first_code;
  uint32_t first_free = 0;
  // The code at which the dictionary is full.
  uint32_t end_code = UINT32_MAX;
  bool hex;
  bool marks_end;
};

}  // namespace beadcode
