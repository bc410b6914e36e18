#!/bin/sh
# Measures how soon input past the limits is refused, and how time and memory grow with the job.
# Run it from the repository's root. Needs GNU time.
set -eu
export LC_ALL=C LAGOON_JAVA_OPTS=-Xmx512m

lagoon=$(./build product)/bin/lagoon
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
model=$scratch/model.lag

# Prints a format so many times. Its %d are the count from 1, and then twice the count from 0.
repeat() {
  awk -v count="$1" -v format="$2" 'BEGIN { for (i = 1; i <= count; i++) printf format, i, i - 1, i - 1 }'
}

# Writes the model from its parts, in which \n ends a line.
write() {
  printf '%b' 'param p = 1\n' "$@" '\n' >"$model"
}

rows() {
  awk -v count="$1" 'BEGIN {
    print "day,rain,note"
    for (i = 1; i <= count; i++) printf "%d,%.4f,reading %d\n", i, 0.5 + i * 7919 % 10007 / 10007, i
  }' >"$scratch/rain.csv"
  write 'data rain = "rain.csv" column "rain" periodic\nx(n+1) = x(n)*exp(p*rain(n) - x(n))\ninit x = 1'
}

# Sets status, seconds, cpu and megabytes.
measure() {
  status=0
  /usr/bin/time -f '%e %U %S %M' -o "$scratch/figures" "$lagoon" "$@" >/dev/null 2>"$scratch/errors" ||
    status=$?
  read -r seconds cpu megabytes <<END
$(awk 'END { printf "%.1f %.1f %d", $1, $2 + $3, $4 / 1024 }' "$scratch/figures")
END
}

# Takes a label, the code that must come, and the command with its flags.
refused() {
  label=$1 code=$2
  shift 2
  [ $# -gt 0 ] || set -- run
  measure "$@" "$model"
  verdict=$(awk -v seconds="$seconds" 'BEGIN { print (seconds <= 5 ? "met" : "MISSED") }')
  if [ "$status" != 1 ] || ! grep -q "error $code" "$scratch/errors"; then
    verdict="MISSED, no $code"
  fi
  echo "$label, by $1: $seconds s, $cpu s of CPU (target 5 s: $verdict)"
}

runs() {
  label=$1
  shift
  measure run "$model" "$@"
  [ "$status" = 0 ] || { cat "$scratch/errors" >&2 && exit 1; }
  echo "$label: $seconds s, $cpu s of CPU, $megabytes MB"
}

echo 'Refusals under a heap of 512 MB'
write 'x(n+1) = 1' "$(repeat 600000 +1)"
refused 'More than 1 MB' E401
write 'x(n+1) = ' "$(repeat 400000 '(')" 1 "$(repeat 400000 ')')"
refused 'Nesting 400,000 deep' E402
write "$(repeat 48000 'x%d(n+1)=x%d(n)\n')"
refused '48,000 variables' E403
write 'x(n+1) = 0' "$(repeat 90000 '+x(n-%d)')" '+x(n-100001)\ninit x = 1'
refused 'A lag of 100,001 after 90,000 others' E404
write 'x(n+1) = 0' "$(repeat 520000 +n)" '+sum(l = 1..999999, l)\ninit x = 1'
refused 'Too many terms, in 1 MB of the shortest' E405
write 'x(n+1) = 0' "$(repeat 340000 +-n)" '+sum(l = 1..999999, l)\ninit x = 1'
refused 'Too many terms, in 1 MB of signed ones' E405
write 'x(n+1) = 0' "$(repeat 520000 +1)" '+*'
refused 'A syntax error at the end of 1 MB' E101
write 'x(n+1) = 0' "$(repeat 520000 +q)"
refused '520,000 unknown names' E201
write "$(repeat 1000 'param p%d = sum(l = 1..900000, 1/l)\n')" 'x(n+1) = 1\ninit x = 1'
refused '1,000 parameters with long sums' E405
write "step 1e-9\nx'(t) = x(t)*(1 - integral(s = 0..1, x(t-s)))\ninit x = 1"
refused 'An integral of 1e9 steps' E405
write 'let d0(u) = u\n' "$(repeat 40 'let d%d(u) = sum(l = 0..1, d%d(u + l))\n')" '\nx(n+1) = d40(x(n))\ninit x = 1'
refused 'Definitions that double through sums' E405
write 'let first(u, v) = u\nlet d0(u) = u\n' "$(repeat 40 'let d%d(u) = first(d%d(u+1), d%d(u+2))\n')" \
  '\nx(n+1) = d40(x(n))\ninit x = 1'
for command in run validate check lyapunov 'orbits --period 1' 'export --to java' 'sweep --vary p=0:1:9'; do
  # shellcheck disable=SC2086
  refused 'Definitions that double in their arguments' E405 $command
done
rows 2000001
refused '2,000,001 rows of data' E406

echo 'Runs of 100 steps, unless they are named'
for count in 10 100 1000; do
  write 'x0(n+1) = 1\n' "$(repeat $((count - 1)) 'x%d(n+1) = exp(p - x%d(n) - 0.1*x%d(n-1))\n')" \
    '\ninit x0 = 1' "$(repeat $((count - 1)) ', x%d = 0.5')"
  runs "$count variables"
done
for count in 500 5000 50000; do
  write 'x(n+1) = exp(0' "$(repeat $count ' - %de-9*x(n)')" ')\ninit x = 1'
  runs "$count products written out"
done
for count in 1000 10000 100000; do
  write "x(n+1) = x(n)*exp(1 - sum(l = 1..$count, x(n-l))/$count)\ninit x = 0.5"
  runs "A sum over $count lags"
done
write 'x(n+1) = x(n)*exp(2.7 - x(n))\ninit x = 0.5'
for count in 10000 100000 1000000; do
  runs "$count printed steps" --steps $count
done
for count in 20000 200000 2000000; do
  rows $count
  runs "$count rows of data"
done
