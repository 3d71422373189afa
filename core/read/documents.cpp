#include "core/read/documents.h"

#include <string>

#include "core/base/message.h"

namespace beadcode {
namespace {

// A container names its parts near its start or in a directory at its end.
bool names_part(std::string_view bytes, std::string_view name) {
  constexpr size_t kReach = size_t{1} << 18;
  return bytes.substr(0, kReach).find(name) != std::string_view::npos ||
         (bytes.size() > kReach && bytes.find(name, bytes.size() - kReach) != std::string_view::npos);
}

// The container of Office before 2007 spells its names in UTF-16.
bool names_stream(std::string_view bytes, std::string_view name) {
  std::string wide;
  for (const char character : name) wide += {character, '\0'};
  return names_part(bytes, wide);
}

[[noreturn]] void refuse_word_file() {
  fail("not-text",
       "This is a Word or similar document, not plain text. Use \"Save as\" and choose plain text (.txt), or choose "
       "the format bytes to code the file as it is.");
}

[[noreturn]] void refuse_excel_file() {
  fail("not-text",
       "This is an Excel or similar workbook, not plain text. Use \"Save as\" and choose CSV, or choose the format "
       "bytes to code the file as it is.");
}

}  // namespace

void refuse_documents(std::string_view bytes) {
  if (bytes.starts_with("%PDF-")) {
    fail("not-text",
         "This is a PDF file, not plain text. Copy its text into an editor and save that as a .txt file, or choose the "
         "format bytes to code the file as it is.");
  }
  if (bytes.starts_with("{\\rtf1")) refuse_word_file();
  if (bytes.starts_with("PK\3\4")) {
    if (names_part(bytes, "word/document") || names_part(bytes, "opendocument.text")) refuse_word_file();
    if (names_part(bytes, "xl/work") || names_part(bytes, "opendocument.spreadsheet")) refuse_excel_file();
    if (!names_part(bytes, "[Content_Types].xml")) return;
  } else if (bytes.starts_with("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1")) {
    if (names_stream(bytes, "WordDocument")) refuse_word_file();
    if (names_stream(bytes, "Workbook") || names_stream(bytes, "Book")) refuse_excel_file();
  } else {
    // Excel 2 to 4 wrote their records with no container.
    using namespace std::string_view_literals;
    for (const auto record : {"\x09\x00\x04\x00"sv, "\x09\x02\x06\x00"sv, "\x09\x04\x06\x00"sv}) {
      if (bytes.starts_with(record)) refuse_excel_file();
    }
    return;
  }
  fail("not-text",
       "This is a file from Word, Excel or a similar program, not plain text. Save it there as plain text (.txt) or "
       "CSV, or choose the format bytes to code the file as it is.");
}

}  // namespace beadcode
