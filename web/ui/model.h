// What all views share. The input and its result live in shell/page/session; this is the canvas's copy.
#pragma once

#include <string>
#include <string_view>

#include "border/Bead.h"
#include "border/SessionResult.h"
#include "web/ui/code_data.h"
#include "web/ui/kept.h"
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
  const shell::PackedCode& packed_code() const { return packed_code_; }
  // The SolveResult of the current code. An adopted code has the method "given".
  const shell::SessionResult& result() const { return result_; }
  bool solving() const { return solving_; }

  // Adds the symbols and costs of the current code to a request, and those of the solver's settings that it takes.
  template <typename Options>
  Options with_problem(Options options) const {
    return options.fill_from(solver_settings_).set_symbols(packed_code_.symbols()).set_costs(packed_code_.costs());
  }
  // The start of the message behind the code; empty for a table, for bytes and for a saved code.
  std::string message_start(int max_characters) const;

  // The letters of the current code, and their names and colours for the API.
  const Beads& beads() const { return beads_; }
  shell::List<shell::Bead> bead_looks() const { return bead_looks_.first(beads_.size()); }

  // "mm", "bits" or empty.
  const std::string& unit() const { return unit_; }
  // "1,234 mm", from a number that is already formatted.
  std::string with_unit(std::string_view number) const;
  std::string format_length(double length) const;

  // Marked in the table, the tree and the chain.
  int selected_symbol() const { return selected_symbol_; }
  void select_symbol(int symbol) { selected_symbol_ = symbol; }

 private:
  void take_changes();
  void take_result(const shell::SessionResult& result);
  std::string selected_name() const;
  void select_by_name(std::string_view name);

  int session_revision_ = -1;
  int revision_ = 0;
  int problem_revision_ = 0;
  std::string language_;
  shell::SessionResult result_;
  shell::PackedCode packed_code_;
  shell::Handle solver_settings_;
  shell::List<shell::Bead> bead_looks_;
  CodeData code_;
  Beads beads_;
  std::string unit_;
  bool solving_ = false;
  int selected_symbol_ = kNoSymbol;
  Kept kept_symbol_{"symbol"};
};

}  // namespace beadcode::ui
