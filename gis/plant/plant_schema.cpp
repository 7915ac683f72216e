#include "gis/plant/plant_schema.h"

#include "gis/style/palette.h"

namespace surgeline {

Layer plant_layer(Role role) {
  using enum FieldType;
  if (role == Role::cables) {
    return {"cables",
            Geometry::line,
            {{"id", text, "Id"},
             {"installation", text, "Installation"},
             {"shield", text, "Shield"},
             {"insulation", text, "Insulation"},
             {"pairs", integer, "Pairs"},
             {"conductor_mm", real, "Conductor (mm)"},
             {"sheath_mm", real, "Sheath (mm)"},
             {"shield_ohm_km", real, "Shield resistance (Ω/km)"},
             {"environment", text, "Environment"},
             {"medium", text, "Medium"},
             {"state", text, "State"},
             {"from_node", text, "From node"},
             {"to_node", text, "To node"}},
            rule_renderer({{"Aerial", R"(coalesce("installation", '') <> 'buried')", line_symbol("#555555", 0.35, 0)},
                           {"Buried", R"("installation" = 'buried')", line_symbol("#8c6d31", 0.5, 0, true)}})};
  }
  return {"sites",
          Geometry::point,
          {{"id", text, "Id"},
           {"kind", text, "Kind"},
           {"earth_ohm", real, "Earth (Ω)"},
           {"spd", boolean, "SPD"},
           {"withstand_kv", real, "Equipment withstand (kV)"},
           {"loss", real, "Loss"},
           {"tolerable_risk", real, "Tolerable risk R_T"},
           {"direct_risk", real, "Direct risk R_d"},
           {"state", text, "State"},
           {"node", text, "At node"}},
          rule_renderer({{"Exchange or remote", R"("kind" IN ('exchange', 'remote'))",
                          marker_symbol("square", "#222222", 3.2, 1)},
                         {"Other site", R"(coalesce("kind", '') NOT IN ('exchange', 'remote'))",
                          marker_symbol("circle", "#8a8a8a", 1.4, 0)}})};
}

}  // namespace surgeline
