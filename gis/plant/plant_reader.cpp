#include "gis/plant/plant_reader.h"

#include <cmath>

#include "gis/io/limits.h"
#include "gis/io/overlap.h"
#include "gis/plant/decoder.h"
#include "gis/plant/site_place.h"
#include "gis/plant/surveyor.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr std::size_t batch_features = 1024;
constexpr std::size_t batch_vertices = 100'000;

struct Batch {
  std::vector<Feature> features;
  std::vector<Feature> others;  ///< Those of a mixed layer that have another shape, with nothing but their ids.
  std::vector<bool> misplaced;  ///< For each feature: its coordinates cannot be true.
  Survey survey;
  std::vector<std::optional<SitePlace>> located;  ///< For each site.
  Profiles flash_density;
  Profiles resistivity;
  Profiles environment;
};

class PlantReader {
 public:
  PlantReader(const PlantLayers& layers, Crs crs, const Mapping& mapping, const ReadOptions& options,
              Problems& problems, const Feedback& feedback)
      : layers_(layers),
        crs_(std::move(crs)),
        mapping_(mapping),
        options_(options),
        surroundings_(*options.surroundings),
        problems_(problems),
        feedback_(feedback),
        books_(layers) {
    for (const Role role : {Role::cables, Role::sites}) {
      for (const InputLayer& layer : layers.of(role)) layer.source->prepare();
    }
    read_.cables = InputRecords(layers.cables);
    read_.sites = InputRecords(layers.sites);
  }

  ReadPlant run() && {
    for (const auto* layers : {&layers_.cables, &layers_.sites}) {
      for (const InputLayer& layer : *layers) {
        expected_ += layer.source->about().count.value_or(0);
        check_count(expected_, layer);
      }
    }
    read_.plant.flash_density.fallback = surroundings_.flash_density.fallback;
    read_.plant.resistivity.fallback = surroundings_.resistivity.fallback;
    for (std::size_t i = 0; i < layers_.cables.size(); ++i) read_cables(i);
    const std::vector<Cable>& cables = read_.plant.cables;
    const bool all_left_out =
        !cables.empty() && std::all_of(cables.begin(), cables.end(), [](auto& cable) { return cable.left_out(); });
    if (read_.plant.routes.strands.empty() && !all_left_out) refuse_empty();
    for (std::size_t i = 0; i < layers_.sites.size(); ++i) read_sites(i);
    read_.ledger = books_.close(problems_);
    move_seam(read_.plane);
    return std::move(read_);
  }

 private:
  static void check_count(std::size_t features, const InputLayer& layer) {
    if (features <= limits::features) return;
    throw InputError("{}: a run takes at most {} features. Assess the network one region at a time.",
                     layer.source->about().name, grouped(limits::features));
  }

  [[noreturn]] void refuse_empty() const {
    const auto misplaced = [](const Problem& problem) { return problem.code == "bad_geometry"; };
    if (const auto first = std::find_if(problems_.begin(), problems_.end(), misplaced); first != problems_.end()) {
      throw InputError("No cable can be used. {}", first->message);
    }
    throw InputError("{}: it has no cable with a length. Check that it is the right layer, and any filter on it.",
                     layers_.cables.front().source->about().name);
  }

  /// A layer of mixed shapes, such as a drawing, may hold cables, sites and other things at once.
  bool fill(Batch& batch, const InputLayer& layer, Role role) {
    feedback_.report("Reading",
                     expected_ > 0 ? std::min(1.0, static_cast<double>(seen_) / static_cast<double>(expected_)) : 0);
    const bool mixed = !layer.source->about().shape;
    batch.features.reserve(batch_features);
    std::size_t vertices = 0;
    for (Feature feature; !at_end_ && batch.features.size() < batch_features && vertices < batch_vertices;) {
      at_end_ = !layer.source->next(feature);
      if (at_end_) break;
      check_count(++seen_, layer);
      const bool other =
          !may_be(feature.shape, role) && feature.shape != Shape::none && feature.shape != Shape::unreadable;
      if (mixed && other) {
        batch.others.push_back({.fid = feature.fid, .shape = feature.shape});
        continue;
      }
      std::size_t own = 0;
      for (const Polyline& part : feature.parts) own += part.size();
      vertices += own;
      if (own > limits::vertices_per_feature || read_.plant.routes.points.size() + vertices > limits::vertices) {
        throw InputError("{}, feature {}: a feature may have {} vertices and a run {}. Simplify or divide the map.",
                         layer.source->about().name, feature.fid, grouped(limits::vertices_per_feature),
                         grouped(limits::vertices));
      }
      batch.features.push_back(std::exchange(feature, {}));
    }
    return !batch.features.empty() || !batch.others.empty();
  }

  Decoder start(const std::vector<InputLayer>& layers, std::size_t index, Role role) {
    const InputLayer& layer = layers[index];
    Decoder decoder(layer, role, mapping_, layers.size() > 1 ? layer.source->about().layer + ":" : "", problems_,
                    options_.include_planned);
    layer.source->rewind();
    at_end_ = false;
    books_.open(layer, role);
    return decoder;
  }

  void read_cables(std::size_t index) {
    const InputLayer& layer = layers_.cables[index];
    read_.plant.cable_origins.push_back({layer.source->about().name, static_cast<Index>(read_.plant.cables.size())});
    const Surveyor surveyor(crs_of(layer, options_.fallback_crs), crs_);
    Decoder decoder = start(layers_.cables, index, Role::cables);
    overlap<Batch>([&](Batch& batch) { return fill(batch, layer, Role::cables); },
                   [&](Batch& batch) { measure(batch, surveyor); },
                   [&](Batch& batch) { add_cables(batch, decoder, index); });
    decoder.finish();
  }

  void measure(Batch& batch, const Surveyor& surveyor) const {
    for (Index i = 0; i < batch.features.size(); ++i) {
      Feature& feature = batch.features[i];
      const bool placed = feature.shape == Shape::line && surveyor.add_cable(feature.parts, i, batch.survey);
      batch.misplaced.push_back(!placed && feature.shape != Shape::none);
    }
    const auto sample = [&](const std::shared_ptr<const Sampler>& sampler, Profiles& profiles) {
      if (sampler)
        profiles = sampler->sample(batch.survey.routes, 0, static_cast<Index>(batch.survey.routes.strands.size()));
    };
    sample(surroundings_.environment, batch.environment);
    if (!options_.sample_hazard) return;
    sample(surroundings_.flash_density.sampler, batch.flash_density);
    sample(surroundings_.resistivity.sampler, batch.resistivity);
  }

  void add_cables(Batch& batch, Decoder& decoder, std::size_t layer) {
    Plant& plant = read_.plant;
    const Routes& routes = batch.survey.routes;
    const auto first_cable = static_cast<Index>(plant.cables.size());
    if (first_cable == 0 && !batch.features.empty()) reserve_like(batch);
    for (const Feature& other : batch.others) books_.pass_over(other);
    Index end = 0;
    for (Index i = 0; i < batch.features.size(); ++i) {
      const Index first = end;
      while (end < routes.strands.size() && routes.strands[end].cable == i) ++end;
      decoder.load(batch.features[i], first < end ? std::optional(routes.middle(first)) : std::nullopt);
      const bool has_gap = report_geometry(decoder, batch.misplaced[i], first == end);
      if (const auto factor = stored_over_drawn(decoder, routes, first, end)) stretch(batch, first, end, *factor);
      add_field_hazard(decoder, Attribute::flash_density, surroundings_.flash_density, routes, first, end,
                       batch.flash_density);
      add_field_hazard(decoder, Attribute::resistivity, surroundings_.resistivity, routes, first, end,
                       batch.resistivity);
      plant.cables.push_back(decoder.cable(surroundings_.environment != nullptr));
      read_.wiring.state_ends(first_cable + i, decoder.name(Attribute::from_node), decoder.name(Attribute::to_node));
      read_.cables.add(layer, batch.features[i]);
      book(batch.features[i], plant.cables.back().left_out(), plant.cables.back().flags, has_gap, first < end);
    }

    plant.routes.append(routes, first_cable);
    plant.flash_density.profiles.append(batch.flash_density);
    plant.resistivity.profiles.append(batch.resistivity);
    plant.environment.append(batch.environment);
    read_.plane.points.insert(read_.plane.points.end(), batch.survey.plane.begin(), batch.survey.plane.end());
  }

  /// Returns whether the cable's geometry is an error.
  static bool report_geometry(Decoder& decoder, bool misplaced, bool empty) {
    if (misplaced) {
      decoder.report("bad_geometry", Severity::error,
                     fmt::format("its geometry is not a whole line on the earth, so it is left out. Redraw it, or "
                                 "check the layer's CRS ({}).",
                                 Setting::crs));
    }
    if (misplaced || !empty) return misplaced;
    // A cable that runs between two named nodes is real, however it is drawn.
    const bool is_wired = !decoder.name(Attribute::from_node).empty() && !decoder.name(Attribute::to_node).empty() &&
                          !decoder.has_geometry();
    decoder.report("empty_geometry", is_wired ? Severity::error : Severity::warning,
                   "it has no length, so it is left out. Draw or delete it.");
    return is_wired;
  }

  void book(const Feature& feature, std::optional<LeftOut> left_out, Flags flags, bool bad_geometry, bool placed) {
    if (left_out)
      return books_.note(feature, Fate::left_out, left_out == LeftOut::other ? "another medium" : name_of(*left_out));
    if (!placed)
      return books_.note(feature, bad_geometry ? Fate::error : Fate::left_out,
                         feature.shape == Shape::none ? "no geometry"
                         : bad_geometry               ? "bad geometry"
                                                      : "no length");
    flags.has(Flag::bad_input) ? books_.note(feature, Fate::error, "a value that cannot be read")
                               : books_.note(feature, Fate::used);
  }

  /// Growing these by doubling would copy them, and touch twice the memory. Room that is never used costs nothing.
  void reserve_like(const Batch& first) {
    constexpr std::size_t most = 50'000'000;
    std::size_t cables = 0;
    for (const InputLayer& layer : layers_.cables) cables += layer.source->about().count.value_or(0);
    cables = std::min(cables, most);
    const std::size_t points = std::min(most, 2 * cables * first.survey.routes.points.size() / first.features.size());
    read_.plant.cables.reserve(cables);
    read_.plant.routes.strands.reserve(cables);
    read_.plant.routes.points.reserve(points);
    read_.plant.routes.along_m.reserve(points);
    read_.plane.points.reserve(points);
  }

  static void stretch(Batch& batch, Index first, Index end, double factor) {
    for (Index strand = first; strand < end; ++strand) {
      batch.survey.routes.stretch(strand, factor);
      for (Profiles* profiles : {&batch.flash_density, &batch.resistivity, &batch.environment})
        profiles->stretch(strand, factor);
    }
  }

  /// A cable's stored length over its drawn one; empty if the drawn one stands.
  static std::optional<double> stored_over_drawn(Decoder& decoder, const Routes& routes, Index first, Index end) {
    const auto stored_m = decoder.number(Attribute::length_m);
    if (!stored_m || first == end) return std::nullopt;
    double drawn_m = 0;
    for (Index strand = first; strand < end; ++strand) drawn_m += routes.length_m(strand);
    if (*stored_m < drawn_m / 10) {
      decoder.report("stored_length", Severity::warning,
                     fmt::format("its stored length of {:g} m is under a tenth of the drawn {:.0f} m, so the drawn one "
                                 "is used. Store lengths in metres, or with their unit.",
                                 *stored_m, drawn_m));
      return std::nullopt;
    }
    return *stored_m / drawn_m;
  }

  static void add_field_hazard(Decoder& decoder, Attribute attribute, const HazardSource& hazard, const Routes& routes,
                               Index first, Index end, Profiles& profiles) {
    if (!hazard.from_cables) return;
    const double value = hazard.conversion(decoder.number(attribute).value_or(NAN));
    for (Index strand = first; strand < end; ++strand) {
      profiles.extend(routes.length_m(strand), value);
      profiles.close_strand();
    }
  }

  void read_sites(std::size_t index) {
    const InputLayer& layer = layers_.sites[index];
    read_.plant.site_origins.push_back({layer.source->about().name, static_cast<Index>(read_.plant.sites.size())});
    const Surveyor surveyor(crs_of(layer, options_.fallback_crs), crs_);
    Decoder decoder = start(layers_.sites, index, Role::sites);
    const auto locate = [&](Batch& batch) {
      for (const Feature& feature : batch.features) batch.located.push_back(locate_site(feature, surveyor));
    };
    overlap<Batch>([&](Batch& batch) { return fill(batch, layer, Role::sites); }, locate,
                   [&](Batch& batch) { add_sites(batch, decoder, index); });
    decoder.finish();
  }

  void add_sites(const Batch& batch, Decoder& decoder, std::size_t layer) {
    const bool mixed = !layers_.sites[layer].source->about().shape;
    for (const Feature& other : batch.others) books_.pass_over(other);
    for (std::size_t i = 0; i < batch.features.size(); ++i) {
      const Feature& feature = batch.features[i];
      const auto& located = batch.located[i];
      if (mixed && feature.shape == Shape::polygon && !decoder.is_described(feature)) {
        books_.pass_over(feature);
        continue;
      }
      const bool harmless = feature.shape == Shape::none && !decoder.is_described(feature);
      decoder.load(feature, located ? std::optional(located->place) : std::nullopt);
      if (!located) {
        decoder.report(
            feature.shape == Shape::none ? "empty_geometry" : "bad_geometry",
            harmless ? Severity::warning : Severity::error,
            fmt::format("it is not one point or one building on the earth, so it is left out. Place it, or check the "
                        "layer's CRS ({}).",
                        Setting::crs));
      } else if (located->width_m > limits::building_m) {
        decoder.report("bad_geometry", Severity::error,
                       fmt::format("its polygon is {:.0f} m across, which is an area and no building, so it is left "
                                   "out. Draw it as a point.",
                                   located->width_m));
      } else {
        add_site(*located, decoder);
        read_.sites.add(layer, feature);
      }
      const bool placed = located && located->width_m <= limits::building_m;
      book(feature, decoder.left_out(), placed ? read_.plant.sites.back().flags : Flags(), !harmless, placed);
    }
  }

  void add_site(const SitePlace& located, Decoder& decoder) {
    const auto site = static_cast<Index>(read_.plant.sites.size());
    read_.plant.sites.push_back(decoder.site());
    read_.plane.sites.push_back(located.on_plane);
    if (!located.outline.rings.empty()) read_.plane.outlines.emplace(site, located.outline);
    if (decoder.has_unreadable_kind()) read_.wiring.unknown_kinds.insert(site);
    read_.wiring.state_site(site, decoder.name(Attribute::node), decoder.name(Attribute::id));
  }

  const PlantLayers& layers_;
  Crs crs_;
  const Mapping& mapping_;
  const ReadOptions& options_;
  const Surroundings& surroundings_;
  Problems& problems_;
  const Feedback& feedback_;
  Bookkeeper books_;
  ReadPlant read_;

  std::size_t expected_ = 0;
  std::size_t seen_ = 0;
  bool at_end_ = false;
};

}  // namespace

Crs crs_of(const InputLayer& layer, const std::string& fallback) {
  return layer.settings.crs.empty() ? crs_of(*layer.source, fallback) : Crs::parse(layer.settings.crs);
}

ReadPlant read_plant(const PlantLayers& layers, const Crs& crs, const Mapping& mapping, const ReadOptions& options,
                     Problems& problems, const Feedback& feedback) {
  return PlantReader(layers, crs, mapping, options, problems, feedback).run();
}

}  // namespace surgeline
