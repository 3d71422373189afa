// An `id` is a literal such as "tree.fit". It is also the control's name for browser tests; repeat one under an
// IdScope.
#pragma once

#include <imgui.h>

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "web/platform/job.h"
#include "web/platform/text_field.h"
#include "web/ui/kit/icons.h"
#include "web/ui/kit/layout.h"

namespace beadcode::ui {

enum class ButtonKind { kNormal, kPrimary, kQuiet };

struct ButtonOptions {
  ButtonKind kind = ButtonKind::kNormal;
  Icon icon = Icon::kNone;
  bool enabled = true;
  float width = 0;  // 0 fits the label
};

bool button(const char* id, std::string_view label, const ButtonOptions& options = {});
float button_width(std::string_view label, Icon icon = Icon::kNone);
// Square, with the label as its tooltip.
bool icon_button(const char* id, Icon icon, std::string_view label, bool enabled = true,
                 ButtonKind kind = ButtonKind::kQuiet);

// Starts the presenting mode. It is left out while that is on, and on a phone.
void present_button(const char* id);

// The bare item under a control of any look, placed in a Row if one is open.
struct Pressable {
  ImVec2 min, max;
  bool pressed = false;
  bool hovered = false;
  bool held = false;

  ImVec2 centre() const { return {(min.x + max.x) / 2, (min.y + max.y) / 2}; }
};

Pressable pressable(const char* id, ImVec2 size, bool enabled = true);

bool checkbox(const char* id, std::string_view label, bool& checked);

using Choices = std::vector<std::string>;

// Those below return whether the value changed. A `label` stands above its control. A `width` of 0 is the natural
// one, and kFill takes all that is left.
constexpr float kFill = -1;

// A few choices, all in sight. It turns into a dropdown where they do not fit. Choice i is named "ID.i" for tests.
bool segmented(const char* id, std::string_view label, const Choices& choices, int& chosen);
bool dropdown(const char* id, std::string_view label, const Choices& choices, int& chosen, float width = 0);
// `spoken_label` is for screen readers.
bool slider(const char* id, std::string_view spoken_label, int& value, int least, int most, float width = kFill);

// Takes only whole numbers in the range, and says so while the text is none.
bool number_field(const char* id, std::string_view label, int& value, int least, int most, float width = 110);

struct FieldOptions {
  std::string_view hint;
  float width = kFill;
  int lines = 1;
  bool numeric = false;
  bool read_only = false;
  bool invalid = false;
  std::string_view spoken_label;  // for screen readers, where no label is drawn
};

platform::TextFieldState field(const char* id, std::string_view label, std::string& content,
                               const FieldOptions& options = {});

// Puts a label over the control that is drawn in its scope.
class Labelled : Scope {
 public:
  Labelled(std::string_view label, float width);

 private:
  Block block_;
};

// A heading that folds away what follows. Returns `open`.
bool disclosure(const char* id, std::string_view label, bool& open);

// A button with a menu:  if (Menu menu{"tree.export", tr("Export")}) { if (menu.item("tree.svg", "SVG")) … }
class Menu : Scope {
 public:
  Menu(const char* id, std::string_view label, const ButtonOptions& options = {});
  ~Menu();
  explicit operator bool() const { return open_; }

  bool item(const char* id, std::string_view label, bool checked = false);
  void section(std::string_view title);

  // For a control of another look: hangs under the last item, and opens when that was `pressed`.
  Menu(const char* id, bool pressed);

 private:
  std::optional<OutsideRow> outside_row_;
  bool open_;
};

// A window over the page, shown while `open`:  if (Dialog dialog{"about", tr("About"), open}) { … }
class Dialog : Scope {
 public:
  Dialog(const char* id, std::string_view title, bool& open, float width = 560);
  ~Dialog();
  explicit operator bool() const { return shown_; }

 private:
  OutsideRow outside_row_;
  bool shown_;
};

// `share` from 0 to 1; a negative one moves to and fro.
void progress_bar(float share, float width = kFill);

// A bar, a sentence and a Stop button, in one line. Returns whether Stop was pressed.
bool progress_row(const char* id, std::string_view sentence, float share = -1);

// While the job runs for more than a moment, a progress_row that stops it; after a failure, its error. Returns
// whether the row is shown.
bool job_status(const char* id, platform::Job& job, std::string_view sentence);

}  // namespace beadcode::ui
