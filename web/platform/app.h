// The main loop and the facts about the page. All coordinates are CSS pixels.
#pragma once

#include <emscripten/val.h>

#include <functional>
#include <string_view>

namespace beadcode::platform {

// Starts the loop and returns at once, so what `draw_frame` uses must be static or on the heap. Each call lies between
// ImGui's NewFrame and Render. Frames follow input, a change of the session and news from a Job; an idle page has none.
void run(std::function<void()> draw_frame);

// Asks for one more frame. An animation calls it in each of its frames.
void request_frame();
void request_frame_in(double seconds);

// Seconds on a steady clock, which also runs while no frames are drawn.
double now();

bool is_dark();
// Whether a finger is the main pointer, so that targets must be large.
bool is_touch();
bool prefers_reduced_motion();
// Whether this frame goes to paper, and not to the screen.
bool is_printing();
float pixel_ratio();

// The page's state, from shell/page/session. Views get it typed, from web/ui/session_access.h.
emscripten::val session();

// Says `text` in the page's role="status" element.
void announce(std::string_view text);

// Switches to the plain HTML view.
void show_plain_view();

// Shows the licences of the third-party code and font in the page.
void show_notices();

}  // namespace beadcode::platform
