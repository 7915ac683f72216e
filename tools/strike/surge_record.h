#pragma once

#include "gis/geopackage/geopackage.h"
#include "tools/run/tool.h"
#include "tools/strike/scene.h"
#include "tools/strike/stroke_file.h"

namespace surgeline {

/// A voltage against time, thinned to a few hundred points that keep its extremes.
[[nodiscard]] Polyline thinned_waveform(const std::vector<float>& samples_v, double start_us, double step_us);

/// Gathers what one stroke or many did, for the outcome and, if there is an output, for its layers.
class SurgeRecord {
 public:
  SurgeRecord(const Request& request, const Study& study, OutputFile* output);

  void add_peaks(const transient::Mesh& mesh, const transient::Damage& damage);
  /// `hit` names the exchange whose plant it would strike; empty for none.
  void add_stroke(const LocatedStroke& stroke, const std::string& hit);
  void add_waveform(const std::string& place, const Polyline& waveform);

  /// Ranks the places, and commits the output. `lead` opens the document.
  [[nodiscard]] Outcome finish(const std::string& lead);

 private:
  struct Place {
    std::string id;
    std::string kind;
    Point point;
    double peak_v = 0;
    double withstand_v = 0;
    std::size_t strokes_over = 0;
    std::size_t worst_stroke = 0;
    bool shielded = false;

    [[nodiscard]] double ratio() const { return peak_v / withstand_v; }
  };

  void add_cells(const transient::Mesh& mesh, const transient::Damage& damage);

  const Request& request_;
  const Model& model_;
  OutputFile* output_;
  std::optional<GeoPackage> file_;
  std::vector<Place> places_;
  std::map<std::string, double> peak_v_;
  Json direct_ = Json::array();
  std::size_t direct_count_ = 0;
  bool any_buried_ = false;
  bool any_shielded_ = false;
};

}  // namespace surgeline
