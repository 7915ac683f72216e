#pragma once

#include <unordered_map>

#include "core/network/cable.h"
#include "core/network/problem.h"
#include "core/network/site.h"
#include "gis/plant/recognition.h"

namespace surgeline {

/// Turns the features of one layer into cables or sites, and reports what it cannot read or has to assume.
/// An unknown word or an assumption is reported once, with its count; a bad number is reported on each feature.
class Decoder {
 public:
  /// `id_prefix` goes before a feature id that stands in for a missing id. With `include_planned`, planned plant is in
  /// service. The references must outlive it.
  Decoder(const InputLayer& layer, Role role, const Mapping& mapping, std::string id_prefix, Problems& problems,
          bool include_planned = false);

  [[nodiscard]] const Bindings& bindings() const { return bindings_; }

  /// Starts on a feature. `place` is where its problems are drawn. One that is not copper in service has none.
  void load(const Feature& feature, std::optional<Point> place);
  [[nodiscard]] std::optional<double> number(Attribute attribute) { return read(attribute).value(); }
  /// An id or a node's name; empty if it is missing.
  [[nodiscard]] std::string name(Attribute attribute) const;
  /// Whether the feature says what it is, which tells a building from the other polygons of a drawing.
  [[nodiscard]] bool is_described(const Feature& feature);
  /// Whether the site's kind is there and cannot be read.
  [[nodiscard]] bool has_unreadable_kind() { return look_up(Attribute::kind).is_fault(); }
  [[nodiscard]] bool has_geometry() const { return feature_->shape != Shape::none; }
  [[nodiscard]] std::optional<LeftOut> left_out() const { return why_left_out(medium_, state_); }
  /// `zoned`: a map of zones will supply a missing environment.
  [[nodiscard]] Cable cable(bool zoned);
  [[nodiscard]] Site site();
  /// Adds a problem about the current feature.
  void report(std::string code, Severity severity, std::string_view cause_and_remedy);

  /// Adds the problems that are reported once.
  void finish();

 private:
  struct Repeated {
    Problem problem;
    std::string remedy;
  };

  /// `look_up`, which also reports a fault.
  Reading read(Attribute attribute);
  Reading look_up(Attribute attribute);
  /// `number`, for one that only gives a shield its resistance. If its field was guessed, a fault counts only where
  /// the number is `needed` and the field has the attribute's own name.
  std::optional<double> shield_detail(Attribute attribute, bool needed);
  /// The position of a medium or a state among its choices; 0 if it is missing or cannot be read.
  int service_choice(Attribute attribute);
  void note_guess(Attribute attribute, const std::string& evidence);
  Reading read_field(Attribute attribute, const Value& value);
  /// For a value that the settings give.
  Reading read_given(Attribute attribute, const std::string& text);
  void note_fault(Attribute attribute, const Value& value, const Reading& reading);
  void note_flags(Flags flags);
  [[nodiscard]] Problem problem(std::string code, Severity severity, std::string_view text) const;

  const InputLayer& layer_;
  Role role_;
  std::string id_prefix_;
  Problems& problems_;
  bool include_planned_;
  Bindings bindings_;
  std::array<std::unordered_map<std::string, Reading>, attribute_count> seen_;
  std::array<std::unordered_map<std::string, Reading>, attribute_count> given_;
  std::map<Attribute, Problem> ignored_;
  std::array<std::unordered_map<std::string, Reading>, 2> hinted_;  ///< For the medium and the state.
  std::unordered_map<std::string, const TextMap*> catalogue_;       ///< By folded type code.
  std::map<std::pair<Attribute, std::string>, Repeated> unknown_;
  std::array<std::optional<Problem>, flag_count> assumed_;
  std::map<std::pair<Attribute, std::string>, Problem> guesses_;

  const Feature* feature_ = nullptr;
  std::optional<Point> place_;
  std::string id_;
  const TextMap* entry_ = nullptr;
  Medium medium_ = Medium::copper;
  ServiceState state_ = ServiceState::in_service;
  bool left_out_ = false;
  bool faulty_ = false;
};

}  // namespace surgeline
