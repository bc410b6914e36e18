# shellcheck shell=sh
# Works the real workbench with xdotool, on a 1366 by 768 screen. Source it from the repository's root.

scratch=$(mktemp -d)
workspace=$scratch/Lagoon
workbench=
trap '[ -z "$workbench" ] || kill "$workbench" 2>/dev/null; rm -rf "$scratch"' EXIT

# Waits up to a minute for a command to succeed.
await() {
  tries=0
  until "$@" >/dev/null 2>&1; do
    tries=$((tries + 1))
    [ "$tries" -lt 600 ] || { echo "Gave up waiting for: $*" >&2; exit 1; }
    sleep 0.1
  done
}

has_focus() { xdotool getactivewindow getwindowname | grep -q "$1"; }
has_ended() { ! kill -0 "$workbench"; }

# Whether the chart's corner of the screen has the first line's blue in it.
has_plot() {
  blue=$(import -window root -crop 100x300+1100+125 -depth 8 txt:- | grep -c "#0072B2")
  [ "$blue" -gt 5 ]
}

# shellcheck disable=SC2120 # Files are optional.
start() {
  ./lagoon ide --workspace "$workspace" "$@" &
  workbench=$!
  await has_focus ' - Lagoon'
  await has_plot
}

quit() {
  xdotool key ctrl+q
  await has_ended
  wait "$workbench"
  workbench=
}

keys() { xdotool key --delay 150 "$@"; sleep 1; }
write() { xdotool type --delay 20 -- "$1"; sleep 1; }
click() { xdotool mousemove "$1" "$2" click 1; sleep 1; }
aside() { xdotool mousemove 700 32; sleep 1; }

drag() {
  xdotool mousemove "$1" "$3" mousedown 1
  for x in $(seq "$1" 4 "$2") "$2"; do
    xdotool mousemove "$x" "$3"
    sleep 0.02
  done
  xdotool mouseup 1
  sleep 1
}

# Makes an empty model called ricker, and types Ricker's map with a mistake in it.
type_ricker() {
  keys ctrl+n
  await has_focus 'New Model'
  write ricker
  keys Tab End Return
  await has_focus 'ricker.lag'
  write 'param r = 1.5 in 0.1..4

x(n+1) = x(n) * exp(r(1 - x(n)))

init x = 0.1
'
}
