#include "web/ui/compress/sweep_panel.h"

#include <algorithm>

#include "web/ui/compress/codec_rows.h"
#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

enum SweptParameter { kSweptWindow, kSweptLookahead, kSweptDictionary };

constexpr struct {
  shell::SweepOptions::Parameter id;
  const char* label;
  const char* axis;
} kSweeps[] = {
    {"window", translatable("LZSS window"), translatable("Window in bytes")},
    {"lookahead", translatable("LZSS lookahead"), translatable("Lookahead in bytes")},
    {"dictionaryBits", translatable("LZW dictionary"), translatable("Dictionary size in bits")},
};

std::vector<ChartPoint> sweep_points(const shell::Sweep& sweep) {
  std::vector<ChartPoint> points;
  for (const auto& point : sweep.points()) {
    if (const auto ratio = point.ratio()) points.push_back({point.value(), 100 * *ratio});
  }
  return points;
}

}  // namespace

void SweepPanel::follow(const CodecParameters& parameters) {
  const int fixed = parameter_ == kSweptWindow      ? parameters.lookahead
                    : parameter_ == kSweptLookahead ? parameters.window
                                                    : 0;
  if (swept_parameter_ == parameter_ && fixed_value_ == fixed) return;
  swept_parameter_ = parameter_;
  fixed_value_ = fixed;
  options_ = shell::SweepOptions::create(kSweeps[parameter_].id).fill_from(parameters.options());
  sweeps_.restart();
}

shell::List<shell::SweepWithName> SweepPanel::named_sweeps(const WorkFiles& files) const {
  std::vector<shell::SweepWithName> named;
  for (const WorkFile& file : files) {
    if (const shell::Sweep sweep = sweeps_.answer(file)) {
      named.push_back(shell::SweepWithName::create(sweep.codec(), file.name, sweep.parameter(), sweep.points()));
    }
  }
  return named;
}

void SweepPanel::draw(const WorkFiles& files, const CodecParameters& parameters) {
  kept_parameter_.choice(parameter_);
  keep_chosen_file(kept_file_, files, chosen_id_, 0);
  {
    const Card card;
    {
      Row head;
      Choices labels;
      for (const auto& sweep : kSweeps) labels.push_back(tr(sweep.label));
      if (is_narrow()) {
        dropdown("compress.sweep", "", labels, parameter_, available_width() - ReportExport::menu_width() - 2 * kGap);
      } else {
        segmented("compress.sweep", "", labels, parameter_);
      }
      follow(parameters);
      if (sweeps_.update(files)) platform::announce(tr("The sweep is complete: {0}.", labels[parameter_]));
      head.align_right(ReportExport::menu_width());
      export_.draw_menu(sweeps_.has_any_answer(files), "sweep-" + std::string(kSweeps[parameter_].id.name()),
                        [&](auto format) { return ReportExport::Options::create(named_sweeps(files), format); });
    }
    text(parameter_ == kSweptWindow
             ? tr("A larger window finds more matches, but each offset takes more bits. The lookahead stays at {0}.",
                  fixed_value_)
         : parameter_ == kSweptLookahead
             ? tr("A larger lookahead allows longer matches, but each length takes more bits. The window stays at {0}.",
                  fixed_value_)
             : tr("A larger dictionary learns longer strings and is reset less often, but each code takes more bits."),
         Tone::kMuted);
    sweeps_.draw_status("compress.sweeping", files);
    draw_chart(files);
  }
  draw_table(files);
}

void SweepPanel::draw_chart(const WorkFiles& files) const {
  std::vector<Series> series;
  const bool one_stands_out =
      std::any_of(files.begin(), files.end(), [&](const WorkFile& file) { return file.id == chosen_id_; });
  for (const WorkFile& file : files) {
    // Once the colours are used up, they come again in other shades.
    const auto& colours = theme().series;
    const float shade = 0.45F * (series.size() / colours.size() % 3);
    const ImU32 colour = mix(colours[series.size() % colours.size()], theme().text, shade);
    series.push_back({file.name, sweep_points(sweeps_.answer(file)),
                      one_stands_out && file.id != chosen_id_ ? with_alpha(colour, 0.18F) : colour});
  }
  line_chart("compress.sweep-chart", series,
             {tr(kSweeps[parameter_].axis), tr("Ratio (% of the original)"), parameter_ != kSweptDictionary, 280});
}

void SweepPanel::draw_table(const WorkFiles& files) {
  std::vector<Column> columns{{tr("File"), 110, 1}};
  for (const WorkFile& file : files) {
    if (columns.size() > 1) break;
    for (const ChartPoint& point : sweep_points(sweeps_.answer(file))) {
      columns.push_back({format_number(point.x), 76, 0.3F, Align::kRight});
    }
  }
  if (columns.size() == 1) return;
  const Card card({}, tr("Every point is verified by a round trip, and each file's best is marked. Choose a file to "
                         "see its line stand out."));
  int chosen = -1;
  for (size_t index = 0; index < files.size(); ++index) {
    if (files[index].id == chosen_id_) chosen = index;
  }
  Table table("compress.sweep-table", columns, files.size(), {.selectable = true, .selected = chosen});
  if (table.picked() >= 0) {
    chosen_id_ = table.picked() == chosen ? 0 : files[table.picked()].id;
    platform::request_frame();
  }
  while (table.next_row()) {
    table.text(files[table.row()].name);
    const std::vector<ChartPoint> points = sweep_points(sweeps_.answer(files[table.row()]));
    const ChartPoint* best = points.data();
    for (const ChartPoint& point : points) best = point.y < best->y ? &point : best;
    for (const ChartPoint& point : points) {
      table.text(format_ratio(point.y / 100), &point == best ? Tone::kAccent : ratio_tone(point.y / 100),
                 &point == best ? FontRole::kStrong : FontRole::kBody);
    }
  }
}

}  // namespace beadcode::ui
