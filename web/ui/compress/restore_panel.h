#pragma once

#include "web/ui/compress/file_jobs.h"

namespace beadcode::ui {

// By its first bytes or its name: a damaged or foreign .bead file should get an error, not be compressed.
bool is_bead_file(const WorkFile& file);

// Gives the originals of .bead files back. It draws nothing while there are none.
class RestorePanel {
 public:
  void add(WorkFile bead);
  void draw();

 private:
  void announce_outcomes() const;

  WorkFiles beads_;
  FileJobs originals_{"decompress"};
};

}  // namespace beadcode::ui
