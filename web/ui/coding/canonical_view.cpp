#include <algorithm>
#include <utility>

#include "border/calls/canonical.h"
#include "border/calls/huffman_steps.h"
#include "web/ui/coding/code_facts.h"
#include "web/ui/coding/decode_panel.h"
#include "web/ui/kit/kit.h"
#include "web/ui/kit/shapes.h"
#include "web/ui/session_access.h"
#include "web/ui/view.h"

namespace beadcode::ui {
namespace {

// Its symbols are those at the ranks from `first` to before `end`.
struct LengthRow {
  Codeword last;
  size_t first;
  size_t end;
};

class CanonicalView : public View {
 public:
  void draw(Model& model) override {
    if (!model.code().has_equal_costs()) return draw_offer(model);
    if (std::exchange(revision_, model.revision()) != model.revision()) {
      job_.start(shell::CanonicalOptions::create(model.packed_code()));
      merge_job_.reset();
    }
    if (job_.take_result()) take_result(model);
    if (merge_job_.take_result()) session().adopt_code(merge_job_.result().code());
    if (!is_presenting() || platform::is_printing() || rows_.empty()) draw_codes(model);
    if (!rows_.empty()) draw_decoding(model);
  }

 private:
  void draw_offer(Model& model) {
    rows_.clear();
    order_.clear();
    revision_ = -1;
    const Card card(
        tr("Canonical code"),
        tr("In a canonical code the lengths alone fix every codeword, so a short table is enough to decode."));
    notice(tr("This works only when all beads cost the same, and yours differ."));
    const Row row;
    if (button("canonical.equalise", tr("Set all costs to 1"), {.kind = ButtonKind::kPrimary})) {
      std::string costs = "1";
      for (size_t letter = 1; letter < model.beads().size(); ++letter) costs += ", 1";
      change_setting("costs", costs);
    }
    if (button("canonical.example", tr("Load an example in bits")))
      session().set_input(tr("abracadabra alakazam"), "1, 1");
  }

  void take_result(const Model& model) {
    const auto result = job_.result();
    packed_ = result.code();
    canonical_ = CodeData(packed_);
    given_ = model.code().tree;
    order_ = result.order().to_vector();
    ranks_.resize(order_.size());
    for (size_t rank = 0; rank < order_.size(); ++rank) ranks_[order_[rank]] = rank;
    rows_.clear();
    for (const shell::CompactRow& row : result.compact_table()) {
      const size_t first = rows_.empty() ? 0 : rows_.back().end;
      rows_.push_back({row.last_codeword().to_vector<Letter>(), first, first + row.symbols().size()});
    }
    is_current_ = have_same_words(canonical_, model.code());

    // From the middle of the longest row, of the shortest, and of one between.
    std::vector<Letter> sample;
    for (const size_t row : {rows_.size() - 1, size_t{0}, rows_.size() / 2}) {
      for (const Letter letter : canonical_.codeword(order_[(rows_[row].first + rows_[row].end - 1) / 2])) {
        sample.push_back(letter);
      }
    }
    decoder_.suggest(sample, model);
  }

  void draw_codes(Model& model) {
    const Card card(tr("Canonical code"), tr("Sort by length and then by symbol, count upwards, and append zeros when "
                                             "the length grows. Every length stays the same."));
    job_status("canonical.stop", job_, tr("Sorting the symbols…"));
    if (rows_.empty()) return;
    draw_code_table(model);
    error_notice(merge_job_.error());
    const Row row;
    if (is_current_) {
      badge(tr("The current code is canonical"), Tone::kGood);
      offer_merged_code(model);
    } else if (button("canonical.adopt", tr("Use the canonical code"), {.enabled = !job_.running()})) {
      session().adopt_code(packed_);
    }
    // Ties make the lengths in a lecture differ from ours.
    if (button("canonical.own", tr("Enter your own lengths"))) session().set_view("check");
  }

  // The solver's code is often canonical already, and two equal columns teach nothing.
  void offer_merged_code(const Model& model) {
    if (!button("canonical.merged", tr("Use the code from Huffman's merges"))) return;
    merge_job_.start(model.with_problem(shell::HuffmanStepsOptions::create()));
  }

  void draw_code_table(Model& model) const {
    const bool narrow = is_narrow();
    const float word_width = narrow ? 70 : 130;
    std::vector<Column> columns{{tr("Symbol"), 56},
                                {tr("Length"), 56, 0, Align::kRight},
                                {narrow ? tr("Current") : tr("Current code"), word_width, 1},
                                {narrow ? tr("Canonical") : tr("Canonical code"), word_width, 1}};
    if (!narrow) columns.push_back({tr("How it follows"), 200, 1});
    const int selected = model.selected_symbol();
    const int selected_rank = selected >= 0 && selected < ranks_.size() ? ranks_[selected] : -1;
    Table table("canonical.codes", std::move(columns), order_.size(),
                {.max_height = narrow ? 400.0F : 526.0F, .selectable = true, .selected = selected_rank});
    if (table.picked() >= 0 && !job_.running()) model.select_symbol(order_[table.picked()]);
    const float scale = bead_scale(model.beads(), canonical_.longest, table.cell_width(3));
    // Beads that are too thin for their index say less than digits.
    const bool shows_beads = model.beads().size() <= 10 && bead_width(model.beads()[0], scale) >= 11;
    while (table.next_row()) {
      const int32_t symbol = order_[table.row()];
      table.text(canonical_.label(symbol), Tone::kPlain, FontRole::kStrong);
      table.text(format_number(canonical_.lengths[symbol]));
      for (const Codeword& word : {given_.codeword(symbol), canonical_.codeword(symbol)}) {
        if (shows_beads) {
          table.chain(model.beads(), word, scale);
        } else {
          table.text(letter_indices(word, canonical_.costs.size()));
        }
      }
      draw_rule(table);
    }
  }

  void draw_rule(Table& table) const {
    const auto row = std::partition_point(rows_.begin(), rows_.end(),
                                          [&](const LengthRow& some) { return some.end <= table.row(); });
    if (table.row() > row->first) return table.text(tr("add 1"), Tone::kMuted);
    if (row == rows_.begin()) return table.text(tr("start with zeros"), Tone::kAccent);
    const Codeword zeros(row->last.size() - (row - 1)->last.size());
    table.text(tr("add 1, then append {0}", letter_indices(zeros, canonical_.costs.size())), Tone::kAccent);
  }

  void draw_decoding(Model& model) {
    const Card card(tr("Decoding with the compact table"),
                    tr("No tree is needed: for each length, keep only the last codeword and the symbols."));
    decoder_.draw(model);
    draw_compact_table(job_.running() ? DecodePanel::Step() : decoder_.step(model));
  }

  void draw_compact_table(const DecodePanel::Step& step) const {
    const float word_width = text_width(letter_indices(rows_.back().last, canonical_.costs.size(), 32)) + 20;
    Table table("canonical.compact",
                {{tr("Length"), 56, 0, Align::kRight}, {tr("Last codeword"), word_width}, {tr("Symbols"), 120, 1}},
                rows_.size(), {.max_height = 300, .selected = step.row});
    while (table.next_row()) {
      const LengthRow& row = rows_[table.row()];
      table.text(format_number(canonical_.lengths[order_[row.first]]));
      table.text(letter_indices(row.last, canonical_.costs.size()), Tone::kPlain, FontRole::kStrong);
      const ImVec2 cell = table.cell();
      draw_symbols(row, cell, table.cell_width(2), table.row() == step.row ? step.symbol : -1);
    }
  }

  // Where not all fit, those up to the end of the row are shown, or those from the found one on. Once one is found,
  // each has its distance from the end beside it.
  void draw_symbols(const LengthRow& row, ImVec2 start, float width, int found) const {
    constexpr float kEllipsis = 18;
    const auto distance = [&](size_t rank) { return found >= 0 ? std::to_string(row.end - 1 - rank) : std::string(); };
    const auto room = [&](size_t rank) {
      const float label = std::min(text_width(canonical_.label(order_[rank]), FontRole::kStrong), 100.0F);
      return label + text_width(distance(rank), FontRole::kSmall) + 13;
    };
    size_t first = row.end - 1;
    for (float taken = room(first); first > row.first && taken + room(first - 1) <= width - kEllipsis; --first) {
      taken += room(first - 1);
    }
    if (found >= 0) first = std::min<size_t>(first, ranks_[found]);

    float x = start.x;
    if (first > row.first) draw_text({std::exchange(x, x + kEllipsis), start.y}, "…", theme().muted);
    for (size_t rank = first; rank < row.end; x += room(rank++)) {
      if (rank > first && x + room(rank) > start.x + width + 1) return draw_text({x, start.y}, "…", theme().muted);
      const bool is_found = order_[rank] == found;
      if (is_found) fill_box({x, start.y - 12}, {x + room(rank) - 2, start.y + 12}, theme().accent, 6);
      draw_text({x + 5, start.y}, canonical_.label(order_[rank]), is_found ? theme().on_accent : theme().text,
                Align::kLeft, FontRole::kStrong, 100);
      draw_text({x + room(rank) - 7, start.y + 4}, distance(rank), is_found ? theme().on_accent : theme().muted,
                Align::kRight, FontRole::kSmall);
    }
  }

  int revision_ = -1;
  platform::ApiJob<shell::call::Canonical> job_;
  platform::ApiJob<shell::call::HuffmanSteps> merge_job_;
  shell::PackedCode packed_;
  CodeData canonical_;
  CodeTree given_;
  bool is_current_ = false;
  std::vector<int32_t> order_;
  std::vector<int32_t> ranks_;  // by symbol
  std::vector<LengthRow> rows_;
  DecodePanel decoder_{"canonical", "canonicalChain", "canonicalStep", true};
};

}  // namespace

std::unique_ptr<View> make_canonical_view() { return std::make_unique<CanonicalView>(); }

}  // namespace beadcode::ui
