#!/bin/sh
# Times sweeps against C and XPPAUT. Run it from the repository's root. Needs gcc and xppaut.
set -eu
# shellcheck source=features/org.lagoon.feature/rootfiles/bin/machine.sh
. features/org.lagoon.feature/rootfiles/bin/machine.sh
find_java javac

home=$(./build product)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

width=
[ "$(uname -m)" != x86_64 ] || width=-mprefer-vector-width=512
for baseline in sweep wu-li ten; do
  gcc -O3 -march=native $width -ffast-math "releng/bench/sweeps/$baseline.c" -lm -o "$scratch/$baseline"
done
"$JAVA_HOME/bin/javac" -proc:none -cp "$home/lib/lagoon.jar" -d "$scratch" releng/bench/sweeps/SweepBenchmark.java

# The options are those of bin/lagoon.
"$JAVA_HOME/bin/java" -Xss64m -Xmn24m -XX:+UseSerialGC -XX:+UnlockDiagnosticVMOptions -XX:-DisplayVMOutput \
  "-XX:CompilerDirectivesFile=$home/bin/jit.json" --sun-misc-unsafe-memory-access=allow \
  --add-exports=java.base/jdk.internal.module=ALL-UNNAMED -cp "$home/lib/lagoon.jar:$scratch" SweepBenchmark "$scratch"
