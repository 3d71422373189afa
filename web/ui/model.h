// What all views share. The input and its result live in shell/page/session.ts; this is the canvas's copy.
#pragma once

#include <emscripten/val.h>

#include <string>
#include <string_view>

#include "web/platform/transfer.h"
#include "web/ui/code_data.h"
#include "web/ui/kit/beads.h"

namespace beadcode::ui {

constexpr int kNoSymbol = -1;

class Model {
 public:
  // Catches up with the session, once a frame.
  void update();

  // Rises when the current code changes. Start a view's Job again when it differs from the one last seen.
  int revision() const { return revision_; }
  // Rises when the symbols, the costs or the solver's settings change, but not while a search improves its code.
  int problem_revision() const { return problem_revision_; }

  bool has_code() const { return code_.size() > 0; }
  const CodeData& code() const { return code_; }
  // The same as a PackedCode, for the API.
  const emscripten::val& packed_code() const { return packed_code_; }
  // The SolveResult of the current code. An adopted code has the method "given".
  const emscripten::val& result() const { return result_; }
  bool solving() const { return solving_; }

  // A new object with the `symbols`, `costs` and, where set, `maxLength` of the current code.
  emscripten::val problem_options() const;
  // A new object with `timeLimit`, `cutOff` and `chunkSize`, where the user has set them.
  emscripten::val solver_options() const;
  // The start of the message behind the code; empty for a table, for bytes and for a saved code.
  std::string message_start(int max_characters) const;

  // The letters of the current code, and the same as [{ name, color }] for exports.
  const Beads& beads() const { return beads_; }
  emscripten::val beads_to_js() const;

  // "mm", "bits" or empty.
  const std::string& unit() const { return unit_; }
  // "1,234 mm", from a number that is already formatted.
  std::string with_unit(std::string_view number) const;
  std::string format_length(double length) const;

  // Marked in the table, the tree and the chain.
  int selected_symbol() const { return selected_symbol_; }
  void select_symbol(int symbol) { selected_symbol_ = symbol; }

  // Makes a PackedCode the current code, until the input is next edited.
  void adopt_code(const emscripten::val& packed_code);
  // Replace the main input, as if the user had typed it.
  void set_input(std::string_view text, std::string_view costs);
  void set_costs(std::string_view costs);
  void show_view(std::string_view id);
  // The .bead files that were opened on other views.
  std::vector<platform::ReceivedFile> take_archives();

 private:
  void take_result(const emscripten::val& result);

  int session_revision_ = -1;
  int revision_ = 0;
  int problem_revision_ = 0;
  std::string language_;
  emscripten::val result_ = emscripten::val::undefined();
  emscripten::val packed_code_ = emscripten::val::undefined();
  emscripten::val bead_looks_ = emscripten::val::undefined();
  CodeData code_;
  Beads beads_;
  std::string unit_;
  bool solving_ = false;
  int selected_symbol_ = kNoSymbol;
};

}  // namespace beadcode::ui
