#pragma once

#include <string_view>

namespace beadcode {

// Refuses a file of a word processor or spreadsheet, or a PDF, and says how to save it as text.
void refuse_documents(std::string_view bytes);

}  // namespace beadcode
