# shellcheck shell=bash
# Builds and tests with a current Emscripten from conda-forge. That happens in a copy of the checkout, so that the copy's
# tests and benchmark find this build in their own dist/.

readonly CURRENT_EMSCRIPTEN=4.0.9
# That package brings Binaryen 117, which lacks a flag that its optimised link passes.
readonly CURRENT_BINARYEN=121
# Mouse, wheel, fingers and keys; zoom and a lost context; the start, the size and the idle page.
readonly CURRENT_BROWSER_TESTS=(tests/browser/{controls,drawing,page}.test.js)

# from_conda_forge FOLDER PACKAGE
from_conda_forge() {
  [[ ! -e $1/installed ]] || return 0
  say "Installing $2 from conda-forge into $1."
  rm -rf "$1"
  micromamba create -y -q -p "$1" --override-channels -c conda-forge "$2" >&2
  touch "$1/installed"
}

# copy_checkout FOLDER: files keep their dates, so that a second build compiles only what has changed.
copy_checkout() {
  local name
  mkdir -p "$1/build"
  find "$1" -mindepth 1 -maxdepth 1 ! -name build -exec rm -rf {} +
  for name in * .[!.]*; do
    case $name in
      build | dist | .git) ;;
      node_modules) ln -s "$PWD/$name" "$1/" ;;
      *) cp -pR "$name" "$1/" ;;
    esac
  done
  ln -sfn "$PWD/../shared" "$1/../shared"
}

# enter_current VERSION: from here on, emcc is of that version and the copy is the working folder.
enter_current() {
  local home=$PWD/build/emscripten-$1
  from_conda_forge "$home/emscripten" "emscripten=$1"
  if [[ $1 == "$CURRENT_EMSCRIPTEN" ]]; then
    from_conda_forge "$home/binaryen" "binaryen=$CURRENT_BINARYEN"
    export EM_BINARYEN_ROOT=$home/binaryen
  fi
  # Not the package's bin/, whose Node.js and Clang would hide the system's.
  export PATH=$home/emscripten/lib/emscripten-$1:$PATH EMSDK_PYTHON=$home/emscripten/bin/python3
  unset EM_CONFIG EM_CACHE
  if [[ -z ${BEADCODE_IMGUI_DIR:-} ]]; then cmake -DINTO=build/imgui -P .build/fetch-imgui.cmake; fi
  BEADCODE_IMGUI_DIR=$(cd "${BEADCODE_IMGUI_DIR:-build/imgui}" && pwd)
  export BEADCODE_IMGUI_DIR
  copy_checkout "$home/beadcode"
  cd "$home/beadcode" || exit
  say "Emscripten $(emcc -dumpversion), in $PWD."
}

# build_current [VERSION]
build_current() {
  has micromamba || die 'Missing: micromamba, which installs a current Emscripten.'
  require build
  enter_current "${1:-$CURRENT_EMSCRIPTEN}"
  build
}

# test_current [VERSION]
test_current() {
  if ! has micromamba; then
    say 'Skipped the tests with a current Emscripten: micromamba is not on PATH.'
    return
  fi
  set_up test
  enter_current "${1:-$CURRENT_EMSCRIPTEN}"
  empty_logs
  step build build
  if passed build; then
    step api node_tests tests/api/*/*.test.js
    step browser node_tests "${CURRENT_BROWSER_TESTS[@]}"
  fi
  report_verdicts
}
