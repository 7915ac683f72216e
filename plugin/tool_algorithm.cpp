#include "plugin/tool_algorithm.h"

#include <qgsprocessingcontext.h>
#include <qgsprocessingfeedback.h>
#include <qgsproject.h>

#include <QFileInfo>
#include <QThread>

#include "plugin/parameters.h"
#include "ui/map/output_layers.h"
#include "ui/map/text.h"

namespace surgeline::plugin {

using ui::qt;

QString ToolAlgorithm::name() const { return qt(tool_.name); }

QString ToolAlgorithm::displayName() const { return ui::translated(tool_.title); }

QString ToolAlgorithm::group() const { return ui::translated(tool_.group); }

QString ToolAlgorithm::groupId() const { return qt(tool_.group).toLower().replace(' ', '_'); }

QIcon ToolAlgorithm::icon() const { return QIcon(":/surgeline/surgeline.svg"); }

QString ToolAlgorithm::shortHelpString() const {
  return ui::translated(tool_.help).toHtmlEscaped() + "\n" +
         QObject::tr(
             "A parameter that is not set takes its value from the settings file, or else the one in brackets.");
}

void ToolAlgorithm::initAlgorithm(const QVariantMap& /*configuration*/) {
  for (const Option& option : tool_.options) {
    for (QgsProcessingParameterDefinition* definition : parameters_for(option)) addParameter(definition);
  }
  if (!tool_.layers.empty())
    addParameter(
        new QgsProcessingParameterBoolean("LOAD_LAYERS", QObject::tr("Add the styled layers to the map"), true));
  for (const OutputLayer& layer : tool_.layers) {
    if (!layer.name.empty())
      addOutput(new QgsProcessingOutputVectorLayer(qt(parameter_name(layer.name) + "_LAYER"), qt(layer.name)));
  }
  for (const std::string& figure : tool_.figures)
    addOutput(new QgsProcessingOutputNumber(qt(parameter_name(figure)), qt(figure)));
  addOutput(new QgsProcessingOutputString("JSON", QObject::tr("The outcome as JSON")));
}

bool ToolAlgorithm::prepareAlgorithm(const QVariantMap& values, QgsProcessingContext& context,
                                     QgsProcessingFeedback* /*feedback*/) {
  try {
    request_ = read_parameters(tool_, *this, values, context);
  } catch (const std::exception& error) {
    throw QgsProcessingException(qt(with_parameters(error.what())));
  }
  output_ = qt(request_.arguments.text("output"));
  figure_ = qt(request_.arguments.text("figure"));
  load_ = !tool_.layers.empty() && !output_.isEmpty() && parameterAsBoolean(values, "LOAD_LAYERS", context);
  return true;
}

QVariantMap ToolAlgorithm::processAlgorithm(const QVariantMap& /*values*/, QgsProcessingContext& /*context*/,
                                            QgsProcessingFeedback* feedback) {
  request_.feedback = {.on_progress =
                           [feedback, shown = std::string()](std::string_view stage, double fraction) mutable {
                             feedback->setProgress(100 * fraction);
                             if (shown != stage) feedback->setProgressText(ui::translated(shown = stage));
                           },
                       .is_cancelled = [feedback] { return feedback->isCanceled(); }};
  Outcome outcome;
  try {
    outcome = run_tool(tool_, std::move(request_));
  } catch (const std::exception& error) {
    throw QgsProcessingException(qt(with_parameters(error.what())));
  }
  outcome.reword_for_processing();
  for (const std::string& warning : outcome.warnings) feedback->pushWarning(qt(warning));
  feedback->pushConsoleInfo(qt(outcome.document.text()));
  if (outcome.failed_gate)
    throw QgsProcessingException(QObject::tr("Not every line is ok. The result is in %1.").arg(output_));

  QVariantMap results{{"JSON", qt(json_text(outcome.json, -1))}};
  for (const std::string& figure : tool_.figures) {
    const Json& value = outcome.json[figure];
    results[qt(parameter_name(figure))] = value.is_number() ? QVariant(value.get<double>()) : QVariant();
  }
  if (!figure_.isEmpty()) results["FIGURE"] = figure_;
  if (output_.isEmpty()) return results;
  results["OUTPUT"] = output_;
  layers_ = outcome.layers;
  for (const OutputLayer& layer : layers_) {
    if (!layer.name.empty()) results[qt(parameter_name(layer.name) + "_LAYER")] = ui::layer_uri(output_, layer);
  }
  return results;
}

QVariantMap ToolAlgorithm::postProcessAlgorithm(QgsProcessingContext& context, QgsProcessingFeedback* /*feedback*/) {
  // A step of a model that runs in the background must not touch the project.
  QgsProject* project = context.project();
  if (load_ && project != nullptr && QThread::currentThread() == project->thread()) {
    ui::show_output(*project, output_, layers_,
                    QObject::tr("Surgeline: %1").arg(QFileInfo(output_).completeBaseName()));
  }
  return {};
}

}  // namespace surgeline::plugin
