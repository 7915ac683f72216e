#include "ui/dock/help.h"

#include <QDialog>

#include "ui/workbench/widgets.h"

namespace surgeline::ui {
namespace {

QStringList help_on(int page) {
  switch (page) {
    case 0:
      return {
          QObject::tr("Choose your cables and sites, give a number or a layer for the lightning and for the soil, and "
                      "press Assess."),
          QObject::tr("A site is an exchange, a remote unit, a subscriber or a joint. Flash density is the flashes to "
                      "ground on a square kilometre in a year. A profile is ready settings for a standard data model."),
          QObject::tr("Read what will be assumed: each assumption takes the worst plausible value. Under Fields and "
                      "values, choose any field or word that was not recognised.")};
    case 1:
      return {
          QObject::tr("A line runs from an exchange to a subscriber or a free end. It exceeds if its risk of lightning "
                      "damage is over the tolerable risk of ITU-T K.46. Double-click a line to see why."),
          QObject::tr("The standard merges away stretches under 200 m. The cautious reading counts them, and a line "
                      "that exceeds on it is best treated as exceeding."),
          QObject::tr(
              "A line that is not assessed has no verdict. Problems lists each cause, with its place and its remedy.")};
    case 2:
      return {QObject::tr("The diagram shows the line from its exchange, each section's share of the exposure, and the "
                          "risk at each node. Worksheet has every factor with its clause."),
              QObject::tr("Click the diagram to choose a place, and try an SPD (a surge protective device) or an earth "
                          "there, or bury or shield a section. Your layers change only when you apply.")};
    case 3:
      return {QObject::tr("Give your prices, and press Plan. The plan is the cheapest set of measures found that "
                          "brings every line within the tolerable risk on both readings."),
              QObject::tr("Under Measures, untick one to reject it, or tick Keep to hold it in every plan. Then plan "
                          "again. Your choices stay until you forget them.")};
    default:
      return {QObject::tr("Choose a map, a report or a companion method from the list, and press Run. One map shows at "
                          "a time; the others stay in the layer tree."),
              QObject::tr("What you make is saved inside the project, unless you name a file. It is marked out of date "
                          "when the inputs or the result change.")};
  }
}

}  // namespace

void show_help(QWidget& dock, int page) {
  auto* dialog = named<QDialog>("surgelineHelp", &dock);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  dialog->setWindowTitle(QObject::tr("Surgeline: help"));
  dialog->setMinimumWidth(dock.fontMetrics().averageCharWidth() * 70);
  (new QVBoxLayout(dialog))->addWidget(plain_label("text", help_on(page).join("\n\n")));
  dialog->show();
}

}  // namespace surgeline::ui
