#include "web/js/values.h"

#include <algorithm>
#include <iterator>

#include "core/base/limits.h"
#include "core/base/number_lists.h"

namespace beadcode {
namespace {

constexpr const char* kSymbolKindNames[] = {"character", "byte", "word"};

val byte_view(std::string_view bytes) {
  return val(emscripten::typed_memory_view(bytes.size(), reinterpret_cast<const uint8_t*>(bytes.data())));
}

// Encodes straight into the module's memory, which takes half the time of encoding first and copying then.
std::string utf8_from_js(val text) {
  constexpr size_t kMostBytesPerUnit = 3;
  constexpr size_t kPieceBytes = 1 << 18;
  const val encoder = val::global("TextEncoder").new_();
  size_t units = text["length"].as<size_t>();
  std::string bytes;
  bytes.reserve(std::min(kMostBytesPerUnit * units, kMaxFileBytes + kPieceBytes));
  while (units > 0) {
    const size_t start = bytes.size();
    bytes.resize(start + std::min(kMostBytesPerUnit * units, kPieceBytes));
    const val done = encoder.call<val>("encodeInto", text, byte_view(std::string_view(bytes).substr(start)));
    bytes.resize(start + done["written"].as<size_t>());
    if (bytes.size() > kMaxFileBytes) {
      fail("file-too-large", "The input is larger than the limit of {0} MB.", kMaxFileBytes >> 20);
    }
    units -= done["read"].as<size_t>();
    text = text.call<val>("slice", done["read"]);
  }
  return bytes;
}

val doubles_to_js(const DecimalList& numbers) {
  std::vector<double> doubles(numbers.size());
  for (size_t index = 0; index < doubles.size(); ++index) doubles[index] = to_double(numbers[index]);
  return typed_array(doubles);
}

[[noreturn]] void refuse_packed_data() { fail("bad-packed-data", "The packed code or its symbols are damaged."); }

void check_tree(const Code& code) {
  const CodeTree& tree = code.tree;
  const auto nodes = static_cast<int32_t>(tree.parents.size());
  if (nodes == 0 || tree.letters.size() != tree.parents.size() || tree.leaves.size() != code.symbols.size()) {
    refuse_packed_data();
  }
  for (int32_t node = 1; node < nodes; ++node) {
    const int32_t parent = tree.parents[node];
    if (parent < 0 || parent >= node || tree.letters[node] >= code.costs.size()) refuse_packed_data();
  }
  for (const int32_t leaf : tree.leaves) {
    if (leaf <= 0 || leaf >= nodes) refuse_packed_data();
  }
}

}  // namespace

val string_to_js(std::string_view utf8) {
  static const val decoder = [] {
    val options = val::object();
    options.set("ignoreBOM", true);
    return val::global("TextDecoder").new_(std::string("utf-8"), options);
  }();
  return decoder.call<val>("decode", byte_view(utf8));
}

val bytes_to_js(std::string_view bytes) { return byte_view(bytes).call<val>("slice"); }

std::string bytes_from_js(const val& byte_array) {
  if (byte_array.isString()) return utf8_from_js(byte_array);
  std::string bytes(byte_array["length"].as<size_t>(), '\0');
  byte_view(bytes).call<void>("set", byte_array);
  return bytes;
}

val decimals_to_js(const DecimalList& numbers) {
  return val::global("Array").call<val>("from", doubles_to_js(numbers));
}

DecimalList costs_from_js(const val& array) { return exact_costs(numbers_from_js<double>(array)); }

DecimalList counts_from_js(const val& array) { return exact_counts(numbers_from_js<double>(array)); }

val message_to_js(const Message& message) {
  val values = val::array();
  for (const MessageValue& value : message.values) {
    val entry = string_to_js(value.text);
    if (value.is_number) {
      val number = val::object();
      number.set("number", entry);
      entry = number;
    }
    values.call<void>("push", entry);
  }
  val object = val::object();
  object.set("code", string_to_js(message.code));
  object.set("message", string_to_js(message.english()));
  object.set("pattern", string_to_js(message.pattern));
  object.set("values", values);
  return object;
}

val messages_to_js(const std::vector<Message>& messages) {
  val array = val::array();
  for (const Message& message : messages) array.call<void>("push", message_to_js(message));
  return array;
}

val symbols_to_js(const Symbols& symbols) {
  std::string names;
  std::vector<uint32_t> name_ends;
  name_ends.reserve(symbols.size());
  for (const std::string& name : symbols.names) name_ends.push_back((names += name).size());
  val packed = val::object();
  packed.set("kind", val(kSymbolKindNames[static_cast<int>(symbols.kind)]));
  packed.set("names", bytes_to_js(names));
  packed.set("nameEnds", typed_array(name_ends));
  packed.set("counts", doubles_to_js(symbols.counts));
  return packed;
}

Symbols symbols_from_js(const val& packed) {
  Symbols symbols;
  const auto* kind =
      std::find(std::begin(kSymbolKindNames), std::end(kSymbolKindNames), packed["kind"].as<std::string>());
  if (kind == std::end(kSymbolKindNames)) refuse_packed_data();
  symbols.kind = static_cast<SymbolKind>(kind - std::begin(kSymbolKindNames));
  symbols.counts = counts_from_js(packed["counts"]);
  const std::string names = bytes_from_js(packed["names"]);
  symbols.names.reserve(symbols.size());
  uint32_t start = 0;
  for (const uint32_t end : numbers_from_js<uint32_t>(packed["nameEnds"])) {
    if (end < start || end > names.size()) refuse_packed_data();
    symbols.names.emplace_back(names, start, end - start);
    start = end;
  }
  if (symbols.names.size() != symbols.size()) refuse_packed_data();
  return symbols;
}

val code_to_js(const Code& code) {
  val packed = val::object();
  packed.set("symbols", symbols_to_js(code.symbols));
  packed.set("costs", decimals_to_js(code.costs));
  packed.set("parents", typed_array(code.tree.parents));
  packed.set("letters", typed_array(code.tree.letters));
  packed.set("leaves", typed_array(code.tree.leaves));
  packed.set("lengths", doubles_to_js({code.tree.codeword_lengths(code.costs.units), code.costs.places}));
  return packed;
}

Code code_from_js(const val& packed) {
  Code code{symbols_from_js(packed["symbols"]),
            costs_from_js(packed["costs"]),
            {numbers_from_js<int32_t>(packed["parents"]), numbers_from_js<Letter>(packed["letters"]),
             numbers_from_js<int32_t>(packed["leaves"])}};
  check_tree(code);
  return code;
}

}  // namespace beadcode
