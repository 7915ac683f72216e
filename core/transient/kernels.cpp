#include "core/transient/kernels.h"

// Highway compiles this file once for each instruction set. Multiplies and adds stay apart, so that all give one
// result.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/transient/kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace surgeline::transient::kernels::HWY_NAMESPACE {  // NOLINT(readability-identifier-naming)

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, max_lanes>;
using Positions = hn::RebindToSigned<Floats>;

void add_field_lanes(const Blend& blend, float* out) {
  const Floats d;
  const auto at = [&](std::size_t i) HWY_ATTR {
    return hn::Add(hn::Mul(hn::LoadU(d, blend.nearer + i), hn::Set(d, blend.nearer_weight)),
                   hn::Mul(hn::LoadU(d, blend.farther + i), hn::Set(d, blend.farther_weight)));
  };
  for (std::size_t i = 0; i < block; i += hn::Lanes(d)) {
    const auto early = at(i);
    const auto value = hn::Add(early, hn::Mul(hn::Sub(at(i + 1), early), hn::Set(d, blend.late)));
    hn::StoreU(hn::Add(hn::LoadU(d, out + i), value), d, out + i);
  }
}

void advance_currents_lanes(const Lines& lines, const float* emf) {
  const Floats d;
  const auto blocks = hn::Mul(hn::Iota(Positions(), 0), hn::Set(Positions(), block));
  for (std::size_t i = 0; i < lines.nodes; i += hn::Lanes(d)) {
    const auto parent = hn::LoadU(Positions(), lines.parent + i);
    const auto total = hn::Sub(hn::GatherIndex(d, lines.voltage, parent), hn::LoadU(d, lines.voltage + i));
    const auto incident = hn::Sub(hn::GatherIndex(d, lines.incident, parent), hn::LoadU(d, lines.incident + i));
    const auto source =
        hn::Mul(hn::LoadU(d, lines.excited + i), hn::Sub(hn::GatherIndex(d, emf + i * block, blocks), incident));
    const auto change = hn::Mul(hn::LoadU(d, lines.over_inductance + i), hn::Add(total, source));
    hn::StoreU(hn::Add(hn::LoadU(d, lines.current + i), change), d, lines.current + i);
  }
}

void advance_voltages_lanes(const Lines& lines, const float* incident) {
  const Floats d;
  const auto blocks = hn::Mul(hn::Iota(Positions(), 0), hn::Set(Positions(), block));
  for (std::size_t i = 0; i < lines.nodes; i += hn::Lanes(d)) {
    const auto old = hn::LoadU(d, lines.voltage + i);
    hn::StoreU(hn::Max(hn::LoadU(d, lines.peak + i), hn::Abs(old)), d, lines.peak + i);
    const auto onward = hn::Mul(hn::LoadU(d, lines.follows + i + 1), hn::LoadU(d, lines.current + i + 1));
    const auto charged =
        hn::Mul(hn::LoadU(d, lines.over_capacitance + i), hn::Sub(hn::LoadU(d, lines.current + i), onward));
    const auto now = hn::GatherIndex(d, incident + i * block, blocks);
    const auto lifted = hn::Mul(hn::LoadU(d, lines.aerial_share + i), hn::Sub(now, hn::LoadU(d, lines.incident + i)));
    hn::StoreU(hn::Add(old, hn::Add(charged, lifted)), d, lines.voltage + i);
    hn::StoreU(now, d, lines.incident + i);
  }
}

}  // namespace surgeline::transient::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace surgeline::transient::kernels {

// NOLINTBEGIN(readability-identifier-naming)
HWY_EXPORT(add_field_lanes);
HWY_EXPORT(advance_currents_lanes);
HWY_EXPORT(advance_voltages_lanes);
// NOLINTEND(readability-identifier-naming)

void add_field(const Blend& blend, float* out) { HWY_DYNAMIC_DISPATCH(add_field_lanes)(blend, out); }

void advance_currents(const Lines& lines, const float* emf) {
  HWY_DYNAMIC_DISPATCH(advance_currents_lanes)(lines, emf);
}

void advance_voltages(const Lines& lines, const float* incident) {
  HWY_DYNAMIC_DISPATCH(advance_voltages_lanes)(lines, incident);
}

}  // namespace surgeline::transient::kernels
#endif
