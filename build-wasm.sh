#!/usr/bin/env bash
set -euo pipefail
cd "$(dirname "$0")"
source .build/setup.sh
source .build/checks.sh
source .build/current.sh

usage() {
  cat <<'TEXT'
Usage: ./build-wasm.sh [COMMAND]

  (none)               build dist/
  serve [--port N]     install what is missing, build, and serve the page on 127.0.0.1
  test                 install what is missing, build, and run the tests and linters
  setup                only install what "test" needs
  setup-firefox        install Firefox ESR, without which "test" skips one test

  test-builds          build the core with the system's compiler, and install the package from a Git URL
  test-current [VER]   build with Emscripten 4.0.9 or VER from conda-forge, and test the API and the page's input
  build-current [VER]  only build that, into build/emscripten-VER/beadcode/dist

  api                  build only the library and the command
  unit [FOLDER]        run the tests of tests/unit, or of one folder in it
  fuzz [NAME SECONDS]  run each fuzzer briefly, or tests/fuzz/NAME_fuzzer.cpp for that long
  tidy [FOLDER...]     run clang-tidy
  format               rewrite the C++ sources with clang-format

BEADCODE_QUICK=ON compiles file by file and skips link-time optimisation.
TEXT
}

cores=$(getconf _NPROCESSORS_ONLN)
quick=${BEADCODE_QUICK:-OFF}

# configure_wasm FOLDER QUICK UNITY
configure_wasm() {
  local output
  output=$(emcmake cmake -S . -B "$1" -G Ninja -DBEADCODE_QUICK="$2" -DBEADCODE_UNITY="$3" \
    -DCMAKE_CROSSCOMPILING_EMULATOR="$(command -v node)" 2>&1) || die "$output"
}

build_api() {
  configure_wasm build/wasm "$quick" "${BEADCODE_UNITY:-OFF}"
  cmake --build build/wasm -j "$cores" --target beadcode_api beadcode_unpack
  node shell/bundle/package.js
}

build() {
  configure_wasm build/wasm "$quick" "${BEADCODE_UNITY:-OFF}"
  node shell/bundle/border/index.js
  cmake --build build/wasm -j "$cores"
  node shell/bundle/package.js
  node shell/bundle/page.js
  node shell/bundle/types.js
}

# build_sanitized [TARGET]
build_sanitized() {
  cmake -S . -B build/sanitized -G Ninja -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=Sanitized \
    -DBEADCODE_TESTS=ON >/dev/null
  cmake --build build/sanitized -j "$cores" ${1:+--target "$1"}
}

run_ctest() { (cd build/sanitized && ctest --output-on-failure --no-tests=error -j "$cores" "$@"); }

unit() {
  build_sanitized "${1:+$1_test}"
  run_ctest -L unit ${1:+-R "^$1\$"}
}

fuzz() {
  build_sanitized "${1:+$1_fuzzer}"
  if (($# == 0)); then run_ctest -L fuzz; else .build/fuzz.sh "build/sanitized/tests/fuzz/$1_fuzzer" -max_total_time="${2:-60}"; fi
}

# With the system's own compiler, and unoptimised to save time.
build_core_alone() {
  cmake -S core -B build/core -G Ninja -DCMAKE_BUILD_TYPE=Unoptimised
  cmake --build build/core -j "$cores"
}

node_tests() { node --test --test-reporter=tap --test-concurrency="$cores" "$@"; }

cpp_files() { find core web tests -name '*.cpp' -o -name '*.h'; }

# lint_failed TOOL: each LLVM release formats and warns a little differently, so only the findings of one can bind.
lint_failed() {
  [[ $("$1" --version) != *'version 14.'* ]] || return 1
  say "$1 has findings, but only those of version 14 count."
}

check_format() {
  cpp_files | xargs "$(clang_format)" --dry-run --Werror || lint_failed "$(clang_format)"
  echo "$(cpp_files | wc -l) files checked"
}

tidy() {
  if (($# == 0)); then set -- core web tests; fi
  # A quick configuration lists each file's flags. Nothing is built there.
  if [[ $* == *web* ]]; then configure_wasm build/tidy/wasm ON OFF && node shell/bundle/border/index.js; fi
  mkdir -p build/tidy
  find "$@" -name '*.cpp' -exec dirname {} + | sort -u | xargs -n 1 -P "$cores" .build/tidy.sh || lint_failed clang-tidy
  echo "$(find "$@" -name '*.cpp' | wc -l) files checked"
}

# npm calls this to pack the package or to install it from Git, and also for `npm install` in the checkout.
npm_prepare() {
  if [[ ${npm_command:-} =~ ^(install|ci)$ && $(cd "${INIT_CWD:-/}" && pwd -P)/ == "$(pwd -P)"/* ]]; then return; fi
  require build
  build >&2
}

case "${1:-build}" in
  build) require build; build ;;
  serve) set_up build; build; exec node dist/cli.js serve "${@:2}" ;;
  test) set_up test; run_checks ;;
  test-builds) set_up test; test_other_builds ;;
  setup) set_up test ;;
  setup-firefox) set_up_firefox ;;
  test-current) test_current "${@:2}" ;;
  build-current) build_current "${@:2}" ;;
  api) require build; build_api ;;
  unit | fuzz | tidy | npm_prepare) "$@" ;;
  format) cpp_files | xargs "$(clang_format)" -i ;;
  help | --help | -h) usage ;;
  *) usage >&2; exit 2 ;;
esac
