// The pictures of one step of a dictionary coder.
#pragma once

#include "web/ui/compress/trace_data.h"

namespace beadcode::ui {

// The input with the window and the lookahead, or the output so far.
void draw_trace_symbols(const TraceData& trace, const StepData& step);

// The tokens written so far, or all that are to be read.
void draw_trace_tokens(const TraceData& trace, const StepData& step);

// The fields of the newest token in binary, and the bits of all tokens so far beside those of their symbols.
void draw_trace_bits(const TraceData& trace, const StepData& step);

void draw_trace_dictionary(const TraceData& trace, const StepData& step);

// The whole step table, with the newest token's row marked. Returns the row that the user chose, or −1.
int draw_trace_table(const TraceData& trace, const StepData& step);

}  // namespace beadcode::ui
