#include "core/write/scorm.h"

#include <cstdint>

#include "core/base/escape.h"
#include "core/compress/crc32.h"
#include "core/write/template.h"
#include "core/write/zip.h"

namespace beadcode {
namespace {

// No adlcp:masteryscore: with one, a platform fails a learner who has only paused. No xsi:schemaLocation: the files
// that it names would have to be in the package.
constexpr std::string_view kScormManifest = R"(<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="beadcode-@1" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>@0</title>
      <item identifier="exercises" identifierref="app" isvisible="true">
        <title>@0</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="app" type="webcontent" adlcp:scormtype="sco" href="launch.html">
      <file href="launch.html"/>
      <file href="launch.js"/>
      <file href="beadcode.html"/>
    </resource>
  </resources>
</manifest>
)";

constexpr std::string_view kScormLaunchPage = R"(<!doctype html>
<html lang="@1">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>@0</title>
<link rel="icon" href="data:,">
<style>
body { display: flex; flex-direction: column; height: 100vh; margin: 0 }
p { margin: 0; padding: 0.6em 1em; font: 15px/1.4 system-ui, sans-serif; background: #fdf0d5; color: #5c3b00 }
p:empty { padding: 0 }
iframe { flex: 1; min-height: 0; width: 100%; border: 0 }
</style>
<body data-page="beadcode.html" data-settings="@2">
<p id="warning" role="alert"></p>
<script src="launch.js" charset="utf-8"></script>
</body>
</html>
)";

}  // namespace

std::string scorm_package(const ScormContent& content) {
  const std::string title = xml_escaped(content.title);
  std::string launch_page;
  append_filled(launch_page, kScormLaunchPage, {title, xml_escaped(content.language), xml_escaped(content.settings)});
  // A platform may take two packages with one identifier for versions of the same course.
  const uint32_t identifier = crc32({reinterpret_cast<const uint8_t*>(launch_page.data()), launch_page.size()});
  std::string manifest;
  append_filled(manifest, kScormManifest, {title, std::to_string(identifier)});
  return zip_archive({{"imsmanifest.xml", manifest},
                      {"launch.html", launch_page},
                      {"launch.js", content.script},
                      {"beadcode.html", content.page}});
}

}  // namespace beadcode
