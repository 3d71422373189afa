// A list of costs as people type it: "1,2,3", "1 2 3 mm", "1,5; 2,5".
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/message.h"

namespace beadcode {

struct Costs {
  DecimalList values;
  std::string unit;  // empty when none was written
};

// Where a list stands in a task file. The number of letters settles what a comma means when both readings are possible.
struct CostLine {
  size_t number = 0;  // 0 for a list that is not part of a file
  size_t letters = 0;
};

Costs read_costs(std::string_view text, std::vector<Message>& notices, CostLine line = {});

// What the start of a line is made of, to tell a faulty list of costs from a message. Units are not counted.
struct CostWords {
  size_t numbers = 0;
  size_t others = 0;
  size_t near_numbers = 0;   // among the others, such as 2x and NaN
  size_t longest_other = 0;  // in bytes
};

CostWords count_cost_words(std::string_view line);

}  // namespace beadcode
