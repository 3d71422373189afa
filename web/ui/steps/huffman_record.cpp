#include "web/ui/steps/huffman_record.h"

#include <algorithm>

#include "web/platform/i18n.h"

namespace beadcode::ui {

HuffmanRecord::HuffmanRecord(const shell::HuffmanSteps& answer) : shape(answer.layout()), code(answer.code()) {
  nodes.resize(shape.size());
  for (int32_t place = 0; place < shape.size(); ++place) {
    const int32_t index = shape.nodes[place];
    const bool is_symbol = shape.symbols[place] >= 0;
    nodes[index] = {is_symbol ? shape.labels[place] : answer.nodes()[index].name(), shape.weights[place],
                    !shape.is_end(place), place};
  }
  for (const shell::HuffmanStep& source : answer.steps()) {
    const Step& step = steps.emplace_back(
        Step{source.phase(), source.queue().to_vector<int32_t>(), source.node<int32_t>().value_or(-1)});
    sentences.push_back(tr_message(source.sentence()));
    if (step.phase == "label") nodes[step.node].labelled_at = steps.size() - 1;
  }
  for (auto index = static_cast<int>(steps.size()); index-- > 0;) {
    for (const int32_t node : steps[index].queue) nodes[node].made_at = index;
  }
}

std::vector<TreePoint> HuffmanRecord::shifts_at(int step) const {
  std::vector<TreePoint> shifts(shape.size());
  const std::vector<int32_t>& queue = steps[step].queue;
  const auto width_of = [&](int32_t node) { return shape.right[nodes[node].place] - shape.left[nodes[node].place]; };
  double left = shape.width / 2;
  for (const int32_t node : queue) left -= width_of(node) / 2;
  for (const int32_t node : queue) {
    const int32_t root = nodes[node].place;
    std::fill(shifts.begin() + root, shifts.begin() + shape.ends[root],
              TreePoint{left - shape.left[root], -shape.depths[root]});
    left += width_of(node);
  }
  for (int32_t place = shape.size(); place-- > 0;) {
    if (nodes[shape.nodes[place]].made_at <= step) continue;
    shifts[place] = {shape.is_end(place) ? -shape.x[place] : shifts[place + 1].x, -shape.depths[place]};
  }
  return shifts;
}

double HuffmanRecord::depth_at(int step) const {
  double depth = 0;
  for (const int32_t node : steps[step].queue) {
    depth = std::max(depth, shape.bottoms[nodes[node].place] - shape.depths[nodes[node].place]);
  }
  return depth;
}

}  // namespace beadcode::ui
