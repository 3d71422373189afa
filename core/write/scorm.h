// A SCORM 1.2 content package with one sharable content object; see docs/teaching.md.
#pragma once

#include <string>

namespace beadcode {

struct ScormContent {
  std::string title;
  std::string language;
  std::string page;      // the whole app
  std::string script;    // shell/embed/scorm/launch.ts, which frames the app and talks to the platform
  std::string settings;  // JSON for that script
};

// The bytes of the zip file.
std::string scorm_package(const ScormContent& content);

}  // namespace beadcode
