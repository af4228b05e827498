#pragma once

#include <QString>

#include <span>

namespace epura {

/// A model that comes with Epura.
struct Sample {
    const char* file;
    const char* title; ///< In a menu.
};

/// Those that the window offers by name. The explorer's examples have more.
std::span<const Sample> offeredSamples();

/// The path of a sample, given its file's name, or that of an OBJ without the suffix. The reader finds a
/// model's materials beside it, and a document its model, so the samples are first written out as real files
/// that stay.
QString unpackedSample(const QString& name);

bool isSamplePath(const QString& path);

} // namespace epura
