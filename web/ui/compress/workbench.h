// The files and parameters that the parts of the Compress view share.
#pragma once

#include <string>
#include <vector>

#include "web/js/values.h"

namespace beadcode::ui {

struct WorkFile {
  // Never used twice, so that an answer cannot reach another file.
  int id;
  std::string name;
  val bytes;
  double size;
};

using WorkFiles = std::vector<WorkFile>;

WorkFile make_work_file(std::string name, const val& bytes);

// Four small files of different kinds.
WorkFiles example_files();

struct CodecParameters {
  static constexpr float kFieldWidth = 104;

  // A new object with the API's options.
  val to_js() const;
  // Each draws fields for a Row, and returns whether a value changed.
  bool draw_lzss_fields();
  bool draw_lzw_field();

  int window = 4096;
  int lookahead = 18;
  int dictionary_bits = 12;
};

// A new object with the same fields.
val shallow_copy(const val& object);

}  // namespace beadcode::ui
