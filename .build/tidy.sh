#!/usr/bin/env bash
# Runs clang-tidy on the sources directly inside one folder. Most of its time goes into the library headers, so the
# folder is read as one translation unit.
set -euo pipefail
folder=$1
flags=(-std=c++20 -I"$PWD" -DBEADCODE_SOURCE_DIR='""')

if [[ $folder == web/* ]]; then
  sysroot=$(em-config CACHE)/sysroot
  flags+=(--target=wasm32-unknown-emscripten --sysroot="$sysroot" -msimd128
    -isystem "$sysroot/include/c++/v1" -isystem "$sysroot/include/compat")
  # CMake knows where Dear ImGui is staged and how it is configured.
  mapfile -t -O "${#flags[@]}" flags < <(node .build/compile-flags.js "$folder" | xargs -r printf '%s\n')
fi

check() {
  local unit=build/tidy/${1//\//-}.cpp
  printf "#include \"%s\"\n" "${@:2}" >"$unit"
  clang-tidy --quiet --config-file=.clang-tidy --header-filter="^$PWD/(core|web|tests)/" "$unit" -- "${flags[@]}" 2>&1 |
    sed '/ generated\.$/d'
}

# Each fuzzer defines the same entry point.
if [[ $folder == tests/fuzz ]]; then
  for source in "$folder"/*.cpp; do check "$source" "$source"; done
else
  check "$folder" "$folder"/*.cpp
fi
