#pragma once

#include "core/model/mesh.hpp"

#include <cstdlib>
#include <string>

namespace epura::fuzzing {

// Each target hands its bytes to some parsers. A FileError or a ParameterError is an answer. Any other
// exception, a broken promise, a sanitizer's report and a hang are findings.

void fuzzObj(const std::string& bytes);
void fuzzMtl(const std::string& bytes);
void fuzzStl(const std::string& bytes);
void fuzzPly(const std::string& bytes);
void fuzzGltf(const std::string& bytes);
void fuzzThreeMf(const std::string& bytes);
void fuzzThreeMfMembers(const std::string& bytes);
void fuzzCollada(const std::string& bytes);
void fuzzAssimpScene(const std::string& bytes);
void fuzzIfc(const std::string& bytes);
void fuzzReaderAnswer(const std::string& bytes);

void fuzzLens(const std::string& bytes);
void fuzzPicture(const std::string& bytes);
void fuzzProject(const std::string& bytes);
void fuzzProjectSettings(const std::string& bytes);

void fuzzDocument(const std::string& bytes);
void fuzzTemplate(const std::string& bytes);
void fuzzFlags(const std::string& bytes);
void fuzzMatrix(const std::string& bytes);
void fuzzWords(const std::string& bytes);
void fuzzLettering(const std::string& bytes);

inline void promise(bool holds) {
    if (!holds)
        std::abort();
}

/// In a folder that does not exist, so that a file that it names is not found.
inline std::filesystem::path nowhere(const std::string& name) {
    return "no-such-folder/" + name;
}

/// Two boxes with names and a material.
const Mesh& sampleMesh();

/// Stands for the limit on a reader's own process: meanwhile, a large allocation throws std::bad_alloc.
/// Outside of one, it is a finding.
class MemoryLimit {
public:
    MemoryLimit();
    MemoryLimit(const MemoryLimit&) = delete;
    MemoryLimit& operator=(const MemoryLimit&) = delete;
    ~MemoryLimit();
};

} // namespace epura::fuzzing
