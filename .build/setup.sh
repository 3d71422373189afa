# shellcheck shell=bash
# Finds the tools that build-wasm.sh needs, and installs the missing ones on Debian and Ubuntu.

readonly NODE_TO_BUILD=18.7 NODE_TO_TEST=20.0
# Taken from npm, into the checkout, where the system's Node.js is too old.
readonly OWN_NODE_VERSION=22.12.0 OWN_NODE=$PWD/build/node
readonly OWN_BROWSERS=$PWD/build/browsers

say() { printf 'build-wasm.sh: %s\n' "$*" >&2; }
die() { say "$@" && exit 1; }
has() { command -v "$1" >/dev/null; }
has_font_for() { has fc-list && [[ -n $(fc-list ":charset=$1") ]]; }
has_googletest() { has clang++ && clang++ -E -x c++ - <<<'#include <gtest/gtest-message.h>' &>/dev/null; }

# has_node MAJOR.MINOR
has_node() {
  local major minor
  has node || return
  IFS=. read -r major minor _ <<<"$(node -p process.versions.node)"
  ((major > ${1%.*} || (major == ${1%.*} && minor >= ${1#*.})))
}

has_fuzzer_runtime() {
  has clang++ &&
    clang++ -fsanitize=fuzzer,address,undefined -x c++ -o /dev/null - &>/dev/null \
      <<<'extern "C" int LLVMFuzzerTestOneInput() { return 0; }'
}

# Ubuntu's chromium-browser is only a pointer to a snap, so being on PATH is not enough.
find_chromium() {
  local browser
  for browser in "${CHROMIUM:-}" chromium chromium-browser google-chrome "$OWN_BROWSERS"/chromium-*/*/chrome; do
    if has "$browser" && "$browser" --version &>/dev/null; then
      CHROMIUM=$(command -v "$browser")
      export CHROMIUM
      return
    fi
  done
  return 1
}

is_debian_like() { has apt-get && grep -qsE '^ID(_LIKE)?=.*(debian|ubuntu)' /etc/os-release; }

# need NAME PACKAGES COMMAND...: notes NAME as missing unless COMMAND succeeds. In PACKAGES, a|b is the first of the two
# that apt offers.
need() {
  "${@:3}" && return
  missing_names+="${missing_names:+, }$1"
  missing_packages+=" $2"
}

# find_missing build|test
find_missing() {
  missing_names='' missing_packages=''
  need 'Emscripten (emcc)' emscripten has emcc
  need CMake cmake has cmake
  need Ninja ninja-build has ninja
  need xz xz-utils has xz
  need Node.js nodejs has node
  need npm 'npm ca-certificates' has npm
  [[ $1 == test ]] || return 0
  need Git git has git
  need 'a C++ compiler' g++ has c++
  need Clang clang has clang++
  need "Clang's sanitizers and libFuzzer" 'libclang-rt-dev|clang' has_fuzzer_runtime
  need clang-format 'clang-format-14|clang-format' has "$(clang_format)"
  need clang-tidy clang-tidy has clang-tidy
  need GoogleTest libgtest-dev has_googletest
  need Chromium chromium find_chromium
  [[ $OSTYPE == linux* ]] || return 0
  need 'a Chinese font' 'fontconfig fonts-wqy-microhei' has_font_for 7d05
  need 'an emoji font' 'fontconfig fonts-noto-color-emoji' has_font_for 1f4ff
}

clang_format() { if has clang-format-14; then echo clang-format-14; else echo clang-format; fi; }

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

first_offered() {
  local package
  for package in ${1//|/ }; do
    if [[ $(LC_ALL=C apt-cache policy "$package") =~ Candidate:\ [0-9] ]]; then
      echo "$package"
      return
    fi
  done
}

install_missing() {
  ((EUID == 0)) || has sudo || die "Missing: $missing_names. Installing needs root or sudo; there is neither."
  say "Missing: $missing_names. Installing with apt-get$( ((EUID == 0)) || echo ', through sudo')."
  # One broken third-party source need not stop the rest.
  as_root apt-get update -qq || say 'apt-get update failed; trying with the lists at hand.'
  local choice packages=()
  for choice in $missing_packages; do
    choice=$(first_offered "$choice")
    if [[ -n $choice ]]; then packages+=("$choice"); fi
  done
  ((${#packages[@]} > 0)) || return 0
  say "apt-get install ${packages[*]}"
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    -o DPkg::Lock::Timeout=300 "${packages[@]}" >/dev/null
}

install_own_node() {
  say "Node.js $(node --version) is too old. Installing $OWN_NODE_VERSION from npm into build/node."
  mkdir -p "$OWN_NODE"
  npm install --prefix "$OWN_NODE" --no-save --no-audit --no-fund --ignore-scripts --loglevel=error \
    "runtime@npm:node-linux-$(node -p process.arch)@$OWN_NODE_VERSION" >&2
  hash -r
}

install_own_chromium() {
  say "apt offers no Chromium. Installing Playwright's into build/browsers, and its libraries with apt-get."
  PLAYWRIGHT_BROWSERS_PATH=$OWN_BROWSERS node node_modules/playwright-core/cli.js install --with-deps --no-shell chromium
}

fetch_npm_packages() {
  node .build/has-packages.js && return
  say 'Fetching the npm packages of package-lock.json into node_modules.'
  npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error >&2
}

# require build|test: changes nothing outside the checkout.
require() {
  local advice='Install that and try again.' oldest_node=$NODE_TO_BUILD
  if [[ $1 == test ]]; then oldest_node=$NODE_TO_TEST; fi
  find_missing "$1"
  if has node; then need "Node.js $oldest_node or newer" '' has_node "$oldest_node"; fi
  if [[ $1 == build ]] && is_debian_like; then advice='"./build-wasm.sh serve" or "./build-wasm.sh setup" installs that.'; fi
  [[ -z $missing_names ]] || die "Missing: $missing_names. $advice"
  fetch_npm_packages
}

# set_up build|test
set_up() {
  if is_debian_like; then
    find_missing "$1"
    if [[ -n $missing_names ]]; then install_missing; fi
    if has node && has npm; then
      has_node "$([[ $1 == test ]] && echo $NODE_TO_TEST || echo $NODE_TO_BUILD)" || install_own_node
      fetch_npm_packages
      if [[ $1 == test ]] && ! find_chromium; then install_own_chromium; fi
    fi
  fi
  require "$1"
}

# Apart from the rest, since not every system offers it. Without it, its test says that it skipped.
set_up_firefox() {
  missing_names='' missing_packages=''
  need 'Firefox ESR' firefox-esr has firefox-esr
  if [[ -n $missing_names ]] && is_debian_like; then install_missing; fi
  has firefox-esr || die 'Missing: Firefox ESR. Put it on PATH as firefox-esr.'
}

export PATH=$OWN_NODE/node_modules/runtime/bin:$PATH
# Debian keeps the modules of its Emscripten and its npm here.
export NODE_PATH=${NODE_PATH:+$NODE_PATH:}/usr/share/nodejs
