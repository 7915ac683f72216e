#include "core/transient/reference.h"

#include <cmath>

namespace surgeline::transient {

std::vector<double> reference_peaks(const Mesh& mesh, const Experiment& experiment, const Stroke& stroke,
                                    double dipole_m) {
  const std::vector<MeshNode>& nodes = mesh.nodes;
  const double step_us = experiment.step_us();
  const double height_m = experiment.wiring.height_m;
  const double uh_m = experiment.wiring.impedance_ohm() / light_m_us;
  const double uf_m = 1 / (experiment.wiring.impedance_ohm() * light_m_us);
  const auto away = [&](Point point) { return std::hypot(point.x - stroke.metres.x, point.y - stroke.metres.y); };
  const auto field = [&](Point point, double z_m, double t_us) {
    return sum_dipoles(experiment.channel, away(point), z_m, t_us, dipole_m);
  };

  std::vector<double> capacitance_uf(nodes.size());
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    if (nodes[i].parent == no_index) continue;
    capacitance_uf[i] += uf_m * nodes[i].length_m / 2;
    capacitance_uf[nodes[i].parent] += uf_m * nodes[i].length_m / 2;
  }
  std::vector<double> scattered(nodes.size());
  std::vector<double> total(nodes.size());
  std::vector<double> current(nodes.size());
  std::vector<double> peaks(nodes.size());
  const double start_us = nearest_cell(mesh, stroke.metres).second / light_m_us - step_us;
  for (int step = 0; step < experiment.steps_for(mesh); ++step) {
    const double t_us = start_us + step * step_us;
    std::vector<double> inflow(nodes.size());
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      if (nodes[i].parent == no_index) continue;
      const Point from = nodes[nodes[i].parent].metres;
      const Point to = nodes[i].metres;
      const Point middle = between(from, to, 0.5);
      const double along_m =
          ((to.x - from.x) * (middle.x - stroke.metres.x) + (to.y - from.y) * (middle.y - stroke.metres.y)) /
          away(middle);
      const double emf = stroke.peak_ka * field(middle, height_m, t_us).horizontal_v_m * along_m;
      current[i] += step_us / (uh_m * nodes[i].length_m) * (scattered[nodes[i].parent] - scattered[i] + emf);
      inflow[i] += current[i];
      inflow[nodes[i].parent] -= current[i];
    }
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      const double incident = -height_m * stroke.peak_ka * field(nodes[i].metres, 0, t_us + step_us).vertical_v_m;
      const double admittance = capacitance_uf[i] / step_us;
      const double half_load = nodes[i].load_s / 2;
      scattered[i] =
          (admittance * scattered[i] + inflow[i] - half_load * (total[i] + incident)) / (admittance + half_load);
      total[i] = scattered[i] + incident;
      peaks[i] = std::max(peaks[i], std::abs(total[i]));
    }
  }
  return peaks;
}

}  // namespace surgeline::transient
