#pragma once

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QTableView>
#include <QTextBrowser>

#include "text/document.h"
#include "ui/map/numbers.h"
#include "ui/map/text.h"

/// Plain widgets, set up alike on every page. Each has an object name, by which scripts and tests find it.
namespace surgeline::ui {

template <class Widget, class... Arguments>
Widget* named(const char* name, Arguments&&... arguments) {
  auto* widget = new Widget(std::forward<Arguments>(arguments)...);
  widget->setObjectName(name);
  return widget;
}

template <class Action>
QPushButton* button(const char* name, const QString& text, QObject* receiver, Action action) {
  auto* made = named<QPushButton>(name, text);
  QObject::connect(made, &QPushButton::clicked, receiver, [action] { action(); });
  return made;
}

/// A label that wraps, and never takes its text for markup.
inline QLabel* plain_label(const char* name, const QString& text = {}) {
  auto* label = named<QLabel>(name, text);
  label->setTextFormat(Qt::PlainText);
  label->setWordWrap(true);
  return label;
}

/// The widget at position `stretched` takes the spare width.
inline QHBoxLayout* row_of(std::initializer_list<QWidget*> widgets, int stretched = -1) {
  auto* row = new QHBoxLayout;
  for (QWidget* widget : widgets) row->addWidget(widget, row->count() == stretched ? 1 : 0);
  return row;
}

inline QScrollArea* scrolled(QWidget* content) {
  auto* area = new QScrollArea;
  if (content != nullptr) area->setWidget(content);
  area->setWidgetResizable(true);
  area->setFrameShape(QFrame::NoFrame);
  return area;
}

/// Rows are chosen whole, have one height so that a million cost nothing, and Tab leaves the table.
inline void set_up_table(QTableView& table) {
  table.setSelectionBehavior(QAbstractItemView::SelectRows);
  table.setSelectionMode(QAbstractItemView::SingleSelection);
  table.setEditTriggers(QAbstractItemView::NoEditTriggers);
  table.setTabKeyNavigation(false);
  table.setWordWrap(false);
  table.setMinimumHeight(5 * table.fontMetrics().height());
  table.setShowGrid(false);
  table.verticalHeader()->hide();
  table.verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
  table.verticalHeader()->setDefaultSectionSize(table.fontMetrics().height() + 6);
  table.horizontalHeader()->setStretchLastSection(true);
  table.horizontalHeader()->setHighlightSections(false);
  table.horizontalHeader()->setResizeContentsPrecision(50);
}

/// With the dock's labels for remedies. Its numbers are still as the engine writes them.
inline QString html_of(Document document) {
  document.reword(with_labels);
  return qt(document.html(4));
}

inline void show_html(QTextBrowser& browser, const QString& html) {
  browser.document()->setDefaultStyleSheet(
      "td, th { padding-right: 10px; } td[align=right], th { white-space: nowrap; }");
  browser.setWordWrapMode(QTextOption::WordWrap);
  browser.setHtml(with_local_markup(html));
}

/// Shows a label in a coloured frame, or hides it if there is no text.
inline void show_banner(QLabel& label, const QString& text, const char* colour = "#e6550d") {
  if (const QString style =
          QString("QLabel { border: 1px solid %1; border-left: 5px solid %1; padding: 3px; }").arg(colour);
      label.styleSheet() != style)
    label.setStyleSheet(style);
  label.setText(text);
  label.setVisible(!text.isEmpty());
}

/// A page's own layout, with little to spare at its edges.
inline QVBoxLayout* page_layout(QWidget* page, int margin = 4) {
  auto* layout = new QVBoxLayout(page);
  layout->setContentsMargins(margin, margin, margin, margin);
  layout->setSpacing(4);
  return layout;
}

}  // namespace surgeline::ui
