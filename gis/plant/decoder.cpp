#include "gis/plant/decoder.h"

#include <fmt/format.h>

#include "text/words.h"

namespace surgeline {
namespace {

constexpr std::size_t max_remembered = 10'000;

std::size_t slot(Attribute attribute) { return static_cast<std::size_t>(attribute); }

std::string more_like_it(std::size_t count) {
  return count > 1 ? fmt::format(" (and {} more like it)", count - 1) : "";
}

}  // namespace

Decoder::Decoder(const InputLayer& layer, Role role, const Mapping& mapping, std::string id_prefix, Problems& problems,
                 bool include_planned)
    : layer_(layer),
      role_(role),
      id_prefix_(std::move(id_prefix)),
      problems_(problems),
      include_planned_(include_planned),
      bindings_(recognise(layer, role, mapping)) {
  for (const auto& [code, entry] : mapping.catalogue) catalogue_.emplace(fold(code), &entry);
  if (const auto& field = bindings_[Attribute::type].field) {
    for (const auto& [label, code] : layer.source->about().fields[*field].codes) {
      if (const auto entry = catalogue_.find(fold(code)); entry != catalogue_.end())
        catalogue_.emplace(fold(label), entry->second);
    }
  }
}

void Decoder::load(const Feature& feature, std::optional<Point> place) {
  feature_ = &feature;
  place_ = place;
  faulty_ = false;
  entry_ = nullptr;
  const auto& id_field = bindings_[Attribute::id].field;
  id_ = id_field ? text_of(feature.values[*id_field]) : bindings_[Attribute::id].fixed.value_or("");
  if (id_.empty() || bindings_[Attribute::id].guessed) id_ = id_prefix_ + std::to_string(feature.fid);

  const std::string code = name(Attribute::type);
  if (const auto found = code.empty() ? catalogue_.end() : catalogue_.find(fold(code)); found != catalogue_.end())
    entry_ = found->second;
  medium_ = static_cast<Medium>(role_ == Role::cables ? service_choice(Attribute::medium) : 0);
  state_ = static_cast<ServiceState>(service_choice(Attribute::state));
  left_out_ = why_left_out(medium_, state_).has_value();
  if (left_out_) return;
  if (!code.empty() && entry_ == nullptr) note_fault(Attribute::type, code, {Reading::State::unknown_word});
  if (role_ == Role::cables) read(Attribute::medium);
  read(Attribute::state);
}

std::string Decoder::name(Attribute attribute) const {
  const Binding& binding = bindings_[attribute];
  std::string text = binding.field ? text_of(feature_->values[*binding.field]) : binding.fixed.value_or("");
  if (!text.empty() && means_missing(text)) text.clear();
  return text;
}

bool Decoder::is_described(const Feature& feature) {
  feature_ = &feature;
  entry_ = nullptr;
  return look_up(Attribute::kind).value() || look_up(Attribute::withstand_kv).value();
}

int Decoder::service_choice(Attribute attribute) {
  const Binding& binding = bindings_[attribute];
  std::optional<double> choice = look_up(attribute).value();
  std::optional<std::size_t> field = binding.field;
  // What a feature says of itself comes before the name of its layer, and of several hints the one that keeps it.
  for (std::size_t i = 0, found = 0; i < binding.hints.size() && entry_ == nullptr; ++i) {
    const auto* text = std::get_if<std::string>(&feature_->values[binding.hints[i]]);
    if (text == nullptr) continue;
    auto& seen = hinted_[attribute == Attribute::medium ? 0 : 1];
    if (seen.size() > max_remembered) seen.clear();
    const auto [entry, added] = seen.try_emplace(*text);
    if (added) entry->second = read_hint(attribute, *text, binding.words);
    if (const auto hinted = entry->second.value(); hinted && (found++ == 0 || hinted < choice))
      std::tie(choice, field) = std::pair(hinted, binding.hints[i]);
  }
  const bool counted_in =
      attribute == Attribute::state && include_planned_ && choice == static_cast<int>(ServiceState::planned);
  if (!choice || *choice == 0 || counted_in) return 0;
  if (binding.guessed && (field || binding.fixed)) {
    note_guess(attribute, field ? fmt::format(R"(the field "{}")", layer_.source->about().fields[*field].name)
                                : "the layer's name");
  }
  return static_cast<int>(*choice);
}

void Decoder::note_guess(Attribute attribute, const std::string& evidence) {
  const std::pair key(attribute, evidence);
  if (const auto found = guesses_.find(key); found != guesses_.end()) {
    ++found->second.count;
  } else {
    guesses_.emplace(key, problem("guessed_field", Severity::warning, ""));
  }
}

Reading Decoder::read_field(Attribute attribute, const Value& value) {
  if (std::holds_alternative<std::monostate>(value)) return {};
  const auto decode = [&] {
    return read_value(attribute, value, bindings_[attribute].words, bindings_[attribute].habits);
  };
  const auto* text = std::get_if<std::string>(&value);
  if (text == nullptr && vocabulary_of(attribute).is_number()) return decode();
  auto& seen = seen_[slot(attribute)];
  const std::string key = text != nullptr ? *text : text_of(value);
  if (const auto found = seen.find(key); found != seen.end()) return found->second;
  return seen.size() < max_remembered ? seen[key] = decode() : decode();
}

Reading Decoder::read_given(Attribute attribute, const std::string& text) {
  const auto [entry, added] = given_[slot(attribute)].try_emplace(text);
  if (added) entry->second = read_value(attribute, text, bindings_[attribute].words);
  return entry->second;
}

std::optional<double> Decoder::shield_detail(Attribute attribute, bool needed) {
  const Binding& binding = bindings_[attribute];
  // A missing count or gauge gives the table's highest resistance, so to drop one passes no line.
  const bool dispensable = binding.by_name && (!needed || (binding.by_synonym && attribute != Attribute::sheath_mm));
  const Reading reading = dispensable ? look_up(attribute) : read(attribute);
  if (!dispensable || !reading.is_fault()) return reading.value();
  const auto [cause, remedy] = explain_fault(attribute, reading);
  const auto [entry, added] = ignored_.try_emplace(attribute);
  if (added) {
    entry->second = problem("ignored_value", Severity::warning,
                            fmt::format(R"(: {} "{}" {}, so it counts as missing. {})", name_of(attribute),
                                        text_of(feature_->values[*binding.field]), cause, remedy));
  } else {
    ++entry->second.count;
  }
  return std::nullopt;
}

Reading Decoder::read(Attribute attribute) {
  if (left_out_) return {};
  const Reading reading = look_up(attribute);
  const auto& field = bindings_[attribute].field;
  if (reading.is_fault() && field) note_fault(attribute, feature_->values[*field], reading);
  return reading;
}

Reading Decoder::look_up(Attribute attribute) {
  const Binding& binding = bindings_[attribute];
  if (binding.fixed) return read_given(attribute, *binding.fixed);
  const Reading reading = binding.field ? read_field(attribute, feature_->values[*binding.field]) : Reading();
  if (reading.state == Reading::State::missing && entry_ != nullptr) {
    const auto found = entry_->find(std::string(name_of(attribute)));
    if (found != entry_->end()) return read_given(attribute, found->second);
  }
  return reading;
}

Cable Decoder::cable(bool zoned) {
  if (left_out_) return {.id = id_, .medium = medium_, .state = state_};
  CableDescription said{.installation = read(Attribute::installation).choice<k46::Installation>(),
                        .shield = read(Attribute::shield).choice<k46::Shield>(),
                        .insulation = read(Attribute::insulation).choice<k46::Insulation>(),
                        .environment = read(Attribute::environment).choice<k46::Environment>()};
  said.shield_ohm_km = said.shield == k46::Shield::none ? shield_detail(Attribute::shield_ohm_km, false)
                                                        : number(Attribute::shield_ohm_km);
  const bool from_table = said.shield.value_or(k46::Shield::none) != k46::Shield::none && !said.shield_ohm_km;
  said.pairs = shield_detail(Attribute::pairs, from_table);
  said.conductor_mm = shield_detail(Attribute::conductor_mm, from_table);
  said.sheath_mm = shield_detail(Attribute::sheath_mm, from_table);
  Cable cable = resolve_cable(id_, said);
  if (const std::string from = name(Attribute::from_node); !from.empty() && from == name(Attribute::to_node)) {
    faulty_ = true;
    report("same_ends", Severity::error,
           fmt::format("it runs from the node {0} to the node {0}, so the lines on it are not assessed. Correct its "
                       "from_node or its to_node.",
                       from));
  }
  Flags assumed = cable.flags;
  if (zoned) assumed.clear(Flag::assumed_environment);
  if (!faulty_) note_flags(assumed);
  cable.flags.set(Flag::bad_input, faulty_);
  return cable;
}

Site Decoder::site() {
  if (left_out_) {
    return {.id = id_,
            .place = place_.value_or(Point()),
            .kind = look_up(Attribute::kind).choice<SiteKind>().value_or(SiteKind::joint),
            .state = state_};
  }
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
  if (!left_out_) problems_.push_back(problem(std::move(code), severity, fmt::format(": {}", cause_and_remedy)));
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
  for (auto& [key, guess] : guesses_) {
    guess.message += fmt::format(
        R"({0}: it is left out, since {1} seems to give its {2}. If that is wrong, put {2} = "" under [fields.{3}] in the settings file.)",
        more_like_it(guess.count), key.second, name_of(key.first), name_of(role_));
    problems_.push_back(guess);
  }
  for (const auto& ignored : ignored_) problems_.push_back(ignored.second);
  for (const Binding& binding : bindings_) {
    if (!binding.doubt.empty())
      problems_.push_back({.code = "unused_field", .message = layer_.source->about().name + ": " + binding.doubt});
  }
  if (const auto& about = layer_.source->about(); !about.guessed_encoding.empty()) {
    problems_.push_back({.code = "guessed_encoding",
                         .severity = Severity::note,
                         .message = fmt::format("{}: it does not state its code page, and is read as {}. If accents "
                                                "look wrong, give {}.",
                                                about.name, about.guessed_encoding, Setting::encoding)});
  }
}

}  // namespace surgeline
