#pragma once

#include <functional>
#include <map>

#include "web/platform/job.h"
#include "web/ui/compress/workbench.h"

namespace beadcode::ui {

// The state of a FileCalls, whatever it calls.
class FileJobs {
 public:
  virtual ~FileJobs() = default;

  // Forgets all answers.
  void restart();
  // Ends the running call, which the next update starts again.
  void pause();
  void resume() { stopped_ = false; }
  // Call it in each frame. Returns whether the last open file has just been answered.
  bool update(const WorkFiles& files);

  bool has_outcome(const WorkFile& file) const { return outcomes_.contains(file.id); }
  shell::Message error(const WorkFile& file) const { return outcome(file).error; }
  bool has_any_answer(const WorkFiles& files) const;

  // Progress with Stop, the offer to go on after it, and each file's error.
  void draw_status(const char* id, const WorkFiles& files);

 protected:
  struct Outcome {
    shell::Handle answer;
    shell::Message error;
  };

  explicit FileJobs(platform::Job& job) : job_(job) {}
  Outcome outcome(const WorkFile& file) const;

 private:
  virtual void start(const WorkFile& file) = 0;
  virtual shell::Handle latest_answer() const = 0;
  virtual double running_share() const = 0;
  double share_done(const WorkFiles& files) const;

  platform::Job& job_;
  // By a file's id.
  std::map<int, Outcome> outcomes_;
  int running_id_ = 0;
  double busy_since_ = 0;
  bool stopped_ = false;
};

// Makes one call of the API for each file in turn, and keeps the answers. Stop keeps those that have come.
template <typename Call>
class FileCalls : public FileJobs {
 public:
  using OptionsFor = std::function<typename Call::Options(const shell::Bytes& content)>;

  explicit FileCalls(OptionsFor options_for) : FileJobs(call_), options_for_(std::move(options_for)) {}

  // Absent while there is none.
  typename Call::Result answer(const WorkFile& file) const {
    return outcome(file).answer.template as<typename Call::Result>();
  }

 private:
  void start(const WorkFile& file) override { call_.start_with_progress(options_for_(file.bytes)); }
  shell::Handle latest_answer() const override { return call_.result(); }
  double running_share() const override { return call_.progress() ? call_.progress().share() : 0; }

  platform::ApiJob<Call> call_;
  OptionsFor options_for_;
};

}  // namespace beadcode::ui
