#include <utility>

#include "core/base/escape.h"
#include "core/write/handout.h"
#include "core/write/template.h"

namespace beadcode {
namespace {

// Ragged lines need no hyphenation, and so no babel.
constexpr std::string_view kHandoutPreamble = R"(\documentclass[11pt,a4paper]{article}
\usepackage[hmargin=18mm,vmargin=16mm]{geometry}
\IfFileExists{lmodern.sty}{\usepackage[T1]{fontenc}\usepackage{lmodern}}{}
\pagestyle{empty}
\setlength{\parindent}{0pt}
\renewcommand{\arraystretch}{1.25}
\setlength{\tabcolsep}{4pt}
\frenchspacing
\raggedbottom
\newcommand{\sheethead}[2]{\parbox[b]{0.78\linewidth}{\raggedright\Large\bfseries #1\strut}\hfill\textbf{#2}\par
  \nopagebreak\smallskip\hrule height 1.2pt\nopagebreak}
\newenvironment{exercise}[2]{\par\vspace{6mm}\begin{minipage}{\linewidth}
  \textbf{\large #1}\hfill{\footnotesize #2}\par\raggedright\setlength{\parskip}{2mm}}{\end{minipage}\par}
\newcommand{\blank}{\rule{0pt}{7mm}\leaders\hrule\hskip 0pt plus 1filll\mbox{}}
\newcommand{\blankcell}{\rule[-2.5mm]{0pt}{8mm}\hspace*{12mm}}
\begin{document}
)";

// Also sets the signs of the worked solutions, which the text fonts lack.
std::string handout_latex_text(std::string_view text) {
  static constexpr std::pair<std::string_view, std::string_view> kSigns[] = {
      {"≈", "$\\approx$"}, {"₂", "$_2$"}, {"→", "$\\rightarrow$"}, {"·", "$\\cdot$"}};
  std::string latex = latex_escaped(text);
  for (const auto& [sign, command] : kSigns) {
    for (size_t at = 0; (at = latex.find(sign, at)) != std::string::npos;) latex.replace(at, sign.size(), command);
  }
  return latex;
}

void append_latex_lines(std::string& latex, const std::vector<HandoutLine>& lines) {
  for (const HandoutLine& line : lines) {
    append_filled(latex, line.value.empty() ? "@0~\\blank@2" : "@0~\\texttt{\\large @1}@2",
                  {handout_latex_text(line.label), handout_latex_text(line.value),
                   &line == &lines.back() ? "\\par\n" : "\\quad\n"});
  }
}

void append_latex_item(std::string& latex, const HandoutItem& item) {
  append_filled(latex, "\n\\begin{exercise}{@0}{@1}\n",
                {handout_latex_text(item.heading), handout_latex_text(item.aside)});
  if (!item.text.empty()) append_filled(latex, "@0\\par\n", {handout_latex_text(item.text)});
  if (!item.table.empty()) {
    append_filled(latex, "\\begin{tabular}{|l|*{@0}{c|}}\\hline\n", {std::to_string(item.table[0].size() - 1)});
    for (const TextCells& row : item.table) {
      for (const std::string& cell : row) {
        append_filled(latex, &cell == row.data() ? "@0" : " & @0",
                      {cell.empty() ? "\\blankcell" : handout_latex_text(cell)});
      }
      latex += " \\\\\\hline\n";
    }
    latex += "\\end{tabular}\\par\n";
  }
  append_latex_lines(latex, item.given);
  if (!item.steps.empty()) {
    latex += "\\begin{enumerate}\\small\\setlength{\\itemsep}{0pt}\\setlength{\\parskip}{0pt}\n";
    for (const std::string& step : item.steps) append_filled(latex, "\\item @0\n", {handout_latex_text(step)});
    latex += "\\end{enumerate}\n";
  }
  if (item.working_space_mm > 0) append_filled(latex, "\\vspace*{@0mm}\n", {std::to_string(item.working_space_mm)});
  append_latex_lines(latex, item.answers);
  latex += "\\end{exercise}\n";
}

}  // namespace

std::string handout_latex(const Handout& handout) {
  const std::string title = handout_latex_text(handout.title);
  const bool is_for_students = !handout.name_label.empty();
  std::string latex =
      suits_pdflatex(title) ? "" : "% The title may need LuaLaTeX or XeLaTeX, and a font that has it.\n";
  latex += kHandoutPreamble;
  for (const HandoutPart& part : handout.parts) {
    if (&part != handout.parts.data()) latex += is_for_students ? "\n\\newpage" : "\n\\vspace{10mm}";
    append_filled(latex, "\n\\sheethead{@0}{@1}\n", {title, handout_latex_text(part.heading)});
    if (is_for_students) append_filled(latex, "\\medskip @0~\\blank\\par\n", {handout_latex_text(handout.name_label)});
    for (const HandoutItem& item : part.items) append_latex_item(latex, item);
  }
  return latex + "\n\\end{document}\n";
}

}  // namespace beadcode
