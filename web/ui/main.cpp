#include "web/platform/platform.h"

int main() {
  namespace platform = beadcode::platform;
  platform::run([] {
    static std::string text = "Größe AVATAR 1111 红楼梦 吾輩は猫 🎉🐈";
    platform::is_dark() ? ImGui::StyleColorsDark() : ImGui::StyleColorsLight();
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
    ImGui::Begin("Beadcode", nullptr, ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize);
    if (ImGui::Button("Open")) platform::pick_main_file();
    if (platform::text_field("text", text, {.multiline = true})) platform::session().call<void>("pasteText", text);
    platform::probe("text");
    ImGui::TextUnformatted(text.c_str());
    ImGui::TextUnformatted(platform::session()["total"].as<std::string>().c_str());
    ImGui::End();
  });
}
