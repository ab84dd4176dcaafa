// Baselines for the searches that are walked, in plain recursive C. WALK picks one: greedy, differencing or with_short.
// Reads lines of "n x1 … xn". Prints the seconds spent walking and the sum of the counts.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static int64_t numbers[64], rest[65], lists[65][64], best;
static uint64_t nodes;
static int n;

static int settle(int64_t difference) {
  if (difference < best) best = difference;
  return difference <= 1;
}

// Complete greedy. `gap` is the heavier pile less the lighter.
static int place(int depth, int64_t gap) {
  nodes++;
  if (gap >= rest[depth]) return settle(gap - rest[depth]);
  return place(depth + 1, llabs(gap - numbers[depth])) || (gap > 0 && place(depth + 1, gap + numbers[depth]));
}

// Complete Karmarkar–Karp. lists[size] is ascending.
static int join(int size, int64_t total) {
  nodes++;
  int64_t *list = lists[size], *next = lists[size - 1], larger = list[size - 1];
  if (2 * larger >= total) return settle(2 * larger - total);
  int64_t smaller = list[size - 2], difference = larger - smaller;
  int at = size - 2;
  for (; at > 0 && list[at - 1] > difference; at--) next[at] = list[at - 1];
  next[at] = difference;
  memcpy(next, list, at * sizeof *list);
  if (join(size - 1, total - 2 * smaller)) return 1;
  memcpy(next, list, (size - 2) * sizeof *list);
  next[size - 2] = larger + smaller;
  return join(size - 1, total);
}

// The paper's search with the cuts over and short. Sums are doubled, so that t = rest[0] is whole.
static int enters(int depth, int64_t sum) { return sum < rest[0] && rest[0] - sum - 2 * rest[depth] < best; }

static int visit(int depth, int64_t cur) {
  nodes++;
  int64_t with = cur + 2 * numbers[depth], distance = llabs(with - rest[0]);
  if (distance < best) best = distance;
  if (distance == 0) return 1;
  if (depth == n - 1) return 0;
  return (enters(depth + 1, cur) && visit(depth + 1, cur)) || (enters(depth + 1, with) && visit(depth + 1, with));
}

void greedy(void) { place(0, 0); }
void with_short(void) { visit(0, 0); }
void differencing(void) {
  for (int i = 0; i < n; i++) lists[n][i] = numbers[n - 1 - i];
  join(n, rest[0]);
}

static int descending(const void *a, const void *b) {
  int64_t x = *(const int64_t *)a, y = *(const int64_t *)b;
  return (x < y) - (x > y);
}

int main(void) {
  double seconds = 0;
  while (scanf("%d", &n) == 1) {
    for (int i = 0; i < n; i++) {
      long long number;
      if (scanf("%lld", &number) != 1) return 1;
      numbers[i] = number;
    }
    qsort(numbers, n, sizeof numbers[0], descending);
    rest[n] = 0;
    for (int i = n - 1; i >= 0; i--) rest[i] = rest[i + 1] + numbers[i];
    best = rest[0];
    clock_t start = clock();
    WALK();
    seconds += (double)(clock() - start) / CLOCKS_PER_SEC;
  }
  printf("%f %llu\n", seconds, (unsigned long long)nodes);
}
