// The task file of the competition: the number of letters, their costs, and the message.
#pragma once

#include <string_view>
#include <vector>

#include "core/read/costs.h"

namespace beadcode {

struct TaskHeader {
  Costs costs;
  size_t letters_line = 0;
  size_t message_line = 0;
  size_t message_offset = 0;
  std::string padding;  // the empty cells with which a spreadsheet has filled the first line
};

// Whether the first line is a whole number with more lines below it.
bool starts_like_task(std::string_view text);

// For a text that does not start like a task: refuses it if it is one with a faulty or missing first line.
void refuse_damaged_task(std::string_view text);

TaskHeader read_task_header(std::string_view text, std::vector<Message>& notices);

}  // namespace beadcode
