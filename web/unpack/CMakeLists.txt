# A module without a script or a runtime; shell/bundle/unpacker.js calls it. Always optimised, as it has a size limit.
add_executable(beadcode_unpack lzma.cpp locals.cpp)
target_compile_options(beadcode_unpack PRIVATE -O2 -fno-exceptions -fno-unroll-loops)
target_link_options(beadcode_unpack PRIVATE -O2 --no-entry -sSTANDALONE_WASM -sALLOW_MEMORY_GROWTH)
set_target_properties(beadcode_unpack PROPERTIES OUTPUT_NAME unpack SUFFIX .wasm
                      RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})
