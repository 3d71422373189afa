#include "web/ui/compress/workbench.h"

#include "web/ui/kit/kit.h"
#include "web/ui/session_access.h"

namespace beadcode::ui {

WorkFile make_work_file(std::string name, const shell::Bytes& bytes, double size) {
  static int last_id = 0;
  return {++last_id, std::move(name), bytes, size};
}

void keep_chosen_file(Kept& kept, const WorkFiles& files, int& id, int usual) {
  int place = usual;
  for (size_t index = 0; index < files.size(); ++index) {
    if (files[index].id == id) place = index + 1;
  }
  if (kept.number(place, usual)) id = place >= 1 && place <= files.size() ? files[place - 1].id : 0;
}

shell::ParameterEntry codec_parameter(shell::ParameterEntry::Name name) {
  for (const shell::ParameterEntry& parameter : session().tables().parameters()) {
    if (parameter.name() == name) return parameter;
  }
  return {};
}

shell::CodecParameters CodecParameters::options() const {
  return shell::CodecParameters::create().set_window(window).set_lookahead(lookahead).set_dictionary_bits(
      dictionary_bits);
}

bool CodecParameters::follow_settings() {
  bool changed = kept_window.number(window, codec_parameter("window").default_<int>());
  changed |= kept_lookahead.number(lookahead, codec_parameter("lookahead").default_<int>());
  changed |= kept_dictionary_bits.number(dictionary_bits, codec_parameter("dictionaryBits").default_<int>());
  return changed;
}

bool CodecParameters::draw_fields() {
  const auto draw = [](const char* id, const shell::ParameterEntry& parameter, int& value) {
    return number_field(id, tr(parameter.label()), value, parameter.least<int>(), parameter.most<int>(), kFieldWidth);
  };
  bool changed = draw("compress.window", codec_parameter("window"), window);
  changed |= draw("compress.lookahead", codec_parameter("lookahead"), lookahead);

  const shell::ParameterEntry parameter = codec_parameter("dictionaryBits");
  const int least = parameter.least<int>();
  Choices choices;
  for (int bits = least; bits <= parameter.most<int>(); ++bits) choices.push_back(tr("{0} bits", bits));
  int chosen = dictionary_bits - least;
  changed |= dropdown("compress.bits", tr(parameter.label()), choices, chosen, kFieldWidth);
  dictionary_bits = least + chosen;
  return changed;
}

}  // namespace beadcode::ui
