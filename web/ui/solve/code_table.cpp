#include "web/ui/solve/code_table.h"

#include <algorithm>
#include <span>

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

using ColumnOrder = std::span<const CodeColumn>;
constexpr CodeColumn kWideOrder[] = {kSymbolColumn, kCountColumn,   kShareColumn,
                                     kBeadsColumn,  kIndicesColumn, kLengthColumn};
// On a phone the share stands under the count, and the indices under the beads.
constexpr CodeColumn kCompactOrder[] = {kSymbolColumn, kCountColumn, kBeadsColumn, kLengthColumn};

// A share that is not zero never reads as 0 %.
std::string format_share(double count, double sum) {
  if (sum <= 0) return "–";
  const double share = count / sum;
  if (share > 0 && share < 0.0001) return "< " + format_percent(0.0001, 2);
  return format_percent(share, 2);
}

void draw_code_cell(Table& table, CodeColumn kind, const Model& model, int32_t symbol, const Codeword& codeword,
                    float scale, bool compact) {
  const CodeData& code = model.code();
  const auto share = [&] { return format_share(code.counts[symbol], code.count_sum); };
  const auto indices = [&] { return letter_indices(codeword, code.costs.size(), kShownLetters); };
  switch (kind) {
    case kSymbolColumn:
      return table.text(code.label(symbol), Tone::kPlain, FontRole::kStrong);
    case kCountColumn:
      if (compact) table.note(share());
      return table.text(format_number(code.counts[symbol]));
    case kShareColumn:
      return table.text(share(), Tone::kMuted);
    case kBeadsColumn:
      if (compact) table.note(indices());
      return table.chain(model.beads(), codeword, scale);
    case kIndicesColumn:
      return table.text(indices(), Tone::kMuted);
    case kLengthColumn:
      return table.text(format_number(code.lengths[symbol]));
  }
}

}  // namespace

void CodeTable::draw(Model& model) {
  int order = sort_.descending;
  kept_filter_.text(filter_);
  kept_column_.choice(sort_.column, kCountColumn);
  if (kept_order_.choice(order, 1)) sort_.descending = order == 1;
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
  has_new_filter_ |= arranged_filter_ != filter_;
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

// By CodeColumn. The beads get what they need, or what the other columns leave.
std::vector<Column> CodeTable::measured_columns(const Model& model, bool compact) const {
  const float padding = is_narrow() ? 12 : 18;
  const CodeData& code = model.code();
  const size_t letters = model.beads().size();
  const float letter_width = text_width(std::to_string(letters - 1)) + (letters > 10 ? 5 : 2);
  const float natural_width = code.longest * bead_scale(model.beads()) + padding;
  const bool beads_fit = natural_width < available_width() - 560;
  const float stretch = beads_fit ? 1 : 0;
  const float indices_width = std::min(most_letters_ * letter_width + padding, 170.0F);
  const float least_beads_width = compact ? indices_width * 0.8F : std::min(natural_width, 160.0F);
  const float share_width = compact ? text_width(format_share(1, 1e9), FontRole::kSmall) : 0;
  return {{tr("Symbol"), std::min(symbol_width_, compact ? 90.0F : 180.0F) + padding, stretch / 4, Align::kLeft, true},
          {tr("Count"), std::max(count_width_, share_width) + padding, stretch / 4, Align::kRight, true},
          {tr("Share"), 84, stretch / 2, Align::kRight, true},
          {tr("Codeword"), beads_fit ? natural_width : least_beads_width, 1, Align::kLeft, true},
          {tr("Indices"), indices_width, stretch / 2, Align::kLeft, true},
          {tr("Length"), text_width(format_number(code.longest)) + padding + 6, 0, Align::kRight, true}};
}

void CodeTable::draw_rows(Model& model) {
  const CodeData& code = model.code();
  const bool compact = available_width() < 560;
  const ColumnOrder order = compact ? ColumnOrder(kCompactOrder) : ColumnOrder(kWideOrder);
  if (compact && sort_.column == kShareColumn) sort_.column = kCountColumn;
  if (compact && sort_.column == kIndicesColumn) sort_.column = kBeadsColumn;
  const auto place_of = [&](int kind) -> int { return std::find(order.begin(), order.end(), kind) - order.begin(); };
  const std::vector<Column> measured = measured_columns(model, compact);
  std::vector<Column> columns;
  columns.reserve(order.size());
  for (const CodeColumn kind : order) columns.push_back(measured[kind]);

  SortOrder sort{place_of(sort_.column), sort_.descending};
  const float height = is_narrow() ? std::max(240.0F, ImGui::GetIO().DisplaySize.y * 0.6F) : remaining_height(200);
  Table table("solve.table", columns, rows_.size(),
              {.max_height = height,
               .sort = &sort,
               .selectable = true,
               .selected = selected_row_,
               .has_notes = compact,
               .rewind = std::exchange(has_new_filter_, false)});
  sort_ = {order[sort.column], sort.descending};
  if (table.picked() >= 0) {
    const bool clicked_again = table.picked() == selected_row_ && ImGui::IsMouseReleased(0);
    model.select_symbol(clicked_again ? kNoSymbol : rows_[table.picked()]);
  }

  const float scale = bead_scale(model.beads(), code.longest, table.cell_width(place_of(kBeadsColumn)));
  while (table.next_row()) {
    const int32_t symbol = rows_[table.row()];
    const Codeword& codeword = codeword_start(code, symbol);
    for (const CodeColumn kind : order) draw_code_cell(table, kind, model, symbol, codeword, scale, compact);
  }
}

}  // namespace beadcode::ui
