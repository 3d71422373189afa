#include "web/ui/solve/block_card.h"

#include <algorithm>
#include <string>
#include <vector>

#include "web/ui/kit/kit.h"
#include "web/ui/session_access.h"

namespace beadcode::ui {
namespace {

constexpr float kBlockChartHeight = 220;

void draw_block_chart(const Model& model, const shell::BlockSeries& series) {
  const bool is_in_bits = model.code().costs == std::vector<double>{1, 1};
  Series lines[] = {{tr("Mean length per symbol")}, {is_in_bits ? tr("Entropy") : tr("Entropy bound")}};
  for (const shell::BlockRow& row : series.rows()) {
    lines[0].points.push_back({row.block(), row.mean_length_per_symbol()});
    lines[1].points.push_back({row.block(), series.entropy_bound()});
  }
  line_chart("solve.block-chart", lines, {.x_title = tr("Symbols per block") + " (N)", .height = kBlockChartHeight});
}

void draw_block_table(const Model& model, const shell::BlockSeries& series) {
  constexpr float kLeastWidths[] = {28, 70, 84, 76};
  std::vector<Column> columns;
  for (const std::string& head : series.heads()) {
    columns.push_back({head, kLeastWidths[columns.size()], 1, Align::kRight});
  }
  const auto rows = series.rows();
  const int current = static_cast<int>(model.result().block().value_or(1)) - 1;
  Table table("solve.blocks", std::move(columns), rows.size(),
              {.max_height = kBlockChartHeight + 26,
               .selectable = true,
               .selected = current < static_cast<int>(rows.size()) ? current : -1});
  while (table.next_row()) {
    for (const std::string& cell : rows[table.row()].cells()) table.text(cell);
  }
  if (table.picked() > 0) change_setting("block", std::to_string(table.picked() + 1));
}

}  // namespace

void draw_block_card(const Model& model) {
  const shell::BlockSeries series = session().block_series();
  if (series.rows().empty()) return;
  const Card card(tr("Longer blocks"),
                  tr("With N symbols in a block, the mean length per symbol nears its entropy bound, {0}, though not "
                     "at every step.",
                     format_number(series.entropy_bound(), 4)));
  Columns columns({5, 4}, 300);
  draw_block_chart(model, series);
  columns.next();
  draw_block_table(model, series);
  if (!series.footnote().empty()) caption(series.footnote());
}

}  // namespace beadcode::ui
