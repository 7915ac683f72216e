#pragma once

#include <QString>

#include "text/json.h"
#include "text/words.h"
#include "ui/map/text.h"

namespace surgeline::ui {

/// What a tool last made: a map, a report, a plan, or figures alone.
struct Product {
  QString path;  ///< Empty if it wrote no file.
  /// The stamp of the run that it belongs to, or a token for inputs that no run had. Empty if it needs neither.
  std::string basis;
  TextMap options;  ///< As its form had them.
  QString html;
  std::string figure;
  bool has_layers = false;
  bool amended = false;  ///< The planner's choices have changed since.
  std::string stamp;     ///< Of a plan.

  [[nodiscard]] Json json() const {
    return {{"path", path.toStdString()}, {"basis", basis},   {"options", options},
            {"html", html.toStdString()}, {"figure", figure}, {"has_layers", has_layers},
            {"amended", amended},         {"stamp", stamp}};
  }

  [[nodiscard]] static Product from(const Json& stored) {
    Product product;
    product.path = qt(stored.value("path", ""));
    product.basis = stored.value("basis", "");
    product.options = stored.value("options", TextMap());
    product.html = qt(stored.value("html", ""));
    product.figure = stored.value("figure", "");
    product.has_layers = stored.value("has_layers", false);
    product.amended = stored.value("amended", false);
    product.stamp = stored.value("stamp", "");
    return product;
  }
};

}  // namespace surgeline::ui
