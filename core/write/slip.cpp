#include "core/write/slip.h"

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <numeric>

#include "core/base/escape.h"
#include "core/base/message.h"
#include "core/base/symbol_label.h"
#include "core/code/codeword_list.h"
#include "core/code/encode.h"
#include "core/write/text_width.h"

namespace beadcode {
namespace {

// In quarters of a millimetre.
constexpr double kSlipWidth = 720;
constexpr double kSlipMargin = 28;
constexpr double kSlipInside = kSlipWidth - 2 * kSlipMargin;
constexpr double kSlipBead = 16;
constexpr double kSlipBeadGap = 1;
constexpr double kSlipLine = 24;
constexpr double kSlipColumnGap = 20;
// A generous guess, since the font is the viewer's.
constexpr double kEmsPerColumn = 0.62;

constexpr int64_t kMaxSlipBeads = 500'000;

// Fills each $ of `pattern` with the next number.
std::string with_numbers(std::string_view pattern, std::initializer_list<double> numbers) {
  std::string text;
  const double* number = numbers.begin();
  for (const char character : pattern) {
    if (character == '$') {
      text += to_string(Decimal{std::llround(*number++ * 100), 2});
    } else {
      text += character;
    }
  }
  return text;
}

double guessed_width(std::string_view text, double font_size) {
  return static_cast<double>(text_columns(text)) * kEmsPerColumn * font_size;
}

class Slip {
 public:
  Slip(const Code& code, const std::vector<BeadStyle>& beads, const TableWording& wording)
      : code_(code), beads_(beads), wording_(wording), words_(codewords_of(code.tree)), used_(beads.size()) {
    for (size_t node = 1; node < code.tree.letters.size(); ++node) used_[code.tree.letters[node]] = true;
    for (const double stretch : bead_stretches(code.costs)) widths_.push_back(stretch * kSlipBead);
  }

  std::string draw() {
    add_text(wording_.title, kSlipMargin, top_ + 10, 22, kSlipInside, R"( font-weight="600")");
    add_text(wording_.instruction, kSlipMargin, top_ + 36, 12, kSlipInside, R"( fill="#5b6472")");
    top_ += 54;
    add_legend();
    body_ += with_numbers("<path d=\"M$ $h$\" stroke=\"#d5d9e0\"/>\n", {kSlipMargin, top_ + 6, kSlipInside});
    top_ += 16;
    add_entries();
    const double height = top_ + kSlipMargin - 4;
    return with_numbers(R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" )"
                        R"(width="$mm" height="$mm" viewBox="0 0 $ $" font-family="sans-serif" fill="#14181f">)",
                        {kSlipWidth / 4, height / 4, kSlipWidth, height}) +
           "\n<title>" + xml_escaped(wording_.title) + "</title>\n" + bead_definitions() +
           with_numbers(R"(<rect x="1" y="1" width="$" height="$" rx="10" fill="#fff" stroke="#a3adba" )"
                        "stroke-dasharray=\"6 4\"/>\n",
                        {kSlipWidth - 2, height - 2}) +
           body_ + "</svg>\n";
  }

 private:
  std::string bead_definitions() const {
    std::string text = "<defs>\n";
    for (size_t letter = 0; letter < beads_.size(); ++letter) {
      if (!used_[letter]) continue;
      const BeadStyle& bead = beads_[letter];
      const std::string index = std::to_string(letter);
      text += "<g id=\"bead" + index + "\"><polygon points=\"";
      for (const OutlinePoint point : bead_outline(bead.shape, static_cast<float>(widths_[letter]), kSlipBead)) {
        text += with_numbers("$,$ ", {point.x, point.y - kSlipBead / 2});
      }
      const double font_size = std::min(10.0, 0.85 * widths_[letter] / guessed_width(index, 1));
      text += "\" fill=\"" + hex_colour(bead.colour) + "\" stroke=\"" + hex_colour(rim_of(bead.colour));
      text += with_numbers(R"(" stroke-width=".7"/><text x="$" y="$" font-size="$" text-anchor="middle" fill=")",
                           {widths_[letter] / 2, 0.36 * font_size, font_size});
      text += hex_colour(ink_on(bead.colour)) + "\">" + index + "</text></g>\n";
    }
    return text + "</defs>\n";
  }

  // Shrinks text that is wider than `room`.
  void add_text(std::string_view text, double left, double middle, double font_size, double room,
                const char* attributes = "") {
    font_size *= std::min(1.0, room / std::max(1.0, guessed_width(text, font_size)));
    body_ += with_numbers(R"(<text x="$" y="$" font-size="$")", {left, middle + 0.36 * font_size, font_size});
    body_ += attributes + (">" + xml_escaped(text)) + "</text>\n";
  }

  void add_bead(size_t letter, double left, double middle) {
    body_ +=
        with_numbers("<use xlink:href=\"#bead$\" x=\"$\" y=\"$\"/>\n", {static_cast<double>(letter), left, middle});
  }

  void add_legend() {
    const std::vector<Int128> needed = beads_needed_for_counts(code_);
    double left = 0;
    for (size_t letter = 0; letter < beads_.size(); ++letter) {
      if (!used_[letter]) continue;
      const std::string cost = wording_.with_unit(code_.costs[letter]);
      std::string label = beads_[letter].name.empty() ? cost : beads_[letter].name + " (" + cost + ")";
      if (!needed.empty()) label.insert(0, to_string(Decimal{needed[letter]}) + " × ");
      const double label_width = std::min(guessed_width(label, 12), kSlipInside / 2);
      const double width = widths_[letter] + 6 + label_width;
      if (left + width > kSlipInside) {
        left = 0;
        top_ += kSlipLine;
      }
      add_bead(letter, kSlipMargin + left, top_ + kSlipLine / 2);
      add_text(label, kSlipMargin + left + widths_[letter] + 6, top_ + kSlipLine / 2, 12, label_width);
      left += width + kSlipColumnGap;
    }
    top_ += kSlipLine;
  }

  double chain_width(const Codeword& word) const {
    double width = 0;
    for (const Letter letter : word) width += widths_[letter] + kSlipBeadGap;
    return width;
  }

  // Wraps a codeword that is wider than `room`, and returns the top of the next line.
  double add_chain(const Codeword& word, double left, double top, double room) {
    double taken = 0;
    for (const Letter letter : word) {
      if (taken + widths_[letter] > room) {
        taken = 0;
        top += kSlipLine;
      }
      add_bead(letter, left + taken, top + kSlipLine / 2);
      taken += widths_[letter] + kSlipBeadGap;
    }
    return top + kSlipLine;
  }

  void add_entries() {
    constexpr double kLabelSize = 14;
    constexpr double kLabelGap = 10;
    std::vector<std::string> labels;
    double label_width = kLabelSize;
    double widest_chain = 0;
    for (size_t symbol = 0; symbol < words_.size(); ++symbol) {
      labels.push_back(symbol_label(code_.symbols.names[symbol]));
      label_width = std::max(label_width, std::min(guessed_width(labels.back(), kLabelSize), kSlipInside / 4));
      widest_chain = std::max(widest_chain, chain_width(words_[symbol]));
    }
    const double entry_width = label_width + kLabelGap + widest_chain + kSlipColumnGap;
    const double columns = std::clamp(std::floor((kSlipInside + kSlipColumnGap) / entry_width), 1.0, 4.0);
    const double column_width = (kSlipInside + kSlipColumnGap) / columns;
    const auto rows = static_cast<size_t>(std::ceil(static_cast<double>(words_.size()) / columns));

    const std::vector<size_t> order = dictionary_order(words_);
    const double first_top = top_;
    double top = top_;
    for (size_t at = 0; at < order.size(); ++at) {
      if (at % rows == 0) top = first_top;
      const size_t column = at / rows;
      const double left = kSlipMargin + static_cast<double>(column) * column_width;
      add_text(labels[order[at]], left, top + kSlipLine / 2, kLabelSize, label_width, R"( font-weight="600")");
      top = add_chain(words_[order[at]], left + label_width + kLabelGap, top,
                      column_width - kSlipColumnGap - label_width - kLabelGap);
      top_ = std::max(top_, top);
    }
  }

  const Code& code_;
  const std::vector<BeadStyle>& beads_;
  const TableWording& wording_;
  std::vector<Codeword> words_;
  std::vector<bool> used_;      // by letter
  std::vector<double> widths_;  // by letter
  std::string body_;
  double top_ = kSlipMargin;
};

}  // namespace

std::string slip_as_svg(const Code& code, const std::vector<BeadStyle>& beads, const TableWording& wording) {
  const std::vector<int32_t> counts = bead_counts(code.tree);
  const int64_t total = std::accumulate(counts.begin(), counts.end(), int64_t{0});
  if (total > kMaxSlipBeads) {
    fail("slip-too-large", "The codewords have {0} beads together; a slip can show at most {1}.", total, kMaxSlipBeads);
  }
  return Slip(code, beads, wording).draw();
}

}  // namespace beadcode
