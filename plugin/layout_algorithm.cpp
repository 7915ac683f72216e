#include "plugin/layout_algorithm.h"

#include <qgsprocessingoutputs.h>
#include <qgsproject.h>

#include "gis/maps/atlas_pages.h"
#include "gis/run/shared_options.h"
#include "plugin/parameters.h"
#include "ui/map/text.h"
#include "ui/print/print_layout.h"

namespace surgeline::plugin {
namespace {

gis::Tool declaration() {
  return {.options = gis::Options{gis::result_option()} + gis::output_options("Atlas", {"pdf"})};
}

}  // namespace

QString LayoutAlgorithm::group() const { return ui::translated("Map and report"); }

QString LayoutAlgorithm::shortHelpString() const {
  return QObject::tr(
      "Prints a result as a PDF, with a page for the whole network and one for each exchange area, the worst first. "
      "Each "
      "has a map, a legend, a scale bar and a summary. To edit the layout first, open it from the dock's page Maps.");
}

void LayoutAlgorithm::initAlgorithm(const QVariantMap& /*configuration*/) {
  for (const gis::Option& option : declaration().options) {
    for (QgsProcessingParameterDefinition* definition : parameters_for(option)) addParameter(definition);
  }
  addOutput(new QgsProcessingOutputNumber("PAGES", QObject::tr("Pages")));
}

QVariantMap LayoutAlgorithm::processAlgorithm(const QVariantMap& values, QgsProcessingContext& context,
                                              QgsProcessingFeedback* feedback) {
  try {
    const gis::Request request = read_parameters(declaration(), *this, values, context);
    const auto output = request.output();
    const std::string result = request.arguments.text("result");
    gis::OutputFile pages(output->draft().replace_filename("pages.gpkg"), true);
    gis::write_atlas_pages(gis::ResultFile(result), pages,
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
    throw QgsProcessingException(ui::qt(error.what()).replace("--overwrite", "OVERWRITE"));
  }
}

}  // namespace surgeline::plugin
