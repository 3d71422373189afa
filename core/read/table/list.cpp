// Figures alone, or behind a name or a sentence that may list their symbols.
#include <algorithm>
#include <cmath>

#include "core/read/numbers.h"
#include "core/read/table/table.h"

namespace beadcode {
namespace {

constexpr size_t kLongestLead = 200;

// Where the first figure starts. The numbers of "Task 2:", "p[3] =", "float64{" and R's "[1]" are none.
size_t start_of_list(std::string_view text) {
  size_t from = text.starts_with("[1] ") ? 4 : caption_size(text);
  const std::string_view lead = text.substr(0, kLongestLead);
  if (const size_t size = lead.find("] ="); size != std::string_view::npos) from = std::max(from, size);
  if (const size_t type = lead.find("64{"); type != std::string_view::npos) from = std::max(from, type + 2);
  size_t start = lead.find_first_of("0123456789", from);
  for (const std::string_view sign : {"½", "¼", "¾"}) start = std::min(start, lead.find(sign, from));
  return start - (start != std::string_view::npos && start > 0 && (text[start - 1] == '.' || text[start - 1] == '-'));
}

// The longest series of single letters, as in "A, B and C".
std::vector<std::string_view> letters_in(std::string_view lead, size_t& other_words) {
  std::vector<std::string_view> longest;
  std::vector<std::string_view> series;
  for (const std::string_view word : words_of(lead)) {
    if (is_one_character(word) && !is_digit(word[0])) {
      if (!series.empty() && std::count(series.back().data(), word.data(), '=') > 0) series.clear();
      series.push_back(word);
      if (series.size() > longest.size()) longest = series;
    } else if (!is_listed(word, "and und")) {
      series.clear();
      ++other_words;
    }
  }
  return longest;
}

}  // namespace

Table read_list(std::string_view text, const Vocabulary& vocabulary) {
  const size_t start = start_of_list(text);
  if (start == std::string_view::npos) return {};
  const std::string_view items = trim(text.substr(start, text.find(", dtype=", start) - start), " \t\n])};,.|`");
  const size_t offset = items.data() - text.data();
  const bool commas_separate = !contains_any(items, " \t\n;") && !(items.starts_with("0,") && items.rfind(',') == 1);

  Table table{Form::kList};
  size_t line = line_number_at(text, start);
  // Trimming may have taken the point of ".5".
  for (std::string_view rest = text.substr(start, offset + items.size() - start); !rest.empty();) {
    const std::string_view item = rest.substr(0, rest.find_first_of(commas_separate ? "," : " \t\n;"));
    const bool starts_line = item.data() > text.data() && item.data()[-1] == '\n';
    line += rest[0] == '\n';
    rest.remove_prefix(std::max<size_t>(item.size(), 1));
    std::string_view figure = trim(item, ",");
    if (figure.ends_with('f')) figure.remove_suffix(1);
    if (figure == "%" && !table.rows.empty()) {
      table.rows.back().cells[1].text += '%';
    } else if (!figure.empty() && figure != "|" && !is_listed(figure, starts_line ? kBullets : "& and und")) {
      if (!vocabulary.is_figure(figure)) return {};
      table.rows.push_back({line, item, {{std::to_string(table.rows.size() + 1)}, {std::string(figure)}}});
    }
  }

  // In "1 0.5, 2 0.5" the commas part pairs.
  const auto ends_pair = [&](const Row& row) {
    return row.source.ends_with(',') == ((&row - table.rows.data()) % 2 == 1);
  };
  if (table.rows.size() > 3 && std::all_of(table.rows.begin(), table.rows.end() - 1, ends_pair)) return {};

  const std::string_view lead = trim(text.substr(0, start), " \t\n[({|`-*");
  const size_t link = lead.find_last_of(":=");
  table.headings = {"", std::string(trim(lead.substr(0, link)))};
  double sum = 0;
  for (const Row& row : table.rows) sum += to_double(parse_number(row.text(1)).value_or(WrittenNumber()).value());
  const size_t lines = table.rows.empty() ? 0 : table.rows.back().line + 1 - table.rows[0].line;
  const bool is_straight = (lines == 1 || lines == table.rows.size()) && !contains_any(lead, "\n\t|,;");
  const bool is_named =
      link != std::string_view::npos || (lead.size() > 1 && table.role(1) == Role::kCount && is_straight);
  if (!lead.empty() && (table.rows.size() < 2 || !(is_named || std::abs(sum - 1) < kRoundedSumSlack))) return {};
  size_t other_words = 0;
  const std::vector<std::string_view> letters = letters_in(lead, other_words);
  table.is_embedded = other_words > (is_named ? 3 : 2);
  if (letters.size() == table.rows.size()) {
    for (size_t row = 0; row < letters.size(); ++row) table.rows[row].cells[0].text = letters[row];
    table.form = Form::kSideways;
    // An assignment to several variables.
    table.is_embedded |= lead.ends_with('=') && std::abs(sum - 1) >= kRoundedSumSlack;
  }
  return table;
}

}  // namespace beadcode
