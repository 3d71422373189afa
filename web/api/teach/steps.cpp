#include <emscripten/bind.h>

#include "core/solve/solve.h"
#include "core/teach/greedy_trap.h"
#include "core/teach/growth.h"
#include "core/teach/huffman_steps.h"
#include "web/api/base/guarded.h"
#include "web/api/solve/rules_request.h"
#include "web/api/write/tree_layout.h"

namespace beadcode {
namespace {

constexpr int64_t kAllEnds = INT32_MAX;
// In the order of HuffmanPhase.
constexpr const char* kHuffmanPhaseNames[] = {"count", "sort", "pad", "merge", "label", "done"};

val plain_array(const std::vector<int32_t>& numbers) {
  return val::global("Array").call<val>("from", typed_array(numbers));
}

val forest_nodes_to_js(const HuffmanSteps& record) {
  const HuffmanForest& forest = record.forest;
  val nodes = val::array();
  for (int32_t index = 0; index <= forest.root(); ++index) {
    const ForestNode& node = forest.nodes[index];
    val object = val::object();
    object.set("kind", val(index < forest.symbols ? "symbol" : forest.is_padding(index) ? "dummy" : "tree"));
    object.set("name", string_to_js(forest_node_name(forest, record.code.symbols, index)));
    object.set("weight", to_double({node.weight, record.code.symbols.counts.places}));
    object.set("children", plain_array(node.children));
    nodes.call<void>("push", object);
  }
  return nodes;
}

// The letters are not known while the forest grows, so all its edges are drawn equally long.
val forest_layout_to_js(const HuffmanSteps& record) {
  const DecimalList unit_costs{std::vector<int64_t>(record.code.costs.size(), 1)};
  val layout = layout_to_js({record.code.symbols, unit_costs, record.forest.padded_tree()}, kAllEnds);
  std::vector<int32_t> nodes = numbers_from_js<int32_t>(layout["nodes"]);
  for (int32_t& node : nodes) node = record.forest.root() - node;
  layout.set("nodes", typed_array(nodes));
  return layout;
}

val huffman_steps(const val& request) {
  const Symbols symbols = symbols_from_js(request["symbols"]);
  const DecimalList costs = costs_from_js(request["costs"]);
  const HuffmanSteps record = record_huffman(symbols, costs, rules_from_js(request, costs).huffman);
  check_total(record.code.total());
  val steps = val::array();
  for (const HuffmanStep& step : record.steps) {
    val object = val::object();
    object.set("phase", val(kHuffmanPhaseNames[static_cast<int>(step.phase)]));
    object.set("sentence", message_to_js(step.sentence));
    object.set("queue", plain_array(step.queue));
    if (step.node >= 0) object.set("node", step.node);
    steps.call<void>("push", object);
  }
  val answer = val::object();
  answer.set("nodes", forest_nodes_to_js(record));
  answer.set("steps", steps);
  answer.set("total", to_double(record.code.total()));
  answer.set("code", code_to_js(record.code));
  answer.set("layout", forest_layout_to_js(record));
  return answer;
}

val growth_level_to_js(const GrowthLevel& level) {
  val object = val::object();
  object.set("depth", to_double(level.depth));
  object.set("nodes", static_cast<double>(level.nodes));
  object.set("codewords", static_cast<double>(level.codewords));
  object.set("extended", static_cast<double>(level.extended));
  object.set("placed", static_cast<double>(level.placed));
  object.set("waitingWeight", to_double(level.unplaced_weight));
  object.set("added", to_double(level.added));
  object.set("total", to_double(level.total));
  object.set("exactTotal", to_string(level.total));
  object.set("signature", string_to_js(level.signature));
  object.set("expanded", string_to_js(level.expanded));
  object.set("sentence", message_to_js(level.sentence));
  return object;
}

val growth_steps(const val& request) {
  Code code = code_from_js(request["code"]);
  Growth growth = record_growth(code);
  val levels = val::array();
  for (const GrowthLevel& level : growth.levels) levels.call<void>("push", growth_level_to_js(level));
  code.tree = std::move(growth.tree);
  val answer = val::object();
  answer.set("levels", levels);
  answer.set("layout", layout_to_js(code, request["maxLeaves"].as<int32_t>()));
  return answer;
}

val trap_side_to_js(const Code& code) {
  val side = val::object();
  side.set("total", to_double(code.total()));
  side.set("code", code_to_js(code));
  side.set("layout", layout_to_js(code, kAllEnds));
  return side;
}

val greedy_trap(const val& request) {
  const GreedyTrap trap = find_greedy_trap(costs_from_js(request["costs"]));
  val answer = val::object();
  answer.set("huffman", trap_side_to_js(trap.huffman));
  answer.set("optimal", trap_side_to_js(trap.optimal));
  answer.set("sentences", messages_to_js(trap.sentences));
  return answer;
}

}  // namespace

EMSCRIPTEN_BINDINGS(steps) {
  emscripten::function("huffmanSteps", &guarded<huffman_steps>);
  emscripten::function("growthSteps", &guarded<growth_steps>);
  emscripten::function("greedyTrap", &guarded<greedy_trap>);
}

}  // namespace beadcode
