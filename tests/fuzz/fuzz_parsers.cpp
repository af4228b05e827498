// An input's first line names its target, and the rest is what that gets. make_corpus.py writes the seeds so.

#include "core/base/errors.hpp"
#include "core/base/parallel.hpp"
#include "tests/fuzz/targets.hpp"

#include <chrono>
#include <cstdio>

namespace epura::fuzzing {
namespace {

struct Target {
    std::string_view name;
    void (*run)(const std::string&);
    std::size_t inputs = 0, accepted = 0;
    std::chrono::duration<double> time{};
};

auto targets = std::to_array<Target>({{"obj", fuzzObj},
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
                                      {"words", fuzzWords}});

void printShares() {
    std::fputs("target             inputs   accepted  seconds\n", stderr);
    for (const Target& target : targets)
        std::fprintf(stderr, "%-14s %10zu %10zu %8.0f\n", std::string(target.name).c_str(), target.inputs,
                     target.accepted, target.time.count());
}

void runTarget(Target& target, const std::string& bytes) {
    const auto start = std::chrono::steady_clock::now();
    ++target.inputs;
    try {
        target.run(bytes);
        ++target.accepted;
    } catch (const FileError&) {
    } catch (const ParameterError&) {
    }
    target.time += std::chrono::steady_clock::now() - start;
}

} // namespace
} // namespace epura::fuzzing

extern "C" int LLVMFuzzerInitialize(int* /*count*/, char*** /*words*/) {
    epura::limitThreads(1);
    return std::atexit(epura::fuzzing::printShares);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view input(reinterpret_cast<const char*>(data), size);
    const std::size_t end = input.find('\n');
    for (auto& target : epura::fuzzing::targets)
        if (end != std::string_view::npos && input.substr(0, end) == target.name)
            epura::fuzzing::runTarget(target, std::string(input.substr(end + 1)));
    return 0;
}
