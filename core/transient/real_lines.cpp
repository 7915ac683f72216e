#include "core/transient/real_lines.h"

#include <cmath>
#include <utility>

#include "core/transient/current.h"

namespace surgeline::transient {
namespace {

/// Between two wires of one height.
double mutual_ohm(const Wiring& wiring) {
  if (!wiring.neighbour) return 0;
  const double spacing_m = wiring.neighbour->spacing_m;
  return 0.2 * light_m_us * std::log(std::hypot(2 * wiring.height_m, spacing_m) / spacing_m);
}

/// The nodes where the neighbour is earthed: where it begins and ends, and at each span between.
std::vector<bool> neighbour_earths(const Mesh& mesh, double span_m) {
  std::vector<bool> earthed(mesh.nodes.size());
  std::vector<bool> goes_on(mesh.nodes.size());
  std::vector<double> since_m(mesh.nodes.size());
  for (Index i = 0; i < mesh.nodes.size(); ++i) {
    const MeshNode& node = mesh.nodes[i];
    if (!node.aerial) continue;
    goes_on[node.parent] = true;
    if (!mesh.nodes[node.parent].aerial) earthed[node.parent] = true;
    since_m[i] = since_m[node.parent] + node.length_m;
    earthed[i] = since_m[i] + node.length_m / 2 > span_m;
    if (earthed[i]) since_m[i] = 0;
  }
  for (Index i = 0; i < mesh.nodes.size(); ++i) earthed[i] = earthed[i] || (mesh.nodes[i].aerial && !goes_on[i]);
  return earthed;
}

}  // namespace

RealLines::Matrix RealLines::Matrix::inverse() const {
  if (beside == 0) return {wire > 0 ? 1 / wire : 0};
  const double determinant = wire * beside - mutual * mutual;
  return {beside / determinant, -mutual / determinant, wire / determinant};
}

RealLines::RealLines(const Mesh& mesh, const Wiring& wiring, double step_us)
    : elements_(mesh.nodes.size()), clamp_v_(wiring.clamp_v), ground_loss_(wiring.ground_loss) {
  for (std::size_t k = 0; k < branch_gain_.size(); ++k)
    branch_gain_.at(k) = 1 / (1 + GroundReturn::pole_per_us(k) * step_us / 2);
  for (Index i = 0; i < mesh.nodes.size(); ++i) {
    if (mesh.nodes[i].parent != no_index) add_cell(mesh.nodes[i], wiring, step_us, elements_[i]);
  }
  const std::vector<bool> earthed = neighbour_earths(mesh, wiring.neighbour.value_or(Neighbour()).span_m);
  for (Index i = 0; i < mesh.nodes.size(); ++i) {
    Element& node = elements_[i];
    const Matrix capacitance = node.kept;
    const Matrix alone = capacitance.inverse();
    const Two load{mesh.nodes[i].load_s,
                   wiring.neighbour && earthed[i] ? 1 / std::max(wiring.neighbour->earth_ohm, 1e-3) : 0};
    // The trapezoidal rule, which leans towards the new voltage where a low earth would make it ring.
    const Two early{std::min(load.wire / 2, 1 / alone.wire),
                    load.beside > 0 ? std::min(load.beside / 2, 1 / alone.beside) : 0};
    Matrix late{capacitance.wire + load.wire - early.wire, capacitance.mutual,
                capacitance.beside + load.beside - early.beside};
    node.kept = {capacitance.wire - early.wire, capacitance.mutual, capacitance.beside - early.beside};
    node.open = late.inverse();
    node.has_spd = mesh.nodes[i].spd_earth_ohm.has_value();
    node.spd_s = node.has_spd && !node.has_pairs ? 1 / *mesh.nodes[i].spd_earth_ohm : 0;
    late.wire += node.spd_s;
    node.clamped = late.inverse();
  }
}

/// Each of the cell's two nodes gets half of its capacitance, which is gathered in `kept`.
void RealLines::add_cell(const MeshNode& node, const Wiring& wiring, double step_us, Element& cell) {
  const bool paired = wiring.pair_voltage && node.shielded;
  const bool beside = wiring.neighbour && node.aerial;
  const double steps = node.length_m / light_m_us / step_us;  // for light to cross it
  const double travel = steps * (node.aerial ? 1 : buried_slowness);
  const double own_ohm = node.aerial ? wiring.impedance_ohm() : buried_ohm;
  const Matrix impedance{own_ohm, beside ? mutual_ohm(wiring) : 0, beside ? own_ohm : 0};
  const GroundReturn ground = wiring.ground_loss && node.aerial
                                  ? GroundReturn(node.resistivity_ohm_m.value(), wiring.height_m)
                                  : GroundReturn();

  cell.parent = node.parent;
  cell.aerial = node.aerial;
  cell.ohm = {node.length_m / 1000 * (paired ? node.shield_ohm_km : wiring.wire_ohm_km),
              beside ? node.length_m / 1000 * wiring.wire_ohm_km : 0};
  cell.ground_ohm = ground.ohm * node.length_m;
  double shared_ohm = cell.ground_ohm / 2 + ground.microhenry * node.length_m / step_us;
  for (std::size_t k = 0; k < branch_gain_.size(); ++k) {
    cell.branch_ohm.at(k) = ground.branch_ohm.at(k) * node.length_m * branch_gain_.at(k);
    shared_ohm += cell.branch_ohm.at(k) / 2;
  }
  cell.conductance = Matrix{impedance.wire * travel + cell.ohm.wire / 2 + shared_ohm,
                            beside ? impedance.mutual * travel + shared_ohm : 0,
                            beside ? impedance.beside * travel + cell.ohm.beside / 2 + shared_ohm : 0}
                         .inverse();
  cell.pair_s = paired ? 1 / (pair_ohm * pair_slowness * steps) : 0;

  const Matrix admittance = impedance.inverse();
  for (Element* end : {&cell, &elements_[node.parent]}) {
    end->kept.wire += admittance.wire * travel / 2;
    end->kept.mutual += admittance.mutual * travel / 2;
    end->kept.beside += admittance.beside * travel / 2;
    const Two lift = admittance.times({travel / 2, beside ? travel / 2 : 0});
    if (node.aerial) end->lift = {end->lift.wire + lift.wire, end->lift.beside + lift.beside};
    end->has_pairs = end->has_pairs || paired;
    if (paired) end->pair_capacitance += pair_slowness * steps / pair_ohm / 2;
  }
}

void RealLines::advance_cell(Element& cell, double emf) {
  Element& from = elements_[cell.parent];
  const double total = cell.current.wire + cell.current.beside;
  double common = cell.aerial ? emf - from.incident + cell.incident : 0;
  if (ground_loss_) {
    common -= cell.ground_ohm * total;
    for (std::size_t k = 0; k < GroundReturn::branches; ++k) common -= cell.branch_ohm[k] * cell.branch_current[k];
  }
  // Past the shield's end, the wire is the pairs.
  const bool leaves_shield = from.has_pairs && cell.pair_s == 0;
  const Two change =
      cell.conductance.times({common + from.volts.wire + (leaves_shield ? from.pair_volts : 0) - cell.volts.wire -
                                  cell.ohm.wire * cell.current.wire,
                              common + from.volts.beside - cell.volts.beside - cell.ohm.beside * cell.current.beside});
  for (std::size_t k = 0; ground_loss_ && k < GroundReturn::branches; ++k)
    cell.branch_current[k] =
        (2 * branch_gain_[k] - 1) * cell.branch_current[k] + branch_gain_[k] * (change.wire + change.beside);
  cell.pair_current +=
      cell.pair_s * (from.pair_volts - cell.pair_volts + cell.ohm.wire * (cell.current.wire + change.wire / 2));
  cell.current = {cell.current.wire + change.wire, cell.current.beside + change.beside};

  cell.inflow = cell.current;
  cell.pair_inflow = cell.pair_current;
  from.inflow = {from.inflow.wire - cell.current.wire, from.inflow.beside - cell.current.beside};
  from.pair_inflow -= leaves_shield ? cell.current.wire : cell.pair_current;
}

void RealLines::advance_node(Element& node, double incident) const {
  const double rise = incident - std::exchange(node.incident, incident);
  const Two kept = node.kept.times(node.volts);
  const Two charge{kept.wire + node.inflow.wire + node.lift.wire * rise,
                   kept.beside + node.inflow.beside + node.lift.beside * rise};
  node.volts = node.open.times(charge);
  if (node.spd_s > 0 && std::abs(node.volts.wire) > clamp_v_)
    node.volts =
        node.clamped.times({charge.wire + std::copysign(node.spd_s * clamp_v_, node.volts.wire), charge.beside});
  if (node.has_pairs) {
    node.pair_volts += node.pair_inflow / node.pair_capacitance;
    if (node.has_spd) node.pair_volts = std::clamp(node.pair_volts, -clamp_v_, clamp_v_);
  }
  node.inflow = {};
  node.pair_inflow = 0;
}

void RealLines::advance(const float* emf, const float* incident, std::size_t stride) {
  // A cell comes after the one that leads to its start.
  for (std::size_t i = 0; i < elements_.size(); ++i) {
    if (elements_[i].parent != no_index) advance_cell(elements_[i], emf[i * stride]);
  }
  for (std::size_t i = 0; i < elements_.size(); ++i) advance_node(elements_[i], incident[i * stride]);
}

double RealLines::voltage(Index node) const {
  const Element& own = elements_[node];
  if (own.has_pairs) return own.pair_volts;
  return own.has_spd ? std::clamp(own.volts.wire, -clamp_v_, clamp_v_) : own.volts.wire;
}

}  // namespace surgeline::transient
