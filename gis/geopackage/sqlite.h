#pragma once

// Results are read and written through the same wrapper of SQLite as inputs are.
#include "gis/source/sqlite/database.h"
