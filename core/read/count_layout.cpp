// Every form is tried on the start of the text. Columns, which large tables have, may be convincing despite a faulty
// row, which is then refused. The other forms resemble prose and programs, so they must fit from end to end.
#include "core/read/count_layout.h"

#include <algorithm>
#include <tuple>

#include "core/read/numbers.h"
#include "core/read/table/count_judging.h"
#include "core/read/table/markup.h"
#include "core/read/task.h"

namespace beadcode {
namespace {

// A table on its side cannot be judged by its start, so every message up to this size is searched for its lines.
constexpr size_t kMostSidewaysBytes = size_t{1} << 20;

// The lines within `size` bytes after any blank ones; nothing if the first is longer.
std::string_view whole_lines(std::string_view text, size_t size) {
  const std::string_view start = head(text, std::min(text.find_first_not_of(" \t\n"), text.size()) + size);
  return start.size() < text.size() ? start.substr(0, start.rfind('\n') + 1) : start;
}

size_t numbers_in(std::string_view text) {
  size_t numbers = 0;
  for (size_t at = 0; at < text.size(); ++at) numbers += is_digit(text[at]) && (at == 0 || !is_digit(text[at - 1]));
  return numbers;
}

// Spares a message the search through all forms. A long table is full of numbers, or lies on its side and ends in them.
bool may_hold_counts(std::string_view text) {
  constexpr size_t kFewestNumbers = 12;
  if (text.size() <= kOpeningBytes) {
    return has_digit(text) || text.starts_with('[') || contains(text, "½") || contains(text, "¼") ||
           contains(text, "\xE2\x85");
  }
  const auto is_full = [&](size_t from) { return numbers_in(text.substr(from, kOpeningBytes)) >= kFewestNumbers; };
  size_t eighths = 0;
  while (eighths <= 8 && is_full((text.size() - kOpeningBytes) / 8 * eighths)) ++eighths;
  return eighths > 8 || text.starts_with('[') || numbers_in(text.substr(text.size() - 64)) > 2;
}

std::string_view sample_of(std::string_view text, size_t size) {
  const std::string_view lines = whole_lines(text, size);
  return 2 * lines.size() < size ? head(text, size) : lines;
}

// The first form other than columns that is convincing, or else the one that comes nearest. `columns` fit, if given.
std::optional<CountLayout> best_free_form(std::string_view text, bool is_asked_for, const CountLayout* columns,
                                          bool tries_pairs) {
  const auto merit = [](const CountLayout& one) {
    return std::tuple(one.resembles_table, one.is_flawless, one.sound_rows);
  };
  std::optional<CountLayout> nearest;
  for (const auto read_form : {read_literal, read_sideways, read_list, read_stacked, read_pairs}) {
    if (read_form == read_pairs && !tries_pairs) break;
    const size_t size = read_form == read_sideways && text.size() <= kMostSidewaysBytes ? text.size()
                        : read_form == read_pairs                                       ? kOpeningBytes
                                                                                        : kSampledBytes;
    std::optional<CountLayout> other = try_form(read_form, text, sample_of(text, size), is_asked_for);
    if (!other || (columns && !may_replace(*other, *columns))) continue;
    if (other->is_convincing || (other->rows.empty() && other->resembles_table && !columns)) return other;
    // Pairs would take its brackets for symbols, or read on where it breaks off.
    const bool is_whole_literal = other->form == Form::kLiteral && other->remark_line == 0 && other->resembles_table &&
                                  other->rows.size() > 1 && other->sound_rows == other->rows.size();
    if (!nearest || merit(*other) > merit(*nearest)) nearest = std::move(other);
    if (is_whole_literal) break;
  }
  return nearest;
}

// As in "a)", "•a", "1." and "**a**". The signs of "a*", ".txt", "$5" and "A♠" belong to the symbol, and in a cell of
// its own so do those of "<a>" and "a…".
bool is_decorated(std::string_view symbol, bool is_cell) {
  const auto is_sign_at = [&](size_t at) { return symbol[at] == '\xE2' && is_punctuation(symbol.substr(at)); };
  const auto is_between = [&](char open, char close) { return symbol.starts_with(open) && symbol.ends_with(close); };
  const bool is_numbered =
      contains(symbol, ". ") || (is_digit(symbol[0]) && contains(symbol, ".") && !is_number(symbol));
  if (contains_any(symbol, ":=()") || symbol.ends_with('.') || is_numbered || symbol.starts_with("* ") ||
      is_sign_at(0) || is_between('*', '*') || is_between('$', '$'))
    return true;
  return !is_cell && (is_between('<', '>') || (symbol.size() > 3 && is_sign_at(symbol.size() - 3)));
}

// Its symbols have kept signs that are none of theirs, or are all the same dash.
bool has_decorated_symbols(const CountLayout& layout) {
  const bool has_cells = layout.form != Form::kColumns || layout.separator != ' ' || layout.header_line > 0;
  return layout.rows.size() > 1 && all_of(layout.rows, [&](const Row& row) {
           const std::string_view symbol = row.text(layout.symbol_column);
           return looks_like_symbol(symbol) ? symbol == layout.rows[0].text(layout.symbol_column) &&
                                                  symbol == layout.rows[1].text(layout.symbol_column)
                                            : !symbol.empty() && is_decorated(symbol, has_cells);
         });
}

bool is_sound(const std::optional<CountLayout>& layout) {
  return layout && layout->is_convincing && layout->is_flawless && !has_decorated_symbols(*layout);
}

bool outweighs_fault(const CountLayout& other, const CountLayout& columns) {
  if (other.form == Form::kSideways && columns.names_symbols && columns.width == 2) return false;
  return other.is_convincing && other.form != Form::kPairs && may_replace(other, columns);
}

std::optional<CountLayout> best_layout(std::string_view text, bool is_asked_for) {
  const std::string_view lines = whole_lines(text, kSampledBytes);
  std::optional<CountLayout> columns = best_columns(lines, separators_in(lines));
  // The commonest table has no other reading.
  const auto is_plain = [](const Row& row) { return is_one_character(row.text(0)); };
  if (is_sound(columns) && columns->width == 2 && columns->rows.size() > 2 && !columns->has_title &&
      all_of(columns->rows, is_plain))
    return columns;

  const bool is_usable =
      columns && columns->is_flawless && (columns->rows.size() > 1 || (columns->width == 2 && !columns->has_title));
  const bool columns_fit = (columns && columns->is_convincing) || (is_asked_for && is_usable);
  const bool columns_suffice = columns_fit && columns->is_flawless && !pairs_explain_more(*columns, text);
  std::optional<CountLayout> other =
      best_free_form(text, is_asked_for, columns_fit ? &*columns : nullptr,
                     !(columns_suffice && (columns->is_convincing || columns->figure_column < columns->symbol_column)));
  // Another form would take the faulty row for a title, or its count for a symbol.
  if (const size_t line = columns ? line_of_faulty_count(*columns) : 0;
      line != 0 && !(other && outweighs_fault(*other, *columns))) {
    columns->unread_line = line;
    columns->resembles_table = (other && other->resembles_table) ||
                               (columns->sound_rows + columns->has_title > 1 && columns->wordy_columns < 2);
    return columns;
  }
  // "Report 2024" above "a = 5" is a title, and "New York: 5" one entry.
  const bool adds_nothing =
      other && columns_suffice && other->form == Form::kPairs &&
      (other->first_line < columns->first_line
           ? !other->is_linked && !looks_like_symbol(other->rows[0].text(0))
           : other->rows.size() == columns->rows.size() && (columns->width == 2 || columns->is_chain()) &&
                 !has_decorated_symbols(*columns));
  if (other && other->is_convincing && !adds_nothing) return other;
  if (columns_suffice) return columns;

  const bool finds_more = other && (!columns || other->sound_rows > columns->sound_rows);
  if (columns_fit) {
    // Columns must not pass over entries, or keep bullets in their symbols. A faulty row is theirs to refuse.
    const bool is_better = finds_more || (other && other->is_framed && other->is_flawless);
    return is_better && (columns->is_flawless || is_asked_for) ? other : columns;
  }
  if (is_asked_for && columns && !columns->is_flawless && columns->sound_rows > 0 && !finds_more) return columns;
  if (other && (other->resembles_table || (is_asked_for && (finds_more || other->is_flawless)))) return other;
  if (is_asked_for || (columns && columns->resembles_table)) return columns;
  return std::nullopt;
}

std::optional<CountLayout> layout_without_markup(std::string_view text, bool is_asked_for) {
  if (text.size() > kSampledBytes) return std::nullopt;
  const auto plain = std::make_shared<const std::string>(without_markup(text));
  std::optional<CountLayout> layout = *plain != text ? best_layout(*plain, is_asked_for) : std::nullopt;
  if (layout) layout->plain_text = plain;
  return layout;
}

// Only if each mask turns out to be a symbol.
std::optional<CountLayout> layout_with_masks(std::string_view text) {
  if (text.size() > kSampledBytes) return std::nullopt;
  const auto masked = std::make_shared<const std::string>(with_masked_signs(text));
  std::optional<CountLayout> layout = *masked != text ? find_count_layout(*masked, false) : std::nullopt;
  if (!is_sound(layout) || layout->rows.size() >= kSampledRows / 2) return std::nullopt;
  size_t size = masked->size();
  for (Row& row : layout->rows) {
    Cell& symbol = row.cells[layout->symbol_column];
    size -= symbol.text.size();
    symbol = {unmasked(symbol.text), true};
    size += symbol.text.size();
  }
  if (!layout->plain_text) layout->plain_text = masked;
  if (layout->form == Form::kColumns) layout->form = Form::kPairs;
  return size == text.size() ? layout : std::nullopt;
}

bool have_same_symbols(const CountLayout& one, const CountLayout& other) {
  const auto same = [&](auto& a, auto& b) { return a.text(one.symbol_column) == b.text(other.symbol_column); };
  return std::equal(one.rows.begin(), one.rows.end(), other.rows.begin(), other.rows.end(), same);
}

bool pattern_is_better(const CountLayout& pattern, const std::optional<CountLayout>& found) {
  if (!found) return pattern.rows.size() > 2 && (pattern.is_convincing || pattern.resembles_table);
  if (!pattern.is_convincing || (pattern.rows.size() == 2 && !(found->is_convincing && found->is_flawless)))
    return false;
  if (found->form == Form::kColumns)
    return found->unread_line == 0 && (!found->is_convincing || may_replace(pattern, *found));
  // Another form that gave these entries has had its verdict.
  return !found->is_flawless || !have_same_symbols(pattern, *found);
}

}  // namespace

std::optional<CountLayout> find_count_layout(std::string_view text, bool is_asked_for) {
  if (!is_asked_for && (starts_like_task(text) || !may_hold_counts(text))) {
    return best_columns(whole_lines(text, kSampledBytes), kPlainSeparators);
  }
  std::optional<CountLayout> found = best_layout(text, is_asked_for);
  if (is_sound(found) && (found->separator == '\t' || (found->form == Form::kSideways && found->rows.size() > 3)))
    return found;
  std::optional<CountLayout> masked = layout_with_masks(text);
  if (masked && !(is_sound(found) && have_same_symbols(*masked, *found))) return masked;
  if (is_sound(found)) return found;
  // There "\," is a backslash and the end of its cell.
  if (!(found && found->is_convincing && (found->separator == ',' || found->unread_line != 0))) {
    std::optional<CountLayout> plain = layout_without_markup(text, is_asked_for);
    if (is_sound(plain)) return plain;
    if (!found && plain && plain->resembles_table && !plain->is_convincing) found = std::move(plain);
  }
  std::optional<CountLayout> pattern = try_form(read_pattern, text, sample_of(text, kOpeningBytes), is_asked_for);
  if (pattern && pattern_is_better(*pattern, found)) return pattern;
  if ((found && (found->is_convincing || found->resembles_table)) || is_asked_for) return found;
  CountLayout unread;
  unread.first_line = first_line_of_figures(whole_lines(text, kOpeningBytes));
  if (looks_like_data(head(text, kOpeningBytes))) unread.unread_line = next_filled_line(text)->number;
  if (unread.first_line == 0 && unread.unread_line == 0) return found;
  unread.resembles_table = true;
  return unread;
}

}  // namespace beadcode
