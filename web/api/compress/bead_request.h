#pragma once

#include <vector>

#include "core/code/chain.h"
#include "core/write/bead_style.h"
#include "web/js/values.h"

namespace beadcode {

// A style for each letter, from what `beadRequest` of shell/api/code/code.ts gives.
inline std::vector<BeadStyle> bead_styles_from_js(const val& beads, size_t letters) {
  const size_t given = is_given(beads) ? beads["length"].as<size_t>() : 0;
  std::vector<BeadStyle> styles;
  styles.reserve(letters);
  for (size_t letter = 0; letter < letters; ++letter) {
    BeadStyle& style = styles.emplace_back(default_bead_style(letter));
    if (letter >= given) continue;
    const val bead = beads[letter];
    if (is_given(bead["name"])) style.name = bead["name"].as<std::string>();
    if (!is_given(bead["color"])) continue;
    const auto text = bead["color"].as<std::string>();
    const std::optional<Rgb> colour = parse_hex_colour(text);
    if (!colour) fail("bad-colour", "\"{0}\" is not a colour. Write it like #2f6fd0.", text);
    style.colour = *colour;
  }
  return styles;
}

inline BeadReader bead_reader_from_js(const val& beads, size_t letters) {
  std::vector<std::string> names;
  for (BeadStyle& style : bead_styles_from_js(beads, letters)) names.push_back(std::move(style.name));
  return BeadReader(letters, names);
}

}  // namespace beadcode
