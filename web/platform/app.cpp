// run, request_frame and now are in backend/, with the loop and the window that they belong to.
#include "web/platform/app.h"

#include <emscripten/bind.h>

#include "web/js/values.h"
#include "web/platform/backend/frame.h"
#include "web/platform/backend/page.h"

namespace beadcode::platform {
namespace {

void set_environment(const val& facts) {
  environment() = {.width = facts["width"].as<float>(),
                   .height = facts["height"].as<float>(),
                   .pixel_ratio = facts["pixelRatio"].as<float>(),
                   .dark = facts["dark"].as<bool>(),
                   .touch = facts["touch"].as<bool>(),
                   .reduced_motion = facts["reducedMotion"].as<bool>(),
                   .framed = facts["framed"].as<bool>(),
                   .focused = facts["focused"].as<bool>(),
                   .printing = facts["printing"].as<bool>()};
  wake();
}

}  // namespace

const val& page() {
  static const val bridge = val::module_property("page");
  return bridge;
}

Environment& environment() {
  static Environment facts;
  return facts;
}

void request_frame_in(double seconds) { page().call<void>("wakeIn", seconds); }

bool is_dark() { return environment().dark; }

bool is_touch() { return environment().touch; }

bool prefers_reduced_motion() { return environment().reduced_motion; }

bool is_printing() { return environment().printing; }

float pixel_ratio() { return environment().pixel_ratio; }

val session() { return page()["session"]; }

void announce(std::string_view text) { page()["host"].call<void>("announce", string_to_js(text)); }

void show_plain_view() { page()["host"].call<void>("showPlainView", true); }

void show_notices() { page().call<void>("showNotices"); }

EMSCRIPTEN_BINDINGS(app) { emscripten::function("setEnvironment", &set_environment); }

}  // namespace beadcode::platform
