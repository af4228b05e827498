#pragma once

#include "core/document/building_reading.hpp"
#include "core/document/document.hpp"
#include "core/document/flags/options.hpp"
#include "core/section/model_geometry.hpp"

namespace epura {

/// A model as some flags have it: understood, laid out and prepared. Those of "draw" also set its view.
struct StagedModel {
    /// What `earlier` has worked out for the same file is kept, unless these flags change it.
    StagedModel(std::shared_ptr<const Mesh> ofFile, const Options& typed, const StagedModel* earlier,
                Progress& progress);

    std::shared_ptr<const Mesh> file;
    Document document;
    Options options; ///< With their lengths in the model's unit.
    ModelGeometry geometry;

private:
    std::optional<BuildingReading> reading_;
    std::shared_ptr<const Mesh> understood_;
};

} // namespace epura
