#include "core/network/cause_sharer.h"

#include "core/network/step.h"

namespace surgeline {

CauseSharer::CauseSharer(const Model& model, const Area& area, const Changes& changes)
    : area_(area), sums_(area.steps.size()) {
  for (Index i = 0; i < area.steps.size(); ++i) {
    const Step& step = area.steps[i];
    if (step.parent == no_index) continue;
    const double length_m = model.network.edges[step.edge].length_m();
    const double factor = source_factor(kind_at(model, step, changes));
    sums_[i] = {before(i).chainage_m + length_m, before(i).source_m + length_m * factor, factor};
  }
}

CauseSharer::Position CauseSharer::position_of(double chainage_m) const {
  const Index step = *std::partition_point(path_.begin() + 1, path_.end() - 1,
                                           [&](Index each) { return sums_[each].chainage_m < chainage_m; });
  return {step, (chainage_m - before(step).chainage_m) * sums_[step].factor};
}

void CauseSharer::add(Index last_step, const SectionedLine& line, std::span<const double> damages) {
  walk_to(
      area_, path_, last_step, [](std::size_t) {}, [](Index) {});
  for (std::size_t j = 0; j < damages.size(); ++j) {
    if (damages[j] == 0) continue;
    const Position from = position_of(line.nodes[j].chainage_m);
    const Position to = position_of(line.nodes[j + 1].chainage_m);
    const double first_m = std::max(0.0, sums_[from.step].source_m - before(from.step).source_m - from.source_m);
    const double source_m = first_m + before(to.step).source_m - sums_[from.step].source_m + to.source_m;
    if (from.step == to.step || source_m <= 0) {
      sums_[to.step].damages += damages[j];
      continue;
    }
    const double rate = damages[j] / source_m;
    sums_[from.step].damages += rate * first_m;
    sums_[to.step].damages += rate * to.source_m;
    if (const Index last_whole = area_.steps[to.step].parent; last_whole != from.step) {
      sums_[last_whole].rate += rate;
      ++sums_[last_whole].spans;
      sums_[from.step].rate -= rate;
      --sums_[from.step].spans;
    }
  }
}

std::vector<double> CauseSharer::by_step() const {
  std::vector<StepSums> sums = sums_;
  std::vector<double> caused(sums.size());
  for (auto i = static_cast<Index>(sums.size()); i-- > 0;) {
    const Index parent = area_.steps[i].parent;
    if (parent == no_index) continue;
    const double rate = sums[i].spans > 0 ? std::max(0.0, sums[i].rate) : 0;
    caused[i] = sums[i].damages + rate * (sums[i].source_m - sums[parent].source_m);
    sums[parent].rate += rate;
    sums[parent].spans += sums[i].spans;
  }
  return caused;
}

}  // namespace surgeline
