#!/bin/sh
# Measures the command line's speed and memory. Run it from the repository's root. Needs GNU time.
set -eu
export LC_ALL=C

./build product >/dev/null
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Prints one figure of GNU time for a run: %e is seconds, and %M is peak memory in kB.
measure() {
  format=$1
  shift
  /usr/bin/time -f "$format" -o "$scratch/figure" ./lagoon run "$@" >/dev/null
  cat "$scratch/figure"
}

median_seconds() {
  count=$1
  shift
  : >"$scratch/times"
  for _ in $(seq "$count"); do
    measure %e "$@" >>"$scratch/times"
  done
  sort -n "$scratch/times" | sed -n "$(((count + 1) / 2))p"
}

# The difference between two long runs leaves out starting, compiling and warming up.
step_cost() {
  label=$1 steps=$2
  shift 2
  short=$(median_seconds 3 "$@" --steps $((steps / 10)) --from $((steps / 10)))
  long=$(median_seconds 3 "$@" --steps "$steps" --from "$steps")
  awk -v label="$label" -v short="$short" -v long="$long" -v steps="$steps" \
    'BEGIN { printf "A step %s: %.0f ns\n", label, (long - short) * 1e9 / (0.9 * steps) }'
}

seconds=$(median_seconds 7 examples/liu-liu-2011.lag --steps 100)
awk -v seconds="$seconds" 'BEGIN {
  printf "A run of 100 steps, median of 7: %.2f s (target 1.5 s: %s)\n", seconds,
    (seconds <= 1.5 ? "met" : "MISSED")
}'

for steps in 1e5 1e6 1e7; do
  peak=$(measure %M examples/liu-liu-2011.lag --steps $steps)
  echo "Peak memory with $steps printed steps: $((peak / 1024)) MB"
done

# Bounded and never at rest, whatever the lag.
cat >"$scratch/lag.lag" <<'END'
param lag = 1
x(n+1) = x(n) * exp(2.7 - x(n) - 0.01*x(n - lag))
init x = 0.5
END
step_cost 'with a lag of 1' 50000000 "$scratch/lag.lag"
step_cost 'with a lag of 100,000' 50000000 "$scratch/lag.lag" --set lag=100000

cat >"$scratch/extinct.lag" <<'END'
x(n+1) = x(n) * exp(2.7 - x(n) - 0.01*y(n-1))
y(n+1) = y(n) * exp(0.1 - x(n-1) - y(n))
init x = 0.5, y = 0.5
END
step_cost 'of two species, one far below the smallest double' 10000000 "$scratch/extinct.lag"
