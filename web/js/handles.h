// What the generated headers "border/…" are made of. They mirror the TypeScript types of shell/, so that the compiler
// checks every field, call and choice that a view names. docs/typed-border.md shows how to use them.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "web/js/values.h"

namespace beadcode::shell {

// Refers to a value in JavaScript. Nothing is copied until a field is read, and copies of a handle share the value.
class Handle {
 public:
  Handle() = default;
  explicit Handle(val value) : value_(std::move(value)) {}

  // False for undefined and null. The fields of such a value are absent too: empty, false or NaN.
  explicit operator bool() const { return is_given(value_); }
  bool is(const Handle& other) const { return value_.strictlyEquals(other.value_); }
  // Unchecked: for a container that keeps answers of any call and knows which one it made.
  template <typename Shape>
  Shape as() const {
    return Shape(value_);
  }
  // For web/platform.
  const val& js() const { return value_; }

 protected:
  val field(const char* name) const;
  void put(const char* name, const val& value);
  // Takes those of the fields "a|b|c" that `other` has.
  void fill(const Handle& other, std::string_view names);
  size_t js_length() const;

 private:
  val value_ = val::undefined();
};

// A new object with the same fields, to change some of them.
template <typename Shape>
Shape copy_of(const Shape& shape) {
  return Shape(val::global("Object").call<val>("assign", val::object(), shape.js()));
}

// A string that stays in JavaScript, because it may be large.
struct Text : Handle {
  using Handle::Handle;
  size_t size() const { return js_length(); }
  std::string start(size_t units) const;
};

template <typename Type, typename... Types>
concept Among = (std::is_same_v<Type, Types> || ...);
template <typename Type>
concept AnyNumber = std::is_arithmetic_v<Type> && !std::is_same_v<Type, bool>;
template <typename Type>
concept AnyText = Among<Type, std::string, Text>;

// A type as a parameter.
template <typename Type>
using In = std::conditional_t<std::is_same_v<Type, std::string>, std::string_view, const Type&>;

double number_from_js(const val& value);
std::string string_from_js(const val& value);
std::vector<std::string> strings_from_js(const val& array);

template <typename Type>
Type from_js(const val& value) {
  if constexpr (std::is_same_v<Type, bool>) {
    return value.isTrue();
  } else if constexpr (AnyNumber<Type>) {
    return std::is_integral_v<Type> && !is_given(value) ? 0 : static_cast<Type>(number_from_js(value));
  } else if constexpr (std::is_same_v<Type, std::string>) {
    return string_from_js(value);
  } else if constexpr (requires(Type optional) { optional.has_value(); }) {
    return is_given(value) ? Type(from_js<typename Type::value_type>(value)) : std::nullopt;
  } else {
    return Type(value);
  }
}

template <typename Type>
val to_js(const Type& value) {
  if constexpr (std::is_arithmetic_v<Type>) {
    return val(static_cast<std::conditional_t<AnyNumber<Type>, double, bool>>(value));
  } else if constexpr (std::is_convertible_v<Type, std::string_view>) {
    return string_to_js(value);
  } else {
    return value.js();
  }
}

template <typename Item, bool kIsTyped = false>
struct List : Handle {
  using Handle::Handle;
  List() = default;
  List(const std::vector<Item>& items) : Handle(array_of(items)) {}

  size_t size() const { return js_length(); }
  bool empty() const { return size() == 0; }
  Item operator[](size_t index) const { return from_js<Item>(*this ? js()[index] : js()); }
  List first(size_t count) const { return List(js().template call<val>("slice", 0, count)); }

  // Copies numbers and strings in one call.
  template <typename As = Item>
  std::vector<As> to_vector() const {
    if constexpr (AnyNumber<Item>) {
      return *this ? numbers_from_js<As>(js()) : std::vector<As>();
    } else if constexpr (std::is_same_v<Item, std::string>) {
      return *this ? strings_from_js(js()) : std::vector<As>();
    } else {
      std::vector<As> items;
      for (const Item& item : *this) items.emplace_back(item);
      return items;
    }
  }

  struct Iterator {
    Item operator*() const { return list[index]; }
    void operator++() { ++index; }
    bool operator!=(size_t end) const { return index != end; }
    const List& list;
    size_t index;
  };
  Iterator begin() const { return {*this, 0}; }
  size_t end() const { return size(); }

 private:
  static val array_of(const std::vector<Item>& items) {
    if constexpr (kIsTyped) {
      return typed_array(items);
    } else {
      val array = val::array();
      for (const Item& item : items) array.call<void>("push", to_js(item));
      return array;
    }
  }
};

template <typename Number>
using TypedArray = List<Number, true>;
using Bytes = TypedArray<uint8_t>;

inline Bytes bytes_of(std::string_view bytes) { return Bytes(bytes_to_js(bytes)); }
inline std::string string_of(const Bytes& bytes) { return bytes_from_js(bytes.js()); }

// The shortest digits that give the number back.
inline std::string digits_of(double number) { return val::global("String")(number).as<std::string>(); }

// A union of different kinds, as a parameter.
template <typename... Types>
struct Either : Handle {
  using Handle::Handle;
  template <typename Given>
  requires((AnyNumber<Given> && Among<double, Types...>) || Among<Given, Types...> ||
           (std::is_base_of_v<Handle, Given> && (std::is_convertible_v<Given, Types> || ...)) ||
           (Among<std::string, Types...> && (Among<Given, Text> || std::is_convertible_v<Given, std::string_view>)))
      Either(const Given& given)
      : Handle(to_js(given)) {}
};

// Cuts the first name off a list such as "a|b|c".
constexpr std::string_view take_name(std::string_view& names) {
  const std::string_view name = names.substr(0, names.find('|'));
  names.remove_prefix(std::min(name.size() + 1, names.size()));
  return name;
}

// The list's own copy of `name`, which lives as long as the program.
constexpr std::optional<std::string_view> find_name(std::string_view names, std::string_view name) {
  while (!names.empty()) {
    if (const std::string_view next = take_name(names); next == name) return next;
  }
  return std::nullopt;
}

constexpr bool has_names(std::string_view names, std::string_view wanted) {
  return wanted.empty() || (find_name(names, take_name(wanted)) && has_names(names, wanted));
}

template <size_t kSize>
struct Names {
  constexpr Names(const char (&names)[kSize]) { std::copy_n(names, kSize, text); }
  char text[kSize]{};
};

// Not constexpr, so the compiler names it in its error. Clang 14 leaves a member's initialiser to run time.
[[noreturn]] inline void shell_has_no_such_choice() { __builtin_trap(); }

// A union of string literals. It is made from a literal and compared with one; any other literal does not compile.
template <Names kNames>
class OneOf {
 public:
  OneOf() = default;
  template <size_t kSize>
  consteval OneOf(const char (&name)[kSize]) : name_(name, kSize - 1) {
    if (!find_name(kNames.text, name_)) shell_has_no_such_choice();
  }
  template <Names kFewer>
  requires(has_names(kNames.text, kFewer.text)) constexpr OneOf(OneOf<kFewer> other) : name_(other.name()) {}
  // For a name that is known only when the program runs. An unknown one gives an empty name.
  static OneOf named(std::string_view name) { return OneOf(string_to_js(name)); }
  explicit OneOf(const val& name) : name_(find_name(kNames.text, string_from_js(name)).value_or("")) {}

  constexpr std::string_view name() const { return name_; }
  val js() const { return string_to_js(name_); }
  friend constexpr bool operator==(OneOf one, OneOf other) { return one.name_ == other.name_; }

 private:
  std::string_view name_;
};

}  // namespace beadcode::shell
