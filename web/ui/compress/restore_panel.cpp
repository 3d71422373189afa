#include "web/ui/compress/restore_panel.h"

#include <strings.h>

#include "web/ui/compress/codec_rows.h"
#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

bool has_bead_ending(const std::string& name) {
  return name.size() >= 5 && strcasecmp(&name[name.size() - 5], ".bead") == 0;
}

// "a.txt.lzss.bead" and a browser's "a.txt.lzss (1).bead" give "a.txt".
std::string original_name(const std::string& bead_name, std::string_view codec) {
  if (!has_bead_ending(bead_name)) return bead_name + ".original";
  const std::string name = bead_name.substr(0, bead_name.rfind('.'));
  const size_t last_dot = name.rfind('.');
  const std::string ending = last_dot == std::string::npos ? "" : name.substr(last_dot + 1);
  const std::string stem = ending.substr(0, ending.find_first_of(" (")) == codec ? name.substr(0, last_dot) : name;
  return stem.empty() ? "original" : stem;
}

std::string restored_sentence(const WorkFile& bead, const shell::DecompressResult& original) {
  return tr("{0} holds {1}, compressed with {2}.", bead.name, format_byte_count(original.original_size()),
            codec_title(original.codec().name()));
}

}  // namespace

bool is_bead_file(const shell::ReceivedFile& file) { return has_bead_ending(file.name()) || file.is_archive(); }

void RestorePanel::add(WorkFile bead) {
  beads_.push_back(std::move(bead));
  originals_.resume();
}

void RestorePanel::announce_outcomes() const {
  std::string news;
  for (const WorkFile& bead : beads_) {
    const auto original = originals_.answer(bead);
    news += original ? restored_sentence(bead, original) : bead.name + ": " + tr_message(originals_.error(bead));
    news += ' ';
  }
  platform::announce(news);
}

void RestorePanel::draw() {
  if (originals_.update(beads_)) announce_outcomes();
  if (beads_.empty()) return;
  const Card card;
  {
    Row head;
    text(tr("Your .bead files"), Tone::kPlain, FontRole::kStrong);
    head.align_right(control_height());
    if (icon_button("compress.close-originals", Icon::kClose, tr("Close"))) beads_.clear();
  }
  for (const WorkFile& bead : beads_) {
    const auto original = originals_.answer(bead);
    if (!original) continue;
    const IdScope scope(bead.id);
    const Row row;
    if (button("compress.original", tr("Download the original"),
               {.kind = ButtonKind::kPrimary, .icon = Icon::kDownload})) {
      platform::download(original_name(bead.name, original.codec().name()), "application/octet-stream",
                         original.bytes());
    }
    text(restored_sentence(bead, original));
    badge(tr("CRC-32 matches"), Tone::kGood);
  }
  originals_.draw_status("compress.restoring", beads_);
}

}  // namespace beadcode::ui
