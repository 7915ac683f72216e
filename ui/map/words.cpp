#include "ui/map/words.h"

#include <QRegularExpression>
#include <map>

#include "ui/map/numbers.h"
#include "ui/map/text.h"

namespace surgeline::ui {
namespace {

using Labels = std::map<std::string_view, const char*>;

QString label_in(const Labels& labels, std::string_view code) {
  const auto found = labels.find(code);
  return found != labels.end() ? translated(found->second) : qt(code).replace('_', ' ').replace('-', ' ');
}

/// The sentences of `reason_for` and `LineReader::difference`, and the phrases that go into them.
constexpr std::array reason_forms{
    QT_TRANSLATE_NOOP("Surgeline", "the direct risk alone uses up the tolerable risk"),
    QT_TRANSLATE_NOOP("Surgeline", "a cable or site on it has a value that cannot be read"),
    QT_TRANSLATE_NOOP("Surgeline", "it would pass as it is traced, but its route is in doubt"),
    QT_TRANSLATE_NOOP("Surgeline", "%1 covers under half of it"),
    QT_TRANSLATE_NOOP("Surgeline", "%1 kV %2, %3; %4 % from %5 m of %6 cable"),
    QT_TRANSLATE_NOOP("Surgeline", "%1 m of %2 cable, %3 m from the start, which the standard counts as %4"),
    QT_TRANSLATE_NOOP("Surgeline", "the %1 cable %2, on which it may run from %3 m"),
    QT_TRANSLATE_NOOP("Surgeline", "node at %1 m"),
    QT_TRANSLATE_NOOP("Surgeline", "start"),
    QT_TRANSLATE_NOOP("Surgeline", "end"),
    QT_TRANSLATE_NOOP("Surgeline", "with SPD"),
    QT_TRANSLATE_NOOP("Surgeline", "no SPD"),
    QT_TRANSLATE_NOOP("Surgeline", "resistivity"),
    QT_TRANSLATE_NOOP("Surgeline", "flash density"),
    QT_TRANSLATE_NOOP("Surgeline", "aerial unshielded"),
    QT_TRANSLATE_NOOP("Surgeline", "aerial shielded"),
    QT_TRANSLATE_NOOP("Surgeline", "buried unshielded"),
    QT_TRANSLATE_NOOP("Surgeline", "buried shielded")};

QString phrase_text(const QString& english) {
  static const std::vector<QRegularExpression> patterns = [] {
    std::vector<QRegularExpression> all;
    all.reserve(reason_forms.size());
    for (const char* form : reason_forms)
      all.emplace_back('^' + QString(form).replace(QRegularExpression("%\\d"), "(.+?)") + '$');
    return all;
  }();
  for (std::size_t i = 0; i < patterns.size(); ++i) {
    const QRegularExpressionMatch match = patterns[i].match(english);
    if (!match.hasMatch()) continue;
    const QString form = translated(reason_forms.at(i));
    QString text;
    for (int at = 0; at < form.size(); ++at) {
      const int part = form[at] == '%' && at + 1 < form.size() ? form[at + 1].digitValue() : -1;
      text += part > 0 ? phrase_text(match.captured(part)) : QString(form[at]);
      at += part > 0 ? 1 : 0;
    }
    return text;
  }
  return english;
}

}  // namespace

QString attribute_label(Attribute attribute) {
  static constexpr std::array labels{QT_TRANSLATE_NOOP("Surgeline", "Name"),
                                     QT_TRANSLATE_NOOP("Surgeline", "Laying"),
                                     QT_TRANSLATE_NOOP("Surgeline", "Shield"),
                                     QT_TRANSLATE_NOOP("Surgeline", "Insulation"),
                                     QT_TRANSLATE_NOOP("Surgeline", "Pairs"),
                                     QT_TRANSLATE_NOOP("Surgeline", "Wire gauge"),
                                     QT_TRANSLATE_NOOP("Surgeline", "Sheath thickness"),
                                     QT_TRANSLATE_NOOP("Surgeline", "Shield resistance"),
                                     QT_TRANSLATE_NOOP("Surgeline", "Surroundings"),
                                     QT_TRANSLATE_NOOP("Surgeline", "Cable type"),
                                     QT_TRANSLATE_NOOP("Surgeline", "Stored length"),
                                     QT_TRANSLATE_NOOP("Surgeline", "Flash density"),
                                     QT_TRANSLATE_NOOP("Surgeline", "Soil resistivity"),
                                     QT_TRANSLATE_NOOP("Surgeline", "Kind of site"),
                                     QT_TRANSLATE_NOOP("Surgeline", "Earth"),
                                     QT_TRANSLATE_NOOP("Surgeline", "SPD"),
                                     QT_TRANSLATE_NOOP("Surgeline", "Equipment's withstand voltage"),
                                     QT_TRANSLATE_NOOP("Surgeline", "Loss for each damage"),
                                     QT_TRANSLATE_NOOP("Surgeline", "Tolerable risk"),
                                     QT_TRANSLATE_NOOP("Surgeline", "Direct risk"),
                                     QT_TRANSLATE_NOOP("Surgeline", "Copper or fibre"),
                                     QT_TRANSLATE_NOOP("Surgeline", "Service state"),
                                     QT_TRANSLATE_NOOP("Surgeline", "Node at the start"),
                                     QT_TRANSLATE_NOOP("Surgeline", "Node at the end"),
                                     QT_TRANSLATE_NOOP("Surgeline", "Node")};
  static_assert(labels.size() == attribute_count);
  return translated(labels.at(static_cast<std::size_t>(attribute)));
}

QString choice_label(std::string_view code) {
  static const Labels labels{{"year", QT_TRANSLATE_NOOP("Surgeline", "per km² a year")},
                             {"day", QT_TRANSLATE_NOOP("Surgeline", "per km² a day")},
                             {"thunderstorm-days", QT_TRANSLATE_NOOP("Surgeline", "thunderstorm days a year")},
                             {"ohm-m", QT_TRANSLATE_NOOP("Surgeline", "Ω·m")},
                             {"ohm-cm", QT_TRANSLATE_NOOP("Surgeline", "Ω·cm")},
                             {"s-m", QT_TRANSLATE_NOOP("Surgeline", "S/m (conductivity)")},
                             {"ms-m", QT_TRANSLATE_NOOP("Surgeline", "mS/m (conductivity)")},
                             {"standard", QT_TRANSLATE_NOOP("Surgeline", "as in the standard")},
                             {"cautious", QT_TRANSLATE_NOOP("Surgeline", "cautious")},
                             {"cheapest", QT_TRANSLATE_NOOP("Surgeline", "cheapest")},
                             {"line", QT_TRANSLATE_NOOP("Surgeline", "the line's mean")},
                             {"section", QT_TRANSLATE_NOOP("Surgeline", "each section's own")},
                             {"gracethd", QT_TRANSLATE_NOOP("Surgeline", "GraceTHD")},
                             {"aerial", QT_TRANSLATE_NOOP("Surgeline", "aerial")},
                             {"buried", QT_TRANSLATE_NOOP("Surgeline", "buried")},
                             {"none", QT_TRANSLATE_NOOP("Surgeline", "none")},
                             {"lead", QT_TRANSLATE_NOOP("Surgeline", "lead")},
                             {"aluminium", QT_TRANSLATE_NOOP("Surgeline", "aluminium")},
                             {"paper", QT_TRANSLATE_NOOP("Surgeline", "paper")},
                             {"plastic", QT_TRANSLATE_NOOP("Surgeline", "plastic")},
                             {"rural", QT_TRANSLATE_NOOP("Surgeline", "rural")},
                             {"suburban", QT_TRANSLATE_NOOP("Surgeline", "suburban")},
                             {"urban", QT_TRANSLATE_NOOP("Surgeline", "urban")},
                             {"high_rise", QT_TRANSLATE_NOOP("Surgeline", "high-rise")},
                             {"exchange", QT_TRANSLATE_NOOP("Surgeline", "exchange")},
                             {"remote", QT_TRANSLATE_NOOP("Surgeline", "remote unit")},
                             {"subscriber", QT_TRANSLATE_NOOP("Surgeline", "subscriber")},
                             {"joint", QT_TRANSLATE_NOOP("Surgeline", "joint")},
                             {"no", QT_TRANSLATE_NOOP("Surgeline", "no")},
                             {"yes", QT_TRANSLATE_NOOP("Surgeline", "yes")},
                             {"copper", QT_TRANSLATE_NOOP("Surgeline", "copper")},
                             {"fibre", QT_TRANSLATE_NOOP("Surgeline", "fibre")},
                             {"other", QT_TRANSLATE_NOOP("Surgeline", "other")},
                             {"in_service", QT_TRANSLATE_NOOP("Surgeline", "in service")},
                             {"abandoned", QT_TRANSLATE_NOOP("Surgeline", "abandoned")},
                             {"planned", QT_TRANSLATE_NOOP("Surgeline", "planned")},
                             {"hexagon", QT_TRANSLATE_NOOP("Surgeline", "hexagons")},
                             {"zones", QT_TRANSLATE_NOOP("Surgeline", "my own zones")},
                             {"share", QT_TRANSLATE_NOOP("Surgeline", "the share of lines that exceed")},
                             {"damages", QT_TRANSLATE_NOOP("Surgeline", "the damages caused")},
                             {"worst", QT_TRANSLATE_NOOP("Surgeline", "the worst line")},
                             {"iec-2010", QT_TRANSLATE_NOOP("Surgeline", "by IEC 62305-2 of 2010")},
                             {"iec-2024", QT_TRANSLATE_NOOP("Surgeline", "by IEC 62305-2 of 2024")},
                             {"day-first", QT_TRANSLATE_NOOP("Surgeline", "day, month, year")},
                             {"month-first", QT_TRANSLATE_NOOP("Surgeline", "month, day, year")},
                             {"inside", QT_TRANSLATE_NOOP("Surgeline", "inside")},
                             {"outside", QT_TRANSLATE_NOOP("Surgeline", "outside")}};
  return label_in(labels, code);
}

QString problem_title(const std::string& code) {
  static const Labels labels{
      {"disconnected", QT_TRANSLATE_NOOP("Surgeline", "Not joined to an exchange: close the gap")},
      {"no_exchange", QT_TRANSLATE_NOOP("Surgeline", "No exchange: place or name one")},
      {"near_part", QT_TRANSLATE_NOOP("Surgeline", "Parts that nearly touch: join them, or place an exchange")},
      {"guessed_field", QT_TRANSLATE_NOOP("Surgeline", "Left out on a guess: confirm the field")},
      {"unused_field", QT_TRANSLATE_NOOP("Surgeline", "A field that may matter: choose it, or rule it out")},
      {"unread_layer", QT_TRANSLATE_NOOP("Surgeline", "A layer that was not read: choose it, or rule it out")},
      {"reader_warning", QT_TRANSLATE_NOOP("Surgeline", "A warning while reading: check the file")},
      {"ignored_value", QT_TRANSLATE_NOOP("Surgeline", "An implausible value: correct it")},
      {"site_unattached", QT_TRANSLATE_NOOP("Surgeline", "A site far from any cable: move it, or draw its drop")},
      {"subscriber_at_exchange", QT_TRANSLATE_NOOP("Surgeline", "A subscriber at its exchange: draw its cable")},
      {"unknown_value", QT_TRANSLATE_NOOP("Surgeline", "A word that is not understood: say what it means")},
      {"bad_value", QT_TRANSLATE_NOOP("Surgeline", "A number that cannot be read: correct it")},
      {"bad_geometry", QT_TRANSLATE_NOOP("Surgeline", "A faulty shape: redraw it")},
      {"empty_geometry", QT_TRANSLATE_NOOP("Surgeline", "No shape: draw or delete it")},
      {"duplicate_cable", QT_TRANSLATE_NOOP("Surgeline", "A cable drawn twice: delete one")},
      {"duplicate_id", QT_TRANSLATE_NOOP("Surgeline", "A repeated name: give each its own")},
      {"stored_length", QT_TRANSLATE_NOOP("Surgeline", "A stored length far from the drawn one: check it")},
      {"guessed_encoding", QT_TRANSLATE_NOOP("Surgeline", "A guessed code page: check the accents")},
      {"loose_node", QT_TRANSLATE_NOOP("Surgeline", "A node that leads nowhere: check its name")},
      {"placeholder_node", QT_TRANSLATE_NOOP("Surgeline", "A stand-in for a node's name: name the node")},
      {"same_ends", QT_TRANSLATE_NOOP("Surgeline", "A cable from a node to itself: correct its ends")},
      {"site_off_node", QT_TRANSLATE_NOOP("Surgeline", "A site far from its node: move it")},
      {"stated_gap", QT_TRANSLATE_NOOP("Surgeline", "Cables of one node that lie apart: check their ends")},
      {"implausible_flash_density", QT_TRANSLATE_NOOP("Surgeline", "An unlikely flash density: check its unit")},
      {"implausible_resistivity", QT_TRANSLATE_NOOP("Surgeline", "An unlikely resistivity: check its unit")},
      {"bad_input", QT_TRANSLATE_NOOP("Surgeline", "Lines on a faulty feature: correct the feature")},
      {"no_hazard", QT_TRANSLATE_NOOP("Surgeline", "No lightning or soil data: cover the place")},
      {"direct_risk", QT_TRANSLATE_NOOP("Surgeline", "Direct strikes use up the limit: protect against them")},
      {"assumed_exchange", QT_TRANSLATE_NOOP("Surgeline", "An assumed exchange: place the real one")},
      {"assumed_installation", QT_TRANSLATE_NOOP("Surgeline", "Taken to be aerial: fill in the laying")},
      {"assumed_shield", QT_TRANSLATE_NOOP("Surgeline", "Taken to be unshielded: fill in the shield")},
      {"assumed_insulation", QT_TRANSLATE_NOOP("Surgeline", "An assumed insulation: fill it in")},
      {"assumed_environment", QT_TRANSLATE_NOOP("Surgeline", "Taken to be rural: fill in the surroundings")},
      {"assumed_shield_resistance",
       QT_TRANSLATE_NOOP("Surgeline", "An assumed shield resistance: fill in pairs and gauge")},
      {"assumed_site_kind", QT_TRANSLATE_NOOP("Surgeline", "An assumed kind of site: fill it in")},
      {"assumed_spd_earth", QT_TRANSLATE_NOOP("Surgeline", "An SPD with no earth: fill in the earth")},
      {"shield_below_table",
       QT_TRANSLATE_NOOP("Surgeline", "A cable thinner than the table's: give its shield resistance")},
      {"shield_out_of_range",
       QT_TRANSLATE_NOOP("Surgeline", "A shield beyond the formula's range: check its resistance")},
      {"shield_gap", QT_TRANSLATE_NOOP("Surgeline", "A gap in the shield: make it continuous")},
      {"short_line", QT_TRANSLATE_NOOP("Surgeline", "A line under 200 m: take its figure as rough")},
      {"loop", QT_TRANSLATE_NOOP("Surgeline", "A loop: remove the cable if it is a fault")},
      {"partial_coverage", QT_TRANSLATE_NOOP("Surgeline", "A hole in the lightning or soil data: fill it")},
      {"fallback_hazard", QT_TRANSLATE_NOOP("Surgeline", "A hole filled by your number: check that it suits")},
      {"zero_earth", QT_TRANSLATE_NOOP("Surgeline", "An earth of 0 Ω: empty it if there is none")},
      {"assumed_drop", QT_TRANSLATE_NOOP("Surgeline", "An assumed drop: draw the real one")},
      {"ambiguous_route", QT_TRANSLATE_NOOP("Surgeline", "An open route: name the cables' nodes")},
      {"doubtful_route", QT_TRANSLATE_NOOP("Surgeline", "A route in doubt: mend the fault on it")},
      {"no_equipment", QT_TRANSLATE_NOOP("Surgeline", "No equipment at the line's end: give its withstand voltage")},
      {"no_start_equipment",
       QT_TRANSLATE_NOOP("Surgeline", "No equipment at the exchange: give its withstand voltage")},
      {"calibrated", QT_TRANSLATE_NOOP("Surgeline", "A calibrated verdict: do not quote it as the standard's")},
      {"one_reading_only", QT_TRANSLATE_NOOP("Surgeline", "Passes on one reading only: treat it as exceeding")}};
  return label_in(labels, code);
}

QString cable_label(const CableKind& kind) { return translated(describe(kind)); }

QString reason_text(const std::string& stored) { return with_local_numbers(phrase_text(qt(stored))); }

}  // namespace surgeline::ui
