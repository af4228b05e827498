#include "core/base/text.hpp"
#include "core/drawing/symbols.hpp"
#include "core/drawing/text_fitting.hpp"
#include "core/export/dxf/dxf_tags.hpp"
#include "core/model/part_names.hpp"
#include "core/projection/forms/matrix_form.hpp"
#include "core/recognition/assembly/item_names.hpp"
#include "core/recognition/building/kind_names.hpp"
#include "core/sheet/dimensions/tolerance_text.hpp"
#include "core/sheet/standards/fits.hpp"
#include "core/sheet/standards/threads.hpp"
#include "tests/fuzz/targets.hpp"

namespace epura::fuzzing {
namespace {

void readAsNumber(const std::string& text) {
    for (const std::optional<double>& number : {parseNumber(text), parseTypedNumber(text), parseLength(text)})
        promise(!number || std::isfinite(*number));
    parseInfinity(text);
    mayGroupThousands(text);
}

void readAsStandard(const std::string& text) {
    constexpr double nominal = 20;
    if (const std::optional<ThreadSize> thread = threadNamed(text))
        promise(thread->major > 0 && std::isfinite(thread->major) && std::isfinite(thread->pitch));
    if (const std::optional<Deviations> fit = deviationsOfFit(text, nominal))
        promise(isFitName(text) && fit->upper > fit->lower);
    Dimension dimension{.tolerance = text, .toleranceUnit = Unit::Millimetre};
    for (const auto& form : toleranceFormWords) {
        dimension.toleranceForm = form.value;
        for (const Unit unit : {Unit::Millimetre, Unit::Inch})
            letteredWidthOf(tolerancedSize(dimension, nominal, LengthFormat(unit)).after, 1);
    }
}

void readAsName(const std::string& text) {
    const PartSet parts(sampleMesh(), {text});
    surveying::namingOf(text);
    surveying::namingOfMaterial(text);
    surveying::isTellingName(text);
    assembling::nameItems({{text, text.substr(0, text.size() / 2)}, {text + " 2"}});
}

} // namespace

void fuzzMatrix(const std::string& bytes) {
    promise(clipFromModel(viewOfPastedMatrix(bytes)).allFinite());
}

/// What is typed into a field of the window, or is the name of a part.
void fuzzWords(const std::string& bytes) {
    readAsNumber(bytes);
    readAsStandard(bytes);
    readAsName(bytes);
}

/// Apart from the words, since fitting a text takes far longer than reading it.
void fuzzLettering(const std::string& bytes) {
    promise(toUtf8(toUtf8(bytes)) == toUtf8(bytes));
    percentDecoded(bytes);
    const std::string text = printable(bytes);
    fitText(text, 3.5, {40, 12});
    escapedForText(withSymbolsSpelled(unstacked(text)));
    escapedForDimension(text);
}

} // namespace epura::fuzzing
