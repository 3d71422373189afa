#include <algorithm>
#include <numeric>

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
constexpr const char* kTieRuleNames[] = {"oldest", "newest", "alphabetical"};
constexpr const char* kSymbolOrderNames[] = {"ascending", "descending"};
constexpr const char* kBranchRuleNames[] = {"lighter", "heavier", "cheaper"};
constexpr std::pair<std::string_view, const char*> kPhases[] = {
    {"count", translatable("count")}, {"sort", translatable("sort")},   {"pad", translatable("pad")},
    {"merge", translatable("merge")}, {"label", translatable("label")}, {"done", translatable("read off")}};
constexpr double kForestColumn = 20;  // pixels; a larger forest starts zoomed in, and the view follows the steps

class HuffmanLesson : public View {
 public:
  void draw(Model& model) override {
    keep_up(model);
    if (draw_recording_status(job_)) request_steps(model);
    if (has_broken_off(job_) || record_.steps.empty()) return;
    if (draw_narration(player_, record_.sentences)) follow_step();
    draw_phases();
    draw_queue(model);
    draw_forest(model);
    draw_rules(model);
  }

 private:
  const HuffmanRecord::Step& step() const { return record_.steps[player_.step()]; }
  bool is_labelling() const { return step().phase == "label" || step().phase == "done"; }

  void keep_up(const Model& model) {
    if (problem_revision_ != model.problem_revision()) {
      problem_revision_ = model.problem_revision();
      if (!has_chosen_branches_) branches_ = are_all_equal(model.code().costs) ? 0 : 2;
      request_steps(model);
    }
    const bool is_new = job_.take_result();
    if (!is_new && (language_ == language() || record_.steps.empty())) return;
    language_ = language();
    HuffmanRecord record(job_.result());
    // Other rules or costs for the same symbols keep the step, so that their effect can be seen.
    const bool is_same_input = record.code.names == record_.code.names && record.code.counts == record_.code.counts &&
                               record.steps.size() == record_.steps.size();
    record_ = std::move(record);
    player_.reset(is_same_input ? player_.step() : 0);
    if (!is_same_input) canvas_.pin({}, {}, kForestColumn);
  }

  void request_steps(const Model& model) {
    val options = val::object();
    options.set("symbols", model.packed_code()["symbols"]);
    options.set("costs", model.packed_code()["costs"]);
    options.set("ties", val(kTieRuleNames[ties_]));
    options.set("symbolOrder", val(kSymbolOrderNames[symbol_order_]));
    options.set("branches", val(kBranchRuleNames[branches_]));
    job_.start("huffmanSteps", options);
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
    const float height = is_narrow() ? 330 : remaining_height(380) - control_height() - 30;
    const int32_t clicked = canvas_.draw("steps.forest", {0, height}, scene, {.axis = false, .key = key(model)});
    if (clicked != kNoPlace) select(model, record_.shape.nodes[clicked]);
  }

  void draw_rules(Model& model) {
    const Row row;
    bool changed = dropdown(
        "steps.ties", tr("In a tie, take first"),
        {tr("Symbols, then older trees"), tr("The newest tree"), tr("Whatever holds the first symbol")}, ties_);
    changed |= dropdown("steps.order", tr("Order of symbols"), {tr("a before z"), tr("z before a")}, symbol_order_);
    if (dropdown("steps.branches", tr("Branches"),
                 {tr("The lighter gets 0"), tr("The heavier gets 0"), tr("The heavier gets the cheaper letter")},
                 branches_)) {
      changed = has_chosen_branches_ = true;
    }
    if (changed) request_steps(model);
    if (button("steps.adopt", tr("Use this code"), {.enabled = !job_.running()})) {
      model.adopt_code(job_.result()["code"]);
    }
    tooltip(tr("Makes it the current code in the table, the tree and the chain."));
  }

  platform::Job job_;
  int problem_revision_ = -1;
  std::string language_;
  int ties_ = 0;
  int symbol_order_ = 0;
  int branches_ = 0;
  bool has_chosen_branches_ = false;

  HuffmanRecord record_;
  StepPlayer player_;
  TreeCanvas canvas_;
};

}  // namespace

std::unique_ptr<View> make_huffman_lesson() { return std::make_unique<HuffmanLesson>(); }

}  // namespace beadcode::ui
