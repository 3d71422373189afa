#include "core/base/escape.h"

#include <algorithm>
#include <initializer_list>

#include "core/base/symbol_label.h"
#include "core/base/utf8.h"

namespace beadcode {
namespace {

struct Replacement {
  char32_t code_point;
  const char* text;
};

bool is_unwritable(char32_t code_point) {
  return code_point < 0x20 || code_point == 0x7F || code_point == 0xFFFE || code_point == 0xFFFF ||
         code_point == kInvalidCodePoint;
}

// Control characters and broken UTF-8 that have no replacement are written as their label.
std::string with_replacements(std::string_view text, std::initializer_list<Replacement> replacements) {
  std::string escaped;
  for (size_t offset = 0; offset < text.size();) {
    const size_t start = offset;
    const char32_t code_point = next_code_point(text, offset);
    const std::string_view character = text.substr(start, offset - start);
    const auto* found = std::find_if(replacements.begin(), replacements.end(),
                                     [&](const Replacement& entry) { return entry.code_point == code_point; });
    if (found != replacements.end()) {
      escaped += found->text;
    } else if (is_unwritable(code_point)) {
      escaped += symbol_label(character);
    } else {
      escaped += character;
    }
  }
  return escaped;
}

// Spreadsheets may trim white space first, and those for East Asia take the full-width signs too.
bool needs_formula_guard(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of('\''), text.size()));
  if (text.starts_with('\t') || text.starts_with('\r')) return true;
  size_t offset = text.find_first_not_of(" \t\r\n");
  return offset != std::string_view::npos &&
         std::u32string_view(U"=+-@＝＋－＠").find(next_code_point(text, offset)) != std::u32string_view::npos;
}

}  // namespace

std::string xml_escaped(std::string_view text) {
  return with_replacements(text, {{'&', "&amp;"},
                                  {'<', "&lt;"},
                                  {'>', "&gt;"},
                                  {'"', "&quot;"},
                                  {'\'', "&#39;"},
                                  {'\t', "&#9;"},
                                  {'\n', "&#10;"},
                                  {'\r', "&#13;"}});
}

std::string csv_field(std::string_view text) {
  const bool guarded = needs_formula_guard(text);
  if (!guarded && text.find_first_of(",;\" \t\r\n") == std::string_view::npos) return std::string(text);
  std::string field = guarded ? "\"'" : "\"";
  for (const char byte : text) field.append(byte == '"' ? 2 : 1, byte);
  return field + '"';
}

std::string_view without_formula_guard(std::string_view field) {
  return field.starts_with('\'') && needs_formula_guard(field) ? field.substr(1) : field;
}

// [ and * would be read as part of the \\ that ends the row before; - and , would join into ligatures; babel makes "
// active in German; LaTeX's default font encoding lacks the German and French quotes.
std::string latex_escaped(std::string_view text) {
  return with_replacements(text, {{'\\', "\\textbackslash{}"},
                                  {'{', "\\{"},
                                  {'}', "\\}"},
                                  {'%', "\\%"},
                                  {'&', "\\&"},
                                  {'#', "\\#"},
                                  {'$', "\\$"},
                                  {'_', "\\_"},
                                  {'^', "\\textasciicircum{}"},
                                  {'~', "\\textasciitilde{}"},
                                  {'<', "\\textless{}"},
                                  {'>', "\\textgreater{}"},
                                  {'|', "\\textbar{}"},
                                  {'"', "\\texttt{\\char34}"},
                                  {'\'', "\\textquotesingle{}"},
                                  {'`', "\\textasciigrave{}"},
                                  {'[', "{[}"},
                                  {']', "{]}"},
                                  {'*', "{*}"},
                                  {'-', "-{}"},
                                  {',', "{,}"},
                                  {U'␣', "\\textvisiblespace{}"},
                                  {U'↵', "$\\hookleftarrow$"},
                                  {'\n', "$\\hookleftarrow$"},
                                  {U'⇥', "$\\rightarrow\\!\\mid$"},
                                  {'\t', "$\\rightarrow\\!\\mid$"},
                                  {U'◌', "$\\circ$"},
                                  {U'„', "\\UseTextSymbol{T1}{\\quotedblbase}"},
                                  {U'‚', "\\UseTextSymbol{T1}{\\quotesinglbase}"},
                                  {U'«', "\\UseTextSymbol{T1}{\\guillemotleft}"},
                                  {U'»', "\\UseTextSymbol{T1}{\\guillemotright}"},
                                  {U'‹', "\\UseTextSymbol{T1}{\\guilsinglleft}"},
                                  {U'›', "\\UseTextSymbol{T1}{\\guilsinglright}"}});
}

bool suits_pdflatex(std::string_view latex) {
  for (size_t offset = 0; offset < latex.size();) {
    const char32_t code_point = next_code_point(latex, offset);
    const bool is_latin1 = code_point <= 0xFF;
    const std::u32string_view exceptions = is_latin1 ? U"ÐÞðþ" : U"‘’“”–—…€";
    if (is_latin1 == (exceptions.find(code_point) != std::u32string_view::npos)) return false;
  }
  return true;
}

std::string markdown_escaped(std::string_view text) {
  return with_replacements(text, {{'&', "&amp;"},
                                  {'<', "&lt;"},
                                  {'>', "&gt;"},
                                  {'\\', "\\\\"},
                                  {'|', "\\|"},
                                  {'`', "\\`"},
                                  {'*', "\\*"},
                                  {'_', "\\_"},
                                  {'[', "\\["},
                                  {']', "\\]"},
                                  {'#', "\\#"},
                                  {'~', "\\~"},
                                  {'^', "\\^"},
                                  {'$', "\\$"}});
}

// Graphviz expands entities such as &lt; even in quoted labels.
std::string dot_quoted(std::string_view text) {
  return '"' + with_replacements(text, {{'\\', "\\\\"}, {'"', "\\\""}, {'&', "&amp;"}, {'\n', "\\n"}}) + '"';
}

}  // namespace beadcode
