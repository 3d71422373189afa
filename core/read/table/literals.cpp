// Programming languages differ in their brackets, links and type names, but all print a table as a list of entries. So
// the text is parsed leniently into a tree, and the table is the list in it with the most entries.
#include <algorithm>

#include "core/base/limits.h"
#include "core/read/table/table.h"

namespace beadcode {
namespace {

constexpr std::string_view kOpening = "([{";
constexpr std::string_view kClosing = ")]}";
constexpr std::string_view kKeyLinks[] = {"=>", "->", ":=", "=", ":", "to "};
constexpr std::string_view kProgramWords = "enum return if for while def fn func function print class";
constexpr std::string_view kAlphabetNames = "symbols chars characters letters alphabet zeichen buchstaben";

// More words around the brackets are a text or a program, which is turned down quickly.
constexpr size_t kMostWordsAround = 200;
constexpr size_t kLongestComment = 200;

struct Node {
  std::optional<Cell> key;
  Cell value;  // for a list, the name of its type or function
  std::vector<Node> items;
  char bracket = 0;  // 0 unless it is a list
  size_t line = 0;

  bool is_flat_list() const {
    return bracket && none_of(items, [](const Node& item) { return item.key || item.bracket; });
  }
};

Cell cell_of(const Node& node) {
  if (!node.bracket) return node.value;
  if (!node.is_flat_list()) return {};
  Cell cell{{}, false, false, node.bracket == '[' ? Role::kCodeword : Role::kUnknown};
  for (const Node& item : node.items)
    (cell.text += cell.text.empty() || item.value.text.empty() ? "" : ", ") += item.value.text;
  return cell;
}

class LiteralParser {
 public:
  // Where a space follows the signs that part the items, "0,5" is one number.
  LiteralParser(std::string_view text, const Vocabulary& vocabulary)
      : rest_(text), has_decimal_commas_(!vocabulary.message && (contains(text, "; ") || contains(text, ", "))) {}

  Node parse() {
    Node root{{}, {}, {}, '\n'};
    read_items(root, 0);
    return root;
  }

  std::optional<size_t> too_deep_line;
  std::optional<size_t> unclosed_line;

 private:
  bool starts_with_one_of(std::string_view signs) const { return !rest_.empty() && signs.find(rest_[0]) != signs.npos; }

  void skip(std::string_view signs) {
    for (;; rest_.remove_prefix(1)) {
      if (rest_.starts_with("# ") || rest_.starts_with("// ") || rest_.starts_with("```") ||
          rest_.starts_with("import ") || rest_.starts_with("from ")) {
        rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()));
      }
      if (const size_t end = rest_.starts_with("/* ") ? rest_.substr(0, kLongestComment).find("*/") : rest_.npos;
          end != rest_.npos) {
        line_ += std::count(rest_.begin(), rest_.begin() + end, '\n');
        rest_.remove_prefix(end + 2);
      }
      if (!starts_with_one_of(signs)) return;
      line_ += rest_[0] == '\n';
    }
  }

  bool take_link() {
    return std::any_of(std::begin(kKeyLinks), std::end(kKeyLinks), [&](auto link) { return take_prefix(rest_, link); });
  }

  // Java and Go print any character as a key without quotes: { =1, ,=2, }=3} and map[ :1 ]:2].
  std::optional<Cell> take_bare_key(const Node& list) {
    const bool is_go = list.value.text == "map";
    if (list.bracket != '{' && !is_go) return std::nullopt;
    std::string_view rest = rest_;
    if (!list.items.empty() && !take_prefix(rest, is_go ? " " : ", ")) return std::nullopt;
    if (rest.size() < 3 || rest[1] != (is_go ? ':' : '=') || rest[2] == ' ' || rest[2] == '>') return std::nullopt;
    if ((rest[0] == '"' || rest[0] == '\'') && rest[2] == rest[0]) return std::nullopt;
    line_ += rest[0] == '\n';
    rest_ = rest.substr(2);
    return Cell{std::string(1, rest[0]), true};
  }

  Cell take_scalar(bool is_divisor = false) {
    if (is_listed(rest_.substr(0, 2), "u' b' L' :\"")) rest_.remove_prefix(1);
    if (const size_t size = quoted_size(rest_); size > 0) {
      Cell cell{without_quotes(rest_.substr(0, size)), true};
      rest_.remove_prefix(size);
      return cell;
    }
    // Ruby writes :a for a symbol.
    if (rest_.size() > 1 && rest_[0] == ':' && rest_[1] >= 'A' && rest_[1] != '[') rest_.remove_prefix(1);
    const bool has_comma = has_decimal_commas_ && rest_.starts_with("0,") && has_digit(rest_.substr(2, 1));
    size_t size = std::min(rest_.find_first_of(" \t\n,;:=()[]{}", has_comma ? 2 : 1), rest_.size());
    if (rest_[size - 1] == '_') size += std::max<size_t>(index_size(rest_.substr(size - 1)), 1) - 1;
    Cell cell{std::string(rest_.substr(0, size))};
    rest_.remove_prefix(size);
    if (!is_digit(cell.text[0])) return cell;
    std::erase(cell.text, '_');
    // Suffixes of types, as in 0.5f and 5u32.
    const size_t end = std::min(cell.text.find_first_not_of("0123456789."), cell.text.size());
    if (is_listed(cell.text.substr(end), "f L u n u8 u32 u64 i32 i64 f32 f64 usize")) cell.text.resize(end);
    // Haskell prints a fraction as 2 % 5.
    if (has_digit(head(rest_, 4)) && !is_divisor && take_prefix(rest_, " % "))
      cell.text += '/' + take_scalar(true).text;
    return cell;
  }

  Node read_value(size_t depth) {
    Node node;
    node.line = line_;
    if (rest_.empty() || starts_with_one_of(",;)]}")) return node;
    if (!starts_with_one_of(kOpening)) {
      node.value = take_scalar();
      const bool is_name = !node.value.is_quoted && !is_digit(node.value.text[0]) && node.value.text.size() > 1;
      if (is_name && rest_.starts_with(" {")) rest_.remove_prefix(1);
      if (!is_name || !starts_with_one_of(kOpening)) return node;
    }
    if (depth == kMaxNesting) {
      too_deep_line = line_;
      rest_ = {};
      return node;
    }
    node.bracket = rest_[0];
    rest_.remove_prefix(1);
    read_items(node, depth + 1);
    if (node.value.text == "Fraction" && node.items.size() == 2)
      return {{}, {node.items[0].value.text + '/' + node.items[1].value.text}, {}, 0, node.line};
    // NumPy writes array([5, 2], dtype=int32).
    if (node.value.text == "array" && !node.items.empty() && node.items[0].is_flat_list() &&
        (node.items.size() == 1 || node.items[1].key) && !node.items[0].key)
      return std::move(node.items[0]);
    // PHP writes string(2) "10".
    if (node.value.text == "string" && take_prefix(rest_, " ")) node.items = {Node{{}, take_scalar()}};
    return node;
  }

  void read_items(Node& list, size_t depth) {
    while (depth > 0 || list.items.size() < kMostWordsAround || list.items.back().bracket) {
      std::optional<Cell> key = take_bare_key(list);
      if (!key) skip(depth > 0 ? " \t\n,;" : " \t\n,;)]}");
      if (rest_.empty() && depth > 0) unclosed_line = list.line;
      if (rest_.empty()) return;
      if (!key && starts_with_one_of(kClosing)) return rest_.remove_prefix(1);
      // PHP and C# write a key in brackets, also a space.
      if (!key && rest_.starts_with("[ ] =")) key = {" ", true}, rest_.remove_prefix(4), take_link(), skip(" ");
      Node item = read_value(depth);
      skip(key ? "" : " \t");
      if (!key && take_link()) {
        key = item.is_flat_list() && item.items.size() == 1 ? item.items[0].value : cell_of(item);
        skip(" \t\n");
        item = read_value(depth);
      }
      item.key = std::move(key);
      list.items.push_back(std::move(item));
    }
  }

  std::string_view rest_;
  bool has_decimal_commas_;
  size_t line_ = 1;
};

// Turns one list into rows.
class ListRows {
 public:
  ListRows(const Node& list, const Vocabulary& vocabulary) : vocabulary_(vocabulary) {
    const std::vector<Node>& items = list.items;
    if (add_parallel_lists(items)) return;
    if (all_of(items, [](const Node& item) { return item.bracket && !item.key; })) {
      for (const Node& item : items) {
        const bool is_one_pair = item.items.size() == 1 && item.items[0].key;
        is_one_pair ? add_keyed(item.items[0]) : add_record(item);
      }
      if (!table.is_linked) take_header(), choose_symbol_column();
    } else if (list.bracket == '\n') {
      return;
    } else if (list.is_flat_list()) {
      // Map.of("a", 5, "b", 2) and {:a 5, :b 2}
      for (size_t at = 0;
           items.size() % 2 == 0 && at < items.size() && (items[at].value.is_quoted || list.bracket == '{'); at += 2) {
        table.rows.push_back({items[at].line, {}, {items[at].value, items[at + 1].value}});
      }
      const auto has_word = [&](const Row& row) {
        return vocabulary_.is_symbol(row.text(0)) && !vocabulary_.is_figure(row.text(0));
      };
      const bool is_map = list.bracket == '(' || (list.bracket == '{' && all_of(table.rows, has_word));
      if (2 * table.rows.size() != items.size() || !is_map) table.rows.clear();
    } else {
      for (const Node& item : items) {
        const bool is_like_first = vocabulary_.message || !item.bracket == !items[0].bracket;
        item.key&& is_like_first ? add_keyed(item) : table.leftovers.push_back({"", item.line});
      }
      // A table for decoding has the codewords as its keys.
      vocabulary_.message ? choose_symbol_column() : turn_if_keys_are_headings();
    }
  }

  size_t sound_rows() const {
    return count_if(table.rows, [&](const Row& row) {
      if (vocabulary_.message && !vocabulary_.is_symbol(row.text(table.symbol_column))) return false;
      return any_of(row.cells, [&](const Cell& cell) {
        return &cell != &row.cells[0] + table.symbol_column && vocabulary_.is_figure(cell.text);
      });
    });
  }

  Table table{Form::kLiteral};

 private:
  // Records may list their fields in any order.
  void add_fields(const Node& record, Row& row) {
    constexpr size_t kMostFields = 32;
    std::vector<std::string>& headings = table.headings;
    for (const Node& field : record.items) {
      size_t column = row.cells.size();
      if (field.key) {
        headings.resize(std::max(headings.size(), column));
        column = std::find(headings.begin(), headings.end(), field.key->text) - headings.begin();
        if (column >= kMostFields) continue;
        if (column == headings.size()) headings.push_back(field.key->text);
      }
      row.cells.resize(std::max(row.cells.size(), column + 1));
      row.cells[column] = cell_of(field);
    }
  }

  void add_record(const Node& record) { add_fields(record, table.rows.emplace_back(Row{record.line})); }

  void add_keyed(const Node& item) {
    table.is_linked = true;
    Row& row = table.rows.emplace_back(Row{item.line, {}, {*item.key}});
    if (vocabulary_.message && !item.key->is_quoted)
      row.cells[0].text = vocabulary_.message->meant_by_number(item.key->text);
    if (!item.bracket) return row.cells.push_back(item.value);
    add_fields(item, row);
    for (size_t at = 1; item.is_flat_list() && at < row.cells.size(); ++at) {
      row.cells[at].may_continue = at > 1;
      if (item.bracket == '[' && vocabulary_.message) row.cells[at].role = Role::kCodeword;
    }
  }

  // [["letter", "count"], ["a", 5]]
  void take_header() {
    if (table.rows.size() < 2 || !table.headings.empty()) return;
    const std::vector<Cell>& first = table.rows[0].cells;
    const auto is_heading = [](const Cell& cell) {
      return cell.text.size() > 1 && role_of(cell.text) != Role::kUnknown;
    };
    if (!all_of(first, is_heading)) return;
    for (const Cell& cell : first) table.headings.push_back(cell.text);
    table.rows.erase(table.rows.begin());
  }

  // {"en": {"a": 3, "n": 3}, "de": {"a": 5, "n": 2}}
  void turn_if_keys_are_headings() {
    const std::vector<std::string>& names = table.headings;
    const auto is_column = [&](const Row& row) {
      return !looks_like_symbol(row.text(0)) && row.cells.size() == names.size() &&
             none_of(row.cells, std::mem_fn(&Cell::is_blank));
    };
    if (names.size() < 3 || table.rows.size() < 2 || !std::all_of(names.begin() + 1, names.end(), looks_like_symbol) ||
        !all_of(table.rows, is_column)) {
      return;
    }
    Table turned{Form::kLiteral, 0, {""}};
    for (size_t at = 1; at < names.size(); ++at) turned.rows.push_back({table.rows[0].line, {}, {{names[at], true}}});
    for (const Row& column : table.rows) {
      turned.headings.emplace_back(column.text(0));
      for (size_t at = 1; at < names.size(); ++at) turned.rows[at - 1].cells.push_back(column.cells[at]);
    }
    table = std::move(turned);
  }

  // symbols = ['a', 'b'] and counts = [5, 2]
  bool add_parallel_lists(const std::vector<Node>& items) {
    std::vector<const Node*> lists;
    Node letters;  // of symbols = "ab"
    for (const Node& item : items) {
      if (item.bracket && item.items.size() >= 2) lists.push_back(&item);
      if (item.key && item.value.is_quoted && is_listed(item.key->text, kAlphabetNames) && !letters.bracket) {
        letters = {item.key, {}, {}, '[', item.line};
        for (std::string_view rest = item.value.text; !rest.empty();
             rest.remove_prefix(letters.items.back().value.text.size()))
          letters.items.push_back({{}, {std::string(first_characters(rest, 1)), true}});
        if (letters.items.size() >= 2) lists.push_back(&letters);
      }
    }
    const auto is_word = [&](const Node& item) { return !vocabulary_.is_figure(item.value.text); };
    const auto is_name = [&](const Node& item) { return item.value.is_quoted || is_word(item); };
    if (lists.size() < 2 || lists.size() > 6) return false;
    if (lists[0]->key && !is_word(lists[0]->items[0]) && is_word(lists[1]->items[0])) std::swap(lists[0], lists[1]);
    if (!lists[0]->is_flat_list()) return false;
    const std::vector<Node>& symbols = lists[0]->items;
    const std::vector<Node>& figures = lists[1]->items;
    if (!all_of(symbols, is_name) || !vocabulary_.is_figure(cell_of(figures[0]).text) ||
        2 * count_if(symbols, is_word) <= std::ssize(symbols)) {
      return false;
    }
    for (const Node* list : lists) {
      if (list->items.size() != symbols.size()) table.fault = uneven_lines(vocabulary_, list->line, lists[0]->line);
      table.headings.push_back(list->key ? list->key->text : "");
      table.rows.resize(symbols.size(), {lists[1]->line});
      for (size_t row = 0; row < symbols.size(); ++row) {
        table.rows[row].cells.push_back(row < list->items.size() ? cell_of(list->items[row]) : Cell());
      }
    }
    return true;
  }

  void choose_symbol_column() {
    std::vector<size_t> claims;
    for (const Row& row : table.rows) {
      claims.resize(std::max(claims.size(), row.cells.size()));
      for (size_t column = 0; column < row.cells.size(); ++column) {
        const Cell& cell = row.cells[column];
        const bool is_word = !vocabulary_.is_figure(cell.text);
        claims[column] +=
            cell.is_quoted + is_word + 2 * (vocabulary_.is_symbol(cell.text) && (is_word || vocabulary_.message));
      }
    }
    for (size_t column = 0; column < claims.size(); ++column) {
      if (table.role(column) == Role::kSymbol) claims[column] += 4 * table.rows.size();
    }
    table.symbol_column = std::max_element(claims.begin(), claims.end()) - claims.begin();
  }

  const Vocabulary& vocabulary_;
};

class TableSearch {
 public:
  explicit TableSearch(const Vocabulary& vocabulary) : vocabulary_(vocabulary) {}

  void visit(const Node& node) {
    if (!node.bracket) return;
    ListRows rows(node, vocabulary_);
    const size_t sound = rows.sound_rows();
    // A program prints its counts before its code, and only the code in quotes or brackets.
    const Cell* last = sound > 0 && vocabulary_.message && !rows.table.rows[0].cells.empty()
                           ? &rows.table.rows[0].cells.back()
                           : nullptr;
    const size_t merit = 2 * sound + (last && (last->is_quoted || last->role == Role::kCodeword));
    if (merit > best_merit_ || (last && merit == best_merit_)) {
      best_merit_ = merit;
      best_ = &node;
      table = std::move(rows.table);
    }
    for (const Node& item : node.items) visit(item);
  }

  // Notes what stands outside the table: more than a name and a title makes it a part of something else.
  void judge_surroundings(const Node& node, bool is_in_brackets) {
    const bool is_root = node.bracket == '\n';
    const bool is_word = !node.bracket && !node.value.is_quoted;
    words_around_ += is_word;
    table.is_embedded |=
        is_listed(node.value.text, is_word && is_in_brackets ? "" : kProgramWords) || words_around_ > 16;
    if (&node == best_ && !is_root) return;
    const bool is_other_data =
        node.bracket ? node.items.size() > 1 && !is_root && !holds_best(node) : node.key.has_value();
    if (is_other_data && best_->bracket != '\n' && table.skipped.size() < 8) table.skipped.push_back({"", node.line});
    for (const Node& item : node.items) {
      if (&node != best_ || !item.bracket) judge_surroundings(item, !is_root);
    }
  }

  const Node* best() const { return best_; }

  Table table;

 private:
  bool holds_best(const Node& node) const {
    return &node == best_ || any_of(node.items, [&](const Node& item) { return holds_best(item); });
  }

  const Vocabulary& vocabulary_;
  const Node* best_ = nullptr;
  size_t best_merit_ = 0;
  size_t words_around_ = 0;
};

}  // namespace

Table read_literal(std::string_view text, const Vocabulary& vocabulary) {
  if (!contains_any(text.substr(0, kOpeningBytes), kOpening)) return {};
  LiteralParser parser(text, vocabulary);
  const Node root = parser.parse();
  TableSearch search(vocabulary);
  const char* code = vocabulary.fault_code();
  if (parser.too_deep_line) {
    search.table.fault.emplace(code, "Line {0}: brackets are nested deeper than the limit of {1}.",
                               *parser.too_deep_line, kMaxNesting);
    return search.table;
  }
  search.visit(root);
  if (!search.best()) return {};
  search.judge_surroundings(root, false);
  Table table = std::move(search.table);
  if (parser.unclosed_line)
    table.fault.emplace(code, "The bracket on line {0} is never closed.", *parser.unclosed_line);
  // The key above a dictionary names its figures.
  if (table.headings.empty() && search.best()->key && !vocabulary.message)
    table.headings = {"", search.best()->key->text};
  return table;
}

}  // namespace beadcode
