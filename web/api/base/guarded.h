#pragma once

#include <new>

#include "core/base/message.h"
#include "web/js/values.h"

namespace beadcode {

inline val refusal(const Message& message) {
  val answer = val::object();
  answer.set("refusal", message_to_js(message));
  return answer;
}

// Every binding takes one request object and is registered as function("name", &guarded<name>). A C++ exception would
// reach JavaScript without its message, so it travels as { refusal }, which shell/api/base/native.ts throws again.
template <val (*Binding)(const val&)>
val guarded(const val& request) {
  try {
    return Binding(request);
  } catch (const Error& error) {
    return refusal(error.message());
  } catch (const std::bad_alloc&) {
    return refusal(Message("out-of-memory", "There is not enough memory for this input."));
  }
}

}  // namespace beadcode
