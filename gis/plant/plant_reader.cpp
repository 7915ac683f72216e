#include "gis/plant/plant_reader.h"

#include <cmath>

#include "gis/io/limits.h"
#include "gis/io/overlap.h"
#include "gis/plant/decoder.h"
#include "gis/plant/named_exchanges.h"
#include "text/words.h"

namespace surgeline {
namespace {

constexpr std::size_t batch_features = 1024;
constexpr std::size_t batch_vertices = 100'000;

struct Batch {
  std::vector<Feature> room;  ///< Kept from one use to the next, so that reading into it seldom allocates.
  std::span<Feature> features;
  std::vector<Feature> others;  ///< Those of a mixed layer that have another shape, with nothing but their ids.
  std::vector<bool> misplaced;  ///< For each feature: its coordinates cannot be true.
  Survey survey;
  std::vector<std::optional<SitePlace>> located;  ///< For each site.
  Rows cells;
};

bool id_field_is_id(const PlantLayers& layers, const Mapping& mapping) {
  return std::all_of(layers.cables.begin(), layers.cables.end(), [&](const InputLayer& layer) {
    const auto named = find_field(layer.source->about().fields, "id");
    return !named || named == recognise(layer, Role::cables, mapping)[Attribute::id].field;
  });
}

class PlantReader {
 public:
  PlantReader(const PlantLayers& layers, const Crs& crs, const Mapping& mapping, const ReadOptions& options,
              PlantSink& sink, const Feedback& feedback)
      : layers_(layers),
        crs_(crs),
        mapping_(mapping),
        options_(options),
        sink_(sink),
        feedback_(feedback),
        books_(layers),
        exchanges_(options.exchanges, options.exchange_places, crs) {}

  PlantFacts run() && {
    facts_.id_field_is_id = id_field_is_id(layers_, mapping_);
    for (const Role role : {Role::cables, Role::sites}) {
      for (const InputLayer& layer : layers_.of(role)) {
        expected_ += layer.source->about().count.value_or(0);
        check_count(expected_, layer);
        layer.source->prepare();
      }
    }
    const JoinedFields cable_fields(layers_.cables);
    const JoinedFields site_fields(layers_.sites);
    facts_.cable_fields = cable_fields.fields();
    facts_.site_fields = site_fields.fields();
    for (std::size_t i = 0; i < layers_.cables.size(); ++i) read_cables(i, cable_fields);
    if (!has_strands_ && (facts_.cables == 0 || has_copper_)) refuse_empty();
    for (std::size_t i = 0; i < layers_.sites.size(); ++i) read_sites(i, site_fields);
    facts_.ledger = books_.close(problems_);
    pass_problems_on();
    add_named_exchanges();
    facts_.seam = meridians_.seam();
    return std::move(facts_);
  }

 private:
  void pass_problems_on() {
    for (const Problem& problem : problems_) {
      if (first_misplaced_.empty() && problem.code == "bad_geometry") first_misplaced_ = problem.message;
      sink_.report(problem);
    }
    problems_.clear();
  }

  static void check_count(std::size_t features, const InputLayer& layer) {
    if (features <= limits::features) return;
    throw InputError("{}: a run takes at most {} features. Assess the network one region at a time.",
                     layer.source->about().name, grouped(limits::features));
  }

  [[noreturn]] void refuse_empty() const {
    if (!first_misplaced_.empty()) throw InputError("No cable can be used. {}", first_misplaced_);
    throw InputError("{}: it has no cable with a length. Check that it is the right layer, and any filter on it.",
                     layers_.cables.front().source->about().name);
  }

  /// A layer of mixed shapes, such as a drawing, may hold cables, sites and other things at once.
  bool fill(Batch& batch, const InputLayer& layer, Role role) {
    feedback_.report("Reading",
                     expected_ > 0 ? std::min(1.0, static_cast<double>(seen_) / static_cast<double>(expected_)) : 0);
    const bool mixed = !layer.source->about().shape;
    batch = {.room = std::move(batch.room), .cells = Rows()};
    std::size_t count = 0;
    for (std::size_t vertices = 0;
         !at_end_ && count + batch.others.size() < batch_features && vertices < batch_vertices;) {
      Feature& feature = count < batch.room.size() ? batch.room[count] : batch.room.emplace_back();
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
      vertices_ += own;
      if (own > limits::vertices_per_feature || vertices_ > limits::vertices) {
        throw InputError("{}, feature {}: a feature may have {} vertices and a run {}. Simplify or divide the map.",
                         layer.source->about().name, feature.fid, grouped(limits::vertices_per_feature),
                         grouped(limits::vertices));
      }
      ++count;
    }
    batch.features = std::span(batch.room).first(count);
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

  void read_cables(std::size_t index, const JoinedFields& fields) {
    const InputLayer& layer = layers_.cables[index];
    facts_.cable_origins.push_back({layer.source->about().name, facts_.cables});
    const Surveyor surveyor(crs_of(layer, options_.fallback_crs), crs_);
    Decoder decoder = start(layers_.cables, index, Role::cables);
    const auto measure = [&](Batch& batch) {
      for (Index i = 0; i < batch.features.size(); ++i) {
        Feature& feature = batch.features[i];
        const bool placed = feature.shape == Shape::line && surveyor.add_cable(feature.parts, i, batch.survey);
        batch.misplaced.push_back(!placed && feature.shape != Shape::none);
        fields.add_row(index, feature, batch.cells);
      }
    };
    relay<Batch>([&](Batch& batch) { return fill(batch, layer, Role::cables); }, measure,
                 [&](Batch& batch) { add_cables(batch, decoder); });
    decoder.finish();
    pass_problems_on();
  }

  void add_cables(Batch& batch, Decoder& decoder) {
    Routes& routes = batch.survey.routes;
    for (const Feature& other : batch.others) books_.pass_over(other);
    meridians_.note(batch.survey.plane);
    CableRecord record{.survey = &batch.survey};
    Index end = 0;
    for (Index i = 0; i < batch.features.size(); ++i) {
      const Index first = end;
      while (end < routes.strands.size() && routes.strands[end].cable == i) ++end;
      decoder.load(batch.features[i], first < end ? std::optional(routes.middle(first)) : std::nullopt);
      const bool has_gap = report_geometry(decoder, batch.misplaced[i], first == end);
      if (const auto factor = stored_over_drawn(decoder, routes, first, end)) {
        for (Index strand = first; strand < end; ++strand) routes.stretch(strand, *factor);
      }
      if (options_.has_flash_field) record.flash_density = decoder.number(Attribute::flash_density).value_or(NAN);
      if (options_.has_resistivity_field) record.resistivity = decoder.number(Attribute::resistivity).value_or(NAN);
      record.number = facts_.cables++;
      record.fid = batch.features[i].fid;
      record.cable = decoder.cable(options_.zoned);
      record.nodes = {decoder.name(Attribute::from_node), decoder.name(Attribute::to_node)};
      std::tie(record.first_strand, record.end_strand) = std::pair(first, end);
      record.cells = batch.cells.row(i);
      exchanges_.note(record);
      sink_.add(record);
      book(batch.features[i], record.cable.left_out(), record.cable.flags, has_gap, first < end);
      has_copper_ = has_copper_ || !record.cable.left_out();
      facts_.multi_part = facts_.multi_part || end > first + 1;
    }
    has_strands_ = has_strands_ || end > 0;
    pass_problems_on();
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

  void read_sites(std::size_t index, const JoinedFields& fields) {
    const InputLayer& layer = layers_.sites[index];
    facts_.site_origins.push_back({layer.source->about().name, facts_.sites});
    const Surveyor surveyor(crs_of(layer, options_.fallback_crs), crs_);
    Decoder decoder = start(layers_.sites, index, Role::sites);
    const bool mixed = !layer.source->about().shape;
    const auto locate = [&](Batch& batch) {
      for (const Feature& feature : batch.features) {
        batch.located.push_back(locate_site(feature, surveyor));
        fields.add_row(index, feature, batch.cells);
      }
    };
    relay<Batch>([&](Batch& batch) { return fill(batch, layer, Role::sites); }, locate,
                 [&](Batch& batch) { add_sites(batch, decoder, mixed); });
    decoder.finish();
    pass_problems_on();
  }

  void add_sites(const Batch& batch, Decoder& decoder, bool mixed) {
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
      Flags flags;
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
        flags = add_site(feature, *located, decoder, batch.cells.row(i));
      }
      const bool placed = located && located->width_m <= limits::building_m;
      book(feature, decoder.left_out(), flags, !harmless, placed);
    }
    pass_problems_on();
  }

  Flags add_site(const Feature& feature, const SitePlace& located, Decoder& decoder, std::string_view cells) {
    SiteRecord record{.number = facts_.sites++, .fid = feature.fid, .on_plane = located.on_plane, .cells = cells};
    record.site = decoder.site();
    record.outline = located.outline;
    record.node = decoder.name(Attribute::node);
    record.stated_id = decoder.name(Attribute::id);
    record.unknown_kind = decoder.has_unreadable_kind();
    facts_.has_exchanges = facts_.has_exchanges || (record.site.kind == SiteKind::exchange && record.site.in_service());
    exchanges_.note(record);
    sink_.add(record);
    return record.site.flags;
  }

  void add_named_exchanges() {
    auto [site_ids, added] = exchanges_.settle();
    facts_.has_exchanges = facts_.has_exchanges || !site_ids.empty() || !added.empty();
    facts_.exchange_ids = std::move(site_ids);
    if (!added.empty()) facts_.site_origins.push_back({"the options", facts_.sites});
    Rows blank;
    for (std::size_t i = 0; i < facts_.site_fields.size(); ++i) blank.add(std::nullopt);
    blank.end_row();
    for (SiteRecord& record : added) {
      record.number = facts_.sites++;
      record.cells = blank.row(0);
      sink_.add(record);
    }
  }

  const PlantLayers& layers_;
  const Crs& crs_;
  const Mapping& mapping_;
  const ReadOptions& options_;
  PlantSink& sink_;
  const Feedback& feedback_;

  // These belong to whichever thread decodes.
  Problems problems_;
  Bookkeeper books_;
  NamedExchanges exchanges_;
  Meridians meridians_;
  PlantFacts facts_;
  std::string first_misplaced_;
  bool has_strands_ = false;
  bool has_copper_ = false;

  // And these to the one that reads.
  std::size_t expected_ = 0;
  std::size_t seen_ = 0;
  std::size_t vertices_ = 0;
  bool at_end_ = false;
};

}  // namespace

Crs crs_of(const InputLayer& layer, const std::string& fallback) {
  return layer.settings.crs.empty() ? crs_of(*layer.source, fallback) : Crs::parse(layer.settings.crs);
}

PlantFacts read_plant(const PlantLayers& layers, const Crs& crs, const Mapping& mapping, const ReadOptions& options,
                      PlantSink& sink, const Feedback& feedback) {
  return PlantReader(layers, crs, mapping, options, sink, feedback).run();
}

}  // namespace surgeline
