// A ZIP archive, after PKWARE's APPNOTE.TXT, section 4.3.
#pragma once

#include <string>
#include <vector>

namespace beadcode {

struct ZipEntry {
  std::string name;  // ASCII
  std::string content;
};

// Stores without packing, and with a fixed date, so the same entries give the same bytes. All must fit into 4 GB.
std::string zip_archive(const std::vector<ZipEntry>& entries);

}  // namespace beadcode
