#include "core/compress/trace/step_table.h"

#include <algorithm>

#include "core/compress/trace/notation.h"

namespace beadcode {
namespace {

// Of a window or a lookahead, which would repeat most of the text in every row.
constexpr uint32_t kShownSymbols = 24;

std::vector<Message> step_columns(const TraceRules& rules, bool decoding) {
  const bool is_lzw = rules.codec == TraceCodec::kLzw;
  std::vector<Message> columns{Message("step", "Step")};
  if (decoding) {
    columns.push_back(is_lzw ? Message("token", "Code") : Message("token", "Token"));
    if (rules.has_window()) columns.emplace_back("window", "Window");
  } else if (rules.has_window()) {
    columns.insert(columns.end(),
                   {Message("window", "Window"), Message("lookahead", "Lookahead"), Message("match", "Match")});
  } else if (rules.codec == TraceCodec::kRle) {
    columns.emplace_back("run", "Run");
  } else {
    columns.insert(columns.end(), {Message("known", "Known string"), Message("next", "Next symbol")});
  }
  columns.emplace_back("output", "Output");
  if (is_lzw || rules.codec == TraceCodec::kLz78) columns.emplace_back("entry", "New entry");
  return columns;
}

std::string step_cell(const Replay& replay, size_t index, std::string_view column, bool decoding) {
  const TraceRules& rules = replay.rules;
  const PlacedToken& token = replay.tokens[index];
  const uint32_t start = token.text.start;
  const TraceRange known = rules.codec == TraceCodec::kLzw ? token.text : TraceRange{start, token.source.length};
  if (column == "step") return std::to_string(index + 1);
  if (column == "token" || (column == "output" && !decoding)) return written_token(token, rules);
  if (column == "match" || column == "known") return replay.label(known);
  if (column == "next") return replay.label({known.end(), 1});
  if (column == "lookahead") {
    return replay.label({start, std::min<uint32_t>(rules.lookahead, replay.text.size() - start)}, kShownSymbols);
  }
  if (column == "window") {
    const uint32_t filled = std::min(rules.window, start);
    const uint32_t shown = std::min(filled, kShownSymbols);
    return (shown < filled ? "…" : "") + replay.label({start - shown, shown});
  }
  if (column == "entry") {
    const TraceEntry* entry = decoding ? replay.entry_read_with(index) : replay.entry_written_with(index);
    return entry == nullptr ? "" : written_code(entry->code, rules) + " = " + replay.label(entry->text);
  }
  return replay.label(token.text);
}

}  // namespace

StepTable step_table(const Replay& replay, bool decoding) {
  StepTable table{step_columns(replay.rules, decoding), {}};
  for (size_t index = 0; index < replay.tokens.size(); ++index) {
    std::vector<std::string>& row = table.rows.emplace_back();
    for (const Message& column : table.columns) row.push_back(step_cell(replay, index, column.code, decoding));
  }
  return table;
}

}  // namespace beadcode
