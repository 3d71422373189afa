set(speed_options -msimd128 -fwasm-exceptions)
if(NOT BEADCODE_QUICK)
  list(APPEND speed_options -flto)
endif()
target_compile_options(beadcode_core PUBLIC ${speed_options})

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(beadcode_api ${sources} ${js_sources})
target_link_libraries(beadcode_api beadcode_core)
# The bindings only move values, so their size matters more than their speed.
target_compile_options(beadcode_api PRIVATE -Oz)
target_link_options(beadcode_api PRIVATE ${module_link_options} ${speed_options} -sMAXIMUM_MEMORY=2GB
                    $<$<VERSION_GREATER_EQUAL:${EMSCRIPTEN_VERSION},3.1.58>:-sEXPORTED_RUNTIME_METHODS=HEAPU8$<COMMA>HEAPF64>
                    $<$<BOOL:${BEADCODE_QUICK}>:-O1>)
set_target_properties(beadcode_api PROPERTIES OUTPUT_NAME api RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})
