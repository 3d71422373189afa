// The files and parameters that the parts of the Compress view share.
#pragma once

#include <string>
#include <vector>

#include "border/CodecParameters.h"
#include "border/ParameterEntry.h"
#include "web/ui/kept.h"

namespace beadcode::ui {

struct WorkFile {
  // Never used twice, so that an answer cannot reach another file.
  int id;
  std::string name;
  shell::Bytes bytes;  // only for a job: of a large file, this thread cannot read them
  double size;
};

using WorkFiles = std::vector<WorkFile>;

WorkFile make_work_file(std::string name, const shell::Bytes& bytes, double size);

// Four small files of different kinds.
WorkFiles example_files();

// Ties the choice of a file, by its id, to a setting that counts the files from 1. 0 is none.
void keep_chosen_file(Kept& kept, const WorkFiles& files, int& id, int usual);

// Its label, range and default.
shell::ParameterEntry codec_parameter(shell::ParameterEntry::Name name);

struct CodecParameters {
  static constexpr float kFieldWidth = 104;

  shell::CodecParameters options() const;
  // Call it in each frame. Returns whether a link has changed a value.
  bool follow_settings();
  // For a Row. Returns whether a value changed.
  bool draw_fields();

  int window = codec_parameter("window").default_<int>();
  int lookahead = codec_parameter("lookahead").default_<int>();
  int dictionary_bits = codec_parameter("dictionaryBits").default_<int>();
  Kept kept_window{"window"};
  Kept kept_lookahead{"lookahead"};
  Kept kept_dictionary_bits{"dictionaryBits"};
};

}  // namespace beadcode::ui
