#!/bin/sh
# The time from the command to a plot on the screen: a first start, then three later ones.
set -eu
# shellcheck source=releng/screen.sh
. releng/screen.sh

for which in first later later later; do
  began=$(date +%s%N)
  start examples/liu-liu-2011.lag
  echo "Window with its plot, $which start: $((($(date +%s%N) - began) / 1000000)) ms (target 8000 ms)"
  sleep 1
  quit
done
