#include "web/ui/model.h"

#include "core/base/utf8.h"
#include "web/platform/i18n.h"
#include "web/ui/session_access.h"

namespace beadcode::ui {
namespace {

void copy_given(const val& from, val& to, std::initializer_list<const char*> names) {
  for (const char* name : names) {
    if (is_given(from[name])) to.set(name, from[name]);
  }
}

}  // namespace

void Model::update() {
  const val session = platform::session();
  const int session_revision = session["revision"].as<int>();
  if (std::exchange(session_revision_, session_revision) == session_revision) return;
  solving_ = !session_text("busy").empty();
  unit_ = session_text("unit");
  problem_revision_ = session["problemRevision"].as<int>();
  const bool new_result = !session["result"].strictlyEquals(result_);
  if (new_result) take_result(session["result"]);
  if (new_result || !session["beads"].strictlyEquals(bead_looks_) || language_ != language()) {
    bead_looks_ = session["beads"];
    language_ = language();
    beads_ = styled_beads(code_.costs, bead_looks_);
  }
}

void Model::take_result(const val& result) {
  const bool had_selection = selected_symbol_ != kNoSymbol;
  const std::string selected_name(had_selection ? code_.name(selected_symbol_) : "");
  result_ = result;
  packed_code_ = result["code"];
  code_ = CodeData(packed_code_);
  ++revision_;
  selected_symbol_ = kNoSymbol;
  for (size_t symbol = 0; had_selection && symbol < code_.size(); ++symbol) {
    if (code_.name(symbol) == selected_name) selected_symbol_ = symbol;
  }
}

val Model::problem_options() const {
  val options = val::object();
  copy_given(packed_code_, options, {"symbols", "costs"});
  copy_given(platform::session()["resultOptions"], options, {"maxLength"});
  return options;
}

val Model::solver_options() const {
  val options = val::object();
  copy_given(platform::session()["resultOptions"], options, {"timeLimit", "cutOff", "chunkSize"});
  return options;
}

std::string Model::message_start(int max_characters) const {
  std::string message = session_text("resultExcerpt");
  size_t end = 0;
  for (int count = 0; count < max_characters && end < message.size(); ++count) next_code_point(message, end);
  message.resize(end);
  return message;
}

val Model::beads_to_js() const { return bead_looks_.call<val>("slice", 0, beads_.size()); }

std::string Model::with_unit(std::string_view number) const {
  return unit_.empty() ? std::string(number) : std::string(number) + " " + unit_;
}

std::string Model::format_length(double length) const { return with_unit(format_number(length)); }

void Model::adopt_code(const val& packed_code) { platform::session().call<void>("adoptCode", packed_code); }

void Model::set_input(std::string_view text, std::string_view costs) {
  platform::session().call<void>("setInput", string_to_js(text), string_to_js(costs));
}

void Model::set_costs(std::string_view costs) { change_setting("costs", costs); }

void Model::show_view(std::string_view id) { platform::session().call<void>("setView", string_to_js(id)); }

std::vector<platform::ReceivedFile> Model::take_archives() {
  const val archives = platform::session().call<val>("takeArchives");
  std::vector<platform::ReceivedFile> files;
  for (int index = 0; index < archives["length"].as<int>(); ++index) {
    files.push_back({archives[index]["name"].as<std::string>(), archives[index]["bytes"], val::undefined()});
  }
  return files;
}

}  // namespace beadcode::ui
