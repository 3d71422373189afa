// The pictures of one step of LZSS or LZW.
#pragma once

#include "web/ui/compress/trace_data.h"

namespace beadcode::ui {

// The input with the window and the lookahead, or the output so far.
void draw_trace_bytes(const TraceData& trace, const StepData& step, bool decoding);

// The tokens written so far, or all that are to be read.
void draw_trace_tokens(const TraceData& trace, const StepData& step, bool decoding);

// The fields of the newest token in binary, and the bits of all tokens so far beside those of their bytes.
void draw_trace_bits(const TraceData& trace, const StepData& step);

void draw_trace_dictionary(const TraceData& trace, const StepData& step);

}  // namespace beadcode::ui
