#include "core/compress/trace/answer_reader.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/compress/trace/notation.h"
#include "core/compress/trace/scanner.h"

namespace beadcode {
namespace {

using Shapes = std::vector<std::string_view>;

bool is_bracket(char32_t character) { return is_one_of(character, kOpeners) || is_one_of(character, kClosers); }

std::u32string_view without_blanks(std::u32string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(kBlanks), text.size()));
  return text.substr(0, text.find_last_not_of(kBlanks) + 1);
}

// The length of a label such as "Output:" at the start. Any other word may be a row of symbols.
size_t label_length(std::u32string_view text) {
  const size_t end = text.find_first_of(U":=");
  if (end == text.npos) return 0;
  const std::string word = ascii_lower_case(utf8_of(without_blanks(text.substr(0, end))));
  return is_listed(word, "output code codes tokens result answer ausgabe ergebnis antwort lösung") ? end + 1 : 0;
}

// Of a list with one token on each line, as in "1. (0,A)" or "1) 65".
std::u32string without_line_numbers(std::u32string_view text, TraceCodec codec) {
  std::u32string rest;
  uint32_t lines = 0;
  for (Scanner scanner(text); !scanner.at_end(); scanner.skip(kBlanks)) {
    if (scanner.number() != ++lines || !scanner.take(U".):")) return std::u32string(text);
    const bool is_spaced = scanner.skip(U" \t");
    if (!is_one_of(scanner.peek(), kOpeners) && !(is_spaced && codec == TraceCodec::kLzw)) return std::u32string(text);
    while (!scanner.at_end() && scanner.peek() != '\n') rest += text[scanner.at++];
    rest += '\n';
  }
  return lines > 1 ? rest : std::u32string(text);
}

// Quotes, or the dollars of LaTeX, around the whole. In LZSS and run lengths they may be symbols.
std::u32string_view without_quotes(std::u32string_view text, TraceCodec codec) {
  constexpr std::u32string_view kMarks = U"\"„“”`$";
  if (text.size() < 4 || codec == TraceCodec::kLzss || codec == TraceCodec::kRle) return text;
  const bool is_quoted = is_one_of(text[0], kMarks) && text.find_first_of(kMarks, 1) == text.size() - 1 &&
                         (is_decimal(text[1]) || is_one_of(text[1], kOpeners));
  return is_quoted ? text.substr(1, text.size() - 2) : text;
}

// Without a full stop after the last bracket, and without brackets around the whole list.
std::u32string_view bare_list(std::u32string_view text) {
  text = without_blanks(text);
  if (text.size() > 1 && text.back() == '.' && is_one_of(text[text.size() - 2], kClosers)) text.remove_suffix(1);
  if (text.size() < 2 || !is_one_of(text[0], kOpeners) || kClosers[kOpeners.find(text[0])] != text.back()) return text;
  const std::u32string_view inner = without_blanks(text.substr(1, text.size() - 2));
  Scanner scanner(text);
  for (const char* shape : {"n", "ne", "nle", "nl", "sl", "0nl"}) {
    if (scanner.tuple(shape, 16)) return text;
  }
  const bool is_list = inner.empty() || is_one_of(inner[0], kOpeners) || is_one_of(text[0], U"[{");
  return is_list ? inner : text;
}

class AnswerReader {
 public:
  AnswerReader(std::u32string_view text, const TraceRules& rules, uint32_t base)
      : scanner_(text), rules_(rules), base_(base) {}

  WrittenAnswer read() {
    const bool starts_with_tuple = is_one_of(scanner_.peek(), kOpeners);
    switch (rules_.codec) {
      case TraceCodec::kLzw:
        read_lzw();
        break;
      case TraceCodec::kLzss:
        read_lzss();
        break;
      case TraceCodec::kRle:
        read_runs(starts_with_tuple);
        break;
      case TraceCodec::kLz77:
      case TraceCodec::kLz78:
        read_phrases(starts_with_tuple);
        break;
    }
    return std::move(answer_);
  }

 private:
  // `read_token` returns nothing where there is none, and may set the fault itself.
  template <typename ReadToken>
  void read_each(std::u32string_view separators, ReadToken read_token) {
    for (scanner_.skip(separators); !scanner_.at_end(); scanner_.skip(separators)) {
      if (answer_.tokens.size() > kMaxTracedSymbols) return;  // which the replay refuses
      const size_t start = scanner_.at;
      const std::optional<Token> token = read_token();
      if (!token) return refuse_token(start);
      answer_.tokens.push_back(*token);
      answer_.spellings.push_back(spelling(start, scanner_.at));
      previous_end_ = scanner_.at;
    }
  }

  std::string spelling(size_t start, size_t end) const {
    return excerpt(utf8_of(scanner_.text.substr(start, end - start)));
  }

  void refuse_token(size_t start) {
    if (answer_.fault) return;
    const std::u32string_view text = scanner_.text;
    const bool is_tuple = is_one_of(text[start], kOpeners);
    const size_t last = text.find_first_of(is_tuple ? kClosers : kTokenSeparators, start + 1);
    const std::string written = spelling(start, last == text.npos ? text.size() : last + is_tuple);
    const size_t place = answer_.tokens.size() + 1;
    if (rules_.codec == TraceCodec::kLzw) {
      answer_.fault = rules_.hex
                          ? Message("bad-token", "Token {0}, “{1}”, is no code in hex.", place, written)
                          : Message("bad-token", "Token {0}, “{1}”, is no decimal code. For codes in hex, choose hex.",
                                    place, written);
      return;
    }
    const char* example = rules_.codec == TraceCodec::kLzss   ? "(1,A) (0,1,4)"
                          : rules_.codec == TraceCodec::kLz77 ? "(0,0,A) (1,4,B)"
                          : rules_.codec == TraceCodec::kLz78 ? "(0,A) (1,B)"
                                                              : "(4,A) (1,B)";
    answer_.fault = Message("bad-token", "Token {0}, “{1}”, cannot be read. Write tokens as in {2}, and a space as ␣.",
                            place, written, example);
  }

  std::optional<Token> any_tuple(Scanner& scanner, const Shapes& shapes) const {
    for (const std::string_view shape : shapes) {
      if (const auto token = scanner.tuple(shape, base_)) return token;
    }
    return std::nullopt;
  }

  // How tuples and single symbols stand beside each other in the whole answer. A letter is no digit and no bracket.
  struct Layout {
    bool has_tuple = false;
    bool has_letter = false;
    bool has_separator = false;
    bool symbols_touch = false;
    bool symbol_touches_tuple = false;
  };

  Layout survey(const Shapes& shapes) const {
    Layout layout;
    enum { kSeparator, kTuple, kSymbol } previous = kSeparator;
    for (Scanner scanner = scanner_; !scanner.at_end();) {
      if (scanner.skip(kTokenSeparators)) {
        layout.has_separator = true;
        previous = kSeparator;
      } else if (any_tuple(scanner, shapes)) {
        layout.has_tuple = true;
        layout.symbol_touches_tuple |= previous == kSymbol;
        previous = kTuple;
      } else {
        layout.has_letter |= !scanner.number(base_) && !is_bracket(scanner.symbol());
        layout.symbols_touch |= previous == kSymbol;
        layout.symbol_touches_tuple |= previous == kTuple;
        previous = kSymbol;
      }
    }
    return layout;
  }

  // As in "abc(3,6)x" or "a, b, (2,2)". A bracket outside a tuple is more likely a slip than a symbol, so it is
  // refused.
  template <typename TokenOfSymbol>
  void read_symbols_and_tuples(const Shapes& shapes, TokenOfSymbol token_of_symbol) {
    const Layout layout = survey(shapes);
    const bool is_running_text = layout.has_tuple ? layout.symbol_touches_tuple : layout.symbols_touch;
    if ((is_running_text || layout.symbols_touch) && layout.has_separator) {
      answer_.notices.push_back(
          is_running_text
              ? Message("separators-read", "Spaces and commas outside the brackets were read as symbols.")
              : Message("separators-skipped",
                        "Spaces and commas outside the brackets were skipped. As symbols, write ␣ and ','."));
    }
    read_each(is_running_text ? U"" : kTokenSeparators, [&]() -> std::optional<Token> {
      if (is_bracket(scanner_.peek())) return any_tuple(scanner_, shapes);
      return token_of_symbol(scanner_.symbol());
    });
  }

  void read_tuples(const Shapes& shapes) {
    read_each(std::u32string(kTokenSeparators).append(U"-–>→"), [&] {
      std::optional<Token> token = any_tuple(scanner_, shapes);
      if (token && shapes[0].back() == 'e' && !token->symbol) token->symbol = symbol_after_tuple();
      return token;
    });
  }

  // As in "(0,0)A (1,3) B".
  std::optional<char32_t> symbol_after_tuple() {
    Scanner after = scanner_;
    after.skip(U" ");
    const bool is_there = is_decimal(scanner_.text[scanner_.at - 2]) && !after.at_end() &&
                          !is_one_of(after.peek(), kTokenSeparators) && !is_bracket(after.peek());
    if (!is_there) return std::nullopt;
    scanner_ = after;
    return scanner_.take_end_mark() ? std::nullopt : std::optional(scanner_.symbol());
  }

  // The first token is a literal, and so tells how literals are marked.
  void read_lzss() {
    if (Scanner(scanner_).tuple("1s")) return read_tuples({"1s", "0nl"});
    if (Scanner(scanner_).tuple("0s")) return read_tuples({"0s", "1nl", "nl"});
    read_symbols_and_tuples({"nl", "0nl", "s"}, [](char32_t symbol) { return Token{.symbol = symbol}; });
  }

  std::optional<Token> code_of_letter(char32_t letter) {
    const std::optional<uint32_t> code = rules_.in_bytes && letter > 127 ? std::nullopt : rules_.code_of(letter);
    if (code) return Token{*code};
    answer_.fault = Message("bad-token", "Token {0}, “{1}”, is neither a code nor a letter of the alphabet.",
                            answer_.tokens.size() + 1, symbols_label({&letter, 1}, false));
    return std::nullopt;
  }

  // As 41, 0x41, 41h or 0b1000001.
  std::optional<uint32_t> code() {
    const size_t start = scanner_.at;
    if (scanner_.take_word("0x")) return scanner_.number(16);
    if (const auto value = scanner_.number(16); value && is_decimal(scanner_.text[start]) && scanner_.take(U"hH")) {
      return value;
    }
    scanner_.at = start;
    return scanner_.number(!rules_.hex && scanner_.take_word("0b") ? 2 : base_);
  }

  void read_lzw() {
    const Layout layout = survey({"n"});
    if (layout.has_tuple && layout.has_letter) {
      return read_symbols_and_tuples({"n"}, [&](char32_t letter) { return code_of_letter(letter); });
    }
    const std::u32string separators = std::u32string(kTokenSeparators).append(kOpeners).append(kClosers);
    const auto ends_word = [&] { return scanner_.at_end() || is_one_of(scanner_.peek(), separators); };
    read_each(separators, [&]() -> std::optional<Token> {
      const size_t start = scanner_.at;
      if (const auto value = code(); value && (skip_link() || ends_word())) return Token{*value};
      scanner_.at = start;
      const char32_t letter = scanner_.symbol();
      return ends_word() ? code_of_letter(letter) : std::nullopt;
    });
  }

  // After a code: the dash of "1-2" or "1 - 2", but not of "1 -2"; or the full stop that ends the answer.
  bool skip_link() {
    Scanner after = scanner_;
    const bool is_spaced = after.skip(kBlanks);
    const bool is_link = after.take(U"-–/→") ? after.skip(kBlanks) == is_spaced && !after.at_end()
                                             : !is_spaced && after.take(U".") && after.at_end();
    if (is_link) scanner_ = after;
    return is_link;
  }

  // The symbol after a number, outside brackets. Where tokens touch, as in "2l1o1 1W", a space is a symbol too.
  std::optional<char32_t> symbol_after_number(bool tokens_touch) {
    if (!tokens_touch || scanner_.peek() == '\n') scanner_.skip(kTokenSeparators);
    if (scanner_.at_end()) return std::nullopt;
    const bool is_digit = is_decimal(scanner_.peek());
    const char32_t symbol = scanner_.symbol();
    if (is_digit && !scanner_.at_end() && !is_one_of(scanner_.peek(), kTokenSeparators)) return std::nullopt;
    return symbol;
  }

  void read_phrases(bool in_brackets) {
    const bool has_length = rules_.codec == TraceCodec::kLz77;
    if (in_brackets) {
      const bool is_turned = !has_length && !Scanner(scanner_).tuple("ne") && Scanner(scanner_).tuple("sn");
      read_tuples({has_length ? "nle" : is_turned ? "sn" : "ne"});
    } else {
      read_each(kTokenSeparators, [&] { return bare_phrase(has_length); });
    }
    if (answer_.tokens.empty() || answer_.fault) return;
    const char32_t last = answer_.tokens.back().symbol.value_or(0);
    const auto has_it = [&](const Token& token) { return token.symbol == last; };
    if (is_one_of(last, U" -–—_$#/λ") && std::count_if(answer_.tokens.begin(), answer_.tokens.end(), has_it) == 1) {
      answer_.notices.emplace_back("last-symbol",
                                   "The last “{0}” was read as a symbol. If it marks the end, write EOF.",
                                   symbols_label({&last, 1}, false));
    }
  }

  std::optional<Token> bare_phrase(bool has_length) {
    const bool tokens_touch = scanner_.at == previous_end_;
    // More likely an index and a digit that have run together than one number.
    if (scanner_.peek() == '0' && is_decimal(scanner_.peek(1))) return std::nullopt;
    const std::optional<uint32_t> number = scanner_.number();
    if (has_length) scanner_.skip(kTokenSeparators);
    const std::optional<uint32_t> length = has_length ? scanner_.number() : 0;
    if (!number || !length) return std::nullopt;
    Scanner after = scanner_;
    after.skip(kTokenSeparators);
    if (after.take_end_mark() || after.at_end()) {
      scanner_ = after;
      return Token{*number, *length};
    }
    const std::optional<char32_t> symbol = symbol_after_number(tokens_touch);
    return symbol ? std::optional(Token{*number, *length, symbol}) : std::nullopt;
  }

  // (3,1) fits either order, so the first tuple that fits only one decides.
  std::string_view order_of_runs() const {
    for (Scanner scanner = scanner_; !scanner.at_end(); ++scanner.at) {
      const bool fits_count_first = Scanner(scanner).tuple("ls").has_value();
      if (fits_count_first != Scanner(scanner).tuple("sl").has_value()) return fits_count_first ? "ls" : "sl";
    }
    return "ls";
  }

  void read_runs(bool starts_with_tuple) {
    const std::u32string_view text = scanner_.text;
    if (starts_with_tuple || survey({"ls", "sl"}).has_tuple) {
      return read_symbols_and_tuples({order_of_runs()}, [](char32_t symbol) {
        return is_decimal(symbol) ? std::nullopt : std::optional(Token{0, 1, symbol});
      });
    }
    if (text.empty()) return;
    const bool count_first = is_decimal(text.front()) || !is_decimal(text.back());
    if (!read_products(count_first)) {
      read_each(count_first ? kTokenSeparators : U"",
                [&] { return count_first ? count_and_symbol() : symbol_and_count(); });
    }
    const bool has_letter = survey({}).has_letter || std::any_of(text.begin(), text.end(), is_bracket);
    if (is_decimal(text.front()) ? !has_letter : count_first && std::any_of(text.begin(), text.end(), is_decimal)) {
      answer_.notices.emplace_back("count-first", "Each count was read as standing before its symbol.");
    }
  }

  // As in "4×A 3×B" or "A^4 B^3". Since x and * may be symbols, every run must have its sign.
  bool read_products(bool count_first) {
    AnswerReader trial = *this;
    Scanner& scanner = trial.scanner_;
    trial.read_each(kTokenSeparators, [&]() -> std::optional<Token> {
      const auto first = count_first ? scanner.number() : std::optional<uint32_t>(scanner.symbol());
      scanner.skip(kBlanks);
      if (!first || !scanner.take(U"×x*·^")) return std::nullopt;
      scanner.skip(kBlanks);
      const std::optional<uint32_t> second =
          count_first ? std::optional<uint32_t>(trial.symbol_after_number(true)) : scanner.number();
      if (!second) return std::nullopt;
      return count_first ? Token{0, *first, *second} : Token{0, *second, *first};
    });
    if (trial.answer_.fault) return false;
    answer_ = std::move(trial.answer_);
    return true;
  }

  // A count of 1 may be left out, here and below.
  std::optional<Token> count_and_symbol() {
    const bool tokens_touch = scanner_.at == previous_end_;
    const uint32_t count = scanner_.number().value_or(1);
    const std::optional<char32_t> symbol = symbol_after_number(tokens_touch);
    return symbol ? std::optional(Token{0, count, symbol}) : std::nullopt;
  }

  std::optional<Token> symbol_and_count() {
    // In "o1 1W1", where counts touch their symbols, the space has a count of its own.
    if (!count_touched_ || !is_decimal(scanner_.peek(1))) scanner_.skip(kTokenSeparators);
    const char32_t symbol = scanner_.symbol();
    count_touched_ = !scanner_.skip(kTokenSeparators) && !scanner_.take(U":=");
    return Token{0, scanner_.number().value_or(1), symbol};
  }

  Scanner scanner_;
  const TraceRules& rules_;
  uint32_t base_;
  WrittenAnswer answer_;
  size_t previous_end_ = SIZE_MAX;
  bool count_touched_ = false;
};

}  // namespace

WrittenAnswer read_answer(std::string_view answer, const TraceRules& rules, bool is_binary) {
  const std::u32string whole = code_points_of(answer);
  const std::u32string_view text = without_blanks(whole);
  const size_t label = label_length(text);
  const std::u32string list =
      without_line_numbers(without_quotes(without_blanks(text.substr(label)), rules.codec), rules.codec);
  WrittenAnswer written = AnswerReader(bare_list(list), rules, is_binary ? 2 : rules.hex ? 16 : 10).read();
  if (label > 0) {
    written.notices.emplace_back("label-skipped", "The label “{0}” was left out.", utf8_of(text.substr(0, label)));
  }
  return written;
}

}  // namespace beadcode
