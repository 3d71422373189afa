# The interface is built for size. It throws and catches nothing, but the core that it links does.
add_compile_options(-Oz)
if(NOT BEADCODE_QUICK)
  add_compile_options(-flto)
  add_link_options(-flto)
endif()
include(../platform/imgui.cmake)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp ../platform/*.cpp)
add_executable(beadcode_ui ${sources} ${js_sources})
# shell/bundle/border writes the headers "border/…" there.
target_include_directories(beadcode_ui PRIVATE ${PROJECT_SOURCE_DIR}/build/include)
# By its file, so that the core's compile options stay its own.
target_link_libraries(beadcode_ui imgui $<TARGET_FILE:beadcode_core>)
add_dependencies(beadcode_ui beadcode_core)
target_link_options(beadcode_ui PRIVATE ${module_link_options} -fwasm-exceptions -sUSE_GLFW=3 -sMIN_WEBGL_VERSION=2
                    -sMAX_WEBGL_VERSION=2 -sGL_SUPPORT_AUTOMATIC_ENABLE_EXTENSIONS=0
                    -sMAXIMUM_MEMORY=2GB $<IF:$<BOOL:${BEADCODE_QUICK}>,-O1,-Oz>)
set_target_properties(beadcode_ui PROPERTIES OUTPUT_NAME ui RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})
