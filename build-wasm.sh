#!/usr/bin/env bash
set -euo pipefail
cd "$(dirname "$0")"

# Debian's Emscripten finds acorn only here.
export NODE_PATH="${NODE_PATH:+$NODE_PATH:}/usr/share/nodejs"
jobs=$(getconf _NPROCESSORS_ONLN)

configure() {
  emcmake cmake -S . -B build/wasm -G Ninja -DBEADCODE_QUICK="${BEADCODE_QUICK:-OFF}" \
    -DCMAKE_CROSSCOMPILING_EMULATOR="$(command -v node)" >/dev/null
}

# build [api]: everything, or only the API and the command. BEADCODE_QUICK=ON skips the slow optimisation passes.
build() {
  configure
  cmake --build build/wasm -j "$jobs" ${1:+--target beadcode_$1}
  node shell/bundle/package.js
  if [[ -z ${1:-} && -f shell/bundle/page.js ]]; then node shell/bundle/page.js; fi
}

# unit [FOLDER]: the native tests under tests/unit.
unit() {
  cmake -S . -B build/native -G Ninja -DBEADCODE_TESTS=ON -DCMAKE_BUILD_TYPE=Sanitized >/dev/null
  cmake --build build/native -j "$jobs" ${1:+--target $1_test}
  ctest --test-dir build/native --output-on-failure -j "$jobs" ${1:+-R "^$1\$"}
}

# tidy [FOLDER...]: clang-tidy on these folders and those below them.
tidy() {
  if (($# == 0)); then set -- core web tests; fi
  if [[ $* == *web* ]]; then configure; fi
  mkdir -p build/tidy
  find "$@" -name '*.cpp' -exec dirname {} + | sort -u | xargs -n 1 -P "$jobs" .build/tidy.sh
}

case "${1:-build}" in
  build) build ;;
  api) build api ;;
  unit) unit "${2:-}" ;;
  tidy) tidy "${@:2}" ;;
  test) build && unit && node --test tests/api/*.test.js ;;
esac
