// Made when the view opens, so that they add next to nothing to the page.
#include <cmath>
#include <iterator>

#include "web/platform/i18n.h"
#include "web/ui/compress/workbench.h"

namespace beadcode::ui {
namespace {

class ExampleNoise {
 public:
  uint32_t below(uint32_t limit) {
    state_ = state_ * 6364136223846793005U + 1442695040888963407U;
    return (state_ >> 33) % limit;
  }

 private:
  uint64_t state_ = 1;
};

// Each verse adds a line to all those before it.
std::string example_rhyme() {
  constexpr const char* kLines[] = {
      "the necklace that spells a name",
      "the bead, as blue as a plum,\nthat hangs on ",
      "the thread of twisted silk\nthat runs through ",
      "the needle, quick and bright,\nthat pulls ",
      "the jeweller, up since five,\nwho squints at ",
      "the magpie on the window sill\nthat watches ",
      "the cat with one torn ear\nwho creeps towards ",
      "the postman, soaked by April rain,\nwho trips over ",
      "the parcel from Zanzibar\nthat slips away from ",
  };
  std::string rhyme;
  std::string verse;
  for (const char* line : kLines) {
    verse.insert(0, line);
    rhyme += "Here is " + verse + ".\n\n";
  }
  return rhyme;
}

std::string example_table() {
  constexpr const char* kColours[] = {"red", "blue", "amber", "green", "white"};
  ExampleNoise noise;
  std::string table = "order,colour,diameter,pieces,paid\n";
  for (int order = 1001; order <= 2000; ++order) {
    table += std::to_string(order) + ',' + kColours[noise.below(std::size(kColours))];
    table += ',' + std::to_string(2 + noise.below(7)) + " mm,";
    table += std::to_string(10 + 10 * noise.below(30));
    table += noise.below(5) > 0 ? ",yes\n" : ",no\n";
  }
  return table;
}

// Shaded beads on white, in the plainest format for grey pictures.
std::string example_picture() {
  std::string picture = "P5 256 96 255\n";
  for (int y = 0; y < 96; ++y) {
    for (int x = 0; x < 256; ++x) {
      const int bead = x / 64;
      const bool inside = std::hypot(x % 64 - 32, y - 48) < 32 - 3 * (bead % 2);
      const int shade = 230 - 20 * bead - 3 * static_cast<int>(std::hypot(x % 64 - 22, y - 36));
      picture += static_cast<char>(inside ? shade : 255);
    }
  }
  return picture;
}

std::string example_noise() {
  ExampleNoise noise;
  std::string bytes(16'000, '\0');
  for (char& byte : bytes) byte = static_cast<char>(noise.below(256));
  return bytes;
}

}  // namespace

WorkFiles example_files() {
  const auto file = [](std::string name, const std::string& content) {
    return make_work_file(std::move(name), shell::bytes_of(content), static_cast<double>(content.size()));
  };
  return {file(tr("rhyme.txt"), example_rhyme()), file(tr("orders.csv"), example_table()),
          file(tr("beads.pgm"), example_picture()), file(tr("noise.bin"), example_noise())};
}

}  // namespace beadcode::ui
