/* Baseline: examples/wu-li-2013.lag, swept over the predator's death rate d in [3, 5].
   With R = 0.5 the power is gone, as Lagoon also sees. Built and run as sweep.c is. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { BLOCK = 256 };

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  int points = atoi(argv[1]), steps = atoi(argv[2]);
  double sum = 0, d[BLOCK], x[BLOCK], y[BLOCK];
  struct timespec t0, t1;
  clock_gettime(CLOCK_MONOTONIC, &t0);
  for (int base = 0; base < points; base += BLOCK) {
    int width = points - base < BLOCK ? points - base : BLOCK;
    for (int i = 0; i < width; i++) d[i] = 3 + 2.0 * (base + i) / (points - 1), x[i] = y[i] = 0.3;
    for (int n = 0; n < steps; n++) {
      double a = 0.85 + 0.05 * cos(n);
      for (int i = 0; i < width; i++) {
        double X = x[i], Y = y[i], share = X / (0.3 * X * X + Y);
        x[i] = X * exp(a - 2.4 * X - 1.7 * Y * share);
        y[i] = Y * exp(-d[i] + 1.6 * X * share);
      }
    }
    for (int i = 0; i < width; i++) sum += x[i];
  }
  clock_gettime(CLOCK_MONOTONIC, &t1);
  double ns = (t1.tv_sec - t0.tv_sec) * 1e9 + (t1.tv_nsec - t0.tv_nsec);
  printf("%.3f ns/step  mean x %.12f\n", ns / points / steps, sum / points);
  return 0;
}
