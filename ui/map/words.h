#pragma once

#include <QString>

#include "core/network/cable.h"
#include "text/vocabulary/vocabulary.h"

/// The planner's words, in the planner's language, for what files and the command have codes for.
namespace surgeline::ui {

[[nodiscard]] QString attribute_label(Attribute attribute);

/// For a choice of an option or an attribute, such as "ms-m" or "in_service".
[[nodiscard]] QString choice_label(std::string_view code);

/// What a kind of problem is, and what to do about it.
[[nodiscard]] QString problem_title(const std::string& code);

/// For example "aerial unshielded".
[[nodiscard]] QString cable_label(const CableKind& kind);

/// A line's `reason` or `cautious_reason`, which a result stores in English.
[[nodiscard]] QString reason_text(const std::string& stored);

}  // namespace surgeline::ui
