// shell/api/write/worksheet.ts and scorm.ts build the requests.
#include <emscripten/bind.h>

#include "core/write/handout.h"
#include "core/write/scorm.h"
#include "web/api/base/guarded.h"

namespace beadcode {
namespace {

// An absent list is empty, and so is an absent text.
template <typename Convert>
auto handout_list(const val& array, Convert convert) {
  std::vector<decltype(convert(array))> list(is_given(array) ? array["length"].as<size_t>() : 0);
  for (size_t index = 0; index < list.size(); ++index) list[index] = convert(array[index]);
  return list;
}

std::string handout_text(const val& text) { return is_given(text) ? text.as<std::string>() : ""; }

HandoutLine handout_line(const val& line) { return {handout_text(line["label"]), handout_text(line["value"])}; }

HandoutItem handout_item(const val& item) {
  return {handout_text(item["heading"]),
          handout_text(item["aside"]),
          handout_text(item["text"]),
          handout_list(item["table"], [](const val& row) { return handout_list(row, handout_text); }),
          handout_list(item["given"], handout_line),
          handout_list(item["steps"], handout_text),
          is_given(item["workingSpaceMm"]) ? item["workingSpaceMm"].as<int>() : 0,
          handout_list(item["answers"], handout_line)};
}

HandoutPart handout_part(const val& part) {
  return {handout_text(part["heading"]), handout_list(part["items"], handout_item)};
}

val write_handout(const val& request) {
  const Handout handout{handout_text(request["language"]), handout_text(request["title"]),
                        handout_text(request["nameLabel"]), handout_list(request["parts"], handout_part)};
  return string_to_js(handout_text(request["format"]) == "latex" ? handout_latex(handout) : handout_html(handout));
}

val write_scorm(const val& request) {
  return bytes_to_js(
      scorm_package({handout_text(request["title"]), handout_text(request["language"]), bytes_from_js(request["page"]),
                     handout_text(request["script"]), handout_text(request["settings"])}));
}

}  // namespace

EMSCRIPTEN_BINDINGS(teaching) {
  emscripten::function("handout", &guarded<write_handout>);
  emscripten::function("scormPackage", &guarded<write_scorm>);
}

}  // namespace beadcode
