#include "web/ui/compress/trace_data.h"

#include <algorithm>

#include "web/ui/kit/text.h"

namespace beadcode::ui {
namespace {

TraceRange trace_range(const shell::ByteRange& range) { return {range.start<uint32_t>(), range.length<uint32_t>()}; }

}  // namespace

StepData::StepData(const shell::CompressionStep& step)
    : sentence(step.sentence()),
      text(trace_range(step)),
      source{step.source_start<uint32_t>(), step.source_length<uint32_t>()},
      tokens(step.tokens<uint32_t>()),
      first_entry(step.first_entry<uint32_t>()),
      end_entry(step.end_entry<uint32_t>()) {}

TraceData::TraceData(const shell::TraceResult& result, bool decoding)
    : result(result),
      decoding(decoding),
      lesson(decoding ? result.decoder() : result.encoder()),
      window(result.parameters().window().value_or(0)),
      lookahead(result.parameters().lookahead().value_or(0)),
      symbols(result.symbols().to_vector()),
      widest_cells(lesson.table().columns().size()) {
  for (const shell::TraceToken& token : result.tokens()) {
    tokens.push_back({token.written(), trace_range(token)});
    token_bits.push_back(token_bits.back() + token.bits());
    plain_bits.push_back(plain_bits.back() + token.plain_bits());
    widest_token = std::max(widest_token, text_width(tokens.back().written));
  }
  constexpr size_t kMostOutputBytes = 300;
  for (size_t at = 0; at < (decoding ? symbols.size() : tokens.size()); ++at) {
    if (output.size() > kMostOutputBytes) {
      output += "…";
      break;
    }
    output += decoding ? symbols[at] : tokens[at].written + ' ';
  }
  for (const shell::TraceEntry& entry : result.entries()) entries.push_back({entry.written(), trace_range(entry)});
  for (const auto& row : lesson.table().rows()) {
    const std::vector<std::string> cells = row.to_vector();
    for (size_t column = 0; column < cells.size(); ++column) {
      widest_cells[column] = std::max(widest_cells[column], text_width(cells[column], FontRole::kStrong));
    }
  }
}

std::string TraceData::label(TraceRange range) const {
  // More than any cell can show.
  constexpr uint32_t kShownSymbols = 80;
  std::string text;
  for (uint32_t at = 0; at < std::min(range.length, kShownSymbols); ++at) text += symbols[range.start + at];
  return text;
}

}  // namespace beadcode::ui
