// What enters and leaves the page: the clipboard and files.
#pragma once

#include <emscripten/val.h>

#include <string>
#include <string_view>
#include <vector>

namespace beadcode::platform {

// Both show their own confirmation. Where the browser forbids them, they offer the text to copy by hand.
void copy_text(std::string_view text);
void download(std::string_view file_name, std::string_view media_type, std::string_view content);
// The same for a JavaScript string or, to download, a Uint8Array.
void copy_value(const emscripten::val& text);
void download_value(std::string_view file_name, std::string_view media_type, const emscripten::val& content);

struct ReceivedFile {
  std::string name;
  emscripten::val bytes;  // a Uint8Array, unless there is an error
  emscripten::val error;  // undefined, or a Message: the file is too large or unreadable
};

// Opens the file dialog for the main input, which goes to the session.
void pick_main_file();

// Opens the file dialog for a view, which collects the files with take_files.
void pick_files(const char* purpose, bool multiple = false);

// Call it in every frame in which dropped and pasted files should go to `purpose` and not to the session.
void claim_dropped_files(const char* purpose);

std::vector<ReceivedFile> take_files(const char* purpose);

}  // namespace beadcode::platform
