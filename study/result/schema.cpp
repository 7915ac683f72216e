#include "study/result/schema.h"

#include "gis/style/palette.h"

namespace surgeline {

std::vector<Layer> result_layers(const std::vector<Field>& own_cable_fields, bool multi_part,
                                 const std::vector<Field>& run_fields) {
  using enum FieldType;
  const Field line_id{"line_id", text, "Line"};
  const Field exchange{"exchange_id", text, "Exchange"};
  const Field status{"status", text, "Verdict"};
  const Field ratio{"risk_ratio", real, "Risk / R_Ti"};
  const Field cautious{"cautious_risk_ratio", real, "Cautious risk / R_Ti"};
  const Field length{"length_m", real, "Length (m)"};
  const Field flash{"flash_density", real, "Flash density (/km²/year)"};
  const Field soil{"resistivity_ohm_m", real, "Resistivity (Ω·m)"};
  const Field damages{"damages_per_year", real, "Damages (/year)"};
  const Field lines{"lines", integer, "Lines"};
  const Field exceeding{"lines_exceeding", integer, "Lines exceeding"};
  const Field withstand{"withstand_kv", real, "Withstand voltage (kV)"};

  std::vector<Field> cables{{"id", text, "Cable"},
                            status,
                            ratio,
                            lines,
                            exceeding,
                            exchange,
                            {"assessed_length_m", real, "Length as assessed (m)"},
                            {"left_out", text, "Left out as"},
                            cautious};
  append_own_fields(cables, own_cable_fields);
  return {
      {"lines",
       Geometry::line,
       {line_id,
        {"start_id", text, "Starts at"},
        exchange,
        status,
        ratio,
        {"reason", text, "Why"},
        length,
        {"sections", integer, "Sections"},
        flash,
        soil,
        {"exposure_km", real, "Exposure (km)"},
        damages,
        {"risk", real, "Risk R'_Z (/year)"},
        {"tolerable_risk", real, "Tolerable risk R_Ti (/year)"},
        {"worst_node_m", real, "Worst node at (m)"},
        {"flags", text, "Flags"},
        {"exceed_probability", real, "Probability of exceeding"},
        {"critical_resistivity_ohm_m", real, "Verdict flips at (Ω·m)"},
        {"total_tolerable_risk", real, "Tolerable risk R_T (/year)"},
        {"direct_risk", real, "Direct risk R_d (/year)"},
        {"last_section", integer, "Last section (fid)"},
        {"end_earth_ohm", real, "End: earth (Ω)"},
        {"end_spd", boolean, "End: SPD"},
        {"end_withstand_kv", real, "End: withstand voltage (kV)"},
        {"end_loss", real, "End: own loss"},
        cautious,
        {"standard_risk_ratio", real, "Standard risk / R_Ti"},
        {"cautious_reason", text, "Why the cautious risk is higher"},
        {"cautious_from_m", real, "That stretch starts at (m)"},
        {"cautious_to_m", real, "That stretch ends at (m)"}},
       risk_line_renderer(1)},
      {"nodes",
       Geometry::point,
       {line_id,
        exchange,
        status,
        ratio,
        {"chainage_m", real, "From the start (m)"},
        {"shielded", boolean, "Shielded"},
        {"earth_ohm", real, "Earth (Ω)"},
        {"spd", boolean, "SPD"},
        withstand,
        {"exposure_downstream_km", real, "Exposure downstream (km)"},
        {"exposure_upstream_km", real, "Exposure upstream (km)"},
        damages},
       node_renderer()},
      {"sections",
       Geometry::line,
       {exchange,
        status,
        ratio,
        lines,
        length,
        {"installation", text, "Installation"},
        {"environment", text, "Environment"},
        {"shield_ohm_km", real, "Shield resistance (Ω/km)"},
        withstand,
        flash,
        soil,
        {"previous_section", integer, "Section before (fid)"},
        {"start_m", real, "Starts at (m)"},
        {"start_earth_ohm", real, "Start: earth (Ω)"},
        {"start_spd", boolean, "Start: SPD"},
        {"start_withstand_kv", real, "Start: withstand voltage (kV)"},
        {"start_loss", real, "Start: own loss"},
        cautious,
        {"source_weight", real, "Sum of L K_i C_e over its main cable's"}},
       risk_line_renderer(0.8)},
      {"cables", multi_part ? Geometry::multi_line : Geometry::line, cables,
       risk_line_renderer(0.6, {.left_out = true})},
      {"problems",
       Geometry::point,
       {{"code", text, "Kind"},
        {"severity", text, "Severity"},
        {"feature_id", text, "Feature"},
        {"message", text, "Cause and remedy"},
        {"count", integer, "Features or lines"},
        exchange},
       problem_renderer()},
      {"run", Geometry::none, run_fields, ""},
      {"ledger",
       Geometry::none,
       {{"source", text, "Source"},
        {"layer", text, "Layer"},
        {"used_as", text, "Read as"},
        {"outcome", text, "Outcome"},
        {"reason", text, "Why"},
        {"features", integer, "Features"}},
       ""},
  };
}

}  // namespace surgeline
