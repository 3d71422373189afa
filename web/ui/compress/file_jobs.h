#pragma once

#include <map>

#include "web/platform/job.h"
#include "web/ui/compress/workbench.h"

namespace beadcode::ui {

// Calls one method of the API for each file in turn, and keeps the answers. Stop keeps those that have come.
class FileJobs {
 public:
  explicit FileJobs(const char* method) : method_(method) {}

  // Forgets all answers.
  void restart(const val& options);
  // Ends the running call, which the next update starts again.
  void pause();
  void resume() { stopped_ = false; }
  // Call it in each frame. Returns whether the last open file has just been answered.
  bool update(const WorkFiles& files);

  bool has_outcome(const WorkFile& file) const { return outcomes_.contains(file.id); }
  // Each is undefined while there is none.
  val answer(const WorkFile& file) const;
  val error(const WorkFile& file) const;
  // The answers as `exportCompression` takes them.
  val named_answers(const WorkFiles& files) const;

  // Progress with Stop, the offer to go on after it, and each file's error.
  void draw_status(const char* id, const WorkFiles& files);

 private:
  struct Outcome {
    val answer;
    val error;
  };

  double share_done(const WorkFiles& files) const;

  const char* method_;
  val options_ = val::object();
  platform::Job job_;
  // By a file's id.
  std::map<int, Outcome> outcomes_;
  int running_id_ = 0;
  double busy_since_ = 0;
  bool stopped_ = false;
};

}  // namespace beadcode::ui
