#!/usr/bin/env bash
# fuzz.sh PROGRAM [FLAG...]: runs NAME_fuzzer from tests/samples and tests/fuzz/NAME_seeds. A failing input is left
# beside the program.
set -euo pipefail
tests=$(dirname "$0")/../tests
program=$1
seeds=("$tests/samples")
own_seeds=$tests/fuzz/$(basename "$program" _fuzzer)_seeds
if [[ -d $own_seeds ]]; then seeds+=("$own_seeds"); fi
# Short inputs run much faster. NAME_fuzzer.flags may ask for longer ones.
flags=(-max_len=200 -timeout=60 -entropic=0 -print_funcs=0 -artifact_prefix="$program-")
own_flags=$tests/fuzz/$(basename "$program").flags
if [[ -f $own_flags ]]; then read -ra more <"$own_flags" && flags+=("${more[@]}"); fi

# libFuzzer writes what it finds into the first folder. Starting empty makes a seeded run repeat.
rm -rf "$program.corpus"
mkdir "$program.corpus"
exec "$program" "${flags[@]}" "${@:2}" "$program.corpus" "${seeds[@]}"
