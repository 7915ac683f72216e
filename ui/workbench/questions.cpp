#include "ui/workbench/questions.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QListWidget>

#include "ui/workbench/widgets.h"

namespace surgeline::ui {

bool ask(QWidget* parent, const QString& question, const QString& action, const QStringList& items) {
  QDialog dialog(parent);
  dialog.setObjectName("surgelineQuestion");
  dialog.setWindowTitle("Surgeline");
  dialog.setMinimumWidth(dialog.fontMetrics().averageCharWidth() * 70);
  auto* layout = new QVBoxLayout(&dialog);
  layout->addWidget(plain_label("question", question));
  if (!items.isEmpty()) {
    auto* list = named<QListWidget>("items");
    list->addItems(items);
    layout->addWidget(list);
  }
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
  buttons->addButton(action, QDialogButtonBox::AcceptRole)->setAutoDefault(false);
  buttons->button(QDialogButtonBox::Cancel)->setDefault(true);
  QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
  QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
  layout->addWidget(buttons);
  return dialog.exec() == QDialog::Accepted;
}

}  // namespace surgeline::ui
