#include "core/base/escape.h"
#include "core/write/handout.h"
#include "core/write/template.h"

namespace beadcode {
namespace {

constexpr std::string_view kHandoutHead = R"(<!doctype html>
<html lang="@0">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>@1</title>
<style>
@page { margin: 16mm 18mm }
body { margin: 0; font: 11pt/1.4 system-ui, sans-serif; color: #000 }
header, h2, .line { display: flex; justify-content: space-between; align-items: baseline; gap: 3mm }
header { padding-bottom: 1mm; border-bottom: 1.5pt solid; break-after: avoid; break-inside: avoid }
section + section { margin-top: 10mm }
.own + .own { break-before: page }
article { margin-top: 6mm; break-inside: avoid }
h1 { margin: 0; font-size: 15pt; overflow-wrap: anywhere }
header b { flex: none }
h2 { margin: 0; font-size: 12pt }
small { font-size: 9pt; font-weight: normal }
p, table, ol { margin: 2mm 0 0 }
ol { font-size: 9.5pt }
table { border-collapse: collapse; font-size: 10pt }
th, td { padding: 1mm 1.5mm; border: 0.5pt solid }
th { font-weight: normal; text-align: left }
td { width: 13mm; text-align: center }
td:empty { height: 7mm }
code { font: 12pt ui-monospace, monospace; letter-spacing: 0.08em; overflow-wrap: anywhere }
.line { justify-content: start; margin-top: 3mm }
code + span { margin-left: 5mm }
.blank { flex: 1; height: 7mm; border-bottom: 0.5pt solid }
@media screen {
  body { background: #e9ebef }
  section { max-width: 174mm; margin: 6mm auto; padding: min(16mm, 4vw); background: #fff; overflow-x: auto }
}
</style>
)";

void append_html_lines(std::string& html, const std::vector<HandoutLine>& lines) {
  if (lines.empty()) return;
  html += "<p class=\"line\">";
  for (const auto& [label, value] : lines) {
    append_filled(html,
                  value.empty() ? "<span>@0</span><span class=\"blank\"></span>" : "<span>@0</span><code>@1</code>",
                  {xml_escaped(label), xml_escaped(value)});
  }
  html += "</p>\n";
}

void append_html_item(std::string& html, const HandoutItem& item) {
  append_filled(html, "<article>\n<h2>@0 <small>@1</small></h2>\n",
                {xml_escaped(item.heading), xml_escaped(item.aside)});
  if (!item.text.empty()) append_filled(html, "<p>@0</p>\n", {xml_escaped(item.text)});
  if (!item.table.empty()) {
    html += "<table>\n";
    for (const TextCells& row : item.table) {
      for (const std::string& cell : row) {
        append_filled(html, &cell == row.data() ? "<tr><th scope=\"row\">@0</th>" : "<td>@0</td>", {xml_escaped(cell)});
      }
      html += "</tr>\n";
    }
    html += "</table>\n";
  }
  append_html_lines(html, item.given);
  if (!item.steps.empty()) {
    html += "<ol>\n";
    for (const std::string& step : item.steps) append_filled(html, "<li>@0</li>\n", {xml_escaped(step)});
    html += "</ol>\n";
  }
  if (item.working_space_mm > 0) {
    append_filled(html, "<div style=\"height: @0mm\"></div>\n", {std::to_string(item.working_space_mm)});
  }
  append_html_lines(html, item.answers);
  html += "</article>\n";
}

}  // namespace

std::string handout_html(const Handout& handout) {
  const std::string title = xml_escaped(handout.title);
  const bool is_for_students = !handout.name_label.empty();
  std::string html;
  append_filled(html, kHandoutHead, {xml_escaped(handout.language), title});
  for (const HandoutPart& part : handout.parts) {
    append_filled(html, "<section@0>\n<header><h1>@1</h1><b>@2</b></header>\n",
                  {is_for_students ? " class=\"own\"" : "", title, xml_escaped(part.heading)});
    if (is_for_students) append_html_lines(html, {{handout.name_label, ""}});
    for (const HandoutItem& item : part.items) append_html_item(html, item);
    html += "</section>\n";
  }
  return html + "</html>\n";
}

}  // namespace beadcode
