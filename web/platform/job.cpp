#include "web/platform/job.h"

#include <string>
#include <utility>

#include "web/platform/backend/page.h"

namespace beadcode::platform {

Job::~Job() {
  if (!job_.isUndefined()) reset();
}

// Made on first use, so that a Job can be a static.
const val& Job::job() const {
  if (job_.isUndefined()) job_ = page()["host"].call<val>("createJob");
  return job_;
}

void Job::start(const char* method, const shell::Handle& options, bool wants_progress) {
  val request = copy_of(options).js();
  if (wants_progress) request.set("onProgress", true);
  job().call<void>("start", val(method), request);
  seen_answers_ = job()["answers"].as<int>();
}

void Job::stop() { job().call<void>("stop"); }

void Job::reset() {
  job().call<void>("reset");
  seen_answers_ = job()["answers"].as<int>();
}

void Job::copy_answer() { page()["host"].call<void>("copyText", job().call<val>("answer")); }

Job::State Job::state() const {
  const auto name = job()["state"].as<std::string>();
  if (name == "running") return State::kRunning;
  if (name == "done") return State::kDone;
  if (name == "failed") return State::kFailed;
  return name == "stopped" ? State::kStopped : State::kIdle;
}

bool Job::changed() {
  const int revision = job()["revision"].as<int>();
  return std::exchange(seen_revision_, revision) != revision;
}

bool Job::take_result() {
  const int answers = job()["answers"].as<int>();
  return std::exchange(seen_answers_, answers) != answers;
}

val Job::progress() const { return job()["progress"]; }

val Job::result() const { return job()["result"]; }

shell::Message Job::error() const { return shell::Message(job()["error"]); }

}  // namespace beadcode::platform
