#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "border/Chain.h"
#include "web/ui/model.h"

namespace beadcode::ui {

// How far decoding has come. The beads after it are pale, and their symbols not yet shown.
struct ChainProgress {
  size_t beads = 0;
  size_t start = 0;
  size_t symbols = 0;
  bool failed = false;
};

// A chain of beads to scale, in lines, with each symbol above its codeword.
class ChainStrip {
 public:
  enum class Kind {
    kCodewords,
    kToDecode,  // without gaps between the codewords, which would give the answer away
    kBare,      // of arithmetic coding, where no bead belongs to one symbol
  };

  // Takes the result of `encode` or `decode` with `code`.
  void set(const shell::Chain& chain, const CodeData& code, Kind kind);

  const std::vector<Letter>& letters() const { return letters_; }
  const std::vector<uint32_t>& ends() const { return ends_; }

  // A click on a codeword selects its symbol in the model.
  void draw(const char* id, Model& model, float max_height, std::optional<ChainProgress> progress = std::nullopt);

 private:
  void break_lines(const Beads& beads, float width);
  float bead_room(const Beads& beads, size_t bead) const;
  float word_room(const Beads& beads, size_t word) const;
  size_t word_at(size_t bead) const;
  void follow(size_t bead);
  void draw_line(size_t line, ImVec2 corner, Model& model, const ChainProgress& progress, bool is_clicked) const;

  std::vector<Letter> letters_;
  std::vector<int32_t> symbols_;
  std::vector<uint32_t> ends_;
  std::map<int32_t, std::string> labels_;  // kept, since the model's code may be newer than the chain
  bool has_gaps_ = true;

  float line_height_ = 1;
  float scale_ = 0;
  float width_ = 0;                    // that the lines were broken for
  std::vector<uint32_t> line_starts_;  // and the end
  size_t followed_ = 0;
};

}  // namespace beadcode::ui
