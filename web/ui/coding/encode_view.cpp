#include <algorithm>
#include <array>
#include <utility>

#include "border/calls/encode.h"
#include "web/platform/mirror.h"
#include "web/ui/coding/chain_comparison.h"
#include "web/ui/coding/decode_panel.h"
#include "web/ui/kit/kit.h"
#include "web/ui/tree/tree_widget.h"
#include "web/ui/view.h"

namespace beadcode::ui {
namespace {

constexpr int kSuggestedCharacters = 10'000;
constexpr size_t kSuggestedSymbols = 5;
// A longer text in a field is slow to lay out, and nobody reads it there.
constexpr size_t kMostShownIndices = 20'000;
constexpr size_t kMostListedBeads = 20;
constexpr float kWidestListedBead = 54;

class EncodeView : public View {
 public:
  void draw(Model& model) override {
    kept_direction_.choice(direction_);
    const bool is_new_method = kept_method_.choice(method_);
    const bool is_new_text = own_text_.follow(text_);
    const bool is_new_code = std::exchange(revision_, model.revision()) != model.revision();
    if (is_new_text || is_new_code) follow_code(model);
    // Only now, since a chain of the code before has other symbols.
    if (is_new_method) show_chosen_chain(model);
    take_results(model);
    const Card card;
    if (!is_presenting()) draw_head(model);
    if (direction_ == kEncoding) {
      draw_encoding(model);
    } else {
      draw_decoding(model);
    }
  }

 private:
  enum Direction { kEncoding, kDecoding };
  enum Method { kPrefixCode, kArithmetic };

  void draw_head(const Model& model) {
    Row row;
    segmented("encode.direction", {}, {tr("Encode"), tr("Decode")}, direction_);
    if (segmented("encode.method", {}, {tr("Prefix code"), tr("Arithmetic coding")}, method_)) show_chosen_chain(model);
    const std::string label = tr("Open saved code");
    row.align_right(is_narrow() ? control_height() : button_width(label, Icon::kOpen));
    const bool opens = is_narrow() ? icon_button("encode.open", Icon::kOpen, label)
                                   : button("encode.open", label, {.kind = ButtonKind::kQuiet, .icon = Icon::kOpen});
    if (opens) platform::pick_main_file();
  }

  // A table or a saved code has no message, so its heaviest symbols make one.
  void follow_code(const Model& model) {
    sample_job_.reset();
    if (!own_text_) text_ = model.message_start(kSuggestedCharacters);
    request(model);
    if (own_text_ || !text_.empty()) return;
    std::vector<Letter> letters;
    for (size_t symbol = 0; symbol < std::min(kSuggestedSymbols, model.code().size()); ++symbol) {
      for (const Letter letter : model.code().codeword(symbol)) letters.push_back(letter);
    }
    if (method_ == kPrefixCode) decoder_.suggest(letters, model);
    sample_job_.start(shell::DecodeOptions::create(shell::TypedArray<Letter>(letters), model.packed_code()));
  }

  void request(const Model& model) {
    for (const Method method : {kPrefixCode, kArithmetic}) {
      jobs_[method].start(shell::EncodeOptions::create(model.packed_code())
                              .set_message(text_)
                              .set_arithmetic(method == kArithmetic)
                              .set_partial(true));
    }
  }

  bool is_running() const { return jobs_[kPrefixCode].running() || jobs_[kArithmetic].running(); }

  // Waits for both chains, so that what stands side by side is of one text.
  void take_results(const Model& model) {
    if (sample_job_.take_result() && !own_text_ && sample_job_.result().text()) {
      text_ = *sample_job_.result().text();
      request(model);
    }
    if (is_running()) return;
    const bool is_new_prefix = jobs_[kPrefixCode].take_result();
    if (!jobs_[kArithmetic].take_result() && !is_new_prefix) return;
    if (has_both_chains()) comparison_.set(jobs_[kPrefixCode].result(), jobs_[kArithmetic].result());
    show_chosen_chain(model);
  }

  bool has_both_chains() const {
    return std::all_of(jobs_.begin(), jobs_.end(), [](const auto& job) { return job.running() || job.done(); });
  }

  void show_chosen_chain(const Model& model) {
    decoder_.set_arithmetic(method_ == kArithmetic);
    result_ = jobs_[method_].done() ? jobs_[method_].result() : shell::EncodeResult();
    if (!result_) return;
    strip_.set(result_, model.code(), method_ == kArithmetic ? ChainStrip::Kind::kBare : ChainStrip::Kind::kCodewords);
    bead_counts_ = result_.bead_counts().to_vector();
    const bool is_cut = result_.chain<shell::Text>().size() > kMostShownIndices;
    indices_ = result_.chain<shell::Text>().start(kMostShownIndices) + (is_cut ? "…" : "");
    const std::vector<uint32_t>& ends = strip_.ends();
    if (method_ == kArithmetic) {
      decoder_.suggest(result_.chain());
    } else if (!ends.empty()) {
      decoder_.suggest({strip_.letters().data(), ends[std::min(kSuggestedSymbols, ends.size()) - 1]}, model);
    }
    if (result_.fault()) {
      platform::announce(tr_message(result_.fault()));
    } else if (own_text_) {
      platform::announce(tr("The chain has the length {0}.", length(model)));
    }
  }

  std::string length(const Model& model) const { return model.with_unit(format_digits(result_.exact_length())); }

  void draw_encoding(Model& model) {
    const bool has_fault = static_cast<bool>(result_.fault());
    const std::string hint = tr("Any text made of the symbols of the current code");
    if (field("encode.text", tr("Text to encode"), text_, {.hint = hint, .lines = 2, .invalid = has_fault})) {
      own_text_.take(text_);
      request(model);
    }
    // The other chain's failure shows only when that one is chosen.
    const int busy = jobs_[method_].done() && jobs_[1 - method_].running() ? 1 - method_ : method_;
    job_status("encode.stop", jobs_[busy], tr("Encoding…"));
    if (!result_ || jobs_[method_].failed()) return;
    error_notice(result_.fault());
    notices(result_.notices());
    const bool has_symbols = !result_.symbols().empty();
    if (has_symbols) draw_chain_of_text(model, has_fault);
    draw_actions(model, !has_fault && !is_running() && jobs_[method_].done() && has_symbols);
  }

  void draw_chain_of_text(Model& model, bool has_fault) {
    const size_t symbols = result_.symbols().size();
    const bool is_start = !own_text_ && sample_job_.state() == platform::Job::State::kIdle && !is_running() &&
                          !model.result().block() && static_cast<double>(symbols) < model.code().count_sum;
    const std::string note = has_fault  ? tr("up to the unknown symbol")
                             : is_start ? tr("only the start of the message")
                                        : "";
    if (has_both_chains()) comparison_.draw(model, method_ == kArithmetic);
    stat_tiles(
        {{tr("Length of the chain"), length(model), note, Tone::kPlain, tr("The sum of the costs of its beads.")},
         {.label = tr("Beads"),
          .value = format_number(Decimal{strip_.letters().size()}),
          .explanation = tr("How many beads the chain has, whatever each costs.")},
         {.label = tr("Symbols"),
          .value = format_number(Decimal{symbols}),
          .explanation = tr("How many symbols of the code the text is made of.")}});
    if (!strip_.letters().empty()) {
      draw_beads_needed(model.beads());
      strip_.draw("encode.chain", model, is_narrow() ? 330 : std::max(120.0F, remaining_height(0) - 118));
    }
    field("encode.indices", tr("As letter indices"), indices_,
          {.lines = indices_.size() > 40 ? 2 : 1, .read_only = true});
  }

  void draw_beads_needed(const Beads& beads) {
    const Row row;
    text(tr("You need"), Tone::kMuted);
    size_t listed = 0;
    for (Letter letter = 0; letter < std::min(bead_counts_.size(), beads.size()); ++letter) {
      if (bead_counts_[letter] == 0) continue;
      if (++listed > kMostListedBeads && !lists_all_beads_) {
        lists_all_beads_ = button("encode.needed.all", tr("Show all beads"), {.kind = ButtonKind::kQuiet});
        return;
      }
      const std::string label = tr("{0} × {1}", bead_counts_[letter], beads[letter].name);
      const float scale = std::min<double>(bead_scale(beads), kWidestListedBead / beads[letter].cost);
      const float width = bead_width(beads[letter], scale) + text_width(label) + 2 * kGap;
      const Block entry(std::min(width, line_width()), control_height());
      const Row inside;
      {
        const platform::Unmirrored said_by_label;
        chain(beads, {&letter, 1}, scale);
      }
      text(label);
    }
  }

  void draw_actions(const Model& model, bool is_complete) {
    const Row row;
    if (button("encode.copy", tr("Copy"), {.icon = Icon::kCopy, .enabled = is_complete})) {
      platform::copy_text(result_.chain<shell::Text>());
    }
    if (button("encode.download", tr("Download"), {.icon = Icon::kDownload, .enabled = is_complete})) {
      platform::download("chain.txt", "text/plain", result_.chain<shell::Text>());
    }
    if (button("encode.decode", tr("Decode this chain"), {.icon = Icon::kForward, .enabled = is_complete})) {
      decoder_.enter(result_.chain());
      direction_ = kDecoding;
      platform::request_frame();
    }
    if (own_text_ && button("encode.reset", tr("Back to the message"), {.kind = ButtonKind::kQuiet})) {
      own_text_.drop();
      follow_code(model);
    }
  }

  void draw_decoding(Model& model) {
    decoder_.draw(model);
    if (method_ == kArithmetic) return;
    const DecodePanel::Step step = decoder_.step(model);
    tree_.set_code(model.packed_code());
    const float height = drawing_height(0, 320);
    if (const auto symbol =
            tree_.draw("decode.tree", {0, height}, model, {model.selected_symbol(), step.node, step.failed})) {
      model.select_symbol(*symbol == model.selected_symbol() ? kNoSymbol : *symbol);
      platform::request_frame();
    }
  }

  int revision_ = -1;
  int direction_ = kEncoding;
  int method_ = kPrefixCode;
  Kept kept_direction_{"encodeDirection"};
  Kept kept_method_{"arithmetic"};

  std::string text_;
  OwnText own_text_{"encodeText"};
  platform::ApiJob<shell::call::Decode> sample_job_;
  std::array<platform::ApiJob<shell::call::Encode>, 2> jobs_;  // by method
  ChainComparison comparison_;
  shell::EncodeResult result_;  // of the chosen method
  std::vector<uint32_t> bead_counts_;
  bool lists_all_beads_ = false;
  ChainStrip strip_;
  std::string indices_;

  DecodePanel decoder_{"decode", "decodeChain", "decodeStep", false};
  TreeWidget tree_;
};

}  // namespace

std::unique_ptr<View> make_encode_view() { return std::make_unique<EncodeView>(); }

}  // namespace beadcode::ui
