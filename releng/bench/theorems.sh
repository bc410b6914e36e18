#!/bin/sh
# The time for all 16 results on each example, each time in a new JVM. Run it from the repository's root.
set -eu
# shellcheck source=features/org.lagoon.feature/rootfiles/bin/machine.sh
. features/org.lagoon.feature/rootfiles/bin/machine.sh
find_java javac

jar=$(./build product)/lib/lagoon.jar
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
"$JAVA_HOME/bin/javac" -proc:none -cp "$jar" -d "$scratch" releng/bench/TheoremsBench.java

for model in examples/*.lag; do
  : >"$scratch/times"
  for _ in 1 2 3; do
    "$JAVA_HOME/bin/java" -Xss64m -Xmn24m -XX:+UseSerialGC --sun-misc-unsafe-memory-access=allow \
      -cp "$jar:$scratch" TheoremsBench "$model" >>"$scratch/times"
  done
  median=$(sort -n "$scratch/times" | sed -n 2p)
  verdict=met
  [ "$median" -le 500 ] || verdict=MISSED
  echo "All 16 results on $(basename "$model"), median of 3: $median ms (target 500 ms: $verdict)"
done
