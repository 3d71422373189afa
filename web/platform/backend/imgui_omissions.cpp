// ImGui always links some parts that this page never reaches, about 25 KB of its size budget. web/platform/imgui.cmake
// points ImGui's references to them here.
#include <imgui.h>

#include <cstdarg>
#include <cstdlib>
#include <string_view>

namespace ImGuiFreeType {
// ImGui asks for it only while the atlas has no loader, and create_fonts gives it ours first.
const ImFontLoader* GetFontLoader() { return nullptr; }
}  // namespace ImGuiFreeType

// For closing tables, tab bars, menu bars and selections after a mistake. The kit opens none of them.
namespace ImGui {
void OmittedWidget() {}
ImGuiMultiSelectIO* OmittedSelection() { return nullptr; }
}  // namespace ImGui

// For sscanf. With no ini file and no number fields of ImGui's, only the OpenGL back end scans, for its GLSL version.
extern "C" int scan_glsl_version(const char* text, const char* format, ...) {
  constexpr std::string_view kStart = "#version ";
  if (std::string_view(format) != "#version %d" || !std::string_view(text).starts_with(kStart)) return 0;
  va_list values;
  va_start(values, format);
  *va_arg(values, int*) = std::atoi(text + kStart.size());
  va_end(values);
  return 1;
}
