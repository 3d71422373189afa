#include "core/code/chain.h"

#include <algorithm>
#include <charconv>

#include "core/base/text.h"

namespace beadcode {
namespace {

constexpr std::string_view kBetweenBeads = " \t\r\n,;|[]()";
constexpr std::string_view kNoBreakSpace = "\u00A0";

// Appends the beads that `text` starts with, one a digit, and returns their number. Long chains are all digits.
size_t take_digits(std::string_view text, size_t letter_count, std::vector<Letter>& letters) {
  size_t run = 0;
  while (run < text.size() && static_cast<size_t>(text[run] - '0') < letter_count) ++run;
  letters.resize(letters.size() + run);
  std::transform(text.begin(), text.begin() + run, letters.end() - run, [](char digit) { return digit - '0'; });
  return run;
}

}  // namespace

void refuse_long_chain(size_t most_beads) {
  fail("chain-too-long", "The chain is longer than the limit of {0} beads.", most_beads);
}

Decimal chain_length(const std::vector<Letter>& letters, const DecimalList& costs) {
  const std::vector<uint32_t> needed = beads_needed(letters, costs.size());
  Decimal length{0, costs.places};
  for (size_t letter = 0; letter < costs.size(); ++letter) length.units += Int128{costs.units[letter]} * needed[letter];
  return length;
}

std::vector<uint32_t> beads_needed(const std::vector<Letter>& letters, size_t letter_count) {
  std::vector<uint32_t> needed(letter_count);
  for (const Letter letter : letters) ++needed[letter];
  return needed;
}

Message unknown_bead(std::string_view written, size_t position, size_t letter_count) {
  if (letter_count <= 10) {
    return {"unknown-bead", "There is no bead \"{0}\", found at position {1}. The beads are numbered from 0 to {2}.",
            written, position, letter_count - 1};
  }
  return {"unknown-bead",
          "There is no bead \"{0}\", found at position {1}. Write numbers from 0 to {2} with spaces between them.",
          written, position, letter_count - 1};
}

BeadReader::BeadReader(size_t letter_count, const std::vector<std::string>& names) : letter_count_(letter_count) {
  for (size_t letter = 0; letter < std::min(names.size(), letter_count); ++letter) {
    const std::string_view name = trim(names[letter]);
    if (name.empty() || is_digit(name[0])) continue;
    const auto is_same = [&](const std::string& other) { return trim(other) == name; };
    if (std::count_if(names.begin(), names.end(), is_same) == 1) {
      names_.push_back({std::string(name), static_cast<Letter>(letter)});
    }
  }
}

// The longest name wins, and among equals the one whose capitals agree.
const BeadReader::Name* BeadReader::name_at(std::string_view text) const {
  const Name* best = nullptr;
  for (const Name& name : names_) {
    const bool is_longer = best == nullptr || name.text.size() > best->text.size();
    const std::string_view start = text.substr(0, name.text.size());
    const bool matches = is_longer ? ascii_lower_case(start) == ascii_lower_case(name.text)
                                   : name.text.size() == best->text.size() && start == name.text;
    if (matches) best = &name;
  }
  return best;
}

WrittenBeads BeadReader::read(std::string_view text) const {
  WrittenBeads beads;
  while (!text.empty()) {
    size_t size = 1;
    if (const size_t run = letter_count_ <= 10 ? take_digits(text, letter_count_, beads.letters) : 0; run > 0) {
      size = run;
    } else if (is_digit(text[0])) {
      size_t index = text[0] - '0';
      if (letter_count_ > 10) {
        size = std::min(text.find_first_not_of("0123456789"), text.size());
        // 0110 is four beads that lack their spaces, and must not pass for bead 110.
        const bool is_number = size == 1 || (text[0] != '0' && size < 6);
        index = letter_count_;
        if (is_number) std::from_chars(text.data(), text.data() + size, index);
      }
      if (index >= letter_count_) {
        beads.unknown = excerpt(text.substr(0, size));
        break;
      }
      beads.letters.push_back(static_cast<Letter>(index));
    } else if (const Name* name = name_at(text)) {
      beads.letters.push_back(name->letter);
      size = name->text.size();
    } else if (text.starts_with(kNoBreakSpace)) {
      size = kNoBreakSpace.size();
    } else if (kBetweenBeads.find(text[0]) == std::string_view::npos) {
      beads.unknown =
          excerpt(text.substr(0, std::min(text.find_first_of(kBetweenBeads), text.find_first_of("0123456789"))));
      break;
    }
    if (beads.letters.size() > kMaxChainBeads) refuse_long_chain(kMaxChainBeads);
    text.remove_prefix(size);
  }
  return beads;
}

}  // namespace beadcode
