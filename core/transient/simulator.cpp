#include "core/transient/simulator.h"

#include <cmath>

#include "core/transient/kernels.h"
#include "core/transient/real_lines.h"

namespace surgeline::transient {
namespace {

using kernels::block;

/// The first steps come before the field does, since the table's derivative looks one sample ahead.
constexpr double quiet_steps = 4;

std::optional<Soil> mean_soil(const Mesh& mesh, std::optional<double> permittivity) {
  double sum = 0;
  double count = 0;
  for (const MeshNode& node : mesh.nodes) {
    if (!permittivity || !node.aerial) continue;
    sum += node.resistivity_ohm_m.value();
    ++count;
  }
  return count > 0 ? std::optional(Soil{sum / count, *permittivity}) : std::nullopt;
}

}  // namespace

double Experiment::steps_for(const Mesh& mesh) const {
  const double climb_us = channel.height_m * (1 / channel.speed_m_us + 1 / light_m_us);
  const double span_us = duration_us.value_or(channel.current.span_us() + climb_us + 2 * mesh.longest_travel_us);
  return block * std::ceil((span_us / step_us() + quiet_steps) / block);
}

double Experiment::work_for(const Mesh& mesh) const {
  constexpr double real_over_ideal = 10;
  return static_cast<double>(mesh.nodes.size()) * steps_for(mesh) * (wiring.is_ideal() ? 1 : real_over_ideal);
}

Simulator::Simulator(const Mesh& mesh, const Experiment& experiment)
    : mesh_(mesh),
      wiring_(experiment.wiring),
      step_us_(experiment.step_us()),
      steps_(static_cast<std::size_t>(experiment.steps_for(mesh))),
      clamp_v_(static_cast<float>(experiment.wiring.clamp_v)),
      soil_(mean_soil(mesh, experiment.permittivity)),
      table_(experiment.channel, experiment.wiring.height_m, soil_, step_us_, steps_) {
  const std::size_t padded = (mesh.nodes.size() / kernels::max_lanes + 1) * kernels::max_lanes;
  parent_.resize(padded);
  follows_.resize(padded + 1);
  for (auto* each : {&over_inductance_, &over_capacitance_, &aerial_share_, &excited_, &loss_factor_})
    each->resize(padded);

  // In µH and µF.
  std::vector<double> capacitance(mesh.nodes.size());
  std::vector<double> aerial_capacitance(mesh.nodes.size());
  for (Index i = 0; i < mesh.nodes.size(); ++i) {
    const MeshNode& node = mesh.nodes[i];
    if (node.parent == no_index) continue;
    const double ohm = node.aerial ? experiment.wiring.impedance_ohm() : buried_ohm;
    const double travel_us = node.length_m / light_m_us * (node.aerial ? 1 : buried_slowness);
    parent_[i] = static_cast<std::int32_t>(node.parent);
    over_inductance_[i] = static_cast<float>(step_us_ / (ohm * travel_us));
    excited_[i] = node.aerial ? 1 : 0;
    if (soil_ && node.aerial)
      loss_factor_[i] = static_cast<float>(std::sqrt(*node.resistivity_ohm_m / soil_->resistivity_ohm_m));
    node.parent + 1 == i ? void(follows_[i] = 1) : branches_.push_back(i);
    for (const Index end : {i, node.parent}) {
      capacitance[end] += travel_us / ohm / 2;
      if (node.aerial) aerial_capacitance[end] += travel_us / ohm / 2;
    }
  }
  for (Index i = 0; i < mesh.nodes.size(); ++i) {
    if (capacitance[i] == 0) continue;
    const MeshNode& node = mesh.nodes[i];
    const double ohm = step_us_ / capacitance[i];
    over_capacitance_[i] = static_cast<float>(ohm);
    aerial_share_[i] = static_cast<float>(aerial_capacitance[i] / capacitance[i]);
    if (node.load_s == 0 && !node.spd_earth_ohm) continue;
    shunts_.push_back(
        {i, static_cast<float>(ohm * node.load_s), static_cast<float>(ohm / node.spd_earth_ohm.value_or(INFINITY))});
  }
}

void Simulator::fill_block(const std::vector<Drive>& drives, bool incident, std::size_t first_step,
                           std::vector<float>& out) const {
  for (const Drive& drive : drives) {
    const double position = static_cast<double>(FieldTable::lead + first_step) - drive.delay_steps;
    if (position < 0) continue;
    const auto sample = static_cast<std::size_t>(position);
    float* own = &out[drive.node * block];
    std::fill_n(own, block, 0.F);
    const auto add = [&](std::vector<float> FieldTable::Row::*field, float weight) {
      kernels::add_field({&(drive.place.nearer->*field)[sample], &(drive.place.farther->*field)[sample],
                          weight * (1 - drive.place.share), weight * drive.place.share,
                          static_cast<float>(position - static_cast<double>(sample))},
                         own);
    };
    add(incident ? &FieldTable::Row::incident_v : &FieldTable::Row::horizontal_v_m, drive.weight);
    if (!incident && soil_) add(&FieldTable::Row::ground_loss_v_m, drive.weight * loss_factor_[drive.node]);
  }
}

void Simulator::run_real(const std::vector<Drive>& horizontals, const std::vector<Drive>& verticals,
                         std::span<const Index> probes, const Feedback& feedback, Surge& surge) const {
  const std::size_t count = mesh_.nodes.size();
  RealLines lines(mesh_, wiring_, step_us_);
  std::vector<float> emf_block(count * block);
  std::vector<float> incident_block(count * block);
  surge.peak_v.resize(count);
  for (std::size_t step = 0; step < steps_; ++step) {
    if (step % block == 0) {
      feedback.throw_if_cancelled();
      fill_block(horizontals, false, step, emf_block);
      fill_block(verticals, true, step, incident_block);
    }
    for (std::size_t i = 0; i < probes.size(); ++i)
      surge.waveforms_v[i].push_back(static_cast<float>(lines.voltage(probes[i])));
    lines.advance(&emf_block[step % block], &incident_block[step % block], block);
    for (Index i = 0; i < count; ++i)
      surge.peak_v[i] = std::max(surge.peak_v[i], static_cast<float>(std::abs(lines.voltage(i))));
  }
}

Surge Simulator::run(const Stroke& stroke, std::span<const Index> probes, const Feedback& feedback) const {
  const std::size_t count = mesh_.nodes.size();
  std::vector<double> r_m(count);
  double nearest_m = INFINITY;
  for (std::size_t i = 0; i < count; ++i) {
    r_m[i] = std::hypot(mesh_.nodes[i].metres.x - stroke.metres.x, mesh_.nodes[i].metres.y - stroke.metres.y);
    if (aerial_share_[i] > 0) nearest_m = std::min(nearest_m, r_m[i]);
  }
  Surge surge{.start_us = std::isfinite(nearest_m) ? nearest_m / light_m_us - quiet_steps * step_us_ : 0};
  surge.waveforms_v.resize(probes.size());

  // The horizontal field is radial, so a cell's e.m.f. is that field times its change in distance, however it bends.
  std::vector<Drive> verticals;
  std::vector<Drive> horizontals;
  const auto drive = [&](Index node, double at_m, double weight, double steps_ahead) {
    return Drive{node, table_.at(at_m), (at_m / light_m_us - surge.start_us) / step_us_ - steps_ahead,
                 static_cast<float>(weight * stroke.peak_ka)};
  };
  for (Index i = 0; i < count; ++i) {
    const MeshNode& node = mesh_.nodes[i];
    if (aerial_share_[i] > 0) verticals.push_back(drive(i, r_m[i], 1, 1));
    if (node.aerial) horizontals.push_back(drive(i, (r_m[i] + r_m[node.parent]) / 2, r_m[i] - r_m[node.parent], 0));
  }

  if (!wiring_.is_ideal()) {
    run_real(horizontals, verticals, probes, feedback, surge);
    return surge;
  }

  const std::size_t padded = parent_.size();
  std::vector<float> current(padded + 1);
  std::vector<float> voltage(padded);
  std::vector<float> incident(padded);
  std::vector<float> shunted(shunts_.size());
  std::vector<float> emf_block(padded * block);
  std::vector<float> incident_block(padded * block);
  surge.peak_v.resize(padded);
  const kernels::Lines lines{padded,
                             parent_.data(),
                             follows_.data(),
                             over_inductance_.data(),
                             over_capacitance_.data(),
                             aerial_share_.data(),
                             excited_.data(),
                             current.data(),
                             voltage.data(),
                             incident.data(),
                             surge.peak_v.data()};
  const auto across = [this](Index node, float volts) {
    return mesh_.nodes[node].spd_earth_ohm ? std::clamp(volts, -clamp_v_, clamp_v_) : volts;
  };
  for (std::size_t step = 0; step < steps_; ++step) {
    if (step % block == 0) {
      feedback.throw_if_cancelled();
      fill_block(horizontals, false, step, emf_block);
      fill_block(verticals, true, step, incident_block);
    }
    for (std::size_t i = 0; i < probes.size(); ++i)
      surge.waveforms_v[i].push_back(across(probes[i], voltage[probes[i]]));
    kernels::advance_currents(lines, &emf_block[step % block]);
    kernels::advance_voltages(lines, &incident_block[step % block]);
    for (const Index cell : branches_) {
      const Index parent = mesh_.nodes[cell].parent;
      voltage[parent] -= over_capacitance_[parent] * current[cell];
    }
    // The trapezoidal rule, which leans towards the new voltage where a low earth would make it ring.
    for (std::size_t i = 0; i < shunts_.size(); ++i) {
      const auto [node, load, spd] = shunts_[i];
      const float early = std::min(load / 2, 1.F);
      const float driven = voltage[node] - early * shunted[i];
      const float damping = 1 + load - early;
      const bool clamps = std::abs(driven) > clamp_v_ * damping;
      shunted[i] = voltage[node] =
          clamps ? (driven + std::copysign(spd * clamp_v_, driven)) / (damping + spd) : driven / damping;
    }
  }
  surge.peak_v.resize(count);
  for (const Shunt& shunt : shunts_) surge.peak_v[shunt.node] = across(shunt.node, surge.peak_v[shunt.node]);
  return surge;
}

}  // namespace surgeline::transient
