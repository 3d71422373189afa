#include "web/ui/solve/code_table.h"

#include <algorithm>

#include "web/ui/kit/kit.h"
#include "web/ui/solve/row_order.h"

namespace beadcode::ui {
namespace {

enum CodeColumn { kSymbolColumn, kCountColumn, kShareColumn, kBeadsColumn, kIndicesColumn, kLengthColumn };

constexpr RowKey kKeyOfColumn[] = {RowKey::kSymbol,   RowKey::kCount,    RowKey::kCount,
                                   RowKey::kCodeword, RowKey::kCodeword, RowKey::kLength};

// More letters of a codeword never fit into its row.
constexpr size_t kShownLetters = 400;
// Column widths are judged by this many symbols from each end.
constexpr size_t kMeasuredSymbols = 100;

// A share that is not zero never reads as 0 %.
std::string format_share(double share) {
  if (share > 0 && share < 0.0001) return "< " + format_percent(0.0001, 2);
  return format_percent(share, 2);
}

}  // namespace

void CodeTable::draw(Model& model) {
  const Card card;
  arrange_rows(model);
  draw_toolbar(model);
  export_.draw_status();
  arrange_rows(model);
  draw_rows(model);
  if (rows_.empty()) text(tr("No symbol matches the filter."), Tone::kMuted);
}

void CodeTable::draw_toolbar(const Model& model) {
  constexpr float kFilterWidth = 170;
  const bool compact = available_width() < 700;
  const size_t symbols = model.code().size();
  Row row;
  subheading(tr("Code table"));
  if (!filter_.empty()) {
    text(tr("{0} of {1} symbols", rows_.size(), symbols), Tone::kMuted);
  } else {
    text(symbols == 1 ? tr("1 symbol") : tr("{0} symbols", symbols), Tone::kMuted);
  }
  const float menus = TableExport::menus_width(compact) + kGap;
  const float room = rest_of_line(kFilterWidth + menus);
  const float filter_width = room == line_width() ? room - menus : kFilterWidth;
  row.align_right(filter_width + menus);
  const std::string hint = tr("Filter symbols");
  if (field("solve.filter", {}, filter_, {.hint = hint, .width = filter_width, .spoken_label = hint})) {
    platform::request_frame();
  }
  export_.draw_menus(model, compact);
}

void CodeTable::arrange_rows(const Model& model) {
  const CodeData& code = model.code();
  const bool new_code = std::exchange(revision_, model.revision()) != model.revision();
  if (new_code) {
    codewords_.clear();
    symbol_width_ = count_width_ = most_letters_ = 0;
    for (size_t step = 0; step < std::min(code.size(), kMeasuredSymbols); ++step) {
      for (const size_t symbol : {step, code.size() - 1 - step}) {
        symbol_width_ = std::max(symbol_width_, text_width(code.label(symbol), FontRole::kStrong));
        count_width_ = std::max(count_width_, text_width(format_number(code.counts[symbol])));
        if (most_letters_ < kShownLetters) most_letters_ = std::max(most_letters_, code.codeword(symbol).size());
      }
    }
  }
  const bool resorted = std::exchange(arranged_sort_, sort_) != sort_ || new_code;
  if (resorted) sorted_ = sorted_rows(code, kKeyOfColumn[sort_.column], sort_.descending);
  const bool refiltered = std::exchange(arranged_filter_, filter_) != filter_ || resorted;
  if (refiltered) rows_ = filtered_rows(code, sorted_, filter_);
  if (std::exchange(located_symbol_, model.selected_symbol()) != model.selected_symbol() || refiltered) {
    const auto found = std::find(rows_.begin(), rows_.end(), model.selected_symbol());
    selected_row_ = found == rows_.end() ? -1 : found - rows_.begin();
  }
}

// Climbing from a very deep leaf takes too long for every frame.
const Codeword& CodeTable::codeword_start(const CodeData& code, int32_t symbol) {
  if (codewords_.size() > 500) codewords_.clear();
  Codeword& start = codewords_[symbol];
  if (start.empty()) {
    const Codeword whole = code.codeword(symbol);
    start.assign(whole.begin(), whole.begin() + std::min(whole.size(), kShownLetters + 1));
  }
  return start;
}

void CodeTable::draw_rows(Model& model) {
  const CodeData& code = model.code();
  const Beads& beads = model.beads();
  const float letter_width = text_width(std::to_string(beads.size() - 1)) + (beads.size() > 10 ? 4 : 1);
  const bool compact = available_width() < 560;
  // On a phone the beads come into sight first, and a swipe brings the rest.
  const std::vector<CodeColumn> order =
      compact ? std::vector{kSymbolColumn, kBeadsColumn, kLengthColumn, kCountColumn, kShareColumn, kIndicesColumn}
              : std::vector{kSymbolColumn, kCountColumn, kShareColumn, kBeadsColumn, kIndicesColumn, kLengthColumn};
  const float beads_width = std::clamp<float>(code.longest * bead_scale(beads) + 18, 100, 170);
  const Column by_kind[] = {
      {tr("Symbol"), std::min(symbol_width_, compact ? 90.0F : 180.0F) + 18, 0, Align::kLeft, true},
      {tr("Count"), count_width_ + 18, 0, Align::kRight, true},
      {tr("Share"), 88, 0, Align::kRight, true},
      {tr("Codeword"), beads_width, 1, Align::kLeft, true},
      {tr("Indices"), std::min(most_letters_ * letter_width + 18, 190.0F), 0.15F, Align::kLeft, true},
      {tr("Length"), text_width(format_number(code.longest)) + 24, 0, Align::kRight, true}};
  const auto place_of = [&](int kind) { return static_cast<int>(std::find(order.begin(), order.end(), kind) - order.begin()); };
  std::vector<Column> columns;
  columns.reserve(order.size());
  for (const CodeColumn kind : order) columns.push_back(by_kind[kind]);

  SortOrder sort{place_of(sort_.column), sort_.descending};
  const float height = is_narrow() ? std::max(240.0F, ImGui::GetIO().DisplaySize.y * 0.6F) : remaining_height(240);
  Table table("solve.table", columns, rows_.size(),
              {.max_height = height, .sort = &sort, .selectable = true, .selected = selected_row_});
  sort_ = {order[sort.column], sort.descending};
  if (table.picked() >= 0) model.select_symbol(table.picked() == selected_row_ && ImGui::IsMouseReleased(0) ? kNoSymbol : rows_[table.picked()]);

  const float scale = bead_scale(beads, code.longest, table.cell_width(place_of(kBeadsColumn)));
  while (table.next_row()) {
    const int32_t symbol = rows_[table.row()];
    const Codeword& codeword = codeword_start(code, symbol);
    for (const CodeColumn kind : order) {
      if (kind == kSymbolColumn) table.text(code.label(symbol), Tone::kPlain, FontRole::kStrong);
      if (kind == kCountColumn) table.text(format_number(code.counts[symbol]));
      if (kind == kShareColumn) table.text(code.count_sum > 0 ? format_share(code.counts[symbol] / code.count_sum) : "–", Tone::kMuted);
      if (kind == kIndicesColumn) table.text(letter_indices(codeword, beads.size(), kShownLetters), Tone::kMuted);
      if (kind == kLengthColumn) table.text(format_number(code.lengths[symbol]));
      if (kind == kBeadsColumn) table.chain(beads, codeword, scale);
    }
  }
}

}  // namespace beadcode::ui
