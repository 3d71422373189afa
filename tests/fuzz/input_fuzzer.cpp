#include "core/read/input.h"

#include "tests/fuzz/checks.h"

namespace beadcode {
namespace {

void check_input(const std::string& bytes, const ReadOptions& options) {
  try {
    const Input input = read_input(bytes, options);
    check_symbols(input.symbols);
    if (input.format == Format::kTask) check_costs(input.costs.values);
    for (const Message& notice : input.notices) check_message(notice);
    if (input.format == Format::kTable) return;
    size_t counted = 0;
    for (size_t symbol = 0; symbol < input.symbols.size(); ++symbol) {
      counted += input.symbols.counts.units[symbol] *
                 (input.format == Format::kBytes ? 1 : input.symbols.names[symbol].size());
    }
    require(counted == input.message.size(), "the counts cover the message");
  } catch (const Error& error) {
    check_message(error.message());
  }
}

}  // namespace
}  // namespace beadcode

// The size picks the overrides, so that any real file is a seed.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace beadcode;
  const std::string bytes(data, data + size);
  check_input(bytes, {});
  check_input(bytes, {static_cast<Format>(size % 4),
                      size % 3 == 0 ? std::optional(static_cast<Encoding>(size / 12 % 4)) : std::nullopt});
  return 0;
}
