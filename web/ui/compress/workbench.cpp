#include "web/ui/compress/workbench.h"

#include "core/codecs/codec.h"
#include "web/ui/kit/kit.h"

namespace beadcode::ui {

WorkFile make_work_file(std::string name, const val& bytes) {
  static int last_id = 0;
  return {++last_id, std::move(name), bytes, bytes["length"].as<double>()};
}

val CodecParameters::to_js() const {
  val options = val::object();
  options.set("window", window);
  options.set("lookahead", lookahead);
  options.set("dictionaryBits", dictionary_bits);
  return options;
}

bool CodecParameters::draw_lzss_fields() {
  const bool new_window =
      number_field("compress.window", tr("LZSS window"), window, kWindowRange.least, kWindowRange.most, kFieldWidth);
  return number_field("compress.lookahead", tr("LZSS lookahead"), lookahead, kLookaheadRange.least,
                      kLookaheadRange.most, kFieldWidth) ||
         new_window;
}

bool CodecParameters::draw_lzw_field() {
  Choices choices;
  for (uint32_t bits = kDictionaryBitsRange.least; bits <= kDictionaryBitsRange.most; ++bits) {
    choices.push_back(tr("{0} bits", bits));
  }
  int chosen = dictionary_bits - kDictionaryBitsRange.least;
  const bool changed = dropdown("compress.bits", tr("LZW dictionary"), choices, chosen, kFieldWidth);
  dictionary_bits = kDictionaryBitsRange.least + chosen;
  return changed;
}

val shallow_copy(const val& object) { return val::global("Object").call<val>("assign", val::object(), object); }

}  // namespace beadcode::ui
