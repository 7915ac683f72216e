#include "study/plan/cbc_solver.h"

#include <CbcModel.hpp>
#include <CoinPackedMatrix.hpp>
#include <OsiClpSolverInterface.hpp>
#include <algorithm>
#include <cmath>
#include <mutex>

namespace surgeline {
namespace {

constexpr std::size_t max_entries = 300'000;
constexpr int max_nodes = 30;

void load(const CoverProblem& problem, OsiClpSolverInterface& solver) {
  std::vector<int> items;
  std::vector<CoinBigIndex> starts{0};
  for (const std::vector<Index>& row : problem.rows) {
    items.insert(items.end(), row.begin(), row.end());
    starts.push_back(static_cast<CoinBigIndex>(items.size()));
  }
  const std::vector<double> ones(std::max(items.size(), problem.costs.size()), 1);
  const CoinPackedMatrix matrix(false, static_cast<int>(problem.costs.size()), static_cast<int>(problem.rows.size()),
                                starts.back(), ones.data(), items.data(), starts.data(), nullptr);
  solver.messageHandler()->setLogLevel(0);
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

Cover cover_by_cbc(const CoverProblem& problem, bool whole) {
  std::size_t entries = 0;
  for (const std::vector<Index>& row : problem.rows) entries += row.size();
  if (entries > max_entries) return cover_by_ascent(problem, whole);

  static std::mutex one_at_a_time;  // Debian's build of the library shares state between models
  const std::scoped_lock lock(one_at_a_time);
  OsiClpSolverInterface solver;
  load(problem, solver);
  solver.resolve();
  if (!solver.isProvenOptimal()) return cover_by_ascent(problem, whole);
  const std::size_t count = problem.costs.size();
  Cover cover{priced_bound(problem, solver.getRowPrice()), {solver.getColSolution(), solver.getColSolution() + count}};
  const auto is_whole = [](double share) { return std::abs(share - std::round(share)) < 1e-6; };
  if (!whole || std::all_of(cover.shares.begin(), cover.shares.end(), is_whole)) return cover;

  for (std::size_t item = 0; item < count; ++item) solver.setInteger(static_cast<int>(item));
  CbcModel model(solver);
  model.setLogLevel(0);
  model.setMaximumNodes(max_nodes);
  model.setNumberStrong(0);
  model.setNumberBeforeTrust(0);
  model.branchAndBound();
  cover.effort = static_cast<std::size_t>(model.getNodeCount() + 5) * 10 * entries;
  if (model.isProvenOptimal()) cover.bound = std::max(cover.bound, model.getObjValue() - 1e-3);
  cover.shares = model.bestSolution() != nullptr
                     ? std::vector<double>(model.bestSolution(), model.bestSolution() + count)
                     : cover_by_ascent(problem, true).shares;
  return cover;
}

}  // namespace surgeline
