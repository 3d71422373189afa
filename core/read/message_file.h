#pragma once

#include <string>
#include <vector>

#include "core/read/input.h"

namespace beadcode {

struct MessageFile {
  std::string message;
  std::vector<Message> notices;
};

// The message in a file that is to be encoded with a code for `symbols`, by the rules of read_input. A code of bytes
// takes the file as it is. Otherwise it is a task file or a text, never a table, and it may be empty.
MessageFile read_message_file(std::string bytes, const ReadOptions& options, const Symbols& symbols);

}  // namespace beadcode
