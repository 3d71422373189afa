#include "web/ui/frame/header.h"

#include <algorithm>
#include <span>

#include "web/platform/mirror.h"
#include "web/ui/kit/kit.h"
#include "web/ui/session_access.h"

namespace beadcode::ui {
namespace {

constexpr float kLogoWidth = 36;
constexpr float kTabPadding = 11;
constexpr std::string_view kProductName = "Beadcode";
constexpr std::string_view kPracticeView = "practice";
constexpr size_t kMostTabsWithPractice = 5;

std::vector<const ViewEntry*> shown_views() {
  const std::vector<std::string> ids = session().views().to_vector();
  std::vector<const ViewEntry*> shown;
  for (const ViewEntry& entry : view_list()) {
    if (std::find(ids.begin(), ids.end(), entry.id) != ids.end()) shown.push_back(&entry);
  }
  return shown;
}

std::string view_control_id(const ViewEntry& entry) { return std::string("view.") + entry.id; }

float tab_width(const ViewEntry& entry) { return text_width(tr(entry.title)) + 2 * kTabPadding; }

float name_width() { return text_width(kProductName, FontRole::kStrong) + 26; }

void draw_brand(bool with_name) {
  const ImVec2 size(kLogoWidth + (with_name ? name_width() : 4), control_height());
  place_item(size.x, size.y);
  const float left = ImGui::GetCursorScreenPos().x + 2;
  const float middle = Header::kHeight / 2;
  fill_circle({left + 6, middle}, 6, rgb(0x2F6FD0));
  fill_box({left + 13, middle - 6}, {left + 32, middle + 6}, rgb(0xF2A03D), 3);
  if (with_name)
    draw_text({left + kLogoWidth + 4, middle}, kProductName, theme().text, Align::kLeft, FontRole::kStrong);
  ImGui::Dummy(size);
}

float tabs_width(std::span<const ViewEntry* const> views) {
  float width = 0;
  for (const ViewEntry* entry : views) width += tab_width(*entry);
  return width;
}

void draw_tabs(std::span<const ViewEntry* const> views, const ViewEntry& current) {
  const Block block(tabs_width(views));
  for (const ViewEntry* entry : views) {
    if (entry != views.front()) ImGui::SameLine(0, 0);
    const Pressable tab = pressable(view_control_id(*entry).c_str(), {tab_width(*entry), control_height()});
    const bool chosen = entry == &current;
    platform::mirror_control(view_control_id(*entry).c_str(), {platform::Role::kToggle, {}, chosen ? "1" : ""});
    if (chosen || tab.hovered) fill_box(tab.min, tab.max, chosen ? theme().accent_soft : theme().hover, kRounding);
    draw_text(tab.centre(), tr(entry->title),
              chosen        ? theme().accent
              : tab.hovered ? theme().text
                            : theme().muted,
              Align::kCentre);
    if (tab.pressed) session().set_view(entry->id);
  }
}

void draw_view_menu(const std::vector<const ViewEntry*>& views, const ViewEntry& current) {
  if (Menu menu{"view", tr(current.title)}) {
    for (const ViewEntry* entry : views) {
      if (menu.item(view_control_id(*entry).c_str(), tr(entry->title), entry == &current))
        session().set_view(entry->id);
    }
  }
}

void draw_language_items(Menu& menu) {
  if (menu.item("language.en", "English", language() == "en")) set_language("en");
  if (menu.item("language.de", "Deutsch", language() == "de")) set_language("de");
}

const char* language_initials() { return language() == "de" ? "DE" : "EN"; }

float actions_width(bool roomy) {
  if (!roomy) return 2 * control_height() + kGap;
  return button_width(tr("Share…"), Icon::kShare) + button_width(language_initials(), Icon::kDown) + control_height() +
         2 * kGap;
}

}  // namespace

void Header::draw(const ViewEntry& current, float margin) {
  const float screen_width = ImGui::GetIO().DisplaySize.x;
  fill_box({0, 0}, {screen_width, kHeight}, theme().surface);
  fill_box({0, kHeight - 1}, {screen_width, kHeight}, theme().border);

  const std::vector<const ViewEntry*> views = shown_views();
  const float width = screen_width - 2 * margin;
  // What goes first when room is short: the language's switch, then the name, then the tabs.
  float spare = width - kLogoWidth - actions_width(false) - 3 * kGap;
  const bool tabs_fit = tabs_width(views) + kGap <= spare;
  spare -= views.size() < 2 ? 0 : tabs_fit ? tabs_width(views) + kGap : button_width(tr(current.title), Icon::kDown);
  const bool roomy = spare - name_width() >= actions_width(true) - actions_width(false);

  ImGui::SetCursorScreenPos({margin, (kHeight - control_height()) / 2});
  {
    const Block block(width);
    Row row;
    draw_brand(spare >= name_width());
    // The other views show answers. Practice asks for them, and stands apart from a long row.
    const size_t apart = tabs_fit && views.size() > kMostTabsWithPractice && views.back()->id == kPracticeView ? 1 : 0;
    const auto practice = std::span(views).last(apart);
    if (views.size() > 1 && tabs_fit) draw_tabs(std::span(views).first(views.size() - apart), current);
    if (views.size() > 1 && !tabs_fit) draw_view_menu(views, current);
    row.align_right(actions_width(roomy) + (practice.empty() ? 0 : tabs_width(practice) + kGap));
    if (!practice.empty()) {
      draw_tabs(practice, current);
      stroke_box(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), theme().accent, kRounding);
    }
    draw_actions(roomy);
  }
  share_.draw();
  draw_about_dialog(about_open_);
}

void Header::draw_actions(bool roomy) {
  if (roomy ? button("share", tr("Share…"), {.icon = Icon::kShare})
            : icon_button("share", Icon::kShare, tr("Share…"))) {
    share_.open();
  }
  if (roomy) {
    if (Menu menu{"language", language_initials(), {.kind = ButtonKind::kQuiet}}) draw_language_items(menu);
  }
  draw_more_menu();
}

void Header::draw_more_menu() {
  Menu menu("more", icon_button("more", Icon::kMenu, tr("More")));
  if (!menu) return;
  if (menu.item("more.plain", tr("Plain view"))) platform::show_plain_view();
  if (menu.item("more.about", tr("About Beadcode"))) about_open_ = true;
  menu.section(tr("Language"));
  draw_language_items(menu);
  menu.section(tr("Theme"));
  const auto chosen = session().host().theme();
  if (menu.item("theme.auto", tr("As the browser"), chosen == "auto")) session().host().set_theme("auto");
  if (menu.item("theme.light", tr("Light theme"), chosen == "light")) session().host().set_theme("light");
  if (menu.item("theme.dark", tr("Dark theme"), chosen == "dark")) session().host().set_theme("dark");
}

}  // namespace beadcode::ui
