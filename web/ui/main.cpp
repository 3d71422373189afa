#include "web/platform/app.h"
#include "web/ui/frame/frame.h"

// The page catches whatever escapes, and shows the plain view.
int main() {  // NOLINT(bugprone-exception-escape)
  static beadcode::ui::Frame frame;
  beadcode::platform::run([] { frame.draw(); });
}
