// Reads the answer of `compareCodecs`.
#pragma once

#include "border/calls/compare_codecs.h"
#include "web/ui/compress/file_jobs.h"
#include "web/ui/kit/theme.h"

namespace beadcode::ui {

using Comparisons = FileCalls<shell::call::CompareCodecs>;

// One of the ways in which `compareCodecs` compresses a file.
struct CodecRow {
  // Absent before the answer has come.
  shell::CodecRow result_in(const shell::CodecComparison& comparison) const;
  // The two dictionaries of LZW differ only in time.
  bool has_own_size() const { return dictionary != "tree"; }
  std::string full_title() const;

  std::string codec;
  std::string title;
  shell::CodecParameters::Dictionary dictionary;
  size_t place;  // among all rows, for its colour
};

// With `only_own_sizes`, one for each codec.
const std::vector<CodecRow>& codec_rows(bool only_own_sizes);
std::string codec_title(std::string_view codec);

// NaN where there is none: for an empty file, or before the answer has come.
double ratio_of(const shell::CodecRow& result);
double bits_per_byte_of(const shell::CodecRow& result);

// Exact, unlike format_size.
std::string format_byte_count(double bytes);
std::string format_ratio(double ratio);
// For a narrow cell.
std::string format_short_ratio(double ratio);
Tone ratio_tone(double ratio);
std::string format_bits_per_byte(double bits);

// The codec's own figures, as one line.
std::string own_figures(const shell::CodecRow& result);

}  // namespace beadcode::ui
