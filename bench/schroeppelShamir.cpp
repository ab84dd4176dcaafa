// The baseline for the optimum of a long instance: Schroeppel and Shamir (1981) as textbooks give it.
// Two heaps yield the sums of the halves in order, and it stops at a perfect split.
// Reads lines of "n x1 … xn". Prints the seconds spent and the sum of the least differences.
#include <algorithm>
#include <chrono>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <numeric>
#include <queue>
#include <vector>

using Numbers = std::vector<int64_t>;

static Numbers sortedSums(const Numbers &numbers, size_t from, size_t to, int sign) {
  Numbers sums{0};
  for (; from < to; from++)
    for (size_t i = 0, size = sums.size(); i < size; i++) sums.push_back(sums[i] + sign * numbers[from]);
  std::sort(sums.begin(), sums.end());
  return sums;
}

// Every a + b, ascending.
class Sums {
  struct Entry {
    int64_t sum;
    uint32_t a, b;
    bool operator<(const Entry &other) const { return sum > other.sum; }
  };
  Numbers first, second;
  std::priority_queue<Entry> heap;

public:
  Sums(Numbers a, Numbers b) : first(std::move(a)), second(std::move(b)) {
    for (uint32_t i = 0; i < first.size(); i++) heap.push({first[i] + second[0], i, 0});
  }
  bool empty() const { return heap.empty(); }
  int64_t top() const { return heap.top().sum; }
  void pop() {
    const Entry entry = heap.top();
    heap.pop();
    if (entry.b + 1 < second.size()) heap.push({first[entry.a] + second[entry.b + 1], entry.a, entry.b + 1});
  }
};

static int64_t leastDifference(const Numbers &numbers) {
  const int64_t total = std::accumulate(numbers.begin(), numbers.end(), int64_t{0});
  // The last number stays out, since a split and its mirror are the same.
  const size_t n = numbers.size() - 1;
  Sums rising(sortedSums(numbers, 0, n / 4, 1), sortedSums(numbers, n / 4, n / 2, 1));
  Sums falling(sortedSums(numbers, n / 2, 3 * n / 4, -1), sortedSums(numbers, 3 * n / 4, n, -1));
  int64_t least = total;
  while (!rising.empty() && !falling.empty() && least > 1) {
    const int64_t difference = 2 * (rising.top() - falling.top()) - total;
    least = std::min(least, std::abs(difference));
    (difference < 0 ? rising : falling).pop();
  }
  return least;
}

int main() {
  std::chrono::duration<double> spent{};
  int64_t differences = 0;
  for (size_t n; std::cin >> n;) {
    Numbers numbers(n);
    for (auto &number : numbers) std::cin >> number;
    const auto start = std::chrono::steady_clock::now();
    differences += leastDifference(numbers);
    spent += std::chrono::steady_clock::now() - start;
  }
  std::cout << spent.count() << ' ' << differences << '\n';
}
