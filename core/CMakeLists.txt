file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(beadcode_core STATIC ${sources})
target_include_directories(beadcode_core PUBLIC ${PROJECT_SOURCE_DIR})
