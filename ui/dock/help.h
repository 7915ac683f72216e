#pragma once

class QWidget;

namespace surgeline::ui {

/// Opens a window that says what to do on the dock's page at that position, and what its terms mean.
void show_help(QWidget& dock, int page);

}  // namespace surgeline::ui
