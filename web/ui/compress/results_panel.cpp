#include "web/ui/compress/results_panel.h"

#include <algorithm>
#include <cmath>

#include "web/ui/compress/codec_rows.h"
#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

void draw_result_download(const WorkFile& file, const CodecRow& row, const shell::CodecRow& result) {
  const std::string name = file.name + (result.codec() == "gzip" ? ".gz" : "." + row.codec + ".bead");
  const std::string id = "compress.download." + row.codec + (row.has_own_size() ? "" : "-tree");
  if (!icon_button(id.c_str(), Icon::kDownload, tr("Download {0}", name))) return;
  platform::download(name, "application/octet-stream", result.bytes());
}

// An export needs only the figures, and the files would be copied to its worker.
shell::List<shell::CodecComparisonWithName> named_figures(const Comparisons& comparisons, const WorkFiles& files) {
  std::vector<shell::CodecComparisonWithName> named;
  for (const WorkFile& file : files) {
    const shell::CodecComparison answer = comparisons.answer(file);
    if (!answer) continue;
    std::vector<shell::CodecRow> rows;
    for (const shell::CodecRow& row : answer.rows()) rows.push_back(copy_of(row).set_bytes({}));
    named.push_back(shell::CodecComparisonWithName::create(answer.entropy(), file.name, answer.original_size(), rows));
  }
  return named;
}

void draw_result_table(const WorkFile& file, const shell::CodecComparison& comparison) {
  const auto number_column = [](std::string title, float width) {
    return Column{std::move(title), width, 0, Align::kRight};
  };
  Table table(
      "compress.details",
      {{tr("Codec"), 136},
       number_column(tr("Bytes"), file.size < 1e7 ? 88 : 108),
       explained(number_column(tr("Ratio"), 76), tr("The compressed size as a share of the original. Less is better.")),
       explained(number_column(tr("Bits per byte"), 76),
                 tr("The bits that each byte of the original takes on average. Uncompressed, it takes 8.")),
       number_column(tr("Compressing"), 76),
       number_column(tr("Decompressing"), 76),
       {"", 8},
       {tr("Its own figures"), 400, 1},
       {"", control_height() + 12}},
      codec_rows(false).size());
  while (table.next_row()) {
    const CodecRow& row = codec_rows(false)[table.row()];
    const shell::CodecRow result = row.result_in(comparison);
    table.text(row.full_title());
    table.text(format_number(result.compressed_size()));
    table.text(format_ratio(ratio_of(result)), ratio_tone(ratio_of(result)), FontRole::kStrong);
    table.text(format_bits_per_byte(bits_per_byte_of(result)));
    table.text(format_duration(result.compress_ms()));
    table.text(format_duration(result.decompress_ms()));
    table.text("");
    table.text(own_figures(result), Tone::kMuted, FontRole::kSmall);
    table.cell();
    draw_result_download(file, row, result);
  }
}

// The same where the table is too wide.
void draw_result_list(const WorkFile& file, const shell::CodecComparison& comparison) {
  for (const CodecRow& row : codec_rows(false)) {
    const shell::CodecRow result = row.result_in(comparison);
    divider();
    {
      Row head;
      text(row.full_title(), Tone::kPlain, FontRole::kStrong);
      text(format_ratio(ratio_of(result)), ratio_of(result) > 1 ? Tone::kWarning : Tone::kAccent, FontRole::kStrong);
      head.align_right(control_height());
      draw_result_download(file, row, result);
    }
    space(-kGap);
    text(tr("{0} bytes, {1} bits per byte", format_number(result.compressed_size()),
            format_bits_per_byte(bits_per_byte_of(result))));
    space(-4);
    caption(tr("compressing {0} · decompressing {1}", format_duration(result.compress_ms()),
               format_duration(result.decompress_ms())) +
            '\n' + own_figures(result));
  }
}

// Returns whether the file should go.
bool draw_file_details(const WorkFile& file, const shell::CodecComparison& comparison, bool removable) {
  const Card card;
  bool removed = false;
  {
    Row head;
    text(file.name, Tone::kPlain, FontRole::kStrong);
    if (comparison) {
      text(tr("{0}, entropy {1} bits per byte", format_byte_count(file.size),
              format_bits_per_byte(comparison.entropy())),
           Tone::kMuted);
      badge(tr("every round trip verified"), Tone::kGood);
    }
    if (removable) {
      head.align_right(button_width(tr("Remove"), Icon::kClose));
      removed = button("compress.remove", tr("Remove"), {.kind = ButtonKind::kQuiet, .icon = Icon::kClose});
    }
  }
  if (!comparison) {
    text(tr("There is no result for this file yet."), Tone::kMuted);
    return removed;
  }
  (available_width() >= 1080 ? draw_result_table : draw_result_list)(file, comparison);
  if (std::any_of(codec_rows(true).begin(), codec_rows(true).end(),
                  [&](const CodecRow& row) { return row.result_in(comparison).compressed_size() > file.size; })) {
    text(tr("Above 100 % the file has grown. No codec can shrink every file, and a .bead file has a header of 32 "
            "bytes."),
         Tone::kWarning, FontRole::kSmall);
  }
  return removed;
}

}  // namespace

void ResultsPanel::draw(const Comparisons& comparisons, WorkFiles& files, bool are_examples) {
  keep_chosen_file(kept_file_, files, selected_id_, 1);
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
      export_.draw_menu(comparisons.has_any_answer(files), tr("compression"), [&](auto format) {
        return ReportExport::Options::create(named_figures(comparisons, files), format).set_figure(chart_.figure());
      });
    }
    chart_.draw(comparisons, files);
  }
  if (draw_file_details(files[selected], comparisons.answer(files[selected]), !are_examples)) {
    files.erase(files.begin() + selected);
    platform::request_frame();
  }
}

void ResultsPanel::draw_overview(const Comparisons& comparisons, const WorkFiles& files, size_t selected) {
  const bool roomy = available_width() >= 520;
  std::vector<Column> columns{{tr("File"), 72, 1}};
  if (roomy) {
    columns.push_back({tr("Size"), 92, 0, Align::kRight});
    columns.push_back(
        explained({tr("Entropy"), 70, 0, Align::kRight},
                  tr("The least share that a code for single bytes can reach, judged by how often each occurs.")));
  }
  for (const CodecRow& row : codec_rows(true)) {
    columns.push_back({row.title, roomy ? 74.0F : 56.0F, 0, Align::kRight});
  }
  Table table("compress.files", columns, files.size(), {.selectable = true, .selected = static_cast<int>(selected)});
  if (table.picked() >= 0) select(files[table.picked()]);
  while (table.next_row()) {
    const WorkFile& file = files[table.row()];
    const auto comparison = comparisons.answer(file);
    table.text(file.name, Tone::kPlain, roomy ? FontRole::kBody : FontRole::kSmall);
    if (roomy) {
      table.text(format_size(file.size), Tone::kMuted);
      table.text(format_ratio(comparison && file.size > 0 ? comparison.entropy() / 8 : NAN), Tone::kMuted);
    }
    for (const CodecRow& row : codec_rows(true)) {
      const double ratio = ratio_of(row.result_in(comparison));
      table.text(roomy ? format_ratio(ratio) : format_short_ratio(ratio), ratio_tone(ratio),
                 roomy ? FontRole::kBody : FontRole::kSmall);
    }
  }
}

}  // namespace beadcode::ui
