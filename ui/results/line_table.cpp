#include "ui/results/line_table.h"

#include <QColor>
#include <QLocale>

#include "gis/style/palette.h"
#include "report/summary/summary.h"
#include "ui/map/numbers.h"
#include "ui/map/text.h"
#include "ui/map/words.h"

namespace surgeline::ui {
namespace {

bool contains(const std::string& text, const std::string& part) {
  const auto same = [](unsigned char a, unsigned char b) {
    return a == b || ((a | 0x20U) == b && b >= 'a' && b <= 'z');
  };
  return std::search(text.begin(), text.end(), part.begin(), part.end(), same) != text.end();
}

/// Sorts copies of the keys, which lie side by side, and not the rows, which do not.
template <class KeyOf>
std::vector<Index> order_by(const std::vector<LineRow>& lines, KeyOf key_of) {
  std::vector<std::pair<decltype(key_of(lines.front())), Index>> keys;
  keys.reserve(lines.size());
  for (Index i = 0; i < lines.size(); ++i) keys.emplace_back(key_of(lines[i]), i);
  std::stable_sort(keys.begin(), keys.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
  std::vector<Index> order;
  order.reserve(keys.size());
  for (const auto& key : keys) order.push_back(key.second);
  return order;
}

}  // namespace

QString verdict_text(Status status) {
  return status == Status::ok        ? QObject::tr("within")
         : status == Status::exceeds ? QObject::tr("exceeds")
                                     : QObject::tr("not assessed");
}

QColor verdict_colour(Status status, std::optional<double> risk_ratio, std::optional<double> cautious_risk_ratio) {
  if (status == Status::ok && cautious_risk_ratio > 1) return {qt(one_reading_colour)};
  return {qt(status == Status::no_data ? no_data_colour : ratio_class(risk_ratio.value_or(0)).colour)};
}

void LineTable::set_lines(const std::vector<LineRow>* lines) {
  lines_ = lines;
  sort(sort_column_, sort_order_);
}

void LineTable::filter(std::optional<Status> status, std::optional<Flag> flag, const QString& text) {
  flag_ = flag;
  status_ = status;
  text_ = text.trimmed().toStdString();
  std::transform(text_.begin(), text_.end(), text_.begin(),
                 [](char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + 0x20) : c; });
  rebuild();
}

void LineTable::sort(int column, Qt::SortOrder order) {
  sort_column_ = column;
  sort_order_ = order;
  sorted_.clear();
  if (lines_ != nullptr) sort_all();
  if (order == Qt::DescendingOrder) std::reverse(sorted_.begin(), sorted_.end());
  rebuild();
}

void LineTable::sort_all() {
  using Row = LineRow;
  if (sort_column_ == line || sort_column_ == start || sort_column_ == reason) {
    const auto text = sort_column_ == line ? &Row::line_id : sort_column_ == start ? &Row::start_id : &Row::reason;
    // Shorter ids first puts S9 before S10.
    sorted_ = order_by(*lines_, [&](const Row& row) {
      return std::pair(sort_column_ == reason ? 0 : (row.*text).size(), std::string_view(row.*text));
    });
    return;
  }
  sorted_ = order_by(*lines_, [this](const Row& row) {
    if (sort_column_ == length) return row.length_m;
    if (sort_column_ == cautious) return row.cautious_risk_ratio.value_or(-1);
    if (sort_column_ == probability) return row.exceed_probability.value_or(-1);
    // A line with no verdict ranks just above those that pass.
    return row.status == Status::no_data ? std::nextafter(1.0, 2.0) : row.risk_ratio.value_or(0);
  });
}

void LineTable::rebuild() {
  beginResetModel();
  shown_.clear();
  if (lines_ != nullptr) {
    std::vector<Flag> flags;
    for (std::size_t i = 0; i < flag_count; ++i) {
      if (text_.size() > 3 && name_of(static_cast<Flag>(i)).find(text_) != std::string_view::npos)
        flags.push_back(static_cast<Flag>(i));
    }
    std::vector<bool> kept;
    kept.reserve(lines_->size());
    for (const LineRow& row : *lines_) {
      kept.push_back(status_.value_or(row.status) == row.status && (!flag_ || row.flags.has(*flag_)) &&
                     (text_.empty() || contains(row.line_id, text_) || contains(row.start_id, text_) ||
                      contains(row.reason, text_) ||
                      std::any_of(flags.begin(), flags.end(), [&](Flag flag) { return row.flags.has(flag); })));
    }
    std::copy_if(sorted_.begin(), sorted_.end(), std::back_inserter(shown_), [&](Index i) { return kept[i]; });
  }
  endResetModel();
}

int LineTable::row_of(std::size_t position) const {
  const auto found = std::find(shown_.begin(), shown_.end(), position);
  return found == shown_.end() ? -1 : static_cast<int>(found - shown_.begin());
}

QVariant LineTable::headerData(int section, Qt::Orientation orientation, int role) const {
  if (orientation != Qt::Horizontal) return {};
  if (role == Qt::ToolTipRole && section == ratio)
    return tr("The line's risk over the tolerable risk. Above 1, it exceeds.");
  if (role == Qt::ToolTipRole && section == cautious)
    return tr("The same on the cautious reading, which counts each short stretch as the cable that it is.");
  if (role == Qt::ToolTipRole && section == probability)
    return tr("The chance that it exceeds, given how uncertain the lightning and the soil are.");
  if (role == Qt::TextAlignmentRole) return static_cast<int>(Qt::AlignLeft | Qt::AlignVCenter);
  if (role != Qt::DisplayRole) return {};
  return QStringList{tr("Line"),   tr("Verdict"),    tr("× limit"), tr("Cautious"),
                     tr("Chance"), tr("Length (m)"), tr("From"),    tr("Why")}
      .value(section);
}

QVariant LineTable::data(const QModelIndex& index, int role) const {
  const LineRow& row = (*lines_)[line_at(index.row())];
  const int column = index.column();
  if (role == Qt::DecorationRole && column == verdict)
    return verdict_colour(row.status, row.risk_ratio, row.cautious_risk_ratio);
  if (role == Qt::TextAlignmentRole && column >= ratio && column <= length)
    return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
  const std::string& why = row.status == Status::ok && row.flags.has(Flag::one_reading_only) && row.difference
                               ? row.difference->text
                               : row.reason;
  if (role == Qt::ToolTipRole) return reason_text(why).toHtmlEscaped();
  if (role != Qt::DisplayRole) return {};
  switch (column) {
    case line: return qt(row.line_id);
    case verdict: return verdict_text(row.status);
    case ratio: return ratio_figure(row.risk_ratio);
    case cautious: return ratio_figure(row.cautious_risk_ratio);
    case probability:
      return row.exceed_probability ? qt(fmt::format("{:.0f} %", 100 * *row.exceed_probability)) : QString();
    case length: return QLocale().toString(row.length_m, 'f', 0);
    case start: return qt(row.start_id);
    default: return reason_text(why);
  }
}

}  // namespace surgeline::ui
