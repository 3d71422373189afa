# Builds Dear ImGui's own sources, with its OpenGL back end, as the target `imgui`.
if("$ENV{BEADCODE_IMGUI_DIR}" STREQUAL "")
  set(imgui_dir ${PROJECT_SOURCE_DIR}/build/imgui)
  execute_process(COMMAND ${CMAKE_COMMAND} -DINTO=${imgui_dir} -P ${PROJECT_SOURCE_DIR}/.build/fetch-imgui.cmake
                  RESULT_VARIABLE failed)
  if(failed)
    message(FATAL_ERROR "The page cannot be built without Dear ImGui.")
  endif()
else()
  get_filename_component(imgui_dir "$ENV{BEADCODE_IMGUI_DIR}" ABSOLUTE BASE_DIR ${PROJECT_SOURCE_DIR})
endif()

set(imgui_files imgui.cpp imgui_draw.cpp imgui_tables.cpp imgui_widgets.cpp backends/imgui_impl_opengl3.cpp)
foreach(name ${imgui_files} LICENSE.txt)
  if(NOT EXISTS ${imgui_dir}/${name})
    message(FATAL_ERROR "${imgui_dir} must hold a release of Dear ImGui, but has no ${name}.")
  endif()
endforeach()
# For shell/bundle/notices.js.
configure_file(${imgui_dir}/LICENSE.txt ${CMAKE_BINARY_DIR}/imgui-licence.txt COPYONLY)

list(TRANSFORM imgui_files PREPEND ${imgui_dir}/)
add_library(imgui STATIC ${imgui_files})
target_include_directories(imgui SYSTEM PUBLIC ${imgui_dir} ${imgui_dir}/backends)
target_include_directories(imgui PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(imgui PUBLIC IMGUI_USER_CONFIG="web/platform/backend/imgui_config.h")
target_compile_options(imgui PRIVATE -w)

# See backend/imgui_omissions.cpp.
target_compile_definitions(imgui PRIVATE sscanf=scan_glsl_version)
set(omitted EndTable EndTabBar EndMenuBar TableSettingsAddSettingsHandler)
list(TRANSFORM omitted APPEND =OmittedWidget)
set_source_files_properties(${imgui_dir}/imgui.cpp PROPERTIES COMPILE_DEFINITIONS "${omitted};EndMultiSelect=OmittedSelection")
# ImGui's only switch that leaves out its own font reader is the one for FreeType.
file(CONFIGURE OUTPUT ${CMAKE_BINARY_DIR}/imgui-include/misc/freetype/imgui_freetype.h
     CONTENT "namespace ImGuiFreeType { const ImFontLoader* GetFontLoader(); }\n")
target_include_directories(imgui PRIVATE ${CMAKE_BINARY_DIR}/imgui-include)
