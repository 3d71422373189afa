#!/usr/bin/env bash
# fuzz.sh PROGRAM [FLAG...]: runs NAME_fuzzer from tests/samples and tests/fuzz/NAME_seeds. A failing input is left
# beside the program.
set -euo pipefail
tests=$(dirname "$0")/../tests
program=$1
seeds=("$tests/samples")
own_seeds=$tests/fuzz/$(basename "$program" _fuzzer)_seeds
if [[ -d $own_seeds ]]; then seeds+=("$own_seeds"); fi

# libFuzzer writes what it finds into the first folder. Starting empty makes a seeded run repeat.
rm -rf "$program.corpus"
mkdir "$program.corpus"
exec "$program" -max_len=4096 -len_control=0 -timeout=60 -artifact_prefix="$program-" "${@:2}" "$program.corpus" "${seeds[@]}"
