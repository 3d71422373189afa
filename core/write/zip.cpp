#include "core/write/zip.h"

#include <cstdint>

#include "core/compress/crc32.h"

namespace beadcode {
namespace {

constexpr uint32_t kZipVersion = 10;
// 1 January 2020. The format counts years from 1980.
constexpr uint32_t kZipDate = (40 << 9) | (1 << 5) | 1;

void append_little_endian(std::string& bytes, size_t value, int size) {
  for (int byte = 0; byte < size; ++byte) bytes += static_cast<char>(value >> (8 * byte));
}

// The fields that an entry's header and its record in the directory have in common.
std::string zip_entry_facts(const ZipEntry& entry) {
  std::string facts;
  append_little_endian(facts, kZipVersion, 2);
  facts.append(6, '\0');  // flags, method, time
  append_little_endian(facts, kZipDate, 2);
  append_little_endian(facts, crc32({reinterpret_cast<const uint8_t*>(entry.content.data()), entry.content.size()}), 4);
  append_little_endian(facts, entry.content.size(), 4);  // packed
  append_little_endian(facts, entry.content.size(), 4);
  append_little_endian(facts, entry.name.size(), 2);
  facts.append(2, '\0');  // length of the extra field
  return facts;
}

}  // namespace

std::string zip_archive(const std::vector<ZipEntry>& entries) {
  std::string archive;
  std::string directory;
  for (const ZipEntry& entry : entries) {
    const std::string facts = zip_entry_facts(entry);
    directory += "PK\1\2";
    append_little_endian(directory, kZipVersion, 2);
    directory.append(facts).append(10, '\0');  // length of the comment, disk, attributes
    append_little_endian(directory, archive.size(), 4);
    directory += entry.name;
    archive.append("PK\3\4").append(facts).append(entry.name).append(entry.content);
  }
  const size_t directory_offset = archive.size();
  archive.append(directory).append("PK\5\6").append(4, '\0');  // disks
  append_little_endian(archive, entries.size(), 2);            // on this disk
  append_little_endian(archive, entries.size(), 2);
  append_little_endian(archive, directory.size(), 4);
  append_little_endian(archive, directory_offset, 4);
  archive.append(2, '\0');  // length of the comment
  return archive;
}

}  // namespace beadcode
