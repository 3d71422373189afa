#include "web/ui/compress/codec_chart.h"

#include <algorithm>
#include <cmath>

#include "core/write/scale.h"
#include "web/platform/mirror.h"
#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

struct ChartedFigure {
  shell::ExportCompressionOptions::Figure name;
  double (*value)(const shell::CodecRow&);
  const char* label;
  std::string (*format)(double);
  // Where an entropy of one bit per byte lies in the chart of a file of that size; none for a time.
  double (*entropy_unit)(double size);
};

constexpr ChartedFigure kChartedFigures[] = {
    {"ratio", ratio_of, translatable("Ratio"),
     [](double ratio) { return format_percent(ratio, ratio == 0 || ratio >= 0.1 ? 0 : 1); },
     [](double) { return 1.0 / 8; }},
    {"bitsPerByte", bits_per_byte_of, translatable("Bits per byte"), [](double bits) { return format_number(bits, 1); },
     [](double) { return 1.0; }},
    {"compressedSize", [](const shell::CodecRow& row) { return row.compressed_size(); }, translatable("Size"),
     format_size, [](double size) { return size / 8; }},
    {"compressMs", [](const shell::CodecRow& row) { return row.compress_ms(); }, translatable("Time to compress"),
     format_duration},
    {"decompressMs", [](const shell::CodecRow& row) { return row.decompress_ms(); }, translatable("Time to decompress"),
     format_duration},
};

struct BarGroup {
  std::string_view name;
  std::vector<double> values;
  double entropy;
};

class GroupedBars {
 public:
  GroupedBars(const ChartedFigure& figure, const Comparisons& comparisons, const WorkFiles& files)
      : figure_(figure), rows_(codec_rows(!is_time())) {
    double highest = 0;
    for (const WorkFile& file : files) {
      const auto comparison = comparisons.answer(file);
      BarGroup& group = groups_.emplace_back(BarGroup{file.name, {}, NAN});
      for (const CodecRow& row : rows_) {
        highest = std::max(highest, group.values.emplace_back(figure.value(row.result_in(comparison))));
      }
      if (is_time() || !comparison || file.size == 0) continue;
      group.entropy = comparison.entropy() * figure.entropy_unit(file.size);
      highest = std::max(highest, group.entropy);
    }
    // The header makes a tiny file many times larger, which would flatten all other bars.
    if (!is_time() && figure.entropy_unit(0) > 0) highest = std::min(highest, 16 * figure.entropy_unit(0));
    scale_ = ValueScale(highest, 5);
    for (int tick = 0; tick <= scale_.steps; ++tick) {
      axis_width_ = std::max(axis_width_, text_width(figure.format(tick * scale_.step), FontRole::kSmall) + kGap);
    }
  }

  // Groups that do not fit side by side go on in further bands.
  void draw() const {
    constexpr float kLeastGroupWidth = 66;
    const size_t fitting = std::max(1.0F, (available_width() - axis_width_) / kLeastGroupWidth);
    const size_t bands = (groups_.size() + fitting - 1) / fitting;
    const size_t per_band = (groups_.size() + bands - 1) / bands;
    for (size_t first = 0; first < groups_.size(); first += per_band) draw_band(first, per_band);
    const Row legend;
    for (const CodecRow& row : rows_) {
      const ImVec2 spot = legend_spot(name_of(row));
      fill_box({spot.x + 4, spot.y - 5}, {spot.x + 14, spot.y + 5}, colour_of(row), 2);
    }
    if (is_time()) return;
    const ImVec2 spot = legend_spot(tr("Byte entropy"));
    dashed_line(spot, {spot.x + 15, spot.y}, theme().text);
  }

 private:
  bool is_time() const { return figure_.entropy_unit == nullptr; }
  std::string name_of(const CodecRow& row) const { return is_time() ? row.full_title() : row.title; }
  static ImU32 colour_of(const CodecRow& row) { return theme().series[row.place % theme().series.size()]; }

  static ImVec2 legend_spot(std::string_view name) {
    const ImVec2 size(text_width(name, FontRole::kSmall) + 26, 18);
    place_item(size.x, size.y);
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    draw_text({corner.x + 20, corner.y + 9}, name, theme().muted, Align::kLeft, FontRole::kSmall);
    ImGui::Dummy(size);
    return {corner.x, corner.y + 9};
  }

  float y_of(double value) const {
    const float foot = ImGui::GetItemRectMax().y - 22;
    return std::round(foot - std::min(1.0, scale_.share(value)) * (foot - ImGui::GetItemRectMin().y - 16));
  }

  void draw_band(size_t first, size_t count) const {
    ImGui::Dummy({available_width(), 170});
    platform::probe("compress.chart");
    if (!ImGui::IsItemVisible()) return;
    const float left = ImGui::GetItemRectMin().x + axis_width_;
    const float right = ImGui::GetItemRectMax().x;
    for (int tick = 0; tick <= scale_.steps; ++tick) {
      const float y = y_of(tick * scale_.step);
      draw_text({left - kGap, y}, figure_.format(tick * scale_.step), theme().muted, Align::kRight, FontRole::kSmall);
      fill_box({left, y}, {right, y + 1}, tick == 0 ? theme().strong_border : theme().border);
    }
    const float width = (right - left) / count;
    std::string details;
    for (size_t index = 0; index < count && first + index < groups_.size(); ++index) {
      const float middle = left + width * (index + 0.5F);
      draw_group(groups_[first + index], middle, width);
      if (std::abs(ImGui::GetMousePos().x - middle) < width / 2) details = describe(groups_[first + index]);
    }
    if (!details.empty()) tooltip(details);
  }

  void draw_group(const BarGroup& group, float middle, float width) const {
    const float bar = std::floor(std::min(56.0F, width * 0.8F / rows_.size()));
    const float start = std::round(middle - bar * rows_.size() / 2);
    for (size_t index = 0; index < rows_.size(); ++index) {
      const double value = group.values[index];
      if (std::isnan(value)) continue;
      const float x = start + bar * index;
      const float top = std::min(y_of(value), y_of(0) - 1);
      fill_box({x + 1, top}, {x + bar - 1, y_of(0)}, colour_of(rows_[index]), 2);
      const std::string label = figure_.format(value);
      if (scale_.share(value) > 1) {
        draw_icon(Icon::kUp, {x + bar / 2, top - 8}, theme().warning);
      } else if (bar >= 44 && text_width(label, FontRole::kSmall) <= bar) {
        const bool line_in_the_way = group.entropy > value && y_of(group.entropy) > top - 18;
        draw_text({x + bar / 2, (line_in_the_way ? y_of(group.entropy) : top) - 9}, label, theme().muted,
                  Align::kCentre, FontRole::kSmall);
      }
    }
    if (!std::isnan(group.entropy)) {
      const float y = y_of(group.entropy);
      dashed_line({start - 3, y}, {start + bar * rows_.size() + 3, y}, theme().text);
    }
    draw_text({middle, y_of(0) + 13}, group.name, theme().text, Align::kCentre, FontRole::kSmall, width - 4);
  }

  std::string describe(const BarGroup& group) const {
    std::string details(group.name);
    for (size_t index = 0; index < rows_.size(); ++index) {
      if (std::isnan(group.values[index])) continue;
      details += '\n' + name_of(rows_[index]) + ": " + figure_.format(group.values[index]);
    }
    if (!std::isnan(group.entropy)) details += '\n' + tr("Byte entropy") + ": " + figure_.format(group.entropy);
    return details;
  }

  const ChartedFigure& figure_;
  const std::vector<CodecRow>& rows_;
  std::vector<BarGroup> groups_;
  ValueScale scale_{1, 1};
  float axis_width_ = 0;
};

}  // namespace

void CodecChart::draw_figure_choice(float width) {
  kept_figure_.choice(figure_);
  Choices labels;
  for (const ChartedFigure& figure : kChartedFigures) labels.push_back(tr(figure.label));
  dropdown("compress.figure", "", labels, figure_, width);
  platform::mirror_hint(tr("Figure in the chart"));
}

shell::ExportCompressionOptions::Figure CodecChart::figure() const { return kChartedFigures[figure_].name; }

void CodecChart::draw(const Comparisons& comparisons, const WorkFiles& files) const {
  if (files.empty()) return;
  const ChartedFigure& figure = kChartedFigures[figure_];
  GroupedBars(figure, comparisons, files).draw();
  if (figure.entropy_unit != nullptr) return;
  caption(tr("Both LZW dictionaries write the same file. They differ only in the time to find a string."));
}

}  // namespace beadcode::ui
