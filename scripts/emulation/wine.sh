# The part of check.sh that is about Windows.

wine=/usr/lib/wine/wine64
program=$builds/win-x64/sne.exe
sne=("$wine" "$program")
stand_in=("$wine" "$builds/stand-in/StandIn.exe")
seeds=10

# Wine counts no cycles.
clock=capped-elapsed

own_steps=(
  held_input_is_read
  held_output_is_named_and_kept
  report_names_a_held_table
  time_of_a_launchers_child_is_counted
  launchers_child_dies_with_sne
  variant_that_quits_fails_only_its_run
  python_is_preferred_to_the_stores_stub
  names_of_devices_are_avoided
)

start_emulator() {
  # After a crash, Wine's debugger would wait for a user.
  export WINEPREFIX=$work/wine WINEDEBUG=-all WINEDLLOVERRIDES='winedbg.exe,winemenubuilder.exe,mshtml='
  export DOTNET_EnableWriteXorExecute=0 DOTNET_ROOT=Z:$builds/stand-in
  mkdir "$WINEPREFIX"
  /usr/lib/wine/wineserver --persistent
  WINEDLLOVERRIDES+=';mscoree=' "$wine" wineboot --init >wineboot.log 2>&1 || fail "$(cat wineboot.log)"
}

# This ends the processes of our WINEPREFIX, and no others.
stop_emulator() {
  /usr/lib/wine/wineserver --kill || true
  /usr/lib/wine/wineserver --wait
}

# fails_with TEXT COMMAND...
fails_with() {
  if "${@:2}" >said 2>&1; then fail "this did not fail: ${*:2}"; fi
  grep -qF -- "$1" said || fail "expected '$1', but got: $(cat said)"
}

# while_held SHARE FILE ARGUMENT...: runs sne while a program that shares FILE only in that way has it open.
while_held() { "${stand_in[@]}" hold "$1" "$2" "Z:$program" "${@:3}"; }

held_input_is_read() {
  while_held Read paper/runs.csv compare paper/runs.csv --baseline A-CrDE --all >actual.txt
  diff --strip-trailing-cr expected.txt actual.txt
  cp "$repository/src/ReproduceSNE.Tests/Fixtures/result-formats/runs.xlsx" .
  "$native" compare runs.xlsx >expected.txt
  while_held Read runs.xlsx compare runs.xlsx >actual.txt
  diff --strip-trailing-cr expected.txt actual.txt
  fails_with 'runs.csv: ' while_held None paper/runs.csv compare paper/runs.csv
  fails_with 'plan.json could not be read: another program' while_held None paper/store/plan.json status paper
}

held_output_is_named_and_kept() {
  local run=(run paper.yaml --out paper --no-report) more=(--set "seeds=1..$((seeds + 1))") logs=(paper/store/*.runs)
  cp paper/runs.csv before.csv
  while_held Read paper/runs.csv "${run[@]}" >/dev/null 2>&1 || fail "an unchanged file need not be replaced"
  fails_with 'runs.csv could not be replaced: probably another program, such as Excel' \
    while_held Read paper/runs.csv "${run[@]}" "${more[@]}"
  fails_with '.runs could not be deleted: another program' while_held Read "${logs[0]}" "${run[@]}" --fresh
  diff before.csv paper/runs.csv
  diff /dev/null <(find paper -name '*.tmp')
  "${sne[@]}" "${run[@]}" "${more[@]}" >said 2>&1
  grep -q ' stored, 0 to do' said || fail "runs were lost: $(cat said)"
}

report_names_a_held_table() {
  local tables=(study/tables/*.csv)
  echo outdated >"${tables[0]}"
  fails_with "${tables[0]##*/} could not be replaced: probably another" while_held Read "${tables[0]}" report study
  diff /dev/null <(find study -name '*.tmp')
}

# write_study WORDS: the command has no .exe, which PATHEXT supplies.
write_study() {
  cat >stand-in.yaml <<END
games: [{ game: minimum-effort, players: 2 }]
variants: [{ variant: stand-in, command: ['Z:$builds/stand-in/StandIn', $1] }]
seeds: 1
stop: { generations: 1, seconds: 600 }
END
}

time_of_a_launchers_child_is_counted() {
  write_study "launch, spin"
  "${sne[@]}" run stand-in.yaml --out spun --no-report >said 2>&1 || fail "$(cat said)"
  awk -F, 'NR == 2 { counted = $10 > 0.9 && $10 < 1.5 } END { exit !counted }' spun/runs.csv \
    || fail "one second was used, but: $(cat spun/runs.csv)"
}

hanging_processes() { pgrep --count --full "hang $1" || true; }

launchers_child_dies_with_sne() {
  local marker=started-$$
  write_study "launch, hang, $marker"
  "${sne[@]}" run stand-in.yaml --out hung --no-report >background.log 2>&1 &
  background=$!
  wait_for test -e "$marker"
  (($(hanging_processes "$marker") == 2)) || fail "the launcher and its child cannot be seen"
  kill_background
  wait_for eval '(($(hanging_processes "$marker") == 0))'
}

variant_that_quits_fails_only_its_run() {
  write_study quit
  fails_with 'ended with exit code 3' "${sne[@]}" run stand-in.yaml --out quit --no-report
}

python_is_preferred_to_the_stores_stub() {
  mkdir -p Microsoft/WindowsApps launcher environment
  for name in Microsoft/WindowsApps/python launcher/py environment/python; do
    printf '@echo error: this is %s 1>&2\r\n@exit 1\r\n' "$name" >"$name.cmd"
  done
  touch launcher/python variant.py
  local store="Z:${work//\//\\}\\Microsoft\\WindowsApps" list=("${sne[@]}" list variant.py)
  fails_with 'this is environment/python' env WINEPATH="$store;Z:$work/launcher;Z:$work/environment" "${list[@]}"
  fails_with 'this is launcher/py' env WINEPATH="$store;Z:$work/launcher" "${list[@]}"
  fails_with 'this is Microsoft/WindowsApps/python' env WINEPATH="$store" "${list[@]}"
}

names_of_devices_are_avoided() {
  printf 'name: aux\ngames: [nessah-tian-1]\nvariants: [a-crde]\nseeds: 1\n' >device.yaml
  "${sne[@]}" run device.yaml --no-report >/dev/null 2>&1
  test -s results/aux-study/runs.csv
  echo 'report: { tables: [{ name: con, measure: time }] }' >>device.yaml
  fails_with "Windows allows none called 'con'" "${sne[@]}" run device.yaml
}
