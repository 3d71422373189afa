#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/solvers/ilp/model.h"

namespace beadcode::ilp {

// A basis holds as many rows fixed as there are variables, one in each column. This dense matrix says how each variable
// moves when a held row moves by 1.
class BasisInverse {
 public:
  // Each column holds its own level's variable.
  void reset(int32_t levels);

  bool empty() const { return entries_.empty(); }

  // The length of a vector by column, with padding.
  int32_t stride() const { return stride_; }

  // How a row moves with each column.
  void express(std::span<const Model::Term> terms, double* rates) const;

  // Moves the variables as a column's row moves by `distance`.
  void move(int32_t column, double distance, std::vector<double>& variables) const;

  // Holds the row with these rates in `column`.
  void exchange(int32_t column, const double* rates);

  const double* line(int32_t level) const { return entries_.data() + static_cast<size_t>(level) * stride_; }

 private:
  int32_t levels_ = 0;
  int32_t stride_ = 0;
  std::vector<double> entries_;
};

}  // namespace beadcode::ilp
