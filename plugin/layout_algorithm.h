#pragma once

#include <qgsprocessingalgorithm.h>

#include "ui/map/versions.h"

namespace surgeline::plugin {

/// The one algorithm that has no subcommand, since it needs QGIS's print layouts.
class LayoutAlgorithm : public QgsProcessingAlgorithm {
 public:
  [[nodiscard]] QString name() const override { return "layout"; }
  [[nodiscard]] QString displayName() const override { return QObject::tr("Atlas as PDF"); }
  [[nodiscard]] QString group() const override;
  [[nodiscard]] QString groupId() const override { return "map_and_report"; }
  [[nodiscard]] QString shortHelpString() const override;
  [[nodiscard]] QIcon icon() const override { return QIcon(":/surgeline/surgeline.svg"); }
  [[nodiscard]] ui::AlgorithmFlags flags() const override { return QgsProcessingAlgorithm::flags() | ui::no_threading; }

 protected:
  [[nodiscard]] QgsProcessingAlgorithm* createInstance() const override { return new LayoutAlgorithm; }
  void initAlgorithm(const QVariantMap& configuration) override;
  QVariantMap processAlgorithm(const QVariantMap& values, QgsProcessingContext& context,
                               QgsProcessingFeedback* feedback) override;
};

}  // namespace surgeline::plugin
