// An event that the browser needs an answer to (is this Tab mine? does this tap open the keyboard?) runs ImGui at once,
// inside the event. So no click or key is lost between two pictures, and only painting waits for the display.
#pragma once

namespace beadcode::platform {

// Runs ImGui once without painting, and asks for the frames that let the layout settle.
void step();

// The same, with the items of all that is scrolled out of sight.
void survey();

// Whether ImGui is running. Events that it causes, such as a change of focus, must not run it again.
bool is_stepping();

// Asks for frames after a change.
void wake();

}  // namespace beadcode::platform
