#include <algorithm>
#include <array>
#include <cfloat>
#include <functional>

#include "web/ui/kit/kit.h"
#include "web/ui/model.h"
#include "web/ui/steps/lessons.h"

namespace beadcode::ui {
namespace {

class StepsView : public View {
 public:
  void draw(Model& model) override {
    const std::vector<double>& costs = model.code().costs;
    const bool has_equal_costs = std::adjacent_find(costs.begin(), costs.end(), std::not_equal_to()) == costs.end();
    if (!is_chosen_) lesson_ = has_equal_costs ? 0 : 1;
    const Card card;
    is_chosen_ |=
        segmented("steps.lesson", "", {tr("Huffman's merges"), tr("Level by level"), tr("Why merging loses")}, lesson_);
    lessons_[lesson_]->draw(model);
  }

 private:
  std::array<std::unique_ptr<View>, 3> lessons_{make_huffman_lesson(), make_growth_lesson(), make_trap_lesson()};
  int lesson_ = 0;
  bool is_chosen_ = false;  // until then the lesson follows the costs
};

}  // namespace

void step_sentence(std::span<const std::string> sentences, int step) {
  const ImVec2 padding{14, 9};
  ImFont* font = platform::font(FontRole::kStrong);
  const float width = available_width();
  const float wrap_width = width - 2 * padding.x;
  const auto height_of = [&](const std::string& sentence) {
    return font->CalcTextSizeA(font->FontSize, FLT_MAX, wrap_width, sentence.data(), sentence.data() + sentence.size())
        .y;
  };
  const std::string& sentence = sentences[step];
  const std::string& longest =
      *std::max_element(sentences.begin(), sentences.end(),
                        [](const auto& left, const auto& right) { return left.size() < right.size(); });
  const float height = std::max(height_of(longest), height_of(sentence)) + 2 * padding.y;

  const ImVec2 min = ImGui::GetCursorScreenPos();
  ImGui::Dummy({width, height});
  ImDrawList* canvas = ImGui::GetWindowDrawList();
  canvas->AddRectFilled(min, {min.x + width, min.y + height}, theme().accent_soft, kRounding);
  canvas->AddText(font, font->FontSize, {min.x + padding.x, min.y + (height - height_of(sentence)) / 2}, theme().text,
                  sentence.data(), sentence.data() + sentence.size(), wrap_width);
}

std::unique_ptr<View> make_steps_view() { return std::make_unique<StepsView>(); }

}  // namespace beadcode::ui
