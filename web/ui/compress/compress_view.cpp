#include "web/ui/compress/codec_rows.h"
#include "web/ui/compress/restore_panel.h"
#include "web/ui/compress/results_panel.h"
#include "web/ui/compress/sweep_panel.h"
#include "web/ui/compress/trace_panel.h"
#include "web/ui/kit/kit.h"
#include "web/ui/model.h"
#include "web/ui/view.h"

namespace beadcode::ui {
namespace {

constexpr const char* kCompressPurpose = "compress";

class CompressView : public View {
 public:
  void draw(Model& model) override {
    platform::claim_dropped_files(kCompressPurpose);
    receive_files(model.take_archives());
    receive_files(platform::take_files(kCompressPurpose));
    if (files_.empty()) {
      files_ = example_files();
      are_examples_ = true;
    }
    if (comparisons_.update(files_)) announce_results();
    draw_head();
    restore_.draw();
    if (part_ != kSweep) sweep_.pause();
    if (part_ == kResults) results_.draw(comparisons_, files_, are_examples_);
    if (part_ == kSweep) sweep_.draw(files_, parameters_);
    if (part_ == kSteps) steps_.draw();
  }

 private:
  enum Part { kResults, kSweep, kSteps };

  void receive_files(const std::vector<platform::ReceivedFile>& received) {
    if (!received.empty()) refusals_.clear();
    for (const platform::ReceivedFile& one : received) {
      if (is_given(one.error)) {
        refusals_.push_back(one.error);
        platform::announce(tr_message(one.error));
        continue;
      }
      WorkFile file = make_work_file(one.name, one.bytes);
      if (is_bead_file(file)) {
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

  void announce_results() const {
    std::string news;
    for (const WorkFile& file : files_) {
      const val comparison = comparisons_.answer(file);
      news += file.name + ": ";
      if (!is_given(comparison)) {
        news += tr_message(comparisons_.error(file)) + ' ';
        continue;
      }
      for (const CodecRow row : kSizeRows) {
        news += codec_name(row, false) + ' ' + format_ratio(row_figure(comparison, row, "ratio")) +
                (row == kGzipRow ? ". " : ", ");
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
        const bool lzss_changed = parameters_.draw_lzss_fields();
        if (parameters_.draw_lzw_field() || lzss_changed) comparisons_.restart(parameters_.to_js());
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
    for (const val& refusal : refusals_) error_notice(refusal);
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
  bool are_examples_ = false;
  std::vector<val> refusals_;
  CodecParameters parameters_;
  FileJobs comparisons_{"compareCodecs"};
  int part_ = kResults;
  ResultsPanel results_;
  SweepPanel sweep_;
  TracePanel steps_;
  RestorePanel restore_;
};

}  // namespace

std::unique_ptr<View> make_compress_view() { return std::make_unique<CompressView>(); }

}  // namespace beadcode::ui
