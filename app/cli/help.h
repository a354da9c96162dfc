#pragma once

#include "app/cli/command.h"

namespace weft::cli {

/// Such as "weft decode FILE -o OUT.png [options]".
std::string synopsis(const Command& command);
/// Such as "-o, --output OUT.png".
std::string spelling(const Option& option);

void printOverview();
void printHelp(const Command& command);

/// Prints `lead`, then `words` wrapped to a column that starts at `indent`.
void printWrapped(const std::string& lead, const std::string& words, std::size_t indent);

} // namespace weft::cli
