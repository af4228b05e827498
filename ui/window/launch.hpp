#pragma once

#include "core/document/document.hpp"

#include <filesystem>
#include <functional>
#include <string>

namespace epura {

struct Launch {
    std::filesystem::path file; ///< Empty for the sample.
    /// Adjusts the document once the model is read. May throw.
    std::function<void(Document&, const std::filesystem::path&, const std::shared_ptr<const Mesh>&)> setUp;
    /// Told of each failure that the window shows, and of why it cannot open.
    std::function<void(const std::string&)> complain;
    std::string version;
};

/// Runs the window until it is closed. Returns false, having complained, if there is no display or no
/// OpenGL 3.3.
bool launchWindow(const Launch& launch, char* programName);

} // namespace epura
