#pragma once

#include <map>
#include <string>
#include <vector>

#include "web/ui/kit/table.h"
#include "web/ui/model.h"
#include "web/ui/solve/table_export.h"

namespace beadcode::ui {

// The card with a row for each symbol.
class CodeTable {
 public:
  void draw(Model& model);

 private:
  void draw_toolbar(const Model& model);
  void arrange_rows(const Model& model);
  std::vector<Column> measured_columns(const Model& model, bool compact) const;
  void draw_rows(Model& model);
  const Codeword& codeword_start(const CodeData& code, int32_t symbol);

  TableExport export_;
  std::string filter_;
  SortOrder sort_{1, true};
  Kept kept_filter_{"filter"};
  Kept kept_column_{"sort"};
  Kept kept_order_{"sortOrder"};

  // What the rows were arranged for.
  int revision_ = -1;
  SortOrder arranged_sort_;
  std::string arranged_filter_;
  int located_symbol_ = kNoSymbol;

  std::vector<int32_t> sorted_;
  std::vector<int32_t> rows_;
  bool has_new_filter_ = false;
  int selected_row_ = -1;
  float symbol_width_ = 0;
  float count_width_ = 0;
  size_t most_letters_ = 0;
  std::map<int32_t, Codeword> codewords_;
};

}  // namespace beadcode::ui
