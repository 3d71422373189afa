#include "core/write/certificate.h"

#include <array>

namespace beadcode {
namespace {

constexpr int kCertificateVersion = 1;

std::string whole_number(Int128 number) { return to_string(Decimal{number}); }

void append_list(std::string& json, size_t size, const std::function<std::string(size_t)>& entry) {
  json += '[';
  for (size_t index = 0; index < size; ++index) json += (index > 0 ? "," : "") + entry(index);
  json += ']';
}

// The step's fields, without braces. Each split and each case gets a line.
void append_step(std::string& json, const ProofStep& step, size_t splits_above) {
  if (step.split) {
    constexpr std::array kCounts{"inner", "leaves", "entries"};
    json += std::string(R"("count":")") + kCounts[step.split->count] + R"(","from":)" + whole_number(step.split->from) +
            ",\"to\":" + whole_number(step.split->to) + ",\"atMost\":" + whole_number(step.split->at_most);
    for (const size_t answer : {0, 1}) {
      json += answer == 0 ? ",\n\"yes\":{" : ",\n\"no\":{";
      append_step(json, step.answers[answer], splits_above + 1);
      json += '}';
    }
    return;
  }
  const CasePrices& prices = *step.prices;
  json += "\"scale\":" + whole_number(prices.scale) + ",\"rents\":";
  append_list(json, prices.rents.size(), [&](size_t index) {
    const auto& [depth, price] = prices.rents[prices.rents.size() - 1 - index];
    return "[" + whole_number(depth) + "," + whole_number(price) + "]";
  });
  json += ",\"bonuses\":";
  append_list(json, splits_above,
              [&](size_t index) { return whole_number(index < prices.bonuses.size() ? prices.bonuses[index] : 0); });
}

}  // namespace

std::string certificate_json(const DecimalList& weights, const DecimalList& costs, std::optional<Decimal> max_length,
                             const ScaledProblem& scaled, const Proof& proof) {
  std::string json = "{\"version\":" + whole_number(kCertificateVersion) +
                     ",\n\"lowerBound\":" + to_string(scaled.total(proof.lower_bound())) + ",\n\"costs\":";
  append_list(json, costs.size(), [&](size_t letter) { return to_string(costs[letter]); });
  if (max_length) json += ",\n\"maxLength\":" + to_string(*max_length);
  json += ",\n\"weights\":";
  append_list(json, weights.size(), [&](size_t symbol) { return to_string(weights[symbol]); });
  json += ",\n\"proof\":{";
  if (proof.grid > 1) json += "\"grid\":" + whole_number(proof.grid) + ",";
  append_step(json, proof.first_step, 0);
  return json + "}}\n";
}

}  // namespace beadcode
