// What enters and leaves the page: the clipboard and files.
#pragma once

#include <string_view>

#include "border/ReceivedFile.h"

namespace beadcode::platform {

// Both show their own confirmation. Where the browser forbids them, they offer the text to copy by hand.
void copy_text(const shell::Either<std::string>& text);
void download(std::string_view file_name, std::string_view media_type,
              const shell::Either<std::string, shell::Bytes>& content);

// Opens the file dialog for the main input, which goes to the session.
void pick_main_file();

// Opens the file dialog for a view, which collects the files with take_files.
void pick_files(const char* purpose, bool multiple = false);

// Call it in every frame in which dropped and pasted files should go to `purpose` and not to the session.
void claim_dropped_files(const char* purpose);

shell::List<shell::ReceivedFile> take_files(const char* purpose);

}  // namespace beadcode::platform
