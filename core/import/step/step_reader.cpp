#include "core/import/step/step_reader.hpp"

#include "core/import/isolation.hpp"
#include "core/import/limits.hpp"

namespace epura {
namespace {

/// The end mark lies within this many bytes of the end, even before a signature or a comment.
constexpr std::size_t tailBytes = 65536;

void requireWholeFile(const Input& input) {
    if (!FileSample(input).says("iso-10303-21"))
        refuse(input.path(), "it does not begin with ISO-10303-21, as a STEP file does");
    std::string tail(std::min(input.size(), tailBytes), '\0');
    input.read(input.size() - tail.size(), tail);
    if (tail.find("END-ISO-10303-21") == std::string::npos)
        refuse(input.path(), "the file is cut off: it stops before its end mark, END-ISO-10303-21");
}

} // namespace

Mesh readStep(const Input& input, Progress& progress) {
    requireWholeFile(input);
    const std::optional<std::filesystem::path> helper = findHelperProgram("epura-read-step");
    if (!helper)
        refuse(input.path(),
               "STEP files are read by the helper program epura-read-step, which this copy of Epura "
               "lacks. Build Epura with Open CASCADE, or export the model as STL or 3MF");
    return readInHelperProgram(*helper, input, progress);
}

} // namespace epura
