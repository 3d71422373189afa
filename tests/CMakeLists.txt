# Adds compile options to the sources of the core whose path matches.
function(add_core_options pattern)
  get_target_property(sources beadcode_core SOURCES)
  list(FILTER sources INCLUDE REGEX "/core/(${pattern})[/.]")
  set_property(SOURCE ${sources} TARGET_DIRECTORY beadcode_core APPEND PROPERTY COMPILE_OPTIONS ${ARGN})
endfunction()

# Optimising sanitized code is slow, and pays only where the tests spend their time.
add_core_options("base|code|compress|read|solve" -O1)
add_subdirectory(unit)

# Only Clang has libFuzzer. The fuzzers share the core with the unit tests, whose solvers its counters would slow.
if(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
  add_core_options("base|code|compress|read|teach/check" -fsanitize=fuzzer-no-link)
  add_subdirectory(fuzz)
endif()
