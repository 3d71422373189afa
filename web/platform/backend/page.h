#pragma once

#include <emscripten/val.h>

namespace beadcode::platform {

// What the HTML page offers this module: `PageBridge` in shell/page/canvas/interface-module.ts.
const emscripten::val& page();

// Kept up to date by the page, so that reading it costs no call into JavaScript.
struct Environment {
  float width = 1;
  float height = 1;
  float pixel_ratio = 1;
  bool dark = false;
  bool touch = false;
  bool reduced_motion = false;
  bool framed = false;   // inside another page
  bool focused = false;  // the canvas or its text field has the browser's focus
  bool printing = false;
};

Environment& environment();

}  // namespace beadcode::platform
