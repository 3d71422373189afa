#include "web/ui/compress/file_jobs.h"

#include <algorithm>

#include "web/ui/kit/kit.h"

namespace beadcode::ui {
namespace {

const WorkFile* file_with_id(const WorkFiles& files, int id) {
  const auto found = std::find_if(files.begin(), files.end(), [id](const WorkFile& file) { return file.id == id; });
  return found == files.end() ? nullptr : &*found;
}

}  // namespace

void FileJobs::restart() {
  outcomes_.clear();
  pause();
  stopped_ = false;
  platform::request_frame();
}

void FileJobs::pause() {
  if (std::exchange(running_id_, 0) != 0) job_.reset();
}

bool FileJobs::update(const WorkFiles& files) {
  std::erase_if(outcomes_, [&](const auto& entry) { return file_with_id(files, entry.first) == nullptr; });
  if (file_with_id(files, running_id_) == nullptr) pause();
  if (job_.running() || stopped_) return false;
  const bool answered = running_id_ != 0;
  if (answered) {
    outcomes_.emplace(std::exchange(running_id_, 0),
                      Outcome{job_.failed() ? shell::Handle() : latest_answer(), job_.error()});
  }

  for (const WorkFile& file : files) {
    if (outcomes_.contains(file.id)) continue;
    start(file);
    running_id_ = file.id;
    if (!answered) busy_since_ = platform::now();
    return false;
  }
  return answered;
}

FileJobs::Outcome FileJobs::outcome(const WorkFile& file) const {
  const auto found = outcomes_.find(file.id);
  return found == outcomes_.end() ? Outcome() : found->second;
}

bool FileJobs::has_any_answer(const WorkFiles& files) const {
  return std::any_of(files.begin(), files.end(),
                     [&](const WorkFile& file) { return static_cast<bool>(outcome(file).answer); });
}

double FileJobs::share_done(const WorkFiles& files) const {
  double done = 0;
  double all = 1;
  for (const WorkFile& file : files) {
    all += file.size;
    if (outcomes_.contains(file.id)) done += file.size;
    if (file.id == running_id_) done += file.size * running_share();
  }
  return done / all;
}

void FileJobs::draw_status(const char* id, const WorkFiles& files) {
  // Quick work should not make the page jump.
  constexpr double kQuietSeconds = 0.8;
  if (const WorkFile* running = file_with_id(files, running_id_)) {
    const double waited = platform::now() - busy_since_;
    if (waited < kQuietSeconds) {
      platform::request_frame_in(kQuietSeconds - waited);
    } else if (progress_row(id, tr("Working on {0}…", running->name), share_done(files))) {
      pause();
      stopped_ = true;
      platform::announce(tr("Stopped. The finished files are kept."));
    }
  } else if (stopped_ && outcomes_.size() < files.size()) {
    const Row row;
    text(tr("Stopped. The finished files are kept."), Tone::kWarning);
    if (button("compress.continue", tr("Continue"), {.icon = Icon::kPlay})) resume();
  }
  for (const WorkFile& file : files) {
    if (error(file)) notice(file.name + ": " + tr_message(error(file)), Tone::kError);
  }
}

}  // namespace beadcode::ui
