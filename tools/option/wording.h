#pragma once

#include "tools/option/option_name.h"

/// How a front end words the remedies in a message.
namespace surgeline {

/// The option by which the user makes that choice.
[[nodiscard]] OptionName option_for(Setting setting);

/// A message with each choice or option that it mentions replaced by what `call` makes of the option's name.
[[nodiscard]] std::string worded(std::string_view message, const std::function<std::string(const std::string&)>& call);

/// In the command's words, such as "--snap-m". Files are written in these, whichever front end made them.
[[nodiscard]] std::string with_flags(std::string_view message);

/// The inverse of `with_flags`, for a message that a file has stored.
[[nodiscard]] std::string without_flags(std::string_view stored);

}  // namespace surgeline
