#pragma once

#include "core/model/mesh.hpp"

#include <TDocStd_Document.hxx>

namespace epura {

/// A STEP file, and those that it refers to, as Open CASCADE's tree of shapes in millimetres.
struct StepDocument {
    /// Throws FileError.
    explicit StepDocument(const std::filesystem::path& file);

    std::filesystem::path path;
    Handle(TDocStd_Document) document;
    Unit unit = Unit::Millimetre; ///< The file's own, if Epura has it.
    std::vector<Warning> warnings;
};

} // namespace epura
