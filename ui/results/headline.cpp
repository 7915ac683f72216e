#include "ui/results/headline.h"

#include <QStringList>

#include "text/words.h"
#include "ui/map/numbers.h"
#include "ui/map/text.h"
#include "ui/map/words.h"

namespace surgeline::ui {

QString headline_of(const Summary& summary) {
  if (summary.lines() == 0) return qt(with_labels(summary.headline()));
  QStringList text{QObject::tr("%1 of %2 lines exceed the tolerable risk. Within it: %3. Not assessed: %4.")
                       .arg(count_text(summary.exceeding), count_text(summary.lines()), count_text(summary.ok),
                            count_text(summary.no_data))};
  if (summary.one_reading_only > 0) {
    text << (summary.follows_cautious ? QObject::tr("Exceeding only on the cautious reading: %1.")
                                      : QObject::tr("Of those within, %1 exceed on the cautious reading."))
                .arg(count_text(summary.one_reading_only));
  }
  if (summary.criteria.calibration != 1)
    text << QObject::tr("Calibrated by a factor of %L1: this departs from ITU-T K.46.")
                .arg(summary.criteria.calibration);
  if (summary.cables_no_data > 0) {
    text << QObject::tr("Cables with no verdict: %1. See Problems.").arg(count_text(summary.cables_no_data));
  } else if (summary.incomplete()) {
    text << QObject::tr("Some plant could not be assessed: see Problems.");
  }
  return text.join(' ');
}

QString scope_of(const Summary& summary) {
  QStringList text;
  const auto add = [&](Flag flag, const QString& sentence) {
    if (const auto found = summary.flagged.find(flag); found != summary.flagged.end() && found->second > 0)
      text << sentence.arg(count_text(found->second));
  };
  if (summary.criteria.direct != direct::Method::none) {
    text << QObject::tr("Damages a year: %1 by direct strikes, and %2 by induced surges.")
                .arg(local_number(qt(figure(summary.direct_damages_per_year))),
                     local_number(qt(figure(summary.damages_per_year))));
  }
  add(Flag::direct_risk, QObject::tr("Lines that direct strikes alone fail, which no SPD cures: %1."));
  add(Flag::no_equipment, QObject::tr("Lines whose verdict covers the cable alone, since no equipment is given at "
                                      "their end: %1. Equipment could have 63 times the risk."));
  add(Flag::no_start_equipment, QObject::tr("Lines with no equipment at their exchange: %1."));
  if (summary.subscriber_withstand_kv)
    text << QObject::tr("Equipment that states nothing is given %L1 kV at subscribers.")
                .arg(*summary.subscriber_withstand_kv);
  if (summary.exchange_withstand_kv)
    text << QObject::tr("Equipment that states nothing is given %L1 kV at exchanges.")
                .arg(*summary.exchange_withstand_kv);
  add(Flag::assumed_drop, QObject::tr("Lines with an assumed drop: %1."));
  add(Flag::ambiguous_route, QObject::tr("Lines whose route the map leaves open: %1."));
  QStringList left_out;
  for (const auto& [why, count] : summary.left_out) left_out << count_text(count) + ' ' + choice_label(name_of(why));
  if (!left_out.isEmpty()) text << QObject::tr("Cables left out: %1.").arg(left_out.join(", "));
  return text.join(' ');
}

}  // namespace surgeline::ui
