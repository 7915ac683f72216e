#include "ui/map/numbers.h"

#include <QLocale>
#include <QRegularExpression>

#include "report/summary/summary.h"
#include "ui/map/text.h"

namespace surgeline::ui {
namespace {

template <class Change>
QString replaced(const QString& text, const QRegularExpression& pattern, Change change) {
  QString made;
  int done = 0;
  for (auto matches = pattern.globalMatch(text); matches.hasNext();) {
    const QRegularExpressionMatch match = matches.next();
    made += text.mid(done, match.capturedStart() - done) + change(match);
    done = static_cast<int>(match.capturedEnd());
  }
  return made + text.mid(done);
}

}  // namespace

QString count_text(std::size_t count) { return QLocale().toString(qulonglong{count}); }

QString ratio_figure(std::optional<double> ratio) { return local_number(qt(ratio_text(ratio))); }

QString money_text(double sum, const std::string& currency) {
  const QString number = QLocale().toString(sum, 'f', sum < 100 && sum != std::round(sum) ? 2 : 0);
  return currency.empty() ? number : number + ' ' + qt(currency);
}

QString with_local_numbers(const QString& text) {
  static const QRegularExpression pattern(
      R"re("[^"]*"|&quot;.*?&quot;|\b(?:[Cc]lauses?|[Ll]ine|cable|site|exchange|Surgeline) \S+|)re"
      R"re((?<![\w./\\#:-])-?(?<number>\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d+\.\d+)(?![\d/\\]|[.,]\d))re");
  return replaced(text, pattern, [](const QRegularExpressionMatch& match) {
    const QString number = match.captured("number");
    if (number.isEmpty()) return match.captured();
    const QString whole = number.section('.', 0, 0);
    const QString local = whole.contains(',') ? QLocale().toString(QString(whole).remove(',').toLongLong()) : whole;
    return match.captured().replace(number, local + local_number(number.mid(whole.size())));
  });
}

QString with_local_markup(const QString& markup) {
  static const QRegularExpression pattern("<tr><td[^>]*>[^<]*|(?<tag><[^>]*>)(?<text>[^<]*)");
  return replaced(markup, pattern, [](const QRegularExpressionMatch& match) {
    return match.captured("tag").isEmpty() ? match.captured()
                                           : match.captured("tag") + with_local_numbers(match.captured("text"));
  });
}

QString plain_number(const QString& typed) {
  const QString text = typed.trimmed();
  const QString point(QLocale().decimalPoint());
  const QString other = point == "," ? "." : ",";
  // The locale's other mark groups thousands only where it can: not in "0.001", nor in "1.5".
  const QRegularExpression grouped("^-?[1-9]\\d{0,2}([" + other + "\\s'’]\\d{3})+(\\" + point + "\\d*)?$",
                                   QRegularExpression::UseUnicodePropertiesOption);
  if (grouped.match(text).hasMatch())
    return QString(text).remove(QRegularExpression("[^\\d\\" + point + "-]")).replace(point, ".");
  static const QRegularExpression simple("^-?\\d*[.,]?\\d*([eE][-+]?\\d+)?$");
  return simple.match(text).hasMatch() ? QString(text).replace(',', '.') : text;
}

QString local_number(const QString& plain) {
  static const QRegularExpression simple(R"(^-?\d*\.\d*([eE][-+]?\d+)?$)");
  return simple.match(plain).hasMatch() && QString(QLocale().decimalPoint()) == "," ? QString(plain).replace('.', ',')
                                                                                    : plain;
}

}  // namespace surgeline::ui
