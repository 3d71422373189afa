#pragma once

#include <span>
#include <string>

#include "border/calls/decode.h"
#include "web/platform/job.h"
#include "web/ui/coding/chain_strip.h"
#include "web/ui/kit/step_player.h"
#include "web/ui/own_text.h"

namespace beadcode::ui {

// Takes typed or clicked beads and replays their decoding. Its owner draws the tree or the table that the steps refer
// to. Its controls are named "ID.beads", "ID.bead.0", "ID.steps.play" and so on.
class DecodePanel {
 public:
  struct Step {
    int32_t node = -1;
    int row = -1;
    int symbol = -1;
    bool failed = false;
  };

  DecodePanel(const char* id, ViewSettingName chain_setting, ViewSettingName step_setting, bool subtracts)
      : id_(id), subtracts_(subtracts), own_chain_(chain_setting), kept_step_(step_setting) {}

  // Shown until the user enters beads of their own.
  void suggest(std::string chain);
  void suggest(std::span<const Letter> letters, const Model& model);
  // As if the user had typed it, but replayed from the first step.
  void enter(std::string chain);

  // Arithmetic coding has no replay: its steps are a lesson of their own.
  void set_arithmetic(bool is_arithmetic);

  // The beads and their text, then the player, the chain and the step's sentence.
  void draw(Model& model);

  // Empty while the steps are those of an earlier code.
  Step step(const Model& model) const;

 private:
  std::string part(const std::string& name) const { return std::string(id_) + "." + name; }
  void follow_setting();
  void edit();
  void forget_result();
  void draw_input(const Model& model);
  void draw_bead_buttons(const Model& model);
  void draw_outcome(const Model& model);
  void draw_replay(Model& model);
  void keep_up(const Model& model);
  void request(const Model& model);
  void take_result(const Model& model);
  bool is_unfinished() const;
  bool has_failed(const shell::DecodingStep& step) const;

  const char* id_;
  bool subtracts_;
  bool is_arithmetic_ = false;
  std::string chain_;
  std::string suggestion_;
  OwnText own_chain_;
  bool needs_request_ = true;
  bool shows_last_step_ = false;
  int requested_revision_ = -1;
  std::string requested_names_;

  platform::ApiJob<shell::call::Decode> job_;
  shell::DecodeResult result_;
  int result_revision_ = -1;
  std::string decoded_;
  ChainStrip strip_;
  StepPlayer player_;
  Kept kept_step_;
};

}  // namespace beadcode::ui
