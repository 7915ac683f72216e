#include "study/plan/clp_solver.h"

#include <ClpSimplex.hpp>
#include <CoinPackedMatrix.hpp>
#include <algorithm>
#include <cmath>
#include <mutex>

namespace surgeline {
namespace {

constexpr std::size_t max_entries = 300'000;
constexpr double whole_share = 1e-6;

void load(const CoverProblem& problem, ClpSimplex& solver) {
  std::vector<int> items;
  std::vector<CoinBigIndex> starts{0};
  for (const std::vector<Index>& row : problem.rows) {
    items.insert(items.end(), row.begin(), row.end());
    starts.push_back(static_cast<CoinBigIndex>(items.size()));
  }
  const std::vector<double> ones(std::max(items.size(), problem.costs.size()), 1);
  const CoinPackedMatrix matrix(false, static_cast<int>(problem.costs.size()), static_cast<int>(problem.rows.size()),
                                starts.back(), ones.data(), items.data(), starts.data(), nullptr);
  solver.setLogLevel(0);
  solver.loadProblem(matrix, nullptr, ones.data(), problem.costs.data(), ones.data(), nullptr);
}

/// The Lagrangian bound of some prices for the rows. It holds whatever the solver's tolerances.
double priced_bound(const CoverProblem& problem, const double* prices) {
  std::vector<double> unpaid = problem.costs;
  double bound = 0;
  for (std::size_t row = 0; row < problem.rows.size(); ++row) {
    const double price = std::max(0.0, prices[row]);
    bound += price;
    for (const Index item : problem.rows[row]) unpaid[item] -= price;
  }
  for (const double rest : unpaid) bound += std::min(0.0, rest);
  return bound;
}

}  // namespace

Cover cover_by_clp(const CoverProblem& problem, bool whole) {
  std::size_t entries = 0;
  for (const std::vector<Index>& row : problem.rows) entries += row.size();
  if (entries > max_entries) return cover_by_ascent(problem, whole);

  static std::mutex one_at_a_time;  // the library does not promise to be safe on several threads
  const std::scoped_lock lock(one_at_a_time);
  ClpSimplex solver;
  load(problem, solver);
  solver.dual();
  if (!solver.isProvenOptimal()) return cover_by_ascent(problem, whole);
  const std::size_t count = problem.costs.size();
  Cover cover{priced_bound(problem, solver.getRowPrice()), {solver.getColSolution(), solver.getColSolution() + count}};
  while (whole) {
    std::vector<int> partial;
    for (std::size_t item = 0; item < count; ++item) {
      if (cover.shares[item] > whole_share && cover.shares[item] < 1 - whole_share)
        partial.push_back(static_cast<int>(item));
    }
    if (partial.empty()) break;
    const auto share = [&](int item) { return cover.shares[static_cast<std::size_t>(item)]; };
    std::stable_sort(partial.begin(), partial.end(), [&](int a, int b) { return share(a) > share(b); });
    for (std::size_t i = 0; i <= partial.size() / 16; ++i) solver.setColumnLower(partial[i], 1);
    solver.dual();
    if (!solver.isProvenOptimal()) return {cover.bound, cover_by_ascent(problem, whole).shares};
    cover.shares.assign(solver.getColSolution(), solver.getColSolution() + count);
    cover.effort += 3 * entries;
  }
  return cover;
}

}  // namespace surgeline
