#include "web/ui/coding/decode_panel.h"

#include <algorithm>
#include <utility>

#include "core/input/text.h"
#include "web/ui/coding/code_facts.h"
#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

// Other beads can still be typed.
constexpr size_t kMostBeadButtons = 24;
// Fixed, so that the buttons stay under the pointer while the chain grows.
constexpr int kDecodingLines = 2;

int index_or_none(const val& index) { return is_given(index) ? index.as<int>() : -1; }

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
  std::string chain = letter_indices(letters, model.beads().size(), letters.size());
  if (is_the_users_ || chain == chain_) return;
  chain_ = std::move(chain);
  needs_request_ = true;
}

void DecodePanel::enter(std::string chain) {
  chain_ = std::move(chain);
  edit();
  shows_last_step_ = false;
}

void DecodePanel::edit() { is_the_users_ = needs_request_ = shows_last_step_ = true; }

void DecodePanel::draw(Model& model) {
  {
    Columns columns({1, 1}, 380);
    draw_input(model);
    columns.next();
    draw_outcome(model);
  }
  divider();
  draw_replay(model);
}

void DecodePanel::draw_input(const Model& model) {
  const std::string hint = model.beads().size() <= 10 ? tr("Type beads, such as 0110, or click them below")
                                                      : tr("Type beads, such as 0 10 3, or click them below");
  if (field(part("beads").c_str(), tr("Beads to decode"), chain_, {.hint = hint, .lines = kDecodingLines})) edit();
  draw_bead_buttons(model);
  const bool is_renamed = all_bead_names(model) != requested_names_;
  if (needs_request_ || is_renamed || requested_revision_ != model.revision()) request(model);
  if (job_.take_result()) take_result(model);
}

void DecodePanel::draw_bead_buttons(const Model& model) {
  const size_t letters = model.beads().size();
  const Row row;
  for (size_t letter = 0; letter < std::min(letters, kMostBeadButtons); ++letter) {
    if (!bead_button(part("bead." + std::to_string(letter)).c_str(), model.beads(), letter)) continue;
    if (!is_the_users_) chain_.clear();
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
  val options = val::object();
  options.set("code", model.packed_code());
  options.set("chain", string_to_js(chain_));
  options.set("beads", model.beads_to_js());
  options.set("canonical", subtracts_);
  options.set("steps", true);
  options.set("partial", true);
  job_.start("decode", options);
}

void DecodePanel::take_result(const Model& model) {
  result_ = job_.result();
  result_revision_ = requested_revision_;
  strip_.set(result_, model.code(), false);
  player_.reset(shows_last_step_ ? result_["steps"]["length"].as<int>() - 1 : 0);
  decoded_.clear();
  if (is_given(result_["text"])) {
    decoded_ = result_["text"].as<std::string>();
  } else {
    for (const int32_t symbol : numbers_from_js<int32_t>(result_["symbols"]))
      decoded_ += model.code().label(symbol) + ' ';
  }
  if (!is_the_users_) return;
  platform::announce(is_given(result_["fault"]) ? tr_message(result_["fault"]) : tr("Decoded: {0}", excerpt(decoded_)));
}

// A codeword that is unfinished is no error while beads are being added.
bool DecodePanel::is_unfinished() const { return result_["fault"]["code"].as<std::string>() == "unfinished-codeword"; }

bool DecodePanel::has_failed(const val& step) const { return step["failed"].as<bool>() && !is_unfinished(); }

DecodePanel::Step DecodePanel::step(const Model& model) const {
  if (result_revision_ != model.revision()) return {};
  const val step = result_["steps"][player_.step()];
  return {index_or_none(step["node"]), index_or_none(step["row"]), index_or_none(step["symbol"]), has_failed(step)};
}

void DecodePanel::draw_replay(Model& model) {
  if (!is_given(result_)) return;
  const val steps = result_["steps"];
  player_.draw(part("steps").c_str(), steps["length"].as<int>());
  const val step = steps[player_.step()];
  const bool failed = has_failed(step);
  strip_.draw(
      part("chain").c_str(), model, 120,
      ChainProgress{step["beads"].as<size_t>(), step["start"].as<size_t>(), step["symbols"].as<size_t>(), failed});
  notice(tr_message(step["sentence"]), failed                      ? Tone::kError
                                       : step["failed"].as<bool>() ? Tone::kWarning
                                       : is_given(step["symbol"])  ? Tone::kGood
                                                                   : Tone::kAccent);
}

void DecodePanel::draw_outcome(const Model& model) {
  field(part("text").c_str(), tr("Decoded text"), decoded_, {.lines = kDecodingLines, .read_only = true});
  job_status(part("stop").c_str(), job_, tr("Decoding…"));
  if (!is_given(result_)) return;
  const bool has_fault = is_given(result_["fault"]);
  if (has_fault) {
    text(tr_message(result_["fault"]), is_unfinished() ? Tone::kWarning : Tone::kError, FontRole::kSmall);
  } else {
    caption(tr("Symbols: {0} · Beads: {1} · Length: {2}", strip_.ends().size(), strip_.letters().size(),
               model.with_unit(format_digits(result_["exactLength"].as<std::string>()))));
  }
  const int count = result_["steps"]["length"].as<int>();
  const val last = result_["steps"][count - 1];
  const bool is_cut = !last["failed"].as<bool>() && (has_fault || last["beads"].as<size_t>() < strip_.letters().size());
  if (is_cut) caption(tr("Only the first {0} steps are replayed. The text is from the whole chain.", count));
}

}  // namespace beadcode::ui
