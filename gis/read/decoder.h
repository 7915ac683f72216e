#pragma once

#include <unordered_map>

#include "core/network/cable.h"
#include "core/network/problem.h"
#include "core/network/site.h"
#include "gis/read/recognition.h"

namespace surgeline::gis {

/// Turns the features of one layer into cables or sites, and reports what it cannot read or has to assume.
/// An unknown word or an assumption is reported once, with its count; a bad number is reported on each feature.
class Decoder {
 public:
  /// `id_prefix` goes before a feature id that stands in for a missing id. The references must outlive it.
  Decoder(const InputLayer& layer, Role role, const Mapping& mapping, std::string id_prefix, Problems& problems);

  [[nodiscard]] const Bindings& bindings() const { return bindings_; }

  /// Starts on a feature. `place` is where its problems are drawn.
  void load(const Feature& feature, std::optional<Point> place);
  [[nodiscard]] std::optional<double> number(Attribute attribute) { return read(attribute).value(); }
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

  Reading read(Attribute attribute);
  Reading read_field(Attribute attribute, const Value& value);
  void note_fault(Attribute attribute, const Value& value, const Reading& reading);
  void note_flags(Flags flags);
  [[nodiscard]] Problem problem(std::string code, Severity severity, std::string_view text) const;

  const InputLayer& layer_;
  Role role_;
  std::string id_prefix_;
  Problems& problems_;
  Bindings bindings_;
  std::array<const TextMap*, attribute_count> own_words_{};
  std::array<std::unordered_map<std::string, Reading>, attribute_count> seen_;
  std::unordered_map<std::string, const TextMap*> catalogue_;  ///< By folded type code.
  std::map<std::pair<Attribute, std::string>, Repeated> unknown_;
  std::array<std::optional<Problem>, flag_count> assumed_;

  const Feature* feature_ = nullptr;
  std::optional<Point> place_;
  std::string id_;
  const TextMap* entry_ = nullptr;
  bool faulty_ = false;
};

}  // namespace surgeline::gis
