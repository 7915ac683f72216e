#pragma once

#include <qgsprocessingalgorithm.h>

#include "tools/run/tool.h"

namespace surgeline::plugin {

/// A tool as a Processing algorithm. It translates parameters and outcomes, and holds no method of its own.
class ToolAlgorithm : public QgsProcessingAlgorithm {
 public:
  explicit ToolAlgorithm(const Tool& tool) : tool_(tool) {}

  [[nodiscard]] QString name() const override;
  [[nodiscard]] QString displayName() const override;
  [[nodiscard]] QString group() const override;
  [[nodiscard]] QString groupId() const override;
  [[nodiscard]] QString shortHelpString() const override;
  [[nodiscard]] QIcon icon() const override;

 protected:
  [[nodiscard]] QgsProcessingAlgorithm* createInstance() const override { return new ToolAlgorithm(tool_); }
  void initAlgorithm(const QVariantMap& configuration) override;
  bool prepareAlgorithm(const QVariantMap& values, QgsProcessingContext& context,
                        QgsProcessingFeedback* feedback) override;
  QVariantMap processAlgorithm(const QVariantMap& values, QgsProcessingContext& context,
                               QgsProcessingFeedback* feedback) override;
  QVariantMap postProcessAlgorithm(QgsProcessingContext& context, QgsProcessingFeedback* feedback) override;

 private:
  const Tool& tool_;
  Request request_;
  QString output_;
  QString figure_;
  bool load_ = false;
  std::vector<OutputLayer> layers_;
};

}  // namespace surgeline::plugin
