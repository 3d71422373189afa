#include "web/ui/compress/results_panel.h"

#include <algorithm>
#include <cmath>

#include "web/ui/compress/codec_rows.h"
#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

void draw_result_download(const WorkFile& file, const val& comparison, CodecRow row) {
  constexpr const char* kEndings[] = {".huffman.bead", ".lzss.bead", ".lzw.bead", ".lzw.bead", ".gz"};
  static constexpr const char* kIds[] = {"compress.download.huffman", "compress.download.lzss", "compress.download.lzw",
                                         "compress.download.lzw-tree", "compress.download.gzip"};
  const std::string name = file.name + kEndings[row];
  if (!icon_button(kIds[row], Icon::kDownload, tr("Download {0}", name))) return;
  platform::download_value(name, "application/octet-stream", comparison["rows"][static_cast<int>(row)]["bytes"]);
}

void draw_result_table(const WorkFile& file, const val& comparison) {
  const auto number_column = [](std::string title, float width) {
    return Column{std::move(title), width, 0, Align::kRight};
  };
  Table table("compress.details",
              {{tr("Codec"), 136},
               number_column(tr("Bytes"), file.size < 1e7 ? 88 : 108),
               number_column(tr("Ratio"), 76),
               number_column(tr("Bits per byte"), 76),
               number_column(tr("Compressing"), 76),
               number_column(tr("Decompressing"), 76),
               {"", 8},
               {tr("Its own figures"), 400, 1},
               {"", control_height() + 12}},
              kCodecRows);
  while (table.next_row()) {
    const auto row = static_cast<CodecRow>(table.row());
    const auto figure = [&](const char* name) { return row_figure(comparison, row, name); };
    table.text(codec_name(row, true));
    table.text(format_number(figure("compressedSize")));
    table.text(format_ratio(figure("ratio")), ratio_tone(figure("ratio")), FontRole::kStrong);
    table.text(format_bits_per_byte(figure("bitsPerByte")));
    table.text(format_duration(figure("compressMs")));
    table.text(format_duration(figure("decompressMs")));
    table.text("");
    table.text(own_figures(comparison, row), Tone::kMuted, FontRole::kSmall);
    table.cell();
    draw_result_download(file, comparison, row);
  }
}

// The same where the table is too wide.
void draw_result_list(const WorkFile& file, const val& comparison) {
  for (int index = 0; index < kCodecRows; ++index) {
    const auto row = static_cast<CodecRow>(index);
    const auto figure = [&](const char* name) { return row_figure(comparison, row, name); };
    divider();
    {
      Row head;
      text(codec_name(row, true), Tone::kPlain, FontRole::kStrong);
      text(format_ratio(figure("ratio")), figure("ratio") > 1 ? Tone::kWarning : Tone::kAccent, FontRole::kStrong);
      head.align_right(control_height());
      draw_result_download(file, comparison, row);
    }
    space(-kGap);
    text(tr("{0} bytes, {1} bits per byte", format_number(figure("compressedSize")),
            format_bits_per_byte(figure("bitsPerByte"))));
    space(-4);
    caption(tr("compressing {0} · decompressing {1}", format_duration(figure("compressMs")),
               format_duration(figure("decompressMs"))) +
            '\n' + own_figures(comparison, row));
  }
}

// Returns whether the file should go.
bool draw_file_details(const WorkFile& file, const val& comparison, bool removable) {
  const Card card;
  bool removed = false;
  {
    Row head;
    text(file.name, Tone::kPlain, FontRole::kStrong);
    if (is_given(comparison)) {
      text(tr("{0}, entropy {1} bits per byte", format_byte_count(file.size),
              format_bits_per_byte(comparison["entropy"].as<double>())),
           Tone::kMuted);
      badge(tr("every round trip verified"), Tone::kGood);
    }
    if (removable) {
      head.align_right(button_width(tr("Remove"), Icon::kClose));
      removed = button("compress.remove", tr("Remove"), {.kind = ButtonKind::kQuiet, .icon = Icon::kClose});
    }
  }
  if (!is_given(comparison)) {
    text(tr("There is no result for this file yet."), Tone::kMuted);
    return removed;
  }
  (available_width() >= 1080 ? draw_result_table : draw_result_list)(file, comparison);
  if (std::any_of(std::begin(kSizeRows), std::end(kSizeRows),
                  [&](CodecRow row) { return row_figure(comparison, row, "compressedSize") > file.size; })) {
    text(tr("Above 100 % the file has grown. No codec can shrink every file, and a .bead file has a header of 32 "
            "bytes."),
         Tone::kWarning, FontRole::kSmall);
  }
  return removed;
}

}  // namespace

void ResultsPanel::draw(const FileJobs& comparisons, WorkFiles& files, bool are_examples) {
  size_t selected = 0;
  for (size_t index = 0; index < files.size(); ++index) {
    if (files[index].id == selected_id_) selected = index;
  }
  {
    Columns columns({1, 1}, 500);
    {
      const Card card(are_examples ? tr("Example files") : tr("Your files"),
                      tr("Compressed size as a share of the original. Choose a file for its details."));
      draw_overview(comparisons, files, selected);
      caption(tr("Huffman codes single bytes, so it cannot go below their entropy. The others can: they use repeats."));
    }
    columns.next();
    const Card card;
    {
      Row head;
      chart_.draw_figure_choice(std::min(220.0F, available_width() - ReportExport::menu_width() - 2 * kGap));
      head.align_right(ReportExport::menu_width());
      export_.draw_menu(comparisons, files, tr("compression"), chart_.figure());
    }
    chart_.draw(comparisons, files);
  }
  if (draw_file_details(files[selected], comparisons.answer(files[selected]), !are_examples)) {
    files.erase(files.begin() + selected);
    platform::request_frame();
  }
}

void ResultsPanel::draw_overview(const FileJobs& comparisons, const WorkFiles& files, size_t selected) {
  const bool roomy = available_width() >= 520;
  std::vector<Column> columns{{tr("File"), 72, 1}};
  if (roomy) {
    columns.push_back({tr("Size"), 92, 0, Align::kRight});
    columns.push_back({tr("Entropy"), 70, 0, Align::kRight});
  }
  for (const CodecRow row : kSizeRows) {
    columns.push_back({codec_name(row, false), roomy ? 74.0F : 56.0F, 0, Align::kRight});
  }
  Table table("compress.files", columns, files.size(), {.selectable = true, .selected = static_cast<int>(selected)});
  if (table.picked() >= 0) select(files[table.picked()]);
  while (table.next_row()) {
    const WorkFile& file = files[table.row()];
    const val comparison = comparisons.answer(file);
    table.text(file.name, Tone::kPlain, roomy ? FontRole::kBody : FontRole::kSmall);
    if (roomy) {
      table.text(format_size(file.size), Tone::kMuted);
      table.text(format_ratio(is_given(comparison) && file.size > 0 ? comparison["entropy"].as<double>() / 8 : NAN),
                 Tone::kMuted);
    }
    for (const CodecRow row : kSizeRows) {
      const double ratio = row_figure(comparison, row, "ratio");
      table.text(roomy ? format_ratio(ratio) : format_short_ratio(ratio), ratio_tone(ratio),
                 roomy ? FontRole::kBody : FontRole::kSmall);
    }
  }
}

}  // namespace beadcode::ui
