#include "plugin/layout_algorithm.h"

#include <qgsprocessingoutputs.h>
#include <qgsproject.h>

#include "plugin/parameters.h"
#include "report/maps/atlas_pages.h"
#include "tools/catalogue.h"
#include "tools/option/wording.h"
#include "ui/map/text.h"
#include "ui/print/print_layout.h"

namespace surgeline::plugin {
QString LayoutAlgorithm::group() const { return ui::translated("Map and report"); }

QString LayoutAlgorithm::shortHelpString() const { return ui::translated(atlas_declaration().help); }

void LayoutAlgorithm::initAlgorithm(const QVariantMap& /*configuration*/) {
  for (const Option& option : atlas_declaration().options) {
    for (QgsProcessingParameterDefinition* definition : parameters_for(option)) addParameter(definition);
  }
  addOutput(new QgsProcessingOutputNumber("PAGES", QObject::tr("Pages")));
}

QVariantMap LayoutAlgorithm::processAlgorithm(const QVariantMap& values, QgsProcessingContext& context,
                                              QgsProcessingFeedback* feedback) {
  try {
    const Request request = read_parameters(atlas_declaration(), *this, values, context);
    const auto output = request.output();
    const std::string result = request.arguments.text("result");
    OutputFile pages(output->draft().replace_filename("pages.gpkg").string(), true);
    write_atlas_pages(ResultFile(result), pages, with_flags,
                      {.is_cancelled = [feedback] { return feedback->isCanceled(); }});
    int count = 0;
    {
      QgsProject project;
      count = ui::export_atlas(ui::add_print_layout(project, ui::qt(result), ui::qt(pages.target()), "Surgeline",
                                                    context.project() != nullptr ? ui::base_map_of(*context.project())
                                                                                 : QList<QgsMapLayer*>()),
                               ui::qt(output->draft().string()), feedback);
    }
    output->commit();
    return {{"OUTPUT", ui::qt(request.arguments.text("output"))}, {"PAGES", count}};
  } catch (const std::exception& error) {
    throw QgsProcessingException(ui::qt(with_parameters(error.what())));
  }
}

}  // namespace surgeline::plugin
