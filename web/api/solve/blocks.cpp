#include "core/code/blocks.h"

#include <emscripten/bind.h>

#include "web/api/base/guarded.h"

namespace beadcode {
namespace {

val blocks_of_source(const val& request) {
  const Blocks blocks =
      make_blocks(symbols_from_js(request["symbols"]), request["block"].as<int>(), costs_from_js(request["costs"]));
  val answer = val::object();
  answer.set("symbols", symbols_to_js(blocks.symbols));
  answer.set("notices", messages_to_js(blocks.notices));
  return answer;
}

val longest_block_within(const val& request) {
  return val(longest_block(request["symbols"].as<size_t>(), request["mostBlocks"].as<size_t>()));
}

}  // namespace

EMSCRIPTEN_BINDINGS(blocks) {
  emscripten::function("makeBlocks", &guarded<blocks_of_source>);
  emscripten::function("longestBlock", &guarded<longest_block_within>);
}

}  // namespace beadcode
