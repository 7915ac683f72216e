#pragma once

#include <QStringList>

class QWidget;

namespace surgeline::ui {

/// Whether the planner presses `action`. `items` are listed under the question. All of it is plain text.
[[nodiscard]] bool ask(QWidget* parent, const QString& question, const QString& action, const QStringList& items = {});

}  // namespace surgeline::ui
