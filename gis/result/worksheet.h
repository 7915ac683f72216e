#pragma once

#include "gis/result/result_file.h"
#include "gis/text/document.h"
#include "gis/text/json.h"

namespace surgeline::gis {

/// Every input and factor of a line's verdict, with the clause of K.46 that it comes from.
[[nodiscard]] Document worksheet(const StoredLine& stored);

/// The same figures at full precision.
[[nodiscard]] Json worksheet_json(const StoredLine& stored);

}  // namespace surgeline::gis
