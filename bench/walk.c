// The baseline: the paper's search, walked visit by visit under the default rules.
// Reads lines of "n x1 … xn". Prints the seconds spent walking and the sum of the counts.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

// Numbers are doubled, so that the target, half the total, is whole.
static int64_t numbers[64], target, best_distance;
static uint64_t recursions;
static int last;

static int visit(int depth, int64_t cur) {
  recursions++;
  int64_t with = cur + numbers[depth];
  int64_t distance = llabs(with - target);
  if (distance < best_distance) best_distance = distance;
  if (distance == 0) return 1;
  if (depth == last) return 0;
  return visit(depth + 1, cur) || (with < target && visit(depth + 1, with));
}

static int descending(const void *a, const void *b) {
  int64_t x = *(const int64_t *)a, y = *(const int64_t *)b;
  return (x < y) - (x > y);
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

int main(void) {
  double seconds = 0;
  int64_t distances = 0;
  for (int n; scanf("%d", &n) == 1;) {
    target = 0;
    for (int i = 0; i < n; i++) {
      long long number;
      if (scanf("%lld", &number) != 1) return 1;
      numbers[i] = 2 * number;
      target += number;
    }
    qsort(numbers, n, sizeof numbers[0], descending);
    last = n - 1;
    best_distance = target;
    double start = now();
    visit(0, 0);
    seconds += now() - start;
    distances += best_distance;
  }
  printf("%f %llu %lld\n", seconds, (unsigned long long)recursions, (long long)distances);
}
