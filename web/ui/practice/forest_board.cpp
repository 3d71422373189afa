#include "web/ui/practice/forest_board.h"

#include <algorithm>
#include <cmath>

#include "web/platform/mirror.h"
#include "web/ui/kit/kit.h"
#include "web/ui/tree/tree_shape.h"

namespace beadcode::ui {
namespace {

constexpr float kWidestColumn = 68;
constexpr float kRootHeight = 46;
constexpr float kLeafHeight = 38;
constexpr float kForkHeight = 22;
constexpr float kBranchBead = 16;
// Above the roots, for the bead that a chosen one will get.
constexpr float kChoiceRoom = 20;
constexpr float kBranchHeight = 34;

// Several trees hang from a root at place 0 that is not drawn.
int32_t first_drawn_place(const shell::Forest& forest) { return forest.roots().size() > 1 ? 1 : 0; }

// Stands on `foot`. A dearer bead is wider, as far as the column allows.
void draw_branch_bead(const Beads& beads, Letter letter, ImVec2 foot, float column) {
  const float half = std::min<float>(kBranchBead * std::sqrt(beads[letter].cost / beads[0].cost), column - 6) / 2;
  draw_bead(beads, letter, {foot.x - half, foot.y - kBranchBead}, {foot.x + half, foot.y});
}

void draw_forest_node(const TreeShape& shape, int32_t place, ImVec2 min, ImVec2 max, ImU32 fill, ImU32 rim) {
  fill_box(min, max, fill, kRounding);
  stroke_box(min, max, rim, kRounding);
  const ImVec2 centre((min.x + max.x) / 2, (min.y + max.y) / 2);
  const std::string weight = format_number(shape.weights[place]);
  const bool is_root = max.y - min.y > kLeafHeight + 1;
  const bool is_leaf = shape.is_end(place);
  if (is_leaf)
    draw_text({centre.x, centre.y - 8}, shape.labels[place], theme().text, Align::kCentre, FontRole::kStrong);
  draw_text({centre.x, centre.y + (is_leaf ? 9 : 0)}, weight, is_root ? theme().text : theme().muted, Align::kCentre,
            is_root ? FontRole::kBody : FontRole::kSmall);
}

// "(A 3, (B 1, C 2))", with the branches in the order of their beads.
std::string spoken_tree(const TreeShape& shape, int32_t place) {
  if (shape.is_end(place)) return shape.labels[place] + " " + format_number(shape.weights[place]);
  std::string spoken;
  for (int32_t child = place + 1; child < shape.ends[place]; child = shape.ends[child]) {
    spoken += (spoken.empty() ? "(" : ", ") + spoken_tree(shape, child);
  }
  return spoken + ")";
}

}  // namespace

std::optional<int> ForestBoard::draw(const shell::Forest& forest, const Beads& beads, const std::vector<int>* chosen) {
  const TreeShape shape(forest.layout());
  const std::vector<int> numbers = forest.nodes().to_vector<int>();
  std::vector<int> nodes;  // by place
  for (const int32_t node : shape.nodes) nodes.push_back(numbers[node]);
  const int32_t first = first_drawn_place(forest);
  const auto is_root = [&](int32_t place) { return shape.parents[place] < first; };
  const auto height_of = [&](int32_t place) {
    return is_root(place) ? kRootHeight : shape.is_end(place) ? kLeafHeight : kForkHeight;
  };
  const float width = available_width();
  const float column = std::min<float>(kWidestColumn, width / shape.width);
  const float half = std::min(column / 2 - 2, 25.0F);
  const Block block(width);
  const ImVec2 corner = ImGui::GetCursorScreenPos();

  // The middle of each node's upper edge: where it belongs, and where it is on its way there.
  std::vector<ImVec2> targets(shape.size());
  std::vector<ImVec2> tops(shape.size());
  for (int32_t place = first; place < shape.size(); ++place) {
    const int32_t parent = shape.parents[place];
    targets[place] = {static_cast<float>(width / 2 + (shape.x[place] - shape.width / 2) * column),
                      is_root(place) ? kChoiceRoom : targets[parent].y + height_of(parent) + kBranchHeight};
    const ImVec2 top = moved_towards(nodes[place], targets[place]);
    tops[place] = {std::round(corner.x + top.x), std::round(corner.y + top.y)};
  }

  std::optional<int> pressed;
  std::string spoken;
  for (int32_t place = first, root = 0; place < shape.size(); ++place) {
    const ImVec2 top = tops[place];
    ImU32 fill = shape.is_end(place) ? theme().sunken : theme().surface;
    ImU32 rim = theme().border;
    std::optional<Letter> bead;
    if (is_root(place)) {
      spoken += (spoken.empty() ? "" : "; ") + spoken_tree(shape, place);
      rim = theme().strong_border;
      if (chosen != nullptr) {
        // A new tree takes over the name of the root that was pressed last, and so keeps the keyboard's focus.
        const std::string id = "practice.tree." + shape.labels[shape.ends[place] - 1];
        ImGui::SetCursorScreenPos({std::round(corner.x + targets[place].x) - half, corner.y + kChoiceRoom});
        const Pressable item = pressable(id.c_str(), {2 * half, kRootHeight});
        const auto choice = std::find(chosen->begin(), chosen->end(), nodes[place]);
        if (choice != chosen->end()) bead = choice - chosen->begin();
        const std::string name =
            tr("{0}, weight {1}", forest.roots()[root++].name(), format_number(shape.weights[place]));
        platform::mirror_control(id.c_str(), {platform::Role::kToggle, name, bead ? "1" : ""});
        if (item.pressed) pressed = nodes[place];
        fill = bead ? theme().accent_soft : item.hovered ? theme().hover : theme().surface;
        rim = theme().accent;
      }
    } else {
      const int32_t parent = shape.parents[place];
      const ImVec2 way[] = {
          {tops[parent].x, tops[parent].y + height_of(parent)}, {top.x, top.y - kBranchBead - 4}, top};
      ImGui::GetWindowDrawList()->AddPolyline(way, 3, theme().strong_border, 0, 1.5F);
      bead = shape.letters[place];
    }
    const platform::Unmirrored unmirrored;
    const float reach = is_root(place) ? half : std::min(half, 18.0F);
    draw_forest_node(shape, place, {top.x - reach, top.y}, {top.x + reach, top.y + height_of(place)}, fill, rim);
    if (bead) draw_branch_bead(beads, *bead, {top.x, top.y - 3}, column);
  }
  ImGui::SetCursorScreenPos(corner);
  ImGui::Dummy({width, height(forest)});
  platform::mirror(platform::Role::kPicture, tr("Trees: {0}.", spoken));
  return pressed;
}

float ForestBoard::height(const shell::Forest& forest) {
  const std::vector<int> parents = forest.layout().parents().to_vector<int>();
  std::vector<int> levels(parents.size());
  for (size_t place = 1; place < parents.size(); ++place) levels[place] = levels[parents[place]] + 1;
  const int branches = *std::max_element(levels.begin(), levels.end()) - first_drawn_place(forest);
  const float trees = branches > 0 ? branches * (kBranchHeight + kForkHeight) - kForkHeight + kLeafHeight : 0;
  return kChoiceRoom + kRootHeight + trees + 4;
}

ImVec2 ForestBoard::moved_towards(int node, ImVec2 target) {
  ImVec2& at = shown_at_.try_emplace(node, target).first->second;
  if (platform::prefers_reduced_motion() || std::abs(target.x - at.x) + std::abs(target.y - at.y) < 1)
    return at = target;
  // The first frame after a rest has a long past.
  const float share = std::min(ImGui::GetIO().DeltaTime * 14, 0.3F);
  platform::request_frame();
  return at = {at.x + share * (target.x - at.x), at.y + share * (target.y - at.y)};
}

}  // namespace beadcode::ui
