#include <algorithm>
#include <utility>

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

class EncodeView : public View {
 public:
  void draw(Model& model) override {
    if (std::exchange(revision_, model.revision()) != model.revision()) follow_code(model);
    take_results(model);
    const Card card;
    draw_head();
    if (direction_ == kEncoding) {
      draw_encoding(model);
    } else {
      draw_decoding(model);
    }
  }

 private:
  enum Direction { kEncoding, kDecoding };

  void draw_head() {
    Row row;
    segmented("encode.direction", {}, {tr("Encode"), tr("Decode")}, direction_);
    const std::string label = tr("Open saved code");
    row.align_right(is_narrow() ? control_height() : button_width(label, Icon::kOpen));
    const bool opens = is_narrow() ? icon_button("encode.open", Icon::kOpen, label)
                                   : button("encode.open", label, {.kind = ButtonKind::kQuiet, .icon = Icon::kOpen});
    if (opens) platform::pick_main_file();
  }

  // A table or a saved code has no message, so its heaviest symbols make one.
  void follow_code(const Model& model) {
    sample_job_.reset();
    if (!is_the_users_) text_ = model.message_start(kSuggestedCharacters);
    request(model);
    if (is_the_users_ || !text_.empty()) return;
    std::vector<Letter> letters;
    for (size_t symbol = 0; symbol < std::min(kSuggestedSymbols, model.code().size()); ++symbol) {
      for (const Letter letter : model.code().codeword(symbol)) letters.push_back(letter);
    }
    decoder_.suggest(letters, model);
    val options = val::object();
    options.set("code", model.packed_code());
    options.set("chain", typed_array(letters));
    sample_job_.start("decode", options);
  }

  void request(const Model& model) {
    val options = val::object();
    options.set("code", model.packed_code());
    options.set("message", string_to_js(text_));
    options.set("partial", true);
    job_.start("encode", options);
  }

  void take_results(const Model& model) {
    if (sample_job_.take_result() && !is_the_users_ && is_given(sample_job_.result()["text"])) {
      text_ = sample_job_.result()["text"].as<std::string>();
      request(model);
    }
    if (!job_.take_result()) return;
    result_ = job_.result();
    strip_.set(result_, model.code(), true);
    indices_ = result_["chain"].call<val>("slice", 0, kMostShownIndices).as<std::string>();
    if (result_["chain"]["length"].as<size_t>() > kMostShownIndices) indices_ += "…";
    const std::vector<uint32_t>& ends = strip_.ends();
    if (!ends.empty())
      decoder_.suggest({strip_.letters().data(), ends[std::min(kSuggestedSymbols, ends.size()) - 1]}, model);
    if (is_given(result_["fault"])) {
      platform::announce(tr_message(result_["fault"]));
    } else if (is_the_users_) {
      platform::announce(tr("The chain has the length {0}.", length(model)));
    }
  }

  std::string length(const Model& model) const {
    return model.with_unit(format_digits(result_["exactLength"].as<std::string>()));
  }

  void draw_encoding(Model& model) {
    const bool has_fault = is_given(result_) && is_given(result_["fault"]);
    const std::string hint = tr("Any text made of the symbols of the current code");
    if (field("encode.text", tr("Text to encode"), text_, {.hint = hint, .lines = 3, .invalid = has_fault})) {
      is_the_users_ = true;
      request(model);
    }
    job_status("encode.stop", job_, tr("Encoding…"));
    if (!is_given(result_) || job_.state() == platform::Job::State::kFailed) return;
    error_notice(result_["fault"]);
    notices(result_["notices"]);
    if (!strip_.letters().empty()) draw_chain_of_text(model, has_fault);
    draw_actions(model, !has_fault && !job_.running() && !strip_.letters().empty());
  }

  void draw_chain_of_text(Model& model, bool has_fault) {
    const bool is_start = !is_the_users_ && sample_job_.state() == platform::Job::State::kIdle && !job_.running() &&
                          static_cast<double>(strip_.ends().size()) < model.code().count_sum;
    const std::string note = has_fault  ? tr("up to the unknown symbol")
                             : is_start ? tr("only the start of the message")
                                        : "";
    space(4);
    stat_tiles({{tr("Length of the chain"), length(model), note},
                {tr("Beads"), format_number(Decimal{strip_.letters().size()})},
                {tr("Symbols"), format_number(Decimal{strip_.ends().size()})}});
    strip_.draw("encode.chain", model, is_narrow() ? 330 : std::max(170.0F, remaining_height(0) - 118));
    field("encode.indices", tr("As letter indices"), indices_,
          {.lines = indices_.size() > 40 ? 2 : 1, .read_only = true});
  }

  void draw_actions(const Model& model, bool is_complete) {
    const Row row;
    if (button("encode.copy", tr("Copy"), {.icon = Icon::kCopy, .enabled = is_complete})) {
      platform::copy_value(result_["chain"]);
    }
    if (button("encode.download", tr("Download"), {.icon = Icon::kDownload, .enabled = is_complete})) {
      platform::download_value("chain.txt", "text/plain", result_["chain"]);
    }
    if (button("encode.decode", tr("Decode this chain"), {.icon = Icon::kForward, .enabled = is_complete})) {
      decoder_.enter(result_["chain"].as<std::string>());
      direction_ = kDecoding;
      platform::request_frame();
    }
    if (is_the_users_ && button("encode.reset", tr("Back to the message"), {.kind = ButtonKind::kQuiet})) {
      is_the_users_ = false;
      follow_code(model);
    }
  }

  void draw_decoding(Model& model) {
    decoder_.draw(model);
    const DecodePanel::Step step = decoder_.step(model);
    tree_.set_code(model.packed_code());
    const float height = is_narrow() ? 320 : remaining_height(280);
    if (const auto symbol =
            tree_.draw("decode.tree", {0, height}, model, {model.selected_symbol(), step.node, step.failed})) {
      model.select_symbol(*symbol == model.selected_symbol() ? kNoSymbol : *symbol);
      platform::request_frame();
    }
  }

  int revision_ = -1;
  int direction_ = kEncoding;

  std::string text_;
  bool is_the_users_ = false;
  platform::Job sample_job_;
  platform::Job job_;
  val result_ = val::undefined();
  ChainStrip strip_;
  std::string indices_;

  DecodePanel decoder_{"decode", false};
  TreeWidget tree_;
};

}  // namespace

std::unique_ptr<View> make_encode_view() { return std::make_unique<EncodeView>(); }

}  // namespace beadcode::ui
