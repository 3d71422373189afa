#include "core/read/message_file.h"

#include "core/read/counting.h"
#include "core/read/symbol_finder.h"
#include "core/read/task.h"

namespace beadcode {
namespace {

bool is_counted_in(std::string_view message, const Symbols& symbols) {
  const Symbols counted = count_characters(message);
  if (counted.size() != symbols.size() || symbols.counts.places > 0) return false;
  const SymbolFinder finder(symbols);
  for (size_t at = 0; at < counted.size(); ++at) {
    const std::optional<uint32_t> symbol = finder.find(counted.names[at]);
    if (!symbol || symbols.counts.units[*symbol] != counted.counts.units[at]) return false;
  }
  return true;
}

}  // namespace

MessageFile read_message_file(std::string bytes, const ReadOptions& options, const Symbols& symbols) {
  const bool takes_bytes = symbols.kind == SymbolKind::kByte;
  if (options.format == Format::kTable) fail("bad-format", "A table holds no message to encode.");
  if (options.format == Format::kBytes && !takes_bytes) {
    fail("bad-format", "The symbols of this code are not bytes. Make the code with the format bytes too.");
  }
  if (takes_bytes && options.format.value_or(Format::kBytes) == Format::kBytes) return {std::move(bytes)};

  DecodedText decoded = decode_text(std::move(bytes), options.encoding);
  MessageFile file{std::move(decoded.text), std::move(decoded.notices)};
  std::string& text = file.message;
  // The text that the code was made from stays a text, whatever it looks like.
  const std::string_view as_text = std::string_view(text).substr(0, text.find_last_not_of('\n') + 1);
  const bool detects = !options.format && !is_counted_in(as_text, symbols);
  const bool is_task = options.format == Format::kTask || (detects && starts_like_task(text));
  if (detects && !is_task) refuse_damaged_task(text);
  const size_t offset = is_task ? read_task_header(text, file.notices).message_offset : 0;
  text.erase(as_text.size());
  text.erase(0, offset);
  if (detects && is_task && !is_counted_in(text, symbols)) {
    file.notices.emplace_back(
        "read-as-task", "This is a task file, so only its message is encoded. Choose the format text for all of it.");
  }
  return file;
}

}  // namespace beadcode
