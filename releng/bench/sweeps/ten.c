/* Baseline: ten competitors with lags up to 20, swept over their growth rate r in [0.3, 0.9].
   Species s feels species j after (3s + 7j) mod 21 steps. Built and run as sweep.c is. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { BLOCK = 256, SPECIES = 10, RING = 22 };

static double x[SPECIES][RING][BLOCK] __attribute__((aligned(64)));

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  int points = atoi(argv[1]), steps = atoi(argv[2]);
  double sum = 0, r[BLOCK];
  struct timespec t0, t1;
  clock_gettime(CLOCK_MONOTONIC, &t0);
  for (int base = 0; base < points; base += BLOCK) {
    int width = points - base < BLOCK ? points - base : BLOCK;
    for (int i = 0; i < width; i++) r[i] = 0.3 + 0.6 * (base + i) / (points - 1);
    for (int s = 0; s < SPECIES; s++)
      for (int k = 0; k < RING; k++)
        for (int i = 0; i < width; i++) x[s][k][i] = 0.1 + 0.01 * s;
    for (int n = 0; n < steps; n++) {
      double season = 0.05 * sin(n);
      for (int s = 0; s < SPECIES; s++) {
        const double *past[SPECIES];
        for (int j = 0; j < SPECIES; j++) past[j] = x[j][(n + RING - (3 * s + 7 * j) % 21) % RING];
        const double *now = x[s][n % RING];
        double *next = x[s][(n + 1) % RING];
#pragma GCC ivdep
        for (int i = 0; i < width; i++) {
          double felt = 0;
#pragma GCC unroll 10
          for (int j = 0; j < SPECIES; j++) felt += (0.02 + 0.002 * j) * past[j][i];
          next[i] = now[i] * exp(r[i] + season - now[i] - felt);
        }
      }
    }
    for (int i = 0; i < width; i++) sum += x[0][steps % RING][i];
  }
  clock_gettime(CLOCK_MONOTONIC, &t1);
  double ns = (t1.tv_sec - t0.tv_sec) * 1e9 + (t1.tv_nsec - t0.tv_nsec);
  printf("%.3f ns/step  mean x %.12f\n", ns / points / steps, sum / points);
  return 0;
}
