#pragma once

#include <functional>

#include "ui/workbench/workbench.h"

class QAbstractButton;

namespace surgeline::ui {

/// While the button is down, a click on a cable gives `placed` that point as "X,Y" in the cables' CRS. A cable's end in
/// reach of the click is taken in its place.
void pick_exchanges(Workbench& bench, QAbstractButton& button, std::function<QList<QgsVectorLayer*>()> cables,
                    std::function<void(const std::string&)> placed);

}  // namespace surgeline::ui
