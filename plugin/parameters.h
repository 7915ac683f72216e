#pragma once

#include <qgsprocessingparameters.h>

#include "tools/option/parameters.h"
#include "tools/run/tool.h"

namespace surgeline::plugin {

/// The parameters that stand for an option. The caller owns them. A parameter has no default of its own, so that one
/// left unset yields to the settings file; its label shows the value that then applies.
[[nodiscard]] QList<QgsProcessingParameterDefinition*> parameters_for(const Option& option);

/// Reads the values of a tool's parameters. Call it on the thread that owns the layers.
[[nodiscard]] Request read_parameters(const Tool& tool, const QgsProcessingAlgorithm& algorithm,
                                      const QVariantMap& values, QgsProcessingContext& context);

}  // namespace surgeline::plugin
