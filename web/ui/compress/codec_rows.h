// Reads the answer of `compareCodecs`.
#pragma once

#include "web/ui/compress/workbench.h"
#include "web/ui/kit/theme.h"

namespace beadcode::ui {

enum CodecRow { kHuffmanRow, kLzssRow, kLzwHashRow, kLzwTreeRow, kGzipRow, kCodecRows };

// The two dictionaries differ only in time.
constexpr CodecRow kSizeRows[] = {kHuffmanRow, kLzssRow, kLzwHashRow, kGzipRow};

std::string codec_name(CodecRow row, bool with_dictionary);

// NaN where there is none: for an empty file, or before the answer has come.
double row_figure(const val& comparison, CodecRow row, const char* name);

// Exact, unlike format_size.
std::string format_byte_count(double bytes);
std::string format_ratio(double ratio);
// For a narrow cell.
std::string format_short_ratio(double ratio);
Tone ratio_tone(double ratio);
std::string format_bits_per_byte(double bits);

// The codec's own figures, as one line.
std::string own_figures(const val& comparison, CodecRow row);

}  // namespace beadcode::ui
