# shellcheck shell=bash
# Runs the checks. Linking and most runners keep only one core busy, so two lanes run side by side.

readonly LOGS=build/logs

logged() { (set -e && "${@:2}") &>"$1" </dev/null; }

# step NAME COMMAND...: keeps the output in a log. It shows the runner's closing lines, or all of it on failure.
step() {
  local name=$1 log=$LOGS/$1.log verdict=ok shown status TIMEFORMAT='%0R s, CPU %0U s + %0S s'
  # In a condition, errexit would be off for the whole command.
  set +e
  { time logged "$log" "${@:2}"; } 2>"$log.time"
  status=$?
  set -e
  if ((status == 0)); then
    shown=$(grep -E '^(# (tests|pass|fail|skipped) |[0-9]+% tests passed|[0-9]+ files |build-wasm.sh:)|# SKIP' "$log" || true)
  else
    verdict=FAILED shown=$(<"$log")
  fi
  echo "$name: $verdict ($(<"$log.time"))" >"$log.verdict"
  printf '== %s\n%s' "$(<"$log.verdict")" "${shown:+$shown$'\n'}"
}

passed() { grep -q ': ok ' "$LOGS/$1.log.verdict"; }

webassembly_lane() {
  step build build
  passed build || return 0
  step tarball node_tests tests/package/tarball.test.js
  step api node_tests tests/api/*/*.test.js
  step browser node_tests tests/browser/*.test.js
}

native_lane() {
  step clang-format check_format
  step eslint npx eslint -c .eslint.config.js --max-warnings 0
  step tsc npx tsc -p shell
  step unit unit
  step fuzz fuzz
  step clang-tidy tidy
}

empty_logs() {
  rm -rf $LOGS
  mkdir -p $LOGS
}

report_verdicts() {
  if grep -h FAILED $LOGS/*.verdict; then die "Not every check passed ($SECONDS s)."; fi
  say "Every check passed ($SECONDS s)."
}

# Each of these compiles all its sources once more, which would take "test" past a quarter of an hour.
test_other_builds() {
  empty_logs
  step core-alone build_core_alone
  step git-install node_tests tests/package/git.test.js
  report_verdicts
}

run_checks() {
  empty_logs
  say "Running the checks. Each reports when it ends; the whole output is in $LOGS."
  # Background jobs ignore Ctrl+C, so each lane gets a process group that the trap can end.
  set -m
  webassembly_lane &
  local lanes=("-$!")
  native_lane &
  lanes+=("-$!")
  set +m
  trap 'kill -- "${lanes[@]}" 2>/dev/null; exit 130' INT TERM HUP
  wait "${lanes[0]#-}"
  wait "${lanes[1]#-}"
  report_verdicts
}
