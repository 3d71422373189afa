#include "web/platform/backend/tab_order.h"

#include <emscripten/bind.h>

#include <algorithm>
#include <optional>
#include <vector>

#include "web/platform/backend/frame.h"
#include "web/platform/backend/page.h"
#include "web/platform/backend/scrolling.h"
#include "web/platform/focus.h"

namespace beadcode::platform {
namespace {

constexpr float kRingWidth = 2;

struct Item {
  ImGuiID id;
  ImGuiWindow* window;
  ImRect box;
  ImRect clip;
  int group;  // 0 outside of groups
  bool is_stop;
  bool claims_arrow_keys = false;
};

struct TabOrder {
  std::vector<Item> items;
  int groups = 0;
  int group_depth = 0;
  // Tab goes on from here, also when the focused item has vanished; −1 before the first focus.
  int place = -1;
  ImVec2 arrow_key;
  std::optional<ImRect> ring;
} order;

Item* focused_item() {
  const auto found =
      std::find_if(order.items.begin(), order.items.end(), [](const Item& item) { return item.id == GImGui->NavId; });
  return found == order.items.end() ? nullptr : &*found;
}

Item* last_item() {
  const bool is_listed = !order.items.empty() && order.items.back().id == ImGui::GetItemID();
  return is_listed ? &order.items.back() : nullptr;
}

void add_item(const ImGuiContext& context, const ImGuiLastItemData& item) {
  ImGuiWindow* window = context.CurrentWindow;
  // ImGui begins each frame with a window of its own that is never shown.
  if (window->IsFallbackWindow) return;
  // It also reports title bars and scroll bars.
  if (item.ID == window->MoveId || (item.ItemFlags & ImGuiItemFlags_NoNav) != 0 || last_item() != nullptr) return;
  bool is_stop = (item.ItemFlags & ImGuiItemFlags_Disabled) == 0 && (item.ItemFlags & ImGuiItemFlags_NoTabStop) == 0;
  // A child window is a stop only if nothing in it is, so that the keyboard can scroll it.
  if (context.WithinEndChildID != 0 && window->DC.ChildWindows.back()->DC.NavLayersActiveMask != 0) is_stop = false;
  const int group = order.group_depth > 0 ? order.groups : 0;
  order.items.push_back({item.ID, window, item.Rect, window->ClipRect, group, is_stop});
}

const ImGuiWindow* open_popup() {
  const ImVector<ImGuiPopupData>& popups = GImGui->OpenPopupStack;
  return popups.empty() ? nullptr : popups.back().Window;
}

// A group is entered at its first row that is in sight.
const Item& entry_to(const Item& member) {
  if (member.group == 0) return member;
  const Item* first = nullptr;
  for (const Item& item : order.items) {
    if (item.group != member.group || !item.is_stop) continue;
    if (item.clip.Contains(item.box.GetCenter())) return item;
    if (first == nullptr) first = &item;
  }
  return first != nullptr ? *first : member;
}

void focus_item(const Item& item) {
  ImGui::ClearActiveID();
  ImGui::FocusWindow(item.window);
  ImGui::SetNavID(item.id, ImGuiNavLayer_Main, item.window->NavRootFocusScopeId,
                  ImGui::WindowRectAbsToRel(item.window, item.box));
  ImGui::SetNavCursorVisibleAfterMove();
  scroll_into_view(item.window, item.box);
}

// Focuses the next stop after `place`, which may lie one beyond either end.
bool focus_next_stop(int place, bool backwards, int skipped_group) {
  const ImGuiWindow* popup = open_popup();
  const int direction = backwards ? -1 : 1;
  for (int index = place + direction; index >= 0 && index < std::ssize(order.items); index += direction) {
    const Item& item = order.items[index];
    if (!item.is_stop || (item.group != 0 && item.group == skipped_group)) continue;
    if (popup != nullptr && item.window->RootWindow != popup) continue;
    focus_item(entry_to(item));
    // The first frame scrolls, and the second submits what that has brought into sight.
    step();
    step();
    return true;
  }
  return false;
}

bool focus_first_stop(bool backwards) {
  return focus_next_stop(backwards ? static_cast<int>(order.items.size()) : -1, backwards, 0);
}

void on_tabbed_in(bool backwards) {
  if (is_stepping()) return;
  survey();
  focus_first_stop(backwards);
}

void draw_focus_ring(const Item& item) {
  // The ring lies around the item where there is room, and else inside it.
  ImRect room = item.clip;
  room.Expand(kRingWidth + 1);
  room.ClipWithFull(item.window->OuterRectClipped);
  ImRect ring = item.box;
  ring.Expand(kRingWidth + 1);
  ring.ClipWithFull(room);
  ring.Expand(-kRingWidth / 2);
  if (ring.IsInverted() || !item.box.Overlaps(item.clip)) return;
  ImDrawList& list = *item.window->DrawList;
  list.PushClipRect(room.Min, room.Max);
  list.AddRect(ring.Min, ring.Max, ImGui::GetColorU32(kFocusColour), ImGui::GetStyle().FrameRounding + 1,
               ImDrawFlags_None, kRingWidth);
  list.PopClipRect();
  order.ring = ring;
}

}  // namespace

void begin_tab_order() {
  GImGui->TestEngineHookItems = true;
  order.items.clear();
  order.groups = 0;
}

void end_tab_order() {
  order.arrow_key = {};
  order.ring.reset();
  const Item* item = focused_item();
  if (item == nullptr) return;
  order.place = static_cast<int>(item - order.items.data());
  if (is_focus_visible() && environment().focused) draw_focus_ring(*item);
}

bool tab(bool backwards) {
  survey();
  const Item* from = focused_item();
  int place = std::min(order.place, static_cast<int>(order.items.size()));
  // What has moved up into the place of a vanished item comes next.
  if (from == nullptr && !backwards && place >= 0) --place;
  if (focus_next_stop(place, backwards, from != nullptr ? from->group : 0)) return true;
  // A popup keeps the focus until Escape closes it.
  if (open_popup() != nullptr && focus_first_stop(backwards)) return true;
  if (GImGui->NavWindow != nullptr) ImGui::SetNavID(0, ImGuiNavLayer_Main, 0, {});
  order.place = -1;
  step();
  return false;
}

void make_own_tab_stop() {
  if (Item* item = last_item()) item->group = 0;
}

bool is_focus_visible() { return GImGui->NavCursorVisible && focused_item() != nullptr; }

bool is_focus_in_group() { return is_focus_visible() && focused_item()->group != 0; }

bool focus_claims_arrow_keys() {
  const Item* item = focused_item();
  return item != nullptr && item->claims_arrow_keys;
}

void send_arrow_key(ImVec2 direction) { order.arrow_key = direction; }

const ImRect* focus_ring() { return order.ring ? &*order.ring : nullptr; }

TabGroup::TabGroup() {
  if (order.group_depth++ == 0) ++order.groups;
}

TabGroup::~TabGroup() { --order.group_depth; }

ImVec2 claim_arrow_keys() {
  Item* item = last_item();
  if (item == nullptr || item->id != GImGui->NavId) return {};
  item->claims_arrow_keys = true;
  return order.arrow_key;
}

EMSCRIPTEN_BINDINGS(tab_order) { emscripten::function("tabbedIn", &on_tabbed_in); }

}  // namespace beadcode::platform

void ImGuiTestEngineHook_ItemAdd(ImGuiContext* context, ImGuiID /*id*/, const ImRect& /*box*/,
                                 const ImGuiLastItemData* item) {
  if (item != nullptr) beadcode::platform::add_item(*context, *item);
}

// ImGui links these too.
void ImGuiTestEngineHook_ItemInfo(ImGuiContext*, ImGuiID, const char*, ImGuiItemStatusFlags) {}
void ImGuiTestEngineHook_Log(ImGuiContext*, const char*, ...) {}
const char* ImGuiTestEngine_FindItemDebugLabel(ImGuiContext*, ImGuiID) { return nullptr; }
