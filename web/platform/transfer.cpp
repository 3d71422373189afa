#include "web/platform/transfer.h"

#include "web/js/values.h"
#include "web/platform/backend/page.h"

namespace beadcode::platform {

void copy_text(const shell::Either<std::string>& text) { page()["host"].call<void>("copyText", text.js()); }

void download(std::string_view file_name, std::string_view media_type,
              const shell::Either<std::string, shell::Bytes>& content) {
  // Excel takes a CSV file for UTF-8 only after a byte-order mark.
  const bool needs_mark = media_type == "text/csv" && content.js().isString();
  const val whole =
      needs_mark ? val::global("String")["prototype"]["concat"].call<val>("call", string_to_js("\uFEFF"), content.js())
                 : content.js();
  page()["host"].call<void>("download", string_to_js(file_name), string_to_js(media_type), whole);
}

void pick_main_file() { page()["host"].call<void>("pickMainFile"); }

void pick_files(const char* purpose, bool multiple) { page()["files"].call<void>("pick", val(purpose), multiple); }

void claim_dropped_files(const char* purpose) { page()["files"].set("claimedBy", val(purpose)); }

shell::List<shell::ReceivedFile> take_files(const char* purpose) {
  return shell::List<shell::ReceivedFile>(page()["files"].call<val>("take", val(purpose)));
}

}  // namespace beadcode::platform
