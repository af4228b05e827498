#pragma once

#include "app/flags/command_line.hpp"

namespace epura {

// Each throws FileError or ParameterError.

void runDraw(const Options& options);
void runSheet(const Options& options);
void runRender(const Options& options);
void runMatch(const Options& typed);
void runInfo(const Options& options);
void runExplain(const Options& options);
ExitStatus runWindow(const Options& options, char* programName);

} // namespace epura
