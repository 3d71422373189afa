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

# The page has a size budget, so only the sources whose loops a user waits for are built for speed.
if(EMSCRIPTEN AND NOT BEADCODE_QUICK)
  set(fast_sources
      "base/(decimal|text|utf8)"
      "code/arithmetic/coder"
      "compress/(bead_file|byte_code|byte_counts|crc32|huffman_[a-z]+|lzss|lzw_[a-z]+|match_tree)"
      "read/(cells|character_notices|count_table|counting|encoding|numbers|symbol_finder|transcode|utf8_check)"
      "solve/(chunks|entropy|figures|frontier|greedy|huffman|package_merge|solution_vector|solve)"
      "solve/(dp|ilp)/.+")
  list(JOIN fast_sources "|" fast_sources)
  compile_by_folder(beadcode_core "^core/(${fast_sources})\\.cpp$")
  # Only the codecs gain from unrolled loops.
  get_target_property(units beadcode_core SOURCES)
  list(FILTER units EXCLUDE REGEX "/compress\\.cpp$")
  set_property(SOURCE ${units} APPEND PROPERTY COMPILE_OPTIONS -fno-unroll-loops)
else()
  compile_by_folder(beadcode_core)
endif()
