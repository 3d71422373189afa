// What the lessons of the Steps view share.
#pragma once

#include <span>
#include <string>

#include "web/platform/job.h"
#include "web/ui/kit/step_player.h"
#include "web/ui/model.h"

namespace beadcode::ui {

// Shows the job's progress or error. After the user has stopped it, returns whether they ask for it again.
bool draw_recording_status(platform::Job& job);
// Whether the last call has failed or was stopped, so that an earlier record must not be shown.
bool has_broken_off(const platform::Job& job);

// The player and the sentence of its step, which a screen reader hears too. Returns whether the step changed.
bool draw_narration(StepPlayer& player, std::span<const std::string> sentences);

// For a Row: says that a lesson's code is the current one, or else offers to make it so.
void draw_adoption(const Model& model, const CodeData& code, const shell::PackedCode& packed, bool is_ready);

}  // namespace beadcode::ui
