#include "core/read/table/code_rows.h"

#include <algorithm>
#include <set>
#include <utility>

#include "core/base/sort.h"
#include "core/read/table/bead_notation.h"
#include "core/read/table/markup.h"

namespace beadcode {
namespace {

constexpr size_t kMostSkipNotices = 8;

// All rows may share one long line.
std::string_view start_of(const Row& row) { return row.source.substr(0, kOpeningBytes); }

// For ASCII and Latin-1, where the two cases differ in one bit.
std::string in_other_case(std::string name) {
  const auto last = static_cast<unsigned char>(name.empty() ? 0 : name.back() | 0x20);
  const bool is_ascii = name.size() == 1 && last >= 'a' && last <= 'z';
  const bool is_latin = name.size() == 2 && name[0] == '\xC3' && last != 0xB7 && last != 0xBF;
  if (is_ascii || is_latin) name.back() ^= 0x20;
  return name;
}

class CodeRowFinder {
 public:
  explicit CodeRowFinder(CodeReading& reading) : reading_(reading) {}

  Table find(std::string_view written) {
    const std::string text = without_fillers(written);
    find_table(text);
    const std::string plain = most_found_ < reading_.symbols.size() ? without_markup(text) : text;
    if (plain != text) find_table(plain);
    const std::string masked = most_found_ < reading_.symbols.size() ? with_masked_signs(plain) : plain;
    if (masked != plain) find_table(masked);
    if (table_.fault) fail(*table_.fault);
    remove_remarks();
    remove_counts();
    note_skipped();
    if (table_.rows.empty() && !reading_.notices.empty()) {
      fail("bad-code-table", "No line has a symbol with its codeword or length. Write them like this: e 011");
    }
    check_rows();
    match_case();
    remove_code_points(table_);
    // They point into the texts above.
    for (Row& row : table_.rows) row.source = {};
    table_.skipped = table_.leftovers = {};
    return std::move(table_);
  }

 private:
  std::string& symbol_of(Row& row) const { return row.cells[table_.symbol_column].text; }

  // A space takes the place of a no-break one, and of the words and signs in "Perle 2 + Perle 1".
  std::string without_fillers(std::string_view written) const {
    std::string text(written);
    for (const std::string_view filler : {"\u00A0", " Perle ", " Farbe ", " Bead ", " bead ", " Color ", " + "}) {
      if (!contains(text, filler) || reading_.spelling.is_part_of_a_name(trim(filler))) continue;
      std::string kept;
      for (std::string_view rest = text; !rest.empty();) {
        const bool is_filler = take_prefix(rest, filler);
        kept += is_filler ? ' ' : rest[0];
        rest.remove_prefix(!is_filler);
      }
      text = std::move(kept);
    }
    return text;
  }

  // Whether there is no need to try further forms.
  bool offer(Table table, const Vocabulary& vocabulary) {
    const bool has_labels = table.form == Form::kColumns && !contains("\t;,", {&table.separator, 1});
    std::set<std::string> found;
    for (Row& row : table.rows) {
      row.cells.resize(std::max(row.cells.size(), table.symbol_column + 1));
      std::string& symbol = row.cells[table.symbol_column].text;
      const bool was_blank = row.cells[table.symbol_column].is_blank();
      symbol = has_labels                     ? reading_.spelling.meant_by_label(symbol)
               : table.form == Form::kColumns ? reading_.spelling.meant_in_csv(symbol)
                                              : reading_.spelling.meant(symbol);
      row.cells[table.symbol_column].is_quoted |= symbol == " " && !was_blank;
      const auto is_figure = [&](const Cell& cell) {
        return &cell.text != &symbol && vocabulary.is_figure(trim(cell.text, " \"'`[("));
      };
      if (none_of(row.cells, is_figure)) continue;
      if (reading_.spelling.index_of(symbol))
        found.insert(symbol);
      else if (reading_.spelling.index_of(in_other_case(symbol)))
        found.insert(in_other_case(symbol));
    }
    const bool is_last_resort = most_found_ == 0 && !table_.fault && !is_settled_ &&
                                (table.form == Form::kPairs || table.fault || !table.headings.empty());
    if (found.size() > most_found_ || is_last_resort) {
      most_found_ = found.size();
      is_settled_ = !table.rows.empty() || table.form == Form::kPairs;
      table_ = std::move(table);
    }
    return most_found_ == reading_.symbols.size();
  }

  bool try_forms(std::string_view text, const Vocabulary& vocabulary) {
    if (offer(read_literal(text, vocabulary), vocabulary)) return true;
    // Brackets that are nested too deeply.
    if (table_.fault && table_.rows.empty() && text.find_first_of("[{") == text.find_first_not_of(" \t\n"))
      fail(*table_.fault);
    std::vector<Columns> bare_columns;
    for (const char separator : separators_in(text)) {
      std::optional<Columns> columns =
          separator == ':' || separator == '=' ? std::nullopt : read_columns(text, separator, vocabulary);
      if (!columns) continue;
      if (columns->header_line == 0 && separator != kMarkdown && separator != kLatex) {
        if (separator != ' ' || columns->symbol_column > 0) bare_columns.push_back(std::move(*columns));
      } else if (separator != ' ' || columns->headings.size() == 2 ||
                 !has_aligned_columns(text, *columns, vocabulary)) {
        if (offer(std::move(*columns), vocabulary)) return true;
      }
    }
    for (const auto read_form : {read_sideways, read_pairs, read_stacked}) {
      if (offer(read_form(text, vocabulary), vocabulary)) return true;
    }
    return std::any_of(bare_columns.begin(), bare_columns.end(),
                       [&](Columns& one) { return offer(std::move(one), vocabulary); }) ||
           offer(read_reversed(text, vocabulary), vocabulary) || offer(read_pattern(text, vocabulary), vocabulary);
  }

  // Then a heading or a codeword may hold single spaces.
  static bool has_aligned_columns(std::string_view text, const Columns& spaced, const Vocabulary& vocabulary) {
    const std::optional<Columns> aligned = read_columns(text, kAligned, vocabulary);
    return aligned && aligned->header_line == spaced.header_line && aligned->names_symbols &&
           all_of(aligned->rows, [&](const Row& row) { return row.cells.size() == aligned->headings.size(); }) &&
           any_of(aligned->rows,
                  [&](const Row& row) { return vocabulary.is_symbol(row.text(aligned->symbol_column)); });
  }

  bool has_lettered_words(const Table& table, const std::function<bool(std::string_view)>& is_plain) const {
    std::set<std::string> words;
    for (const Row& row : table.rows) {
      std::string word;
      for (size_t at = 1; at < row.cells.size(); ++at) word += is_plain(row.text(at)) ? "" : row.text(at);
      if (!word.empty() && reading_.spelling.knows(row.text(0))) words.insert(word);
    }
    return words.size() == reading_.symbols.size();
  }

  // Letters are taken for beads only if numbers and names do not do.
  void find_table(std::string_view text) {
    const auto is_plain = [&](std::string_view word) {
      word = trim(word, "\"'`[](){}<");
      return !word.empty() && (is_digit(word[0]) || (reading_.beads.read(word).unknown.empty() &&
                                                     !reading_.beads.read(word).letters.empty()));
    };
    const auto is_any = [&](std::string_view word) {
      return is_plain(word) || ((word.size() == 1 || role_of(word) == Role::kUnknown) &&
                                !is_listed(word, "mm cm bit Bit %") && could_be_beads(word, reading_.beads));
    };
    const bool is_complete = try_forms(text, {is_plain, &reading_.spelling});
    if (reading_.content == TableContent::kLengths) return;
    const Vocabulary any_beads{is_any, &reading_.spelling};
    if (!is_complete) {
      try_forms(text, any_beads);
    } else if (table_.form == Form::kPairs &&
               (!table_.leftovers.empty() || table_.role_with_labels(1) != Role::kUnknown)) {
      // The numbers that were found may only stand beside the codewords, as in "n BA (2 mm)".
      Table lettered = read_pairs(text, any_beads);
      if (!has_lettered_words(lettered, is_plain)) return;
      most_found_ = 0;
      offer(std::move(lettered), any_beads);
    }
  }

  // Above and below the table, a line that starts with no symbol of the message is a title, a total or the like.
  void remove_remarks() {
    std::vector<Row>& rows = table_.rows;
    std::set<size_t> lines_with_leftovers;
    for (const Line& line : table_.leftovers) lines_with_leftovers.insert(line.number);
    std::set<size_t> lines_with_titles;
    for (const Line& line : table_.skipped) lines_with_titles.insert(line.number);
    // A time or a number in front of each entry.
    const auto is_foreign = [&](const Row& row) { return !reading_.spelling.index_of(row.text(table_.symbol_column)); };
    const auto starts_line = [&](const Row& row) { return &row == rows.data() || (&row - 1)->line != row.line; };
    if (rows.size() > 3 && !starts_line(rows[1]) && starts_line(rows[2]) &&
        all_of(rows, [&](auto& row) { return is_foreign(row) == starts_line(row); }))
      std::erase_if(rows, is_foreign), table_.headings.clear();
    std::multiset<std::string> listed;
    for (size_t at = 0; at < rows.size() && !table_.leftovers.empty(); ++at) listed.insert(symbol_of(rows[at]));
    const auto is_entry = [&](Row& row) {
      const std::string& symbol = symbol_of(row);
      // "n = 3" above lines like "n: 10"
      const auto has_equals = [](const Row& one) { return contains(start_of(one), " = "); };
      const Row& middle = rows[rows.size() / 2];
      const bool is_setting =
          is_foreign(row) && middle.text(1).size() > 1 && !reading_.beads.read(row.text(1)).unknown.empty();
      if (rows.size() > reading_.symbols.size() && has_equals(row) && (is_setting || !has_equals(middle))) return false;
      // "I used 32 mm in all."
      if (reading_.spelling.index_of(symbol)) {
        return !lines_with_leftovers.contains(row.line) || row.line == middle.line ||
               std::next(listed.lower_bound(symbol)) == listed.upper_bound(symbol);
      }
      const bool is_odd = lines_with_leftovers.contains(row.line) || is_all_digits(symbol) || row.filled_width() < 2 ||
                          lines_with_titles.contains(row.line) ||
                          (row.source.starts_with("# ") && !has_digit(start_of(row))) ||
                          (!row.source.empty() && has_digit(start_of(row)) != has_digit(start_of(middle)));
      return !is_odd && !symbol.empty() && !reading_.spelling.is_remark(symbol);
    };
    std::set<size_t> remark_lines;
    std::vector<bool> are_entries;
    for (size_t at = 0; at < rows.size(); ++at) {
      const bool continues_remark = at > 0 && table_.form == Form::kPairs && rows[at].line == rows[at - 1].line &&
                                    !are_entries.back() && rows[0].line != rows.back().line;
      are_entries.push_back(!continues_remark && is_entry(rows[at]));
    }
    const size_t first = std::find(are_entries.begin(), are_entries.end(), true) - are_entries.begin();
    const size_t end =
        std::max<size_t>(first, are_entries.rend() - std::find(are_entries.rbegin(), are_entries.rend(), true));
    for (size_t at = 0; at < rows.size(); ++at) {
      if ((at >= first && at < end) || is_total(symbol_of(rows[at]))) continue;
      if (remark_lines.insert(rows[at].line).second) table_.skipped.push_back({rows[at].source, rows[at].line});
    }
    std::erase_if(table_.leftovers, [&](const Line& line) { return remark_lines.contains(line.number); });
    rows.erase(rows.begin() + end, rows.end());
    rows.erase(rows.begin(), rows.begin() + first);
  }

  // A program may list the counts of all symbols before their code.
  void remove_counts() {
    std::vector<Row>& rows = table_.rows;
    const size_t size = reading_.symbols.size();
    const auto is_count = [&](Row& row) {
      const std::optional<uint32_t> symbol = reading_.spelling.index_of(symbol_of(row));
      return symbol && row.text(table_.symbol_column == 0) == to_string(reading_.symbols.counts[*symbol]);
    };
    if (rows.size() < 2 * size || !std::all_of(rows.begin(), rows.begin() + size, is_count)) return;
    table_.skipped.push_back({{}, rows[0].line});
    rows.erase(rows.begin(), rows.begin() + size);
    if (table_.form == Form::kPairs) table_.headings.clear();
    remove_remarks();
  }

  void note_skipped() {
    compact_sort(table_.skipped.begin(), table_.skipped.end(), [](auto& a, auto& b) { return a.number < b.number; });
    size_t noted = 0;
    for (const Line& line : table_.skipped) {
      if (reading_.notices.size() == kMostSkipNotices || std::exchange(noted, line.number) == line.number) continue;
      if (table_.rows.empty() || line.number < table_.rows[0].line) {
        reading_.notices.emplace_back("title-skipped", "Line {0} was taken for a title and skipped.", line.number);
      } else {
        reading_.notices.emplace_back(
            "skipped-remark", "Line {0} has something that is no part of the table. It was left out.", line.number);
      }
    }
    for (const Line& line : table_.leftovers) {
      if (reading_.notices.size() == kMostSkipNotices) return;
      reading_.notices.emplace_back("word-skipped", "Line {0}: \"{1}\" has no codeword or length and was skipped.",
                                    line.number, excerpt(line.text.substr(0, line.text.find(' '))));
    }
  }

  // A cell too few or too many would shift the columns, and a count could pass for a codeword.
  void check_rows() {
    const size_t columns = table_.form == Form::kColumns ? table_.headings.size() : 0;
    const bool has_spaces = table_.separator == ' ' || table_.separator == kAligned;
    for (Row& row : table_.rows) {
      const size_t cells = row.filled_width();
      const bool may_be_beads = columns > 0 && table_.role(columns - 1) != Role::kCount &&
                                table_.symbol_column + 1 != columns && (table_.separator == ' ' || columns == 2);
      if (columns > 0 && ((cells > columns && !may_be_beads) || (has_spaces && cells > 1 && cells < columns))) {
        fail("bad-code-table", "Line {0} has {1} cells, but the table has {2} columns.", row.line, cells, columns);
      }
      for (size_t at = columns; columns > 0 && at < cells; ++at)
        row.cells[columns - 1].text += ' ' + row.cells[at].text;
      if (columns > 0) row.cells.resize(columns);
      if (symbol_of(row).empty()) fail("bad-code-table", "Line {0} has no symbol. Write a space as ␣.", row.line);
    }
  }

  // Only if no letter fits as it is written; a single wrong capital is a mistake to report.
  void match_case() {
    std::vector<std::string*> others;
    for (Row& row : table_.rows) {
      std::string& symbol = symbol_of(row);
      if (in_other_case(symbol) == symbol) continue;
      if (reading_.spelling.index_of(symbol)) return;
      if (reading_.spelling.index_of(in_other_case(symbol))) others.push_back(&symbol);
    }
    if (others.empty()) return;
    reading_.notices.emplace_back("other-case", "\"{0}\" was read as \"{1}\", and likewise the other letters.",
                                  *others[0], in_other_case(*others[0]));
    for (std::string* symbol : others) *symbol = in_other_case(*symbol);
  }

  CodeReading& reading_;
  Table table_;
  size_t most_found_ = 0;
  bool is_settled_ = false;
};

}  // namespace

Table find_code_rows(std::string_view written, CodeReading& reading) { return CodeRowFinder(reading).find(written); }

}  // namespace beadcode
