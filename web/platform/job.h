#pragma once

#include <emscripten/val.h>

namespace beadcode::platform {

// Calls a method of the JavaScript API in a worker. Jobs run side by side, each in a worker of its own, and every
// change brings a frame. The work is done by shell/page/job.ts.
class Job {
 public:
  enum class State { kIdle, kRunning, kDone, kFailed, kStopped };

  Job() = default;
  ~Job();
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;

  // Replaces the call before it, whose answer is then never seen. The option `onProgress: true` asks for progress.
  void start(const char* method, const emscripten::val& options);
  // Ends the worker and keeps the last progress.
  void stop();
  // Stops, and forgets progress, result and error.
  void reset();

  State state() const;
  bool running() const { return state() == State::kRunning; }

  // True once after each change, which is the time to copy what a view needs.
  bool changed();
  // True once after each answer.
  bool take_result();

  // The current call's last report to onProgress, or undefined.
  emscripten::val progress() const;
  // The last answer, or undefined. It stays while a newer call runs or fails.
  emscripten::val result() const;
  // A Message in the state kFailed, else undefined.
  emscripten::val error() const;

 private:
  const emscripten::val& job() const;

  mutable emscripten::val job_ = emscripten::val::undefined();
  int seen_revision_ = 0;
  int seen_answers_ = 0;
};

}  // namespace beadcode::platform
