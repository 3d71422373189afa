// The one reader behind the page, the API and the command. docs/formats.md states its rules.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/code/symbols.h"
#include "core/read/costs.h"
#include "core/read/count_layout.h"
#include "core/read/encoding.h"

namespace beadcode {

enum class Format { kTask, kText, kTable, kBytes };

// What is not given is detected.
struct ReadOptions {
  std::optional<Format> format;
  std::optional<Encoding> encoding;
  std::string column;  // of a table's counts: a heading, or a number from 1
};

struct Input {
  Format format = Format::kText;
  std::optional<Encoding> encoding;  // absent for bytes
  Symbols symbols;
  Costs costs;  // empty unless the file states them
  std::vector<Message> notices;

  // What was counted: UTF-8 for a task or a text, the file itself for bytes, and nothing for a table.
  std::string message;

  // Where a table has several columns of counts: these, and the number of the one that was read.
  std::vector<CountColumn> columns;
  size_t column = 0;
};

// Move `bytes` in, so that a large file is never copied.
Input read_input(std::string bytes, const ReadOptions& options = {});

}  // namespace beadcode
