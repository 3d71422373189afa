#include "web/platform/i18n.h"
#include "web/ui/view.h"

namespace beadcode::ui {

std::unique_ptr<View> make_solve_view();

std::unique_ptr<View> make_tree_view();

std::unique_ptr<View> make_steps_view();

std::unique_ptr<View> make_canonical_view();

std::unique_ptr<View> make_encode_view();

std::unique_ptr<View> make_check_view();

std::unique_ptr<View> make_compare_view();

std::unique_ptr<View> make_compress_view();

std::unique_ptr<View> make_practice_view();

std::span<const ViewEntry> view_list() {
  static constexpr ViewEntry kViews[] = {
      {"solve", translatable("Solve"), InputUse::kEdits, make_solve_view},
      {"tree", translatable("Tree"), InputUse::kNeedsCode, make_tree_view},
      {"steps", translatable("Steps"), InputUse::kNeedsCode, make_steps_view},
      {"canonical", translatable("Canonical"), InputUse::kNeedsCode, make_canonical_view},
      {"encode", translatable("Encode"), InputUse::kNeedsCode, make_encode_view},
      {"check", translatable("Check"), InputUse::kNeedsCode, make_check_view},
      {"compare", translatable("Compare"), InputUse::kNeedsCode, make_compare_view},
      {"compress", translatable("Compress"), InputUse::kIgnores, make_compress_view},
      {"practice", translatable("Practice"), InputUse::kIgnores, make_practice_view},
  };
  return kViews;
}

}  // namespace beadcode::ui
