#pragma once

#include "border/ReceivedFile.h"
#include "border/calls/decompress.h"
#include "web/ui/compress/file_jobs.h"

namespace beadcode::ui {

// By its first bytes or its name: a damaged or foreign .bead file should get an error, not be compressed.
bool is_bead_file(const shell::ReceivedFile& file);

// Gives the originals of .bead files back. It draws nothing while there are none.
class RestorePanel {
 public:
  void add(WorkFile bead);
  void draw();

 private:
  void announce_outcomes() const;

  WorkFiles beads_;
  FileCalls<shell::call::Decompress> originals_{
      [](const shell::Bytes& bead) { return shell::DecompressOptions::create(bead); }};
};

}  // namespace beadcode::ui
