#include "core/import/step/helper/step_document.hpp"

#include "core/import/limits.hpp"

#include <Interface_Check.hxx>
#include <Interface_CheckIterator.hxx>
#include <Interface_UndefinedContent.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <Message_Printer.hxx>
#include <STEPCAFControl_ExternFile.hxx>
#include <STEPCAFControl_Reader.hxx>
#include <STEPConstruct_ExternRefs.hxx>
#include <StepData_StepModel.hxx>
#include <StepData_UndefinedEntity.hxx>
#include <TColStd_SequenceOfAsciiString.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XCAFApp_Application.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

#include <fmt/core.h>

#include <map>
#include <regex>

namespace epura {
namespace {

/// Keeps the parser's first complaint, which is the only place where it tells a line.
class SyntaxListener : public Message_Printer {
public:
    std::optional<std::size_t> line() const { return line_; }

protected:
    void send(const TCollection_AsciiString& text, const Message_Gravity /*gravity*/) const override {
        static const std::regex place(R"(Line (\d{1,15}):)");
        if (std::cmatch match; !line_ && std::regex_search(text.ToCString(), match, place))
            line_ = std::stoull(match[1]);
    }

private:
    mutable std::optional<std::size_t> line_;
};

Unit unitOf(STEPControl_Reader& reader) {
    TColStd_SequenceOfAsciiString lengths;
    TColStd_SequenceOfAsciiString angles;
    TColStd_SequenceOfAsciiString solidAngles;
    reader.FileUnits(lengths, angles, solidAngles);
    const std::string name = lengths.IsEmpty() ? "" : lowerCase(lengths.First().ToCString());
    for (const auto& [word, unit] : {std::pair("inch", Unit::Inch),
                                     {"foot", Unit::Foot},
                                     {"centimet", Unit::Centimetre},
                                     {"met", Unit::Metre}})
        if (name.starts_with(word))
            return unit;
    return Unit::Millimetre;
}

/// Whether an entity is of the shape, and not of its annotation, which Open CASCADE often cannot follow.
bool isOfShape(const Handle(Standard_Transient) & entity) {
    const std::string_view type = entity->DynamicType()->Name();
    return type.starts_with("StepGeom_") || entity->IsKind("StepShape_TopologicalRepresentationItem") ||
           entity->IsKind("StepShape_SolidModel") || entity->IsKind("StepShape_ShapeRepresentation") ||
           entity->IsKind("StepRepr_NextAssemblyUsageOccurrence");
}

/// One warning for the entities of the shape that the checks have failed.
void warnOfFailures(const Interface_CheckIterator& checks, const StepData_StepModel& model,
                    const std::string& where, std::vector<Warning>& warnings) {
    std::optional<Warning> warning;
    for (checks.Start(); checks.More(); checks.Next()) {
        if (!checks.Value()->HasFailed() || checks.Number() <= 0 || !isOfShape(model.Value(checks.Number())))
            continue;
        if (warning)
            ++warning->count;
        else
            warning = Warning{
                fmt::format("part of the shape may be missing or wrong, since entity #{}{} is damaged: {}",
                            model.IdentLabel(model.Value(checks.Number())), where,
                            printable(checks.Value()->CFail(1))),
                1,
                {},
                true};
    }
    if (warning)
        warnings.push_back(*warning);
}

/// Open CASCADE 7.6 does not know AP242's tessellated shapes. One that links to an exact shape is only a copy
/// of it.
void warnOfTessellations(const StepData_StepModel& model, const std::string& where,
                         std::vector<Warning>& warnings) {
    constexpr int geometricLink = 3; // Its place among the entity's parameters.
    std::size_t count = 0;
    for (int number = 1; number <= model.NbEntities(); ++number) {
        const auto unknown = Handle(StepData_UndefinedEntity)::DownCast(model.Value(number));
        const std::string_view type = unknown.IsNull() ? "" : unknown->StepType();
        if (type != "TESSELLATED_SOLID" && type != "TESSELLATED_SHELL")
            continue;
        const Handle(Interface_UndefinedContent) content = unknown->UndefinedContent();
        count += content->NbParams() >= geometricLink && content->IsParamEntity(geometricLink) ? 0U : 1U;
    }
    if (count > 0)
        warnings.push_back({"left out a shape" + where +
                                " that is stored as triangles; export it as solids, or as STL or 3MF",
                            count,
                            {},
                            true});
}

void warnOfDamage(XSControl_WorkSession& session, const std::string& where, std::vector<Warning>& warnings) {
    const auto model = Handle(StepData_StepModel)::DownCast(session.Model());
    if (model.IsNull())
        return;
    warnOfTessellations(*model, where, warnings);
    const std::size_t before = warnings.size();
    warnOfFailures(session.ModelCheckList(false), *model, where, warnings);
    // What could not be read cannot be built either, which is no news.
    if (const auto process = session.TransferReader()->TransientProcess();
        warnings.size() == before && !process.IsNull())
        warnOfFailures(process->CheckList(true), *model, where, warnings);
}

void warnOfReferences(const STEPCAFControl_Reader& reader, std::vector<Warning>& warnings) {
    std::map<std::string, Handle(STEPCAFControl_ExternFile)> byName;
    for (const Handle(STEPCAFControl_ExternFile) & file : reader.ExternFiles())
        byName[printable(file->GetName()->ToCString())] = file;
    for (const auto& [name, file] : byName) {
        if (file->GetLoadStatus() == IFSelect_RetDone)
            warnOfDamage(*file->GetWS(), " of " + name, warnings);
        else
            warnings.push_back(
                {fmt::format("left out the part in {}, which it refers to, since that file is {}", name,
                             file->GetLoadStatus() == IFSelect_RetError ? "missing" : "damaged or cut off"),
                 1,
                 {},
                 true});
    }
}

/// Open CASCADE opens whatever a reference names, and would wait for ever on a pipe or a terminal.
void requireRegularReferences(const STEPControl_Reader& reader, const std::filesystem::path& path) {
    STEPConstruct_ExternRefs references(reader.WS());
    references.LoadExternRefs();
    for (int number = 1; number <= references.NbExternRefs(); ++number) {
        const char* name = references.FileName(number);
        std::error_code error;
        if (name != nullptr && std::filesystem::is_other(path.parent_path() / name, error))
            refuse(path, "it refers to " + printable(name) + ", which is not a regular file");
    }
}

} // namespace

StepDocument::StepDocument(const std::filesystem::path& file) : path(file) {
    const Handle(SyntaxListener) listener = new SyntaxListener;
    Message::DefaultMessenger()->ChangePrinters().Clear();
    Message::DefaultMessenger()->AddPrinter(listener);

    STEPCAFControl_Reader reader;
    reader.SetGDTMode(false);
    reader.SetViewMode(false);
    reader.SetPropsMode(false);
    if (reader.ReadFile(std::filesystem::absolute(file).c_str()) != IFSelect_RetDone)
        refuse(path, "it is damaged: it does not follow STEP's syntax", listener->line());
    if (listener->line())
        warnings.push_back(
            {"left out an entity that does not follow STEP's syntax", 1, listener->line(), true});
    requireRegularReferences(reader.Reader(), path);
    unit = unitOf(reader.ChangeReader());

    XCAFApp_Application::GetApplication()->NewDocument("MDTV-XCAF", document);
    reader.Transfer(document);
    warnOfDamage(*reader.Reader().WS(), "", warnings);
    warnOfReferences(reader, warnings);
}

} // namespace epura
