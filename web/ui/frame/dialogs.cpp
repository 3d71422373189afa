#include "web/ui/frame/dialogs.h"

#include "web/ui/kit/kit.h"
#include "web/ui/session_access.h"

namespace beadcode::ui {

void ShareDialog::open() {
  open_ = true;
  refresh();
}

void ShareDialog::refresh() {
  const auto shared = session().share(only_this_view_);
  link_ = shared.link();
  snippet_ = shared.snippet();
  problem_ = shared.problem();
}

void ShareDialog::draw() {
  const Dialog dialog("share.dialog", tr("Share this page"), open_);
  if (!dialog) return;
  if (problem_.empty()) {
    text(tr("The link shows this view as you see it now. Nothing is uploaded."), Tone::kMuted);
  } else {
    notice(problem_, Tone::kWarning);
  }
  if (link_.starts_with("file:")) {
    notice(tr("This page is a file on your computer. Put it on a website first, so that others can open the link."));
  }
  if (checkbox("share.only-view", tr("Show only this view"), only_this_view_)) refresh();
  field("share.link", tr("Link"), link_, {.read_only = true});
  if (button("share.copy-link", tr("Copy link"), {.kind = ButtonKind::kPrimary, .icon = Icon::kCopy})) {
    platform::copy_text(link_);
  }
  space();
  field("share.snippet", tr("For a course page"), snippet_, {.lines = 4, .read_only = true});
  if (button("share.copy-snippet", tr("Copy iframe snippet"), {.icon = Icon::kCopy})) platform::copy_text(snippet_);
}

void draw_about_dialog(bool& open) {
  const Dialog dialog("about.dialog", tr("About Beadcode"), open);
  if (!dialog) return;
  text(
      tr("Beadcode writes a message as a chain of beads. Each symbol gets a codeword of beads, and no codeword starts "
         "another, so the chain can be read without gaps."));
  text(
      tr("When all beads are equally long, Huffman's method gives the shortest chain. When they are not, it fails. "
         "Beadcode then solves Karp's integer program, and says \"proven optimal\" only when no shorter chain can "
         "exist."));
  text(tr("Everything runs in your browser. No file and no text leaves it."));
  space();
  caption(tr("Made with Dear ImGui, Emscripten and the typeface Inter."));
  if (button("about.notices", tr("Third-party notices"))) platform::show_notices();
}

}  // namespace beadcode::ui
