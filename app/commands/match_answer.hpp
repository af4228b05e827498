#pragma once

#include "core/photo/photo_match.hpp"

namespace epura {

// What "epura match" prints.

std::string matchAsJson(const PhotoMatch& match, const CameraSolution& solution);
std::string matchAsText(const PhotoMatch& match, const CameraSolution& solution);

} // namespace epura
