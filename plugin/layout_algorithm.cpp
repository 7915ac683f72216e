#include "plugin/layout_algorithm.h"

#include <qgsprocessingoutputs.h>
#include <qgsproject.h>

#include "plugin/parameters.h"
#include "report/maps/atlas_pages.h"
#include "tools/option/shared_options.h"
#include "tools/option/wording.h"
#include "ui/map/text.h"
#include "ui/print/print_layout.h"

namespace surgeline::plugin {
namespace {

Tool declaration() { return {.options = Options{result_option()} + output_options("Atlas", {"pdf"})}; }

}  // namespace

QString LayoutAlgorithm::group() const { return ui::translated("Map and report"); }

QString LayoutAlgorithm::shortHelpString() const {
  return QObject::tr(
      "Prints a result as a PDF, with a page for the whole network and one for each exchange area, the worst first. "
      "Each "
      "has a map, a legend, a scale bar and a summary. To edit the layout first, open it from the dock's page Maps.");
}

void LayoutAlgorithm::initAlgorithm(const QVariantMap& /*configuration*/) {
  for (const Option& option : declaration().options) {
    for (QgsProcessingParameterDefinition* definition : parameters_for(option)) addParameter(definition);
  }
  addOutput(new QgsProcessingOutputNumber("PAGES", QObject::tr("Pages")));
}

QVariantMap LayoutAlgorithm::processAlgorithm(const QVariantMap& values, QgsProcessingContext& context,
                                              QgsProcessingFeedback* feedback) {
  try {
    const Request request = read_parameters(declaration(), *this, values, context);
    const auto output = request.output();
    const std::string result = request.arguments.text("result");
    OutputFile pages(output->draft().replace_filename("pages.gpkg"), true);
    write_atlas_pages(ResultFile(result), pages, with_flags,
                      {.is_cancelled = [feedback] { return feedback->isCanceled(); }});
    int count = 0;
    {
      QgsProject project;
      count = ui::export_atlas(ui::add_print_layout(project, ui::qt(result), ui::qt(pages.target())),
                               ui::qt(output->draft().string()), feedback);
    }
    output->commit();
    return {{"OUTPUT", ui::qt(request.arguments.text("output"))}, {"PAGES", count}};
  } catch (const std::exception& error) {
    throw QgsProcessingException(ui::qt(with_parameters(error.what())));
  }
}

}  // namespace surgeline::plugin
