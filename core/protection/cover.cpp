#include "core/protection/cover.h"

#include <algorithm>
#include <numeric>

namespace surgeline {

Cover cover_by_ascent(const CoverProblem& problem, bool /*whole*/) {
  const auto& rows = problem.rows;
  std::vector<Index> order(rows.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](Index a, Index b) { return rows[a].size() < rows[b].size(); });
  Cover cover{.shares = std::vector<double>(problem.costs.size())};
  std::vector<double> unpaid = problem.costs;
  std::vector<Index> bought;
  for (const Index row : order) {
    const Index item =
        *std::min_element(rows[row].begin(), rows[row].end(), [&](Index a, Index b) { return unpaid[a] < unpaid[b]; });
    const double price = unpaid[item];
    cover.bound += price;
    for (const Index each : rows[row]) unpaid[each] -= price;
    if (cover.shares[item] == 0) bought.push_back(item);
    cover.shares[item] = 1;
  }
  std::vector<std::vector<Index>> rows_of(problem.costs.size());
  std::vector<Index> covered(rows.size());
  for (Index row = 0; row < rows.size(); ++row) {
    for (const Index item : rows[row]) {
      if (cover.shares[item] == 0) continue;
      rows_of[item].push_back(row);
      ++covered[row];
    }
  }
  std::reverse(bought.begin(), bought.end());
  for (const Index item : bought) {
    if (std::any_of(rows_of[item].begin(), rows_of[item].end(), [&](Index row) { return covered[row] == 1; })) continue;
    cover.shares[item] = 0;
    for (const Index row : rows_of[item]) --covered[row];
  }
  return cover;
}

}  // namespace surgeline
