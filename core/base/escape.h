// Keeps a user's text as text in each format that we write. To make white space visible, pass it through symbol_label
// first.
#pragma once

#include <string>
#include <string_view>

namespace beadcode {

// For the content of an element and for an attribute in either kind of quotes. What XML cannot hold becomes U+XXXX.
std::string xml_escaped(std::string_view text);

// A whole field, quoted where needed. Text that a spreadsheet would run as a formula gets an apostrophe in front, and
// so does text that looks as if it had got one: a reader undoes both by dropping one apostrophe.
std::string csv_field(std::string_view text);

// The text that csv_field was given, from a field whose quotes are already removed.
std::string_view without_formula_guard(std::string_view field);

// For running text and table cells, with no package needed.
std::string latex_escaped(std::string_view text);

// Whether pdfLaTeX is sure to know every character, with no package.
bool suits_pdflatex(std::string_view latex);

// For a cell of a table.
std::string markdown_escaped(std::string_view text);

// A whole label, with its double quotes.
std::string dot_quoted(std::string_view text);

}  // namespace beadcode
