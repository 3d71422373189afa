// Moves values between C++ and JavaScript, for the API module and the interface module alike. The JavaScript side of
// each shape is in shell/api/types.ts.
#pragma once

#include <emscripten/val.h>

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/decimal.h"
#include "core/base/message.h"
#include "core/code/code.h"

namespace beadcode {

using emscripten::val;

inline bool is_given(const val& value) { return !value.isUndefined() && !value.isNull(); }

// A typed array that owns a copy; a view would go stale when the memory grows.
template <typename Number>
val typed_array(std::span<const Number> numbers) {
  return val(emscripten::typed_memory_view(numbers.size(), numbers.data())).call<val>("slice");
}

template <typename Number>
val typed_array(const std::vector<Number>& numbers) {
  return typed_array(std::span<const Number>(numbers));
}

// Copies an array or a typed array in one call.
template <typename Number>
std::vector<Number> numbers_from_js(const val& array) {
  std::vector<Number> numbers(array["length"].as<size_t>());
  val(emscripten::typed_memory_view(numbers.size(), numbers.data())).call<void>("set", array);
  return numbers;
}

// Unlike val(std::string), keeps a leading byte-order mark and is fast on long text.
val string_to_js(std::string_view utf8);
val bytes_to_js(std::string_view bytes);
// Of a byte array, or of a string as UTF-8.
std::string bytes_from_js(const val& byte_array);

val decimals_to_js(const DecimalList& numbers);  // a plain array
DecimalList costs_from_js(const val& array);
DecimalList counts_from_js(const val& array);

val message_to_js(const Message& message);
val messages_to_js(const std::vector<Message>& messages);

val symbols_to_js(const Symbols& symbols);  // PackedSymbols
Symbols symbols_from_js(const val& packed);
val code_to_js(const Code& code);  // PackedCode
Code code_from_js(const val& packed);

}  // namespace beadcode
