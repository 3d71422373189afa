cmake_minimum_required(VERSION 3.18)
project(beadcode CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

option(BEADCODE_TESTS "Build the unit tests and everything under them with ASan and UBSan" OFF)
option(BEADCODE_QUICK "Skip LTO and link-time optimisation, for short edit cycles" OFF)

# Contracted multiply-adds would round differently from one machine to the next, and results must repeat.
add_compile_options(-Wall -Wextra -Wno-sign-compare -Wno-missing-field-initializers -ffp-contract=off)
if(BEADCODE_TESTS)
  add_compile_options(-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

add_subdirectory(core)
if(EMSCRIPTEN)
  add_subdirectory(web)
elseif(BEADCODE_TESTS)
  enable_testing()
  add_subdirectory(tests/unit)
endif()
