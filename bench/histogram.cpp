// A second route to the count of a search that never halts, for numbers of up to about 33 bits.
// Its visits are the subsets of each prefix whose sum is below t. They are counted against a histogram of exact
// values, with no pruning, no doubles and no buckets. Reads "n x1 … xn". Prints the seconds spent and the count.
#include <algorithm>
#include <chrono>
#include <cstdint>
#include <iostream>
#include <numeric>
#include <vector>

using Numbers = std::vector<int64_t>;

// With `prefixes`, the subsets of every proper prefix; otherwise those of all the numbers. Ascending.
static Numbers sumsOf(const Numbers &numbers, size_t from, size_t to, bool prefixes, int sign = 1) {
  Numbers sums{0}, all;
  for (; from < to; from++) {
    if (prefixes) all.insert(all.end(), sums.begin(), sums.end());
    for (size_t i = 0, size = sums.size(); i < size; i++) sums.push_back(sums[i] + sign * numbers[from]);
  }
  Numbers &wanted = prefixes ? all : sums;
  std::sort(wanted.begin(), wanted.end());
  return wanted;
}

// The visits at the first `levels` depths.
static uint64_t visits(const Numbers &numbers, size_t levels, int64_t ceiling) {
  if (levels <= 24) {
    const Numbers sums = sumsOf(numbers, 0, levels, true);
    return std::lower_bound(sums.begin(), sums.end(), ceiling) - sums.begin();
  }
  const size_t half = levels / 2, offsets = half * 5 / 16, deep = half + offsets;
  const Numbers a = sumsOf(numbers, 0, offsets, false), b = sumsOf(numbers, offsets, half, false);
  const Numbers c = sumsOf(numbers, half, deep, false, -1), d = sumsOf(numbers, deep, levels, true, -1);
  // A visit happens where a + b < ceiling + c + d.
  const int64_t width = 1 << 19;
  std::vector<uint32_t> lower(width + 1);
  std::vector<size_t> inB(a.size()), inD(c.size());
  uint64_t pairs = 0, below = 0;
  for (int64_t low = std::min<int64_t>(0, ceiling + c[0] + d[0]); low <= ceiling; low += width) {
    uint32_t held = 0;
    for (size_t i = 0; i < a.size(); i++)
      for (size_t &j = inB[i]; j < b.size() && a[i] + b[j] < low + width; j++, held++) lower[a[i] + b[j] - low + 1]++;
    if (held) std::partial_sum(lower.begin(), lower.end(), lower.begin());
    for (size_t i = 0; i < c.size(); i++)
      for (size_t &j = inD[i]; j < d.size() && ceiling + c[i] + d[j] < low + width; j++)
        pairs += below + lower[ceiling + c[i] + d[j] - low];
    below += held;
    if (held) std::fill(lower.begin(), lower.end(), 0);
  }
  return pairs + visits(numbers, deep, ceiling);
}

int main() {
  size_t n;
  std::cin >> n;
  Numbers numbers(n);
  for (auto &number : numbers) std::cin >> number;
  std::sort(numbers.rbegin(), numbers.rend());
  const auto start = std::chrono::steady_clock::now();
  const uint64_t count = visits(numbers, n, (std::accumulate(numbers.begin(), numbers.end(), int64_t{1})) / 2);
  std::cout << std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() << ' ' << count << '\n';
}
