# Builds alone too: cmake -S core -B build/core && cmake --build build/core
if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR)
  cmake_minimum_required(VERSION 3.18)
  project(beadcode_core CXX)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release)
  endif()
  set(CMAKE_CXX_STANDARD 20)
  # Contracted multiply-adds would round differently from one machine to the next, and results must repeat.
  add_compile_options(-ffp-contract=off)
endif()
include(unity.cmake)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
# A build folder inside core/ holds generated sources.
list(FILTER sources EXCLUDE REGEX "/(CMakeFiles|unity/beadcode_core)/")
add_library(beadcode_core STATIC ${sources})
get_filename_component(repository ${CMAKE_CURRENT_SOURCE_DIR} DIRECTORY)
target_include_directories(beadcode_core PUBLIC ${repository})
target_compile_features(beadcode_core PUBLIC cxx_std_20)
compile_by_folder(beadcode_core)

# The page has a size budget, and these folders have no speed target.
if(EMSCRIPTEN AND NOT BEADCODE_QUICK)
  get_target_property(small_sources beadcode_core SOURCES)
  list(FILTER small_sources INCLUDE REGEX "/core/(check|coding|export|report|steps|trees)\\.cpp$")
  set_source_files_properties(${small_sources} PROPERTIES COMPILE_OPTIONS -Oz)
endif()
