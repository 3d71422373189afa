#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "border/calls/huffman_steps.h"
#include "web/ui/kit/kit.h"
#include "web/ui/model.h"
#include "web/ui/steps/chip_strip.h"
#include "web/ui/steps/huffman_record.h"
#include "web/ui/steps/lesson_parts.h"
#include "web/ui/steps/lessons.h"
#include "web/ui/tree/tree_canvas.h"

namespace beadcode::ui {
namespace {

// The API's names for the choices, in the order of the dropdowns.
constexpr shell::HuffmanStepsOptions::Ties kTieRuleNames[] = {"oldest", "newest", "alphabetical"};
constexpr shell::HuffmanStepsOptions::SymbolOrder kSymbolOrderNames[] = {"ascending", "descending"};
constexpr shell::HuffmanStepsOptions::Branches kBranchRuleNames[] = {"lighter", "heavier", "cheaper"};
constexpr struct {
  shell::HuffmanStep::Phase name;
  const char* title;
} kPhases[] = {{"count", translatable("count")}, {"sort", translatable("sort")},   {"pad", translatable("pad")},
               {"merge", translatable("merge")}, {"label", translatable("label")}, {"done", translatable("read off")}};
// In pixels. A forest whose labels could not be read starts zoomed in, and the view follows the steps.
constexpr double kLeastForestColumn = 11;
constexpr double kZoomedForestColumn = 20;

class HuffmanLesson : public View {
 public:
  void draw(Model& model) override {
    keep_up(model);
    if (draw_recording_status(job_)) request_steps(model);
    // The job may hold an answer that was never taken, so only the record says whether there is anything to show.
    if (has_broken_off(job_) || record_.steps.empty()) return;
    const bool has_jumped = kept_step_.step(player_, record_.steps.size(), !job_.running());
    if (draw_narration(player_, record_.sentences) || has_jumped) follow_step();
    frame_forest();
    draw_phases();
    draw_queue(model);
    draw_forest(model);
    if (!is_presenting()) draw_rules(model);
  }

 private:
  const HuffmanRecord::Step& step() const { return record_.steps[player_.step()]; }
  bool is_labelling() const { return step().phase == "label" || step().phase == "done"; }

  void keep_up(const Model& model) {
    bool changed = std::exchange(problem_revision_, model.problem_revision()) != model.problem_revision();
    changed |= kept_ties_.choice(ties_);
    changed |= kept_symbol_order_.choice(symbol_order_);
    changed |= kept_branches_.choice(branches_, model.code().has_equal_costs() ? 0 : 2);
    if (changed) request_steps(model);
    const bool is_new = job_.take_result();
    if (!is_new && (language_ == language() || record_.steps.empty())) return;
    language_ = language();
    HuffmanRecord record(job_.result());
    // Other rules or costs for the same symbols keep the step, so that their effect can be seen.
    const bool is_same_input = record.code.names == record_.code.names && record.code.counts == record_.code.counts &&
                               record.steps.size() == record_.steps.size();
    record_ = std::move(record);
    player_.reset(is_same_input ? player_.step() : 0);
    if (!is_same_input) framed_for_presenting_.reset();
  }

  // A clicker cannot pan, so a presented forest is always whole.
  void frame_forest() {
    if (std::exchange(framed_for_presenting_, is_presenting()) == is_presenting()) return;
    canvas_.fit();
    if (is_presenting() || record_.shape.width * kLeastForestColumn <= available_width() - 24) return;
    canvas_.pin({}, {}, kZoomedForestColumn);
    if (player_.step() > 0) follow_step();
  }

  void request_steps(const Model& model) {
    job_.start(model.with_problem(shell::HuffmanStepsOptions::create())
                   .set_ties(kTieRuleNames[ties_])
                   .set_symbol_order(kSymbolOrderNames[symbol_order_])
                   .set_branches(kBranchRuleNames[branches_]));
  }

  void follow_step() {
    const int32_t place = record_.nodes[step().node >= 0 ? step().node : step().queue[0]].place;
    const TreePoint shift = record_.shifts_at(player_.step())[place];
    canvas_.follow({record_.shape.x[place] + shift.x, record_.shape.depths[place] + shift.depth});
  }

  // Whether the next step takes this entry from the queue.
  bool is_next(int32_t node) const {
    const size_t next = player_.step() + 1;
    if (next == record_.steps.size() || record_.steps[next].phase != "merge") return false;
    const int32_t parent = record_.shape.parents[record_.nodes[node].place];
    return record_.shape.nodes[parent] == record_.steps[next].node;
  }

  // Its codeword is known once the branches above it have letters.
  bool has_letter(int32_t place) const {
    return place > 0 && record_.nodes[record_.shape.nodes[record_.shape.parents[place]]].labelled_at <= player_.step();
  }

  Chip queue_chip(int32_t node) const {
    const Tone tone = node == step().node ? Tone::kGood : is_next(node) ? Tone::kWarning : Tone::kPlain;
    return {record_.nodes[node].name, format_number(record_.nodes[node].weight), tone};
  }

  Chip codeword_chip(int32_t symbol, const Model& model) const {
    const HuffmanRecord::Node& leaf = record_.nodes[symbol];
    const bool is_new = record_.shape.nodes[record_.shape.parents[leaf.place]] == step().node;
    return {leaf.name, letter_indices(record_.code.codeword(symbol), record_.code.costs.size(), 24),
            symbol == model.selected_symbol() ? Tone::kAccent
            : is_new                          ? Tone::kGood
                                              : Tone::kPlain};
  }

  // The queue while there is one, and then the codewords in its place. Its height is the same in every step.
  void draw_queue(Model& model) {
    std::vector<int32_t> symbols(record_.code.size());
    std::iota(symbols.begin(), symbols.end(), 0);
    ChipStrip strip{symbols, symbols, 1, is_narrow() ? 3 : 2, [&](int32_t node) { return codeword_chip(node, model); }};
    strip.lines = chip_lines(strip);
    if (is_labelling()) {
      caption(tr("Codewords"));
      symbols.erase(std::remove_if(symbols.begin(), symbols.end(),
                                   [&](int32_t symbol) { return !has_letter(record_.nodes[symbol].place); }),
                    symbols.end());
      strip.items = symbols;
    } else {
      caption(step().phase == "count" ? tr("Symbols and their counts") : tr("Queue, lightest first"));
      strip.items = step().queue;
      strip.items_before = record_.steps[player_.previous_step()].queue;
      strip.transition = player_.transition();
      strip.chip = [&](int32_t node) { return queue_chip(node); };
    }
    select(model, draw_chip_strip(strip));
  }

  void select(Model& model, int32_t node) const {
    if (node < 0 || node >= record_.code.size() || job_.running()) return;
    model.select_symbol(node == model.selected_symbol() ? kNoSymbol : node);
    platform::request_frame();
  }

  // 0 before the step `from`, 1 from it on, and in between while the player passes it in either direction.
  float presence(int from) const {
    const float before = player_.previous_step() >= from ? 1 : 0;
    return before + ((player_.step() >= from ? 1 : 0) - before) * player_.transition();
  }

  NodeLook look_of(int32_t place, int32_t selected_place) const {
    const TreeShape& shape = record_.shape;
    const int32_t index = shape.nodes[place];
    const HuffmanRecord::Node& node = record_.nodes[index];
    NodeLook look{.alpha = presence(node.made_at), .lettered = has_letter(place), .tag = node.name};
    if (look.alpha <= 0) look.form = NodeLook::Form::kHidden;
    look.edge_alpha = place > 0 ? presence(record_.nodes[shape.nodes[shape.parents[place]]].made_at) : 0;
    look.on_way = look.lettered && place <= selected_place && selected_place < shape.ends[place];
    if (place == selected_place) look.mark = Tone::kAccent;
    if (place > 0 && is_next(index)) look.mark = Tone::kWarning;
    if (index == step().node) look.mark = Tone::kGood;
    return look;
  }

  TreeKey key(const Model& model) const {
    if (is_labelling()) return bead_key(model.beads(), model.unit());
    return {{.label = tr("taken next"), .mark = Tone::kWarning}, {.label = tr("new"), .mark = Tone::kGood}};
  }

  // Where the step stands in the whole method, at the right end of the caption's line.
  void draw_phases() const {
    if (is_narrow()) return;
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    ImVec2 end{corner.x + available_width(), corner.y + 9};
    const auto put = [&](const std::string& word, ImU32 colour) {
      draw_text(end, word, colour, Align::kRight, FontRole::kSmall);
      end.x -= text_width(word, FontRole::kSmall) + 6;
    };
    for (size_t index = std::size(kPhases); index-- > 0;) {
      const auto [name, title] = kPhases[index];
      if (name == "pad" && record_.code.costs.size() <= 2) continue;
      put(tr(title), name == step().phase ? theme().accent : with_alpha(theme().muted, 0.8F));
      if (index > 0) put("›", theme().strong_border);
    }
  }

  void draw_forest(Model& model) {
    const std::vector<TreePoint> from = record_.shifts_at(player_.previous_step());
    const std::vector<TreePoint> to = record_.shifts_at(player_.step());
    const double share = player_.transition();
    const int selected = model.selected_symbol();
    const int32_t selected_place =
        selected >= 0 && selected < record_.code.size() ? record_.nodes[selected].place : kNoPlace;
    const TreeScene scene{record_.shape, model.beads(), [&](int32_t place) {
                            NodeLook look = look_of(place, selected_place);
                            look.shift = {from[place].x + (to[place].x - from[place].x) * share,
                                          from[place].depth + (to[place].depth - from[place].depth) * share};
                            return look;
                          }};
    const double depth = std::lerp(record_.depth_at(player_.previous_step()), record_.depth_at(player_.step()), share);
    const int32_t clicked = canvas_.draw("steps.forest", {0, drawing_height(control_height() + 30, 330)}, scene,
                                         {.axis = false, .height = depth, .key = key(model)});
    if (clicked != kNoPlace) select(model, record_.shape.nodes[clicked]);
  }

  void draw_rules(const Model& model) {
    const Row row;
    bool changed = dropdown(
        "steps.ties", tr("In a tie, take first"),
        {tr("Symbols, then older trees"), tr("The newest tree"), tr("Whatever holds the first symbol")}, ties_);
    changed |= dropdown("steps.order", tr("Order of symbols"), {tr("a before z"), tr("z before a")}, symbol_order_);
    changed |= dropdown("steps.branches", tr("Branches"),
                        {tr("The lighter gets 0"), tr("The heavier gets 0"), tr("The heavier gets the cheaper letter")},
                        branches_);
    if (changed) request_steps(model);
    draw_adoption(model, record_.code, job_.result().code(), !job_.running());
  }

  platform::ApiJob<shell::call::HuffmanSteps> job_;
  int problem_revision_ = -1;
  std::string language_;
  int ties_ = 0;
  int symbol_order_ = 0;
  int branches_ = 0;
  Kept kept_ties_{"ties"};
  Kept kept_symbol_order_{"symbolOrder"};
  Kept kept_branches_{"branches"};
  Kept kept_step_{"step"};

  HuffmanRecord record_;
  StepPlayer player_;
  TreeCanvas canvas_;
  std::optional<bool> framed_for_presenting_;
};

}  // namespace

std::unique_ptr<View> make_huffman_lesson() { return std::make_unique<HuffmanLesson>(); }

}  // namespace beadcode::ui
