// Any sign can be a symbol, so a pair always starts with one. What follows are links, labels and figures, up to where
// the next pair starts. The symbols of the message, if there is one, decide where that is not enough.
#pragma once

#include "core/read/table/table.h"

namespace beadcode::pairs {

// The words of running text: symbols, figures, and the links between them.
using Text = std::string_view;

constexpr Text kListSigns = ",;|";
constexpr Text kLengthUnits = "bit bits mm cm bead beads perle perlen";

Text after_blanks(Text text);
bool starts_with_any(Text text, Text signs);
Text link_at(Text text);
Text dash_at(Text text);

// At least one character, unless the text is empty. A quoted text is one word.
Text first_word(Text text);

// Without quotes and the full stop of a sentence.
Text bare(Text word);

class Words {
 protected:
  explicit Words(const Vocabulary& vocabulary) : vocabulary_(vocabulary), message_(vocabulary.message) {}

  bool is_symbol(Text word) const { return !word.empty() && vocabulary_.is_symbol(word); }
  bool is_known(Text word) const { return message_ && is_symbol(word); }
  bool is_keyword(Text word, Text keywords) const;

  // Without the x of "5x".
  static Text without_times(Text word);
  bool is_figure(Text word) const { return !bare(word).empty() && vocabulary_.is_figure(without_times(bare(word))); }
  bool starts_with_figure(Text rest) const { return is_figure(first_word(rest.substr(starts_with_any(rest, "([{")))); }

  // What stands between a symbol and its figure. A dash does if it touches both or neither.
  Text link_after_symbol(Text rest) const;
  Text after_link(Text rest) const { return after_blanks(after_blanks(rest).substr(link_after_symbol(rest).size())); }

  // A known symbol may have several words, such as "New York". "e11" and "e-11" start with e.
  Text symbol_at(Text text) const;

  const Vocabulary& vocabulary_;
  const Spelling* message_;
  bool dashes_link_ = true;
};

struct Pair {
  std::vector<Text> symbols;
  std::vector<Cell> figures;
  std::vector<std::string> labels;  // by figure
  Text link;
  Text rest;
  bool is_framed = false;
  bool has_strange_words = false;
};

class PairParser : protected Words {
 protected:
  PairParser(Text text, const Vocabulary& vocabulary) : Words(vocabulary), text_(text) {}

  // In whichever way it is written.
  std::optional<Pair> pair_at(Text text) const;

  // Whether the figure or sign at the start of `rest` is the next symbol, as in "a=0, 1=10" and "a 0, ( 10".
  bool starts_next_pair(Text rest, const Pair& pair, bool follows_list_sign) const;

  Text text_;
  Line line_;                   // that is being read
  bool takes_phrases_ = false;  // in that line

 private:
  // A sign that occurs three times, and on many of the lines, is hardly a symbol.
  bool is_usual_link(Text link) const;

  // A comma between digits is part of the figure, unless it parts the cells or the pairs.
  Text figure_at(Text rest, const Pair& pair) const;

  // Whether a word outside brackets describes a figure of this pair, and is not the next symbol.
  bool is_label(Text word, Pair& pair) const;

  // Reads what follows the symbol, and leaves `pair.rest` behind the last figure, unit or closing bracket.
  void read_figures(Pair& pair) const;
  std::optional<Pair> pair_of(Text symbol, Text rest, bool is_framed = false) const;

  // " 011" and " =011", where the space itself is the symbol. An editor may have trimmed it, and a program prints a
  // line break as an empty line.
  std::optional<Pair> bare_space_pair(Text text) const;

  // Behind what leads up to the symbol: (a, 5), p(a) = 5, counts['a'] = 5 and "Letter: a, count: 5".
  std::optional<Pair> framed_pair(Text rest, size_t sharers = 0) const;

  // "e i r t: 3" and "a = b = 0.25"
  std::optional<Pair> group_pair(Text rest) const;

  // "New York: 5"
  std::optional<Pair> phrase_pair(Text text) const;
};

}  // namespace beadcode::pairs
