// The baseline for the optimum alone: Horowitz and Sahni (1974) as textbooks give it. Enumerate, sort, scan.
// Reads lines of "n x1 … xn". Prints the seconds spent and the sum of the least differences.
#include <algorithm>
#include <chrono>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <numeric>
#include <vector>

using Numbers = std::vector<int64_t>;

static Numbers sortedSums(Numbers::const_iterator first, Numbers::const_iterator last) {
  Numbers sums{0};
  sums.reserve(size_t{1} << (last - first));
  for (; first != last; ++first)
    for (size_t i = 0, size = sums.size(); i < size; i++) sums.push_back(sums[i] + *first);
  std::sort(sums.begin(), sums.end());
  return sums;
}

static int64_t leastDifference(const Numbers &numbers) {
  const int64_t total = std::accumulate(numbers.begin(), numbers.end(), int64_t{0});
  const auto middle = numbers.begin() + numbers.size() / 2;
  const Numbers left = sortedSums(numbers.begin(), middle), right = sortedSums(middle, numbers.end());
  int64_t least = total;
  for (size_t low = 0, high = right.size(); low < left.size() && high > 0 && least > 1;) {
    const int64_t difference = 2 * (left[low] + right[high - 1]) - total;
    least = std::min(least, std::abs(difference));
    if (difference < 0) low++;
    else high--;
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
