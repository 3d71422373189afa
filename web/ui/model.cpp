#include "web/ui/model.h"

#include "core/base/utf8.h"
#include "web/platform/i18n.h"
#include "web/ui/session_access.h"

namespace beadcode::ui {

void Model::update() {
  take_changes();
  std::string name = selected_name();
  if (has_code() && !session().old() && kept_symbol_.text(name)) select_by_name(name);
}

void Model::take_changes() {
  const int session_revision = session().revision<int>();
  if (std::exchange(session_revision_, session_revision) == session_revision) return;
  solving_ = session().busy() != "";
  unit_ = session().unit();
  problem_revision_ = session().problem_revision<int>();
  solver_settings_ = session().result_options();
  const bool new_result = !session().result().is(result_);
  if (new_result) take_result(session().result());
  if (new_result || !session().beads().is(bead_looks_) || language_ != language()) {
    bead_looks_ = session().beads();
    language_ = language();
    beads_ = styled_beads(code_.costs, bead_looks_);
  }
}

void Model::take_result(const shell::SessionResult& result) {
  const std::string name = selected_name();
  result_ = result;
  packed_code_ = result.code();
  code_ = CodeData(packed_code_);
  ++revision_;
  select_by_name(name);
}

std::string Model::selected_name() const {
  return std::string(selected_symbol_ == kNoSymbol ? "" : code_.name(selected_symbol_));
}

void Model::select_by_name(std::string_view name) {
  selected_symbol_ = kNoSymbol;
  for (size_t symbol = 0; !name.empty() && symbol < code_.size(); ++symbol) {
    if (code_.name(symbol) == name) selected_symbol_ = symbol;
  }
}

std::string Model::message_start(int max_characters) const {
  std::string message = session().result_excerpt();
  size_t end = 0;
  for (int count = 0; count < max_characters && end < message.size(); ++count) next_code_point(message, end);
  message.resize(end);
  return message;
}

std::string Model::with_unit(std::string_view number) const {
  if (number == "1" && unit_ == tr("bits")) return tr("1 bit");
  return unit_.empty() ? std::string(number) : std::string(number) + " " + unit_;
}

std::string Model::format_length(double length) const { return with_unit(format_number(length)); }

}  // namespace beadcode::ui
