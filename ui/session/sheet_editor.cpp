#include "ui/session/sheet_editor.hpp"

#include "core/sheet/choice/settle.hpp"
#include "ui/widgets/words.hpp"

namespace epura {
namespace {

void requireSomeParts(const Model& model) {
    require(!model.prepared->surface.points.empty(), "parts", "all of them are hidden");
}

} // namespace

SheetEditor::SheetEditor(Session& session) : session_(session) {
    connect(&session, &Session::changed, this, &SheetEditor::follow);
    connect(&task_, &Task::failed, this, [this](const QString& message) {
        failure_ = Words::sentence(message.toStdString());
        emit changed();
    });
}

bool SheetEditor::isCurrent() const {
    const Document& document = session_.document();
    return result_ && !document.sheets.empty() && result_->model == session_.model() &&
           result_->spec == document.numberedSheet(document.activeSheet) &&
           result_->views->context == sheetContextOf(document);
}

void SheetEditor::follow() {
    const Document& document = session_.document();
    const ModelPtr& model = session_.model();
    if (document.workspace != Workspace::Sheet || !model || model->isSketch) {
        task_.cancel();
        asked_.reset();
        if (result_ && !isCurrent())
            deliver(nullptr);
        return;
    }
    const SheetSpec spec = document.numberedSheet(document.activeSheet);
    const SheetContext context = sheetContextOf(document);
    if (asked_ && std::get<0>(*asked_).lock() == model && std::get<1>(*asked_) == spec &&
        std::get<2>(*asked_) == context)
        return;
    asked_.emplace(model, spec, context);
    if (!spec.isSettled()) {
        settle(model, document.sheets[document.activeSheet], context);
        return;
    }
    task_.start([this, model, spec, context, last = result_](Progress& progress) {
        requireSomeParts(*model);
        const bool sameViews = last && last->model == model && last->views->context == context &&
                               haveSameViews(spec, last->spec);
        const auto views = sameViews
                               ? last->views
                               : std::make_shared<SheetViews>(placeViews(*model, spec, context, progress));
        const auto result =
            std::make_shared<Result>(Result{model, spec, views, finishSheet(*views, spec), {}});
        for (const PlacedView& view : views->views)
            result->snaps.push_back(snapsOf(view));
        result->undefinedMarks = marksOfUndefined(result->sheet, *views);
        return [this, result] { deliver(result); };
    });
}

void SheetEditor::settle(const ModelPtr& model, const SheetSpec& open, const SheetContext& context) {
    task_.start([this, model, open, context](Progress& progress) {
        requireSomeParts(*model);
        return [this, open, chosen = settled(*model, open, context, progress)] {
            session_.settleSheet(open, chosen);
        };
    });
}

void SheetEditor::deliver(std::shared_ptr<const Result> result) {
    result_ = std::move(result);
    failure_.clear();
    selected_.reset();
    for (std::size_t i = 0; result_ && selectedOwn_ && i < result_->sheet.dimensions.size(); ++i)
        if (result_->sheet.dimensions[i].own == selectedOwn_)
            selected_ = i;
    emit changed();
}

void SheetEditor::edit(const std::function<void(SheetSpec&)>& change) {
    session_.edit([&](Document& document) {
        if (!document.sheets.empty())
            change(document.sheets[document.activeSheet]);
    });
}

void SheetEditor::take(std::string_view tool) {
    tool_ = tool;
    select(std::nullopt);
}

void SheetEditor::select(std::optional<std::size_t> dimension) {
    selected_ = dimension;
    selectedOwn_ = dimension ? result_->sheet.dimensions.at(*dimension).own : std::nullopt;
    emit changed();
}

void SheetEditor::editSelected(const std::function<void(Dimension&)>& change) {
    edit([&](SheetSpec& spec) {
        if (!selectedOwn_ && selected_ && isCurrent())
            selectedOwn_ = adoptDimension(result_->sheet.dimensions[*selected_], spec);
        if (selectedOwn_ && *selectedOwn_ < spec.dimensions.size())
            change(spec.dimensions[*selectedOwn_]);
    });
}

void SheetEditor::deleteSelected() {
    if (!selected_ || !isCurrent())
        return;
    edit([&](SheetSpec& spec) { deleteDimension(result_->sheet.dimensions[*selected_], spec); });
    select(std::nullopt);
}

void SheetEditor::add(const Dimension& dimension) {
    edit([&](SheetSpec& spec) {
        selectedOwn_ = spec.dimensions.size();
        spec.dimensions.push_back(dimension);
    });
}

} // namespace epura
