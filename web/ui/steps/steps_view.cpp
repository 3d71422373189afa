#include <array>

#include "web/ui/kit/kit.h"
#include "web/ui/model.h"
#include "web/ui/steps/lessons.h"

namespace beadcode::ui {
namespace {

int usual_lesson(const Model& model) {
  if (model.result().method() == "shannon-fano") return 3;
  if (model.result().method() == "shannon") return 4;
  return model.code().has_equal_costs() ? 0 : 1;
}

class StepsView : public View {
 public:
  void draw(Model& model) override {
    kept_lesson_.choice(lesson_, usual_lesson(model));
    const Card card;
    if (!is_presenting()) {
      const Choices titles{tr("Huffman's merges"), tr("Level by level"), tr("Why merging loses"),
                           tr("Shannon–Fano"),     tr("Shannon"),        tr("Arithmetic coding")};
      segmented("steps.lesson", "", titles, lesson_);
    }
    lessons_[lesson_]->draw(model);
  }

 private:
  std::array<std::unique_ptr<View>, 6> lessons_{make_huffman_lesson(), make_growth_lesson(),
                                                make_trap_lesson(),    make_shannon_fano_lesson(),
                                                make_shannon_lesson(), make_arithmetic_lesson()};
  int lesson_ = 0;
  Kept kept_lesson_{"lesson"};
};

}  // namespace

std::unique_ptr<View> make_steps_view() { return std::make_unique<StepsView>(); }

}  // namespace beadcode::ui
