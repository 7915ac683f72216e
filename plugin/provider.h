#pragma once

#include <qgsprocessingprovider.h>

#include "plugin/layout_algorithm.h"
#include "plugin/tool_algorithm.h"
#include "tools/catalogue.h"
#include "tools/run/tool.h"

namespace surgeline::plugin {

class Provider : public QgsProcessingProvider {
 public:
  [[nodiscard]] QString id() const override { return "surgeline"; }
  [[nodiscard]] QString name() const override { return "Surgeline"; }
  [[nodiscard]] QString versionInfo() const override { return SURGELINE_VERSION; }
  [[nodiscard]] QIcon icon() const override { return QIcon(":/surgeline/surgeline.svg"); }
  [[nodiscard]] QStringList supportedOutputRasterLayerExtensions() const override { return {"tif"}; }

 protected:
  void loadAlgorithms() override {
    for (const Tool& tool : all_tools()) addAlgorithm(new ToolAlgorithm(tool));
    addAlgorithm(new LayoutAlgorithm);
  }
};

}  // namespace surgeline::plugin
