#include "web/ui/compress/codec_rows.h"
#include "web/ui/compress/restore_panel.h"
#include "web/ui/compress/results_panel.h"
#include "web/ui/compress/sweep_panel.h"
#include "web/ui/compress/trace_panel.h"
#include "web/ui/kept.h"
#include "web/ui/kit/kit.h"
#include "web/ui/session_access.h"
#include "web/ui/view.h"

namespace beadcode::ui {
namespace {

constexpr const char* kCompressPurpose = "compress";

class CompressView : public View {
 public:
  CompressView() { receive_files(session().compress_files()); }

  void draw(Model& /*model*/) override {
    kept_part_.choice(part_);
    if (parameters_.follow_settings()) comparisons_.restart();
    platform::claim_dropped_files(kCompressPurpose);
    receive_files(session().take_archives());
    receive_files(platform::take_files(kCompressPurpose));
    if (files_.empty()) {
      files_ = example_files();
      are_examples_ = true;
    }
    if (comparisons_.update(files_) && part_ == kResults) announce_results();
    // Above the head, whose progress row would move its button from under the pointer.
    restore_.draw();
    if (part_ == kSteps && is_presenting()) {
      steps_.keep_up();
    } else {
      draw_head();
    }
    if (part_ != kSweep) sweep_.pause();
    if (part_ == kResults) results_.draw(comparisons_, files_, are_examples_);
    if (part_ == kSweep) sweep_.draw(files_, parameters_);
    if (part_ == kSteps) steps_.draw();
    keep_files();
  }

 private:
  enum Part { kResults, kSweep, kSteps };

  void receive_files(const shell::List<shell::ReceivedFile>& received) {
    if (!received.empty()) refusals_.clear();
    for (const shell::ReceivedFile& one : received) {
      if (one.error()) {
        refusals_.push_back(one.error());
        platform::announce(tr_message(one.error()));
        continue;
      }
      WorkFile file = make_work_file(one.name(), one.content(), one.size());
      if (is_bead_file(one)) {
        restore_.add(std::move(file));
        continue;
      }
      if (std::exchange(are_examples_, false)) files_.clear();
      // Files that are dropped together arrive one by one, and the first is the first to have a result.
      if (files_.empty() || comparisons_.has_outcome(files_.back())) results_.select(file);
      files_.push_back(std::move(file));
      comparisons_.resume();
      if (part_ == kSteps) part_ = kResults;
    }
  }

  // The session stores them with the tab's work.
  void keep_files() {
    std::vector<int> ids;
    for (const WorkFile& file : files_) ids.push_back(file.id);
    if (std::exchange(kept_ids_, ids) == ids) return;
    std::vector<shell::ReceivedFile> own;
    for (const WorkFile& file : files_) {
      if (!are_examples_) own.push_back(shell::ReceivedFile::create(file.name, file.size).set_content(file.bytes));
    }
    session().keep_compress_files(own);
  }

  void announce_results() const {
    std::string news;
    for (const WorkFile& file : files_) {
      const auto comparison = comparisons_.answer(file);
      news += file.name + ": ";
      if (!comparison) {
        news += tr_message(comparisons_.error(file)) + ' ';
        continue;
      }
      for (const CodecRow& row : codec_rows(true)) {
        news += row.title + ' ' + format_ratio(ratio_of(row.result_in(comparison))) +
                (&row == &codec_rows(true).back() ? ". " : ", ");
      }
    }
    platform::announce(news);
  }

  void draw_head() {
    const Card card;
    {
      Row row;
      segmented("compress.part", tr("Huffman, LZSS and LZW on real files"), {tr("Results"), tr("Sweep"), tr("Steps")},
                part_);
      if (part_ != kSteps) {
        if (!is_narrow())
          row.align_right(3 * (CodecParameters::kFieldWidth + kGap) + button_width(tr("Open files"), Icon::kOpen));
        if (parameters_.draw_fields()) comparisons_.restart();
        if (button("compress.open", tr("Open files"), {.kind = ButtonKind::kPrimary, .icon = Icon::kOpen})) {
          platform::pick_files(kCompressPurpose, true);
        }
      }
    }
    if (part_ == kSteps) {
      steps_.draw_settings();
    } else {
      draw_file_line();
    }
    for (const shell::Message& refusal : refusals_) error_notice(refusal);
    comparisons_.draw_status("compress.working", files_);
  }

  void draw_file_line() {
    Row row;
    text(tr("Drop any files here, several at once. A .bead file gives its original back. Nothing leaves your browser."),
         Tone::kMuted);
    if (are_examples_) return;
    row.align_right(button_width(tr("Remove all files"), Icon::kClose));
    if (button("compress.clear", tr("Remove all files"), {.kind = ButtonKind::kQuiet, .icon = Icon::kClose})) {
      files_ = example_files();
      are_examples_ = true;
      platform::request_frame();
    }
  }

  WorkFiles files_;
  std::vector<int> kept_ids_;
  bool are_examples_ = false;
  std::vector<shell::Message> refusals_;
  CodecParameters parameters_;
  Comparisons comparisons_{[this](const shell::Bytes& content) {
    return shell::CompareCodecsOptions::create().fill_from(parameters_.options()).set_bytes(content);
  }};
  int part_ = kResults;
  static constexpr ViewSettingName kPartSetting = "compressPart";
  Kept kept_part_{kPartSetting};
  ResultsPanel results_;
  SweepPanel sweep_;
  TracePanel steps_;
  RestorePanel restore_;
};

}  // namespace

std::unique_ptr<View> make_compress_view() { return std::make_unique<CompressView>(); }

}  // namespace beadcode::ui
