#include "web/ui/coding/decode_panel.h"

#include <algorithm>
#include <utility>

#include "core/base/text.h"
#include "web/ui/coding/code_facts.h"
#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

// Other beads can still be typed.
constexpr size_t kMostBeadButtons = 24;
// Fixed, so that the buttons stay under the pointer while the chain grows.
constexpr int kDecodingLines = 2;

// Removes the last index, or the last name or other word.
void remove_last_bead(std::string& chain, size_t letter_count) {
  const auto keep_through = [&](size_t last) { chain.erase(last + 1); };
  keep_through(chain.find_last_not_of(" \n\t,;"));
  if (!chain.empty() && chain.back() >= '0' && chain.back() <= '9' && letter_count <= 10) {
    chain.pop_back();
  } else {
    keep_through(chain.find_last_of(letter_count <= 10 ? " \n\t,;0123456789" : " \n\t,;"));
  }
}

}  // namespace

void DecodePanel::suggest(std::span<const Letter> letters, const Model& model) {
  suggest(letter_indices(letters, model.beads().size(), letters.size()));
}

void DecodePanel::suggest(std::string chain) {
  suggestion_ = std::move(chain);
  if (own_chain_ || suggestion_ == chain_) return;
  chain_ = suggestion_;
  needs_request_ = true;
}

void DecodePanel::enter(std::string chain) {
  follow_setting();  // or a chain from a link, not yet seen, would replace this one
  chain_ = std::move(chain);
  edit();
  shows_last_step_ = false;
}

void DecodePanel::set_arithmetic(bool is_arithmetic) {
  if (std::exchange(is_arithmetic_, is_arithmetic) == is_arithmetic) return;
  job_.reset();
  forget_result();
  needs_request_ = true;
}

void DecodePanel::forget_result() {
  result_ = {};
  decoded_.clear();
}

void DecodePanel::follow_setting() {
  if (!own_chain_.follow(chain_)) return;
  if (!own_chain_) chain_ = suggestion_;
  needs_request_ = true;
  shows_last_step_ = false;
}

void DecodePanel::edit() {
  own_chain_.take(chain_);
  needs_request_ = shows_last_step_ = true;
}

void DecodePanel::draw(Model& model) {
  follow_setting();
  if (is_presenting() && !job_.failed() && !is_arithmetic_) {
    keep_up(model);
    if (result_) draw_replay(model);
    return;
  }
  {
    Columns columns({1, 1}, 380);
    draw_input(model);
    keep_up(model);
    columns.next();
    draw_outcome(model);
  }
  if (!result_) return;
  divider();
  if (is_arithmetic_) {
    strip_.draw(part("chain").c_str(), model, is_narrow() ? 330 : remaining_height(170));
  } else {
    draw_replay(model);
  }
}

void DecodePanel::draw_input(const Model& model) {
  const std::string hint = model.beads().size() <= 10 ? tr("Type beads, such as 0110, or click them below")
                                                      : tr("Type beads, such as 0 10 3, or click them below");
  if (field(part("beads").c_str(), tr("Beads to decode"), chain_, {.hint = hint, .lines = kDecodingLines})) edit();
  draw_bead_buttons(model);
}

void DecodePanel::keep_up(const Model& model) {
  const bool is_renamed = all_bead_names(model) != requested_names_;
  if (needs_request_ || is_renamed || requested_revision_ != model.revision()) request(model);
  if (job_.take_result()) take_result(model);
  if (job_.failed()) forget_result();
}

void DecodePanel::draw_bead_buttons(const Model& model) {
  const size_t letters = model.beads().size();
  const Row row;
  for (size_t letter = 0; letter < std::min(letters, kMostBeadButtons); ++letter) {
    if (!bead_button(part("bead." + std::to_string(letter)).c_str(), model.beads(), letter)) continue;
    if (!own_chain_) chain_.clear();
    if (letters > 10 && !chain_.empty() && chain_.back() != ' ') chain_ += ' ';
    chain_ += std::to_string(letter);
    edit();
  }
  if (icon_button(part("undo").c_str(), Icon::kMinus, tr("Remove the last bead"))) {
    remove_last_bead(chain_, letters);
    edit();
  }
  if (icon_button(part("clear").c_str(), Icon::kClose, tr("Remove all beads"))) {
    chain_.clear();
    edit();
  }
}

void DecodePanel::request(const Model& model) {
  needs_request_ = false;
  requested_revision_ = model.revision();
  requested_names_ = all_bead_names(model);
  job_.start(shell::DecodeOptions::create(chain_, model.packed_code())
                 .set_beads(model.bead_looks())
                 .set_canonical(subtracts_)
                 .set_arithmetic(is_arithmetic_)
                 .set_steps(!is_arithmetic_)
                 .set_partial(true));
}

void DecodePanel::take_result(const Model& model) {
  result_ = job_.result();
  result_revision_ = requested_revision_;
  strip_.set(result_, model.code(), is_arithmetic_ ? ChainStrip::Kind::kBare : ChainStrip::Kind::kToDecode);
  if (!is_arithmetic_) player_.reset(shows_last_step_ ? result_.steps().size() - 1 : 0);
  decoded_.clear();
  if (auto text = result_.text()) {
    decoded_ = std::move(*text);
  } else {
    for (const int32_t symbol : result_.symbols().to_vector()) decoded_ += model.code().label(symbol) + ' ';
  }
  if (!own_chain_) return;
  platform::announce(result_.fault() ? tr_message(result_.fault()) : tr("Decoded: {0}", excerpt(decoded_)));
}

// A codeword that is unfinished is no error while beads are being added.
bool DecodePanel::is_unfinished() const { return result_.fault().code() == "unfinished-codeword"; }

bool DecodePanel::has_failed(const shell::DecodingStep& step) const { return step.failed() && !is_unfinished(); }

DecodePanel::Step DecodePanel::step(const Model& model) const {
  if (!result_ || is_arithmetic_ || result_revision_ != model.revision()) return {};
  const auto step = result_.steps()[player_.step()];
  return {step.node<int>().value_or(-1), step.row<int>().value_or(-1), step.symbol<int>().value_or(-1),
          has_failed(step)};
}

void DecodePanel::draw_replay(Model& model) {
  const auto steps = result_.steps();
  kept_step_.step(player_, steps.size(), !job_.running() && !needs_request_ && !chain_.empty());
  const bool has_moved = player_.draw(part("steps").c_str(), steps.size());
  const auto step = steps[player_.step()];
  if (has_moved) platform::announce(tr_message(step.sentence()));
  const bool failed = has_failed(step);
  strip_.draw(part("chain").c_str(), model, 120,
              ChainProgress{step.beads<size_t>(), step.start<size_t>(), step.symbols<size_t>(), failed});
  notice(tr_message(step.sentence()), failed          ? Tone::kError
                                      : step.failed() ? Tone::kWarning
                                      : step.symbol() ? Tone::kGood
                                                      : Tone::kAccent);
}

void DecodePanel::draw_outcome(const Model& model) {
  field(part("text").c_str(), tr("Decoded text"), decoded_, {.lines = kDecodingLines, .read_only = true});
  job_status(part("stop").c_str(), job_, tr("Decoding…"));
  if (!result_) return;
  const shell::Fault fault = result_.fault();
  if (fault) {
    text(tr_message(fault), is_unfinished() ? Tone::kWarning : Tone::kError, FontRole::kSmall);
  } else {
    caption(tr("Symbols: {0} · Beads: {1} · Length: {2}", result_.symbols().size(), strip_.letters().size(),
               model.with_unit(format_digits(result_.exact_length()))));
  }
  notices(result_.notices());
  if (is_arithmetic_) return;
  const int count = result_.steps().size();
  const auto last = result_.steps()[count - 1];
  const bool is_cut = !last.failed() && (fault || last.beads<size_t>() < strip_.letters().size());
  if (is_cut) caption(tr("Only the first {0} steps are replayed. The text is from the whole chain.", count));
}

}  // namespace beadcode::ui
