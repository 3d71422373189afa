// Judges columns and the other forms as a table of counts, alone and against each other.
#pragma once

#include "core/read/count_layout.h"

namespace beadcode {

// A larger sample finds the column of symbols behind more rows whose symbol is a number, and slows every read.
constexpr size_t kSampledBytes = 32768;
constexpr size_t kSampledRows = 400;

void list_count_columns(CountLayout& layout);

// Under the one of `separators` with which the most rows are entries.
std::optional<CountLayout> best_columns(std::string_view sample, std::string_view separators);

// Whether pairs explain more than the columns that also fit: several entries on a line, or signs around the symbols.
bool pairs_explain_more(const CountLayout& columns, std::string_view text);

// Whether `other` may replace columns that fit too. It must not get there by dropping or splitting a faulty row.
bool may_replace(const CountLayout& other, const CountLayout& columns);

// The line of the only faulty row, if that lacks its symbol or count; otherwise 0.
size_t line_of_faulty_count(const CountLayout& columns);

using FormReader = Table (*)(std::string_view, const Vocabulary&);

// A long text is read whole only if its sample has entries, so that a message is counted without delay.
std::optional<CountLayout> try_form(FormReader read_form, std::string_view text, std::string_view sample,
                                    bool is_asked_for);

// A last look, past all signs: single letters and numbers make up much of the text, or it is mostly probabilities.
bool looks_like_data(std::string_view text);

// From where on, below two lines at most, all lines are short and start or end with a number; otherwise 0.
size_t first_line_of_figures(std::string_view text);

}  // namespace beadcode
