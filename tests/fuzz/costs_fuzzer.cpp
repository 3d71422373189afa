#include "core/read/costs.h"

#include "tests/fuzz/checks.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace beadcode;
  std::vector<Message> notices;
  Costs costs;
  try {
    costs = read_costs(std::string(data, data + size), notices);
  } catch (const Error& error) {
    check_message(error.message());
    return 0;
  }
  check_costs(costs.values);
  for (const Message& notice : notices) check_message(notice);

  std::string shown;
  for (size_t letter = 0; letter < costs.values.size(); ++letter) shown += to_string(costs.values[letter]) + ", ";
  require(read_costs(shown, notices).values.units == costs.values.units, "the list as it is shown reads the same");
  return 0;
}
