#pragma once

#include <QAbstractTableModel>
#include <QCoreApplication>

#include "study/result/result_file.h"

namespace surgeline::ui {

/// A verdict in the user's language, and the colour of a line on the map.
[[nodiscard]] QString verdict_text(Status status);
[[nodiscard]] QColor verdict_colour(Status status, std::optional<double> risk_ratio,
                                    std::optional<double> cautious_risk_ratio = {});

/// The lines of a run. Sorting and filtering only reorder a list of positions, so a million rows stay quick.
class LineTable : public QAbstractTableModel {
  Q_DECLARE_TR_FUNCTIONS(LineTable)

 public:
  enum Column { line, verdict, ratio, cautious, probability, length, start, reason, column_count };

  using QAbstractTableModel::QAbstractTableModel;

  /// The lines must last until others, or null, are set.
  void set_lines(const std::vector<LineRow>* lines);
  /// Keeps the lines of that verdict whose id, start, reason or flags contain the text, and that have the flag.
  void filter(std::optional<Status> status, std::optional<Flag> flag, const QString& text);

  [[nodiscard]] std::size_t line_at(int row) const { return shown_[static_cast<std::size_t>(row)]; }
  /// -1 if it is filtered out.
  [[nodiscard]] int row_of(std::size_t position) const;

  [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
    return parent.isValid() ? 0 : static_cast<int>(shown_.size());
  }
  [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return column_count; }
  [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
  [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
  void sort(int column, Qt::SortOrder order) override;

 private:
  void sort_all();
  void rebuild();

  const std::vector<LineRow>* lines_ = nullptr;
  std::vector<Index> sorted_;
  std::vector<Index> shown_;
  int sort_column_ = ratio;
  Qt::SortOrder sort_order_ = Qt::DescendingOrder;
  std::optional<Status> status_;
  std::optional<Flag> flag_;
  std::string text_;
};

}  // namespace surgeline::ui
