#include "gis/read/decoder.h"

#include <fmt/core.h>

#include "gis/text/words.h"

namespace surgeline::gis {
namespace {

constexpr std::size_t max_remembered = 10'000;

std::size_t slot(Attribute attribute) { return static_cast<std::size_t>(attribute); }

std::string more_like_it(std::size_t count) {
  return count > 1 ? fmt::format(" (and {} more like it)", count - 1) : "";
}

}  // namespace

Decoder::Decoder(const InputLayer& layer, Role role, const Mapping& mapping, std::string id_prefix, Problems& problems)
    : layer_(layer),
      role_(role),

      id_prefix_(std::move(id_prefix)),
      problems_(problems),
      bindings_(recognise(layer, role, mapping)) {
  for (const Attribute attribute : attributes_of(role)) own_words_[slot(attribute)] = &mapping.words_of(attribute);
  for (const auto& [code, entry] : mapping.catalogue) catalogue_.emplace(fold(code), &entry);
}

void Decoder::load(const Feature& feature, std::optional<Point> place) {
  feature_ = &feature;
  place_ = place;
  faulty_ = false;
  entry_ = nullptr;
  const auto text = [&](Attribute attribute) {
    const Binding& binding = bindings_[slot(attribute)];
    return binding.field ? text_of(feature.values[*binding.field]) : binding.fixed.value_or("");
  };
  id_ = text(Attribute::id);
  if (id_.empty()) id_ = id_prefix_ + std::to_string(feature.fid);

  if (const std::string code = text(Attribute::type); !code.empty()) {
    if (const auto found = catalogue_.find(fold(code)); found != catalogue_.end()) {
      entry_ = found->second;
    } else if (!means_missing(code)) {
      note_fault(Attribute::type, code, {Reading::State::unknown_word});
    }
  }
}

Reading Decoder::read_field(Attribute attribute, const Value& value) {
  if (std::holds_alternative<std::monostate>(value)) return {};
  const auto decode = [&] {
    return read_value(attribute, value, *own_words_[slot(attribute)], layer_.source->about().habits);
  };
  const auto* text = std::get_if<std::string>(&value);
  if (text == nullptr && vocabulary_of(attribute).is_number()) return decode();
  auto& seen = seen_[slot(attribute)];
  const std::string key = text != nullptr ? *text : text_of(value);
  if (const auto found = seen.find(key); found != seen.end()) return found->second;
  return seen.size() < max_remembered ? seen[key] = decode() : decode();
}

Reading Decoder::read(Attribute attribute) {
  const Binding& binding = bindings_[slot(attribute)];
  if (binding.fixed) return read_field(attribute, *binding.fixed);
  Reading reading;
  if (binding.field) {
    reading = read_field(attribute, feature_->values[*binding.field]);
    if (reading.is_fault()) note_fault(attribute, feature_->values[*binding.field], reading);
  }
  if (reading.state == Reading::State::missing && entry_ != nullptr) {
    const auto found = entry_->find(std::string(name_of(attribute)));
    if (found != entry_->end()) return read_field(attribute, found->second);
  }
  return reading;
}

Cable Decoder::cable(bool zoned) {
  Cable cable = resolve_cable(id_, {.installation = read(Attribute::installation).choice<k46::Installation>(),
                                    .shield = read(Attribute::shield).choice<k46::Shield>(),
                                    .insulation = read(Attribute::insulation).choice<k46::Insulation>(),
                                    .environment = read(Attribute::environment).choice<k46::Environment>(),
                                    .pairs = number(Attribute::pairs),
                                    .conductor_mm = number(Attribute::conductor_mm),
                                    .sheath_mm = number(Attribute::sheath_mm),
                                    .shield_ohm_km = number(Attribute::shield_ohm_km)});
  Flags assumed = cable.flags;
  if (zoned) assumed.clear(Flag::assumed_environment);
  if (!faulty_) note_flags(assumed);
  cable.flags.set(Flag::bad_input, faulty_);
  return cable;
}

Site Decoder::site() {
  const auto kind = read(Attribute::kind).choice<SiteKind>();
  Site site{.id = id_,
            .place = place_.value_or(Point()),
            .spd = number(Attribute::spd) == 1,
            .earth_ohm = number(Attribute::earth_ohm),
            .withstand_kv = number(Attribute::withstand_kv),
            .loss = number(Attribute::loss),
            .tolerable_risk = number(Attribute::tolerable_risk),
            .direct_risk = number(Attribute::direct_risk)};
  site.kind = kind.value_or(site.withstand_kv && !faulty_ ? SiteKind::subscriber : SiteKind::joint);
  site.flags.set(Flag::assumed_site_kind, !kind && !faulty_);
  site.flags.set(Flag::zero_earth, site.earth_ohm == 0 && site.kind != SiteKind::exchange);
  note_flags(site.flags);
  site.flags.set(Flag::bad_input, faulty_);
  return site;
}

Problem Decoder::problem(std::string code, Severity severity, std::string_view text) const {
  return {.code = std::move(code),
          .severity = severity,
          .feature_id = id_,
          .message = fmt::format("{}, {} {}{}", layer_.source->about().name, role_ == Role::cables ? "cable" : "site",
                                 id_, text),
          .place = place_};
}

void Decoder::report(std::string code, Severity severity, std::string_view cause_and_remedy) {
  problems_.push_back(problem(std::move(code), severity, fmt::format(": {}", cause_and_remedy)));
}

void Decoder::note_fault(Attribute attribute, const Value& value, const Reading& reading) {
  faulty_ = true;
  const bool once = reading.state == Reading::State::unknown_word;
  const std::pair key(attribute, fold(text_of(value)));
  if (const auto found = unknown_.find(key); found != unknown_.end()) {
    ++found->second.problem.count;
    return;
  }
  const auto [cause, remedy] = explain_fault(attribute, reading);
  const std::string text = fmt::format("{} \"{}\" {}", name_of(attribute), text_of(value), cause);
  if (once) {
    unknown_.emplace(key, Repeated{problem("unknown_value", Severity::error, ": " + text), remedy});
  } else {
    report("bad_value", Severity::error, text + ". " + remedy);
  }
}

void Decoder::note_flags(Flags flags) {
  if (flags == Flags()) return;
  flags.for_each([this](Flag flag) {
    auto& kept = assumed_[static_cast<std::size_t>(flag)];
    if (kept) {
      ++kept->count;
    } else {
      kept = problem(std::string(name_of(flag)),
                     name_of(flag).starts_with("assumed") ? Severity::note : Severity::warning, "");
    }
  });
}

void Decoder::finish() {
  for (auto& [key, repeated] : unknown_) {
    repeated.problem.message += more_like_it(repeated.problem.count) + ". " + repeated.remedy;
    problems_.push_back(repeated.problem);
  }
  for (std::size_t i = 0; i < flag_count; ++i) {
    if (!assumed_[i]) continue;
    assumed_[i]->message += fmt::format("{}: {}", more_like_it(assumed_[i]->count), meaning_of(static_cast<Flag>(i)));
    problems_.push_back(*assumed_[i]);
  }
  if (const auto& about = layer_.source->about(); !about.guessed_encoding.empty()) {
    problems_.push_back({.code = "guessed_encoding",
                         .severity = Severity::note,
                         .message = fmt::format("{}: it does not state its code page, and is read as {}. If accents "
                                                "look wrong, give --encoding.",
                                                about.name, about.guessed_encoding)});
  }
}

}  // namespace surgeline::gis
