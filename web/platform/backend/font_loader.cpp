#include "web/platform/backend/font_loader.h"

#include <imgui_internal.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <iterator>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "core/base/utf8.h"
#include "web/js/values.h"
#include "web/platform/backend/page.h"

namespace beadcode::platform {
namespace {

// In the order of FontRole.
constexpr Face kFaces[] = {{20, 14, false}, {20, 14, true}, {18, 12.5F, false}, {26, 18, true}, {48, 38, true}};

// In em: Inter's capitals are this high, and are centred in the line.
constexpr float kCapHeight = 0.727F;
// In device pixels. Larger text is stretched, so that a few glyphs cannot fill the atlas.
constexpr float kLargestEm = 256;
// Inter has no kerning beyond Latin that is worth a call into the browser.
constexpr char32_t kKernedBelow = 0x100;
// The atlas starts with room for the first view.
constexpr int kFirstAtlasSide = 512;
constexpr int kLargestAtlasSide = 4096;
// So many texels of glyphs may come on top of what one frame needs: about 4,000 Chinese characters at 14 pixels. That
// also keeps a size far from ImGui's limit of 65,534 glyphs.
constexpr int kSpareTexels = 1024 * 1024;
// What a blank glyph counts. So does each kilobyte of a size's table, which has a slot for each code point up to its
// highest.
constexpr int kLeastGlyphTexels = 256;

// Runs take the code points of the surrogates. The atlas is emptied when all are given out.
constexpr char32_t kFirstRun = 0xD800;
constexpr size_t kMostRuns = 2048;

struct Atlas {
  int generation = 0;
  int texels = 0;
  int texels_of_one_frame = 0;
  bool was_just_emptied = true;
  std::vector<std::string> runs;
  std::unordered_map<std::string, char32_t> run_code_points;
} atlas_use;

const val& browser_glyphs() {
  static const val glyphs = page()["glyphs"];
  return glyphs;
}

bool is_run(char32_t code_point) { return code_point >= kFirstRun && code_point - kFirstRun < atlas_use.runs.size(); }

std::string text_of_glyph(char32_t code_point) {
  if (is_run(code_point)) return atlas_use.runs[code_point - kFirstRun];
  std::string text;
  if (code_point != 0) append_utf8(text, code_point);
  return text;
}

// Marks at both ends make the signs in a run follow its direction.
std::string with_direction(std::string_view run, bool right_to_left) {
  return right_to_left ? "\u200F" + std::string(run) + "\u200F" : std::string(run);
}

float browser_width(const std::string& text, bool bold) {
  return browser_glyphs().call<float>("measure", string_to_js(text), bold);
}

// The width of one character, or of two.
float measured_width(char32_t first, char32_t second, bool bold) {
  static std::unordered_map<uint64_t, float> widths;
  const auto [entry, is_new] = widths.try_emplace(uint64_t{first} << 32 | second << 1 | static_cast<uint64_t>(bold));
  if (is_new) entry->second = browser_width(text_of_glyph(first) + text_of_glyph(second), bold);
  return entry->second;
}

const Face& face_of(const ImFontConfig& source) { return kFaces[source.FontNo / kGlyphPhases]; }

float em_at(const Face& face, float line_height) { return face.em * line_height / face.line_height; }

bool has_glyph(ImFontAtlas* /*atlas*/, ImFontConfig* /*source*/, ImWchar /*code_point*/) { return true; }

bool start_size(ImFontAtlas* /*atlas*/, ImFontConfig* source, ImFontBaked* baked, void* /*own_data*/) {
  baked->Ascent = (baked->Size + kCapHeight * em_at(face_of(*source), baked->Size)) / 2;
  baked->Descent = baked->Ascent - baked->Size;
  return true;
}

void count_glyph(const ImFontBaked& baked, ImWchar code_point, int texels) {
  constexpr int kSlotsPerKilobyte = 170;
  const int new_slots = std::max(static_cast<int>(code_point) - baked.IndexLookup.Size, 0);
  atlas_use.texels += std::max(texels, kLeastGlyphTexels) + new_slots / kSlotsPerKilobyte * kLeastGlyphTexels;
}

// ImGui asks either for the glyph or only for its advance.
bool load_glyph(ImFontAtlas* atlas, ImFontConfig* source, ImFontBaked* baked, void* /*own_data*/, ImWchar code_point,
                ImFontGlyph* glyph, float* advance) {
  const Face& face = face_of(*source);
  const float em = em_at(face, baked->Size);
  (glyph != nullptr ? glyph->AdvanceX : *advance) = is_run(code_point) ? 0 : em * glyph_advance(code_point, face.bold);
  if (glyph == nullptr || code_point <= ' ') return true;

  const float density = baked->RasterizerDensity;
  const double shift = static_cast<double>(source->FontNo % kGlyphPhases) / kGlyphPhases;
  const val image =
      browser_glyphs().call<val>("draw", string_to_js(text_of_glyph(code_point)), face.bold, em * density, shift);
  const int width = is_given(image) ? image["width"].as<int>() : 0;
  const int height = is_given(image) ? image["height"].as<int>() : 0;
  count_glyph(*baked, code_point, width * height);
  if (width == 0) return true;
  glyph->PackId = ImFontAtlasPackAddRect(atlas, width, height);
  if (glyph->PackId == ImFontAtlasRectId_Invalid) return true;

  glyph->Visible = true;
  glyph->Colored = image["coloured"].as<bool>();
  glyph->X0 = image["left"].as<float>() / density;
  glyph->Y0 = image["top"].as<float>() / density + baked->Ascent;
  glyph->X1 = glyph->X0 + width / density;
  glyph->Y1 = glyph->Y0 + height / density;
  const std::string pixels = bytes_from_js(image["pixels"]);
  ImFontAtlasBakedSetFontGlyphBitmap(atlas, baked, source, glyph, ImFontAtlasPackGetRect(atlas, glyph->PackId),
                                     reinterpret_cast<const unsigned char*>(pixels.data()), ImTextureFormat_RGBA32,
                                     4 * width);
  return true;
}

}  // namespace

const Face& face_of(FontRole role) { return kFaces[static_cast<int>(role)]; }

void create_fonts() {
  static ImFontLoader loader;
  loader.Name = "browser";
  loader.FontSrcContainsGlyph = has_glyph;
  loader.FontBakedInit = start_size;
  loader.FontBakedLoadGlyph = load_glyph;

  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Flags = ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoBakedLines;
  atlas.TexMinWidth = atlas.TexMinHeight = kFirstAtlasSide;
  atlas.TexMaxWidth = atlas.TexMaxHeight = std::min(ImGui::GetPlatformIO().Renderer_TextureMaxWidth, kLargestAtlasSide);
  atlas.SetFontLoader(&loader);
  for (ImU32 number = 0; number < std::size(kFaces) * kGlyphPhases; ++number) {
    ImFontConfig source;
    source.FontLoader = &loader;
    source.FontNo = number;
    source.SizePixels = face_of(source).line_height;
    atlas.AddFont(&source);
  }
}

ImFontBaked& baked_font(FontRole role, float line_height, int phase) {
  const float density = std::min(environment().pixel_ratio, kLargestEm / em_at(face_of(role), line_height));
  ImFont& font = *ImGui::GetIO().Fonts->Fonts[static_cast<int>(role) * kGlyphPhases + phase];
  return *font.GetFontBaked(line_height, density);
}

float glyph_advance(char32_t code_point, bool bold) {
  static float latin[2][kKernedBelow];
  if (code_point >= kKernedBelow) return measured_width(code_point, 0, bold);
  float& advance = latin[static_cast<int>(bold)][code_point];
  if (advance == 0) advance = measured_width(code_point, 0, bold);
  return advance;
}

float glyph_kerning(char32_t first, char32_t second, bool bold) {
  if (first <= ' ' || second <= ' ' || first >= kKernedBelow || second >= kKernedBelow) return 0;
  return measured_width(first, second, bold) - glyph_advance(first, bold) - glyph_advance(second, bold);
}

float run_advance(std::string_view run, bool right_to_left, bool bold) {
  constexpr size_t kMostKeptWidths = 50'000;
  static std::unordered_map<std::string, float> widths_by_weight[2];
  auto& widths = widths_by_weight[static_cast<int>(bold)];
  if (widths.size() > kMostKeptWidths) widths.clear();
  const auto [entry, is_new] = widths.try_emplace(with_direction(run, right_to_left));
  if (is_new) entry->second = browser_width(entry->first, bold);
  return entry->second;
}

char32_t run_code_point(std::string_view run, bool right_to_left) {
  const auto [entry, is_new] = atlas_use.run_code_points.try_emplace(with_direction(run, right_to_left), U'…');
  if (is_new && atlas_use.runs.size() < kMostRuns) {
    entry->second = kFirstRun + atlas_use.runs.size();
    atlas_use.runs.push_back(entry->first);
  }
  return entry->second;
}

bool make_room_for_glyphs() {
  const bool was_just_emptied = std::exchange(atlas_use.was_just_emptied, false);
  if (was_just_emptied) atlas_use.texels_of_one_frame = atlas_use.texels;
  const bool has_room_for_runs = was_just_emptied || atlas_use.runs.size() < kMostRuns;
  if (has_room_for_runs && atlas_use.texels <= 2 * atlas_use.texels_of_one_frame + kSpareTexels) return false;
  ImFontAtlasBuildClear(ImGui::GetIO().Fonts);
  atlas_use = {.generation = atlas_use.generation + 1};
  return true;
}

int atlas_generation() { return atlas_use.generation; }

}  // namespace beadcode::platform
