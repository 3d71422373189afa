#include "core/read/saved_code.h"

#include "tests/fuzz/checks.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace beadcode;
  try {
    const SavedCode saved = read_saved_code(std::string(data, data + size));
    check_symbols(saved.code.symbols);
    check_costs(saved.code.costs);
    for (const Message& notice : saved.notices) check_message(notice);
    const CodeTree& tree = saved.code.tree;
    const std::set<int32_t> inner_nodes(tree.parents.begin(), tree.parents.end());
    require(std::set<int32_t>(tree.leaves.begin(), tree.leaves.end()).size() == saved.code.symbols.size(),
            "codewords differ");
    for (const int32_t leaf : tree.leaves) require(inner_nodes.count(leaf) == 0, "the code is prefix-free");
  } catch (const Error& error) {
    check_message(error.message());
  }
  return 0;
}
