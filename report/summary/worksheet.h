#pragma once

#include "study/result/result_file.h"
#include "text/document.h"
#include "text/json.h"

namespace surgeline {

/// Every input and factor of a line's verdict, with the clause of K.46 that it comes from.
[[nodiscard]] Document worksheet(const StoredLine& stored, int digits = 5);

/// The same figures at full precision.
[[nodiscard]] Json worksheet_json(const StoredLine& stored);

}  // namespace surgeline
