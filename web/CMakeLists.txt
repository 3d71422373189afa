# Each module is a JavaScript factory and a .wasm file; shell/bundle inlines them.
set(module_link_options --bind -sWASM_BIGINT -sMODULARIZE -sEXPORT_ES6
    -sENVIRONMENT=web,worker -sALLOW_MEMORY_GROWTH -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
    -sINCOMING_MODULE_JS_API=wasmBinary,canvas)
# The default was 5 MB until it fell to 64 KB, and the setting got a new name.
if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.27)
  list(APPEND module_link_options -sTOTAL_STACK=5MB)
else()
  list(APPEND module_link_options -sSTACK_SIZE=5MB)
endif()
# Later releases have no such setting; shell/bundle/built-files.js does its work there.
if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.70)
  list(APPEND module_link_options -sUSE_ES6_IMPORT_META=0)
endif()
file(GLOB js_sources CONFIGURE_DEPENDS js/*.cpp)

add_subdirectory(api)
add_subdirectory(ui)
add_subdirectory(unpack)
