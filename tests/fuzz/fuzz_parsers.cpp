// usage: fuzz_parsers --target=NAME [LIBFUZZER'S ARGUMENTS]. run_targets.py runs each target in turn.

#include "core/base/errors.hpp"
#include "core/base/parallel.hpp"
#include "core/base/table.hpp"
#include "tests/fuzz/targets.hpp"

#include <cstdio>

namespace epura::fuzzing {
namespace {

struct Target {
    std::string_view name;
    void (*run)(const std::string&);
};

constexpr auto targets = std::to_array<Target>({{"obj", fuzzObj},
                                                {"mtl", fuzzMtl},
                                                {"stl", fuzzStl},
                                                {"ply", fuzzPly},
                                                {"gltf", fuzzGltf},
                                                {"3mf", fuzzThreeMf},
                                                {"3mf-members", fuzzThreeMfMembers},
                                                {"dae", fuzzCollada},
                                                {"scene", fuzzAssimpScene},
                                                {"ifc", fuzzIfc},
                                                {"answer", fuzzReaderAnswer},
                                                {"lens", fuzzLens},
                                                {"picture", fuzzPicture},
                                                {"fspy", fuzzProject},
                                                {"fspy-settings", fuzzProjectSettings},
                                                {"document", fuzzDocument},
                                                {"template", fuzzTemplate},
                                                {"flags", fuzzFlags},
                                                {"matrix", fuzzMatrix},
                                                {"words", fuzzWords},
                                                {"lettering", fuzzLettering}});

const Target* chosen = nullptr;

} // namespace
} // namespace epura::fuzzing

/// libFuzzer leaves arguments with two dashes alone.
extern "C" int LLVMFuzzerInitialize(int* count, char*** words) { // NOLINT: libFuzzer sets this signature.
    using namespace epura::fuzzing;
    constexpr std::string_view flag = "--target=";
    if (const std::string_view first = *count > 1 ? (*words)[1] : ""; first.starts_with(flag))
        chosen = epura::findRow(std::span<const Target>(targets), first.substr(flag.size()));
    if (chosen == nullptr) {
        std::fputs("The first argument must be --target=NAME, with a name from fuzz_parsers.cpp.\n", stderr);
        std::exit(2);
    }
    epura::limitThreads(1);
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        epura::fuzzing::chosen->run({reinterpret_cast<const char*>(data), size});
    } catch (const epura::FileError&) { // A refusal is an answer.
    } catch (const epura::ParameterError&) {
    }
    return 0;
}
