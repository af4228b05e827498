#include "app/commands/commands.hpp"
#include "app/commands/output_checks.hpp"
#include "app/commands/pages.hpp"
#include "app/commands/report.hpp"
#include "core/base/text.hpp"
#include "core/document/flags/set_flag.hpp"
#include "core/document/template_file.hpp"
#include "core/sheet/assembly/drawing_set.hpp"
#include "ui/output/drawing_files.hpp"
#include "ui/output/logo_file.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace epura {
namespace {

void warnOfUndefined(const Sheet& sheet, const Options& options) {
    const std::size_t count = sheet.undefined.size();
    if (count == 0)
        return;
    complain(fmt::format(
        "warning: {} without a size or a place, and left to the 3D model; {}--report lists {}",
        count == 1 ? "1 feature is" : fmt::format("{} features are", count),
        options.text("paper") == automaticPaper ? "" : "--paper auto may find room for more, and ",
        count == 1 ? "it" : "them"));
}

/// As "set-03.svg", with as many digits as the last one has.
std::filesystem::path numberedPath(std::filesystem::path path, std::size_t number, std::size_t count) {
    return path.replace_filename(fmt::format("{}-{:0{}}{}", path.stem().string(), number + 1,
                                             std::to_string(count).size(), path.extension().string()));
}

class SheetCommand {
public:
    explicit SheetCommand(const Options& options)
        : options_(options), output_(options.text("output").value()), isSet_(options.isOn("set")),
          format_(lowerCase(output_.extension().string()) == ".csv" ? nullptr : &exportFormatOf(output_)),
          invocation_(options), document_(invocation_.document) {}

    void run() {
        const std::optional<std::string> logoFile = options_.text("logo");
        const Logo logo = logoFile && *logoFile != "off" ? readLogo(*logoFile) : Logo();
        invocation_.read(progress_);
        report_.lap("read");
        geometry_ = geometryOf(invocation_.mesh, progress_);
        report_.lap("prepare");

        if (logoFile) {
            const SheetSpec before = activeSheet();
            activeSheet().logo = logo;
            carryToSet(before, document_.activeSheet, document_.sheets);
        }
        if (isSet_)
            warnOf(applySetFlag(options_, geometry_, invocation_.savedSheets, document_, progress_));
        if (format_ == nullptr)
            writePartsList();
        else
            writeSheets();
        if (const auto path = options_.text("save-template"))
            writeTemplate(activeSheet(), *path);
        invocation_.save();
        report_.lap("write");
        report_.write(options_, document_, facts_);
        if (!failed_.empty())
            throw FileError(fmt::format("the set lacks {} {}; the others were written",
                                        failed_.size() == 1 ? "sheet" : "sheets", fmt::join(failed_, ", ")));
    }

private:
    SheetSpec& activeSheet() { return document_.sheets[document_.activeSheet]; }

    void writePartsList() {
        const std::optional<Components> components = assemblyOn(activeSheet(), *geometry_.mesh, progress_);
        require(components.has_value(), "output",
                "a CSV file holds a parts list, and this is no assembly's sheet; --as assembly makes it one");
        Sheet sheet;
        sheet.partsList = partsListOf(components.value(), activeSheet());
        report_.add(sheet, document_.activeSheet);
        writeAtomically(output_, toCsv(sheet.partsList));
    }

    void writeSheets() {
        const bool all = isSet_ || (format_->holdsManyPages && !options_.has("sheet"));
        const std::size_t count = document_.sheets.size();
        std::vector<std::size_t> numbers;
        for (std::size_t number = 0; number < count; ++number)
            if (all || number == document_.activeSheet)
                numbers.push_back(number);
        std::map<std::size_t, Drawing> byNumber;
        drawSheets(geometry_, document_, numbers, progress_, [&](std::size_t number, const auto& drawn) {
            if (std::optional<Drawing> page = isSet_ ? takenInSet(number, drawn) : taken(number, drawn()))
                byNumber[number] = std::move(*page);
        });
        report_.lap("lines");
        std::vector<Drawing> pages;
        for (auto& [number, page] : byNumber) {
            if (isSet_ && !format_->holdsManyPages)
                writeNumbered(page, numberedPath(output_, number, count));
            else
                pages.push_back(std::move(page));
        }
        if (!pages.empty())
            writePages(pages, output_, document_.page);
    }

    void writeNumbered(const Drawing& page, const std::filesystem::path& path) {
        require(!isSameFile(path, invocation_.modelPath), "output", "it would overwrite the model");
        writePages({page}, path, document_.page);
    }

    /// One that fails leaves the others their numbers.
    std::optional<Drawing> takenInSet(std::size_t number, const std::function<DrawnSheet()>& drawn) {
        complain(fmt::format("sheet {} of {}: {}", number + 1, document_.sheets.size(),
                             printable(document_.sheets[number].title.title)));
        try {
            return taken(number, drawn());
        } catch (const std::exception& error) {
            complain(fmt::format("sheet {} is left out: {}", number + 1, error.what()));
            failed_.push_back(number + 1);
            return std::nullopt;
        }
    }

    /// Reports on a sheet, and keeps only its drawing.
    Drawing taken(std::size_t number, DrawnSheet made) {
        warnOf(made.sheet.warnings);
        warnOfUndefined(made.sheet, options_);
        report_.add(made.sheet, number);
        for (const PlacedView& view : made.views.views) {
            facts_.push_back(factsOf(view.spec.name, view.geometry, view.layout));
            if (!view.strips.empty()) // No one plane gives its cut.
                facts_.back().cutArea.reset();
        }
        return std::move(made.sheet.drawing);
    }

    const Options& options_;
    const std::filesystem::path output_;
    const bool isSet_;
    const ExportFormat* format_; ///< Null for the parts list alone.
    Report report_;
    Invocation invocation_;
    Document& document_;
    TerminalProgress progress_;
    ModelGeometry geometry_;
    std::vector<ViewFacts> facts_;
    std::vector<std::size_t> failed_;
};

} // namespace

void runSheet(const Options& options) {
    SheetCommand(options).run();
}

} // namespace epura
