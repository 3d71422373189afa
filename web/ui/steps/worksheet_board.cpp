#include "web/ui/steps/worksheet_board.h"

#include <algorithm>
#include <utility>

#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

constexpr double kWorksheetColumn = 20;  // pixels; a larger tree starts zoomed in, and the view follows the steps
constexpr float kLeastTreeWidth = 260;

// The digits are in the base of the letters, so only the point is the language's.
std::string fraction_text(const std::string& digits) { return format_digits("0.") + digits + "…"; }

}  // namespace

bool WorksheetBoard::take(const shell::Worksheet& sheet) {
  const CodeData before = std::exchange(code_, CodeData(sheet.code()));
  shape_ = TreeShape(sheet.layout());
  node_steps_ = sheet.node_steps().to_vector<int>();
  const size_t steps_before = spans_.size();
  spans_.clear();
  sentences_.clear();
  for (const shell::WorksheetStep& step : sheet.steps()) {
    spans_.push_back({step.first<int>(), step.cut<int>(), step.end<int>()});
    sentences_.push_back(tr_message(step.sentence()));
  }
  lines_.clear();
  for (const shell::WorksheetRow& row : sheet.rows()) {
    Line line{{{row.name()}}, row.codeword().to_vector<Letter>(), row.letter_steps().to_vector<int>()};
    if (const shell::ShannonColumns sums = row.shannon()) {
      const int length_step = sums.length_step<int>();
      const std::string length = format_number(sums.information(), 2) + " → " + std::to_string(line.codeword.size());
      line.cells.insert(line.cells.end(), {{format_number(row.probability()), 0, true},
                                           {length, length_step},
                                           {format_number(sums.running_sum()), line.letter_steps[0], true},
                                           {fraction_text(sums.digits()), line.letter_steps[0]}});
    } else {
      line.cells.push_back({format_number(row.count())});
    }
    lines_.push_back(std::move(line));
  }
  take_columns(static_cast<bool>(sheet.rows()[0].shannon()));
  const bool is_same = before.names == code_.names && before.counts == code_.counts && steps_before == spans_.size();
  if (!is_same) canvas_.pin({}, {}, kWorksheetColumn);
  return is_same;
}

void WorksheetBoard::take_columns(bool has_sums) {
  columns_ = {{tr("Symbol"), 0}, {has_sums ? "p" : tr("Count"), 0, 0, Align::kRight}};
  if (has_sums) {
    columns_.insert(
        columns_.end(),
        {{"log 1/p", 0, 0, Align::kRight}, {"F", 0, 0, Align::kRight}, {tr("F in base {0}", code_.costs.size()), 0}});
  }
  columns_.push_back({tr("Codeword"), 0, 1});
  for (Column& column : columns_) column.width = text_width(column.title, FontRole::kSmall) + 22;
  const auto make_room = [](Column& column, const std::string& content) {
    column.width = std::max(column.width, text_width(content, FontRole::kStrong) + 22);
  };
  for (const Line& line : lines_) {
    for (size_t cell = 0; cell < line.cells.size(); ++cell) make_room(columns_[cell], line.cells[cell].text);
    make_room(columns_.back(), letter_indices(line.codeword, code_.costs.size()));
  }
}

void WorksheetBoard::follow(int step) {
  for (int32_t place = 0; place < shape_.size(); ++place) {
    if (node_steps_[shape_.nodes[place]] == step) return canvas_.follow({shape_.x[place], shape_.depths[place]});
  }
}

void WorksheetBoard::draw(const Model& model, const StepPlayer& player) {
  float table_width = 24;
  for (const Column& column : columns_) table_width += column.width;
  const float tree_width = available_width() - kCardGap - table_width;
  if (tree_width < kLeastTreeWidth) {
    draw_table(player.step(), 300);
    draw_tree(model, player, 330);
    return;
  }
  const float height = drawing_height(control_height() + 54, 330);
  Columns columns({table_width, tree_width}, 0);
  draw_table(player.step(), height);
  columns.next();
  draw_tree(model, player, height);
}

std::vector<Column> WorksheetBoard::shown_columns() const {
  if (!is_narrow()) return columns_;
  std::vector<Column> shown;
  for (size_t column = 0; column < columns_.size(); ++column) {
    if (column < lines_[0].cells.size() && lines_[0].cells[column].is_minor) continue;
    shown.push_back(columns_[column]);
    shown.back().width -= 10;
  }
  return shown;
}

void WorksheetBoard::draw_table(int step, float height) const {
  const Span span = spans_[step];
  const std::vector<Column> columns = shown_columns();
  const bool has_notes = columns.size() < columns_.size();
  // Marking the row before the cut scrolls the table there.
  Table table("steps.worksheet", columns, lines_.size(),
              {.max_height = height, .selected = span.cut - 1, .has_notes = has_notes});
  while (table.next_row()) {
    const auto row = static_cast<int>(table.row());
    const Line& line = lines_[row];
    if (span.first <= row && row < span.end) table.highlight(row < span.cut ? Tone::kAccent : Tone::kWarning);
    for (const Cell& cell : line.cells) {
      if (has_notes && cell.is_minor) {
        if (cell.step <= step) table.note(columns_[&cell - line.cells.data()].title + " " + cell.text);
        continue;
      }
      const bool stands_out = &cell == line.cells.data() || (cell.step == step && step > 0);
      table.text(cell.step <= step ? cell.text : "", Tone::kPlain, stands_out ? FontRole::kStrong : FontRole::kBody);
    }
    const size_t written =
        std::upper_bound(line.letter_steps.begin(), line.letter_steps.end(), step) - line.letter_steps.begin();
    table.text(letter_indices(std::span(line.codeword).first(written), code_.costs.size()), Tone::kPlain,
               written == line.codeword.size() ? FontRole::kStrong : FontRole::kBody);
  }
}

void WorksheetBoard::draw_tree(const Model& model, const StepPlayer& player, float height) {
  const auto look_of = [&](int32_t place) {
    const int made_at = node_steps_[shape_.nodes[place]];
    const float before = player.previous_step() >= made_at ? 1 : 0;
    const float presence = before + ((player.step() >= made_at ? 1 : 0) - before) * player.transition();
    NodeLook look{.alpha = presence, .edge_alpha = presence};
    if (presence <= 0) look.form = NodeLook::Form::kHidden;
    // The two parts of a cut have the colours of their rows.
    const Span& span = spans_[made_at];
    const bool is_second_part = span.cut < span.end && shape_.letters[place] == 1;
    if (place > 0 && made_at == player.step()) look.mark = is_second_part ? Tone::kWarning : Tone::kAccent;
    return look;
  };
  canvas_.draw("steps.worksheet-tree", {0, height}, {shape_, model.beads(), look_of},
               {.axis = false, .key = bead_key(model.beads(), model.unit())});
}

}  // namespace beadcode::ui
