#include "study/calibration/comparison.h"

#include "gis/style/palette.h"

namespace surgeline {
namespace {

using calibration::Count;

/// `group_of` gives a line's group as a key to sort by, and a name.
template <class GroupOf>
void add_groups(const std::string& by, GroupOf group_of, const std::vector<RecordedLine>& lines,
                const std::vector<Count>& counts, double years, std::vector<GroupFactor>& all) {
  struct Members {
    std::size_t lines = 0;
    double predicted = 0;
    std::vector<Count> counts;
  };
  std::map<std::pair<double, std::string>, Members> groups;
  for (const RecordedLine& line : lines) {
    if (!line.predicted) continue;
    Members& group = groups[group_of(line)];
    ++group.lines;
    group.predicted += years * *line.predicted;
  }
  for (const Count& count : counts) groups[group_of(lines[count.line])].counts.push_back(count);
  for (const auto& [key, group] : groups) {
    if (group.predicted > 0)
      all.push_back({by, key.second, group.lines, calibration::estimate_factor(group.counts, group.predicted)});
  }
}

/// Among the lines that were assessed, which are numbered anew for it.
void rank_lines(const std::vector<RecordedLine>& lines, std::vector<Count> counts, double years, Comparison& found) {
  std::vector<Index> assessed;
  std::vector<Index> position(lines.size());
  std::vector<double> expected;
  std::vector<double> length_m;
  for (Index line = 0; line < lines.size(); ++line) {
    if (!lines[line].predicted) continue;
    position[line] = static_cast<Index>(assessed.size());
    assessed.push_back(line);
    expected.push_back(found.factor.high * years * *lines[line].predicted);
    length_m.push_back(lines[line].row.length_m);
  }
  for (Count& count : counts) count.line = position[count.line];
  if (found.factor.observed > 0) found.ranking = calibration::compare_rankings(counts, expected, length_m);
  found.suspects = calibration::find_suspects(counts, expected);
  for (calibration::Suspect& suspect : found.suspects) suspect.line = assessed[suspect.line];
}

}  // namespace

Comparison compare_faults(const std::vector<RecordedLine>& lines, const std::vector<Fault>& faults, double years,
                          bool each_line) {
  double predicted = 0;
  for (const RecordedLine& line : lines) predicted += years * line.predicted.value_or(0);
  if (!(predicted > 0))
    throw InputError("The result predicts no damage on any line, so there is nothing to compare. Check its summary.");

  Comparison found{.observed = std::vector<double>(lines.size())};
  std::vector<Count> counts;
  for (Index i = 0; i < faults.size(); ++i) {
    const Fault& fault = faults[i];
    if (fault.fate != FaultFate::counted && fault.fate != FaultFate::no_stroke) continue;
    const auto sharing = static_cast<double>(fault.lines.size());
    for (const Index line : fault.lines) {
      counts.push_back({line, i, each_line ? fault.weight : fault.weight / sharing, fault.day()});
      found.observed[line] += counts.back().weight;
    }
    found.shared_faults += sharing > 1 ? 1 : 0;
    found.factor_for_each_line += fault.weight * sharing / predicted;
    found.undated += fault.time ? 0 : 1;
  }
  found.factor = calibration::estimate_factor(counts, predicted);

  using Key = std::pair<double, std::string>;
  add_groups(
      "risk_class",
      [](const RecordedLine& line) {
        const ColourClass& own = ratio_class(line.row.risk_ratio.value_or(0));
        return Key(-own.limit, own.label);
      },
      lines, counts, years, found.groups);
  add_groups(
      "cable_kind", [](const RecordedLine& line) { return Key(0, line.cable); }, lines, counts, years, found.groups);
  add_groups(
      "exchange", [](const RecordedLine& line) { return Key(0, line.row.exchange_id); }, lines, counts, years,
      found.groups);
  rank_lines(lines, std::move(counts), years, found);
  return found;
}

}  // namespace surgeline
