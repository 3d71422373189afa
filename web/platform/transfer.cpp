#include "web/platform/transfer.h"

#include "web/js/values.h"
#include "web/platform/backend/page.h"

namespace beadcode::platform {

void copy_text(std::string_view text) { copy_value(string_to_js(text)); }

void download(std::string_view file_name, std::string_view media_type, std::string_view content) {
  download_value(file_name, media_type, bytes_to_js(content));
}

void copy_value(const val& text) { page()["host"].call<void>("copyText", text); }

void download_value(std::string_view file_name, std::string_view media_type, const val& content) {
  page()["host"].call<void>("download", string_to_js(file_name), string_to_js(media_type), content);
}

void pick_main_file() { page()["host"].call<void>("pickMainFile"); }

void pick_files(const char* purpose, bool multiple) { page()["files"].call<void>("pick", val(purpose), multiple); }

void claim_dropped_files(const char* purpose) { page()["files"].set("claimedBy", val(purpose)); }

std::vector<ReceivedFile> take_files(const char* purpose) {
  const val taken = page()["files"].call<val>("take", val(purpose));
  std::vector<ReceivedFile> files;
  for (int index = 0; index < taken["length"].as<int>(); ++index) {
    const val file = taken[index];
    files.push_back({file["name"].as<std::string>(), file["bytes"], file["error"]});
  }
  return files;
}

}  // namespace beadcode::platform
