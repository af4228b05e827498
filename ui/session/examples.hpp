#pragma once

#include "core/document/document.hpp"

#include <filesystem>
#include <span>

namespace epura {

/// A bundled model, set up to be looked at in the explorer.
struct Example {
    const char* name;
    const char* title;
    const char* sample;
    ViewSpec view{};
    bool guides = false;              ///< Whether the pane shows its horizon and vanishing points.
    std::optional<Method> glassBox{}; ///< It shows the multiview by this method, in place of a camera.

    void setUp(Document& document) const;
};

/// Subject by subject.
std::span<const std::vector<Example>> examples();

/// The one that a document of this model is set up as; null if there is none.
const Example* exampleOf(const Document& document, const std::filesystem::path& model);

} // namespace epura
