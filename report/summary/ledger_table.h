#pragma once

#include "gis/plant/ledger.h"
#include "text/document.h"
#include "text/json.h"

namespace surgeline {

/// Adds a heading with the totals, and a table with a row for each layer; or nothing, for an empty ledger.
void add_ledger(const Ledger& ledger, Document& document);

[[nodiscard]] Json to_json(const Ledger& ledger);

}  // namespace surgeline
