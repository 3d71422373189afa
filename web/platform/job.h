#pragma once

#include "border/Message.h"

namespace beadcode::platform {

// The state of an ApiJob, whatever it calls. Jobs run side by side, each in a worker of its own, and every
// change brings a frame. The work is done by shell/page/job.ts.
class Job {
 public:
  enum class State { kIdle, kRunning, kDone, kFailed, kStopped };

  Job() = default;
  ~Job();
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;

  // Ends the worker and keeps the last progress.
  void stop();
  // Stops, and forgets progress, result and error.
  void reset();

  // Copies the text that the call just started will give. Safari allows that only during the user's action, so call it
  // at once.
  void copy_answer();

  State state() const;
  bool running() const { return state() == State::kRunning; }
  bool done() const { return state() == State::kDone; }
  bool failed() const { return state() == State::kFailed; }

  // True once after each change, which is the time to copy what a view needs.
  bool changed();
  // True once after each answer.
  bool take_result();

  // Absent unless it has failed.
  shell::Message error() const;

 protected:
  void start(const char* method, const shell::Handle& options, bool wants_progress);
  val progress() const;
  val result() const;

 private:
  const val& job() const;

  mutable val job_ = val::undefined();
  int seen_revision_ = 0;
  int seen_answers_ = 0;
};

// Calls one method of the JavaScript API in a worker. `Call` comes from a header such as "border/calls/compare.h".
template <typename Call>
class ApiJob : public Job {
 public:
  // Both replace the call before, whose answer is then never seen.
  void start(const typename Call::Options& options) { Job::start(Call::kName, options, false); }
  void start_with_progress(const typename Call::Options& options) requires(!std::is_void_v<typename Call::Progress>) {
    Job::start(Call::kName, options, true);
  }

  // The current call's last report, if any.
  typename Call::Progress progress() const { return typename Call::Progress(Job::progress()); }
  // The last answer, if any. It stays while a newer call runs or fails.
  typename Call::Result result() const { return typename Call::Result(Job::result()); }
};

}  // namespace beadcode::platform
