#pragma once

#include "core/document/document.hpp"

namespace epura {

// What "epura match" prints.

std::string matchAsJson(const PhotoMatch& match, const CameraSolution& solution);
std::string matchAsText(const Document& document, const CameraSolution& solution, const PhotoGround& ground);

} // namespace epura
