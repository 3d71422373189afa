#include <array>

#include "web/ui/kit/kit.h"
#include "web/ui/model.h"
#include "web/ui/steps/lesson_parts.h"
#include "web/ui/steps/lessons.h"

namespace beadcode::ui {
namespace {

class StepsView : public View {
 public:
  void draw(Model& model) override {
    if (!is_chosen_) lesson_ = are_all_equal(model.code().costs) ? 0 : 1;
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

std::unique_ptr<View> make_steps_view() { return std::make_unique<StepsView>(); }

}  // namespace beadcode::ui
