#include "web/platform/app.h"
#include "web/ui/frame/frame.h"

int main() {
  static beadcode::ui::Frame frame;
  beadcode::platform::run([] { frame.draw(); });
}
