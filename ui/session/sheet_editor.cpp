#include "ui/session/sheet_editor.hpp"

#include "core/base/text.hpp"
#include "core/sheet/assembly/drawing_set.hpp"
#include "core/sheet/building/building_set.hpp"
#include "core/sheet/choice/settle.hpp"
#include "core/sheet/editing/layout_edits.hpp"
#include "ui/widgets/words.hpp"

namespace epura {
namespace {

void requireSomeParts(const Model& model) {
    require(!model.prepared->surface.points.empty(), "parts", "all of them are hidden");
}

} // namespace

Ink SheetEditor::Result::inkOf(const Dimension& dimension) const {
    return dimensionerFor(*views->find(dimension.view), *views, spec).draw(dimension).ink;
}

const SheetDimension* SheetEditor::Result::dimensionOf(const SheetItem& item) const {
    const auto found =
        std::find_if(sheet.dimensions.begin(), sheet.dimensions.end(),
                     [&](const SheetDimension& dimension) { return SheetItem::of(dimension) == item; });
    return found == sheet.dimensions.end() ? nullptr : &*found;
}

Box2 SheetEditor::Result::boxOf(const SheetItem& item) const {
    if (const PlacedView* view = views->find(item.name); view != nullptr && item.kind == SheetItem::OfView)
        return view->box;
    for (std::size_t i = 0; i < views->tableBoxes.size(); ++i)
        if (item == SheetItem::ofTable(i))
            return views->tableBoxes[i];
    for (const TextField& field : sheet.fields)
        if (field.kind == TextField::Notes && item.kind == SheetItem::OfNotes)
            return field.box;
    return {};
}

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
    if (document.workspace != Workspace::Sheet || !model || model->isSketch ||
        model->shaping.parts.explode != 0) { // It is being put together again.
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
    if (spec.isSettled())
        draw(model, spec, context);
    else
        settle(model, document.sheets[document.activeSheet], context);
}

void SheetEditor::draw(const ModelPtr& model, const SheetSpec& spec, const SheetContext& context) {
    task_.start([this, model, spec, context, last = result_](Progress& progress) {
        requireSomeParts(*model);
        const bool sameSubject = last && last->model == model && last->spec.component == spec.component;
        const auto result = std::make_shared<Result>(
            Result{model, spec, sameSubject ? last->subject : subjectOf(*model, spec, progress)});
        const bool sameContext = sameSubject && last->views->context == context;
        if (sameContext && haveSameViews(spec, last->spec) && spec.views == last->spec.views) {
            result->views = last->views;
        } else {
            std::optional<SheetViews> dragged =
                sameContext ? viewsAfterDrag(*last->views, last->sheet, last->spec, spec) : std::nullopt;
            result->views = std::make_shared<SheetViews>(
                dragged ? std::move(*dragged)
                        : placeViews(result->subject, spec, context, progress, Overflow::Show));
        }
        result->sheet = finishSheet(*result->views, spec);
        for (const PlacedView& view : result->views->views)
            result->landmarks.push_back(landmarksOf(view, *result->views));
        result->undefinedMarks = marksOfUndefined(result->sheet, *result->views);
        return [this, result] { deliver(result); };
    });
}

void SheetEditor::settle(const ModelPtr& model, const SheetSpec& open, const SheetContext& context) {
    task_.start([this, model, open, context](Progress& progress) {
        requireSomeParts(*model);
        return [this, open, chosen = settled(subjectOf(*model, open, progress), open, context, progress)] {
            session_.settleSheet(open, chosen);
        };
    });
}

void SheetEditor::addBuildingSet() {
    if (!isCurrent())
        return;
    SheetSpec lead = result_->spec;
    lead.title.sheet.clear();
    lead.hasRoomTable = true;
    if (lead.isLaidByHand()) // Its scale is only that at which it happened to be laid out.
        lead.scale.reset();
    if (lead.paper == Paper())
        lead.paper.name = automaticPaper;
    task_.start([this, lead, last = result_](Progress& progress) {
        return [this, set = buildingSetOf(last->subject, lead, last->views->context, progress)] {
            session_.edit(
                [&](Document& document) {
                    if (session_.hasOnlyPreview()) // It would be a stray page before the set.
                        document.sheets.clear();
                    document.activeSheet = document.sheets.size();
                    append(document.sheets, set);
                },
                tr("Add Set of Sheets"));
        };
    });
}

void SheetEditor::deliver(std::shared_ptr<const Result> result) {
    result_ = std::move(result);
    failure_.clear();
    std::erase_if(selection_, [&](const SheetItem& item) {
        return !result_ || (result_->dimensionOf(item) == nullptr && result_->boxOf(item).isEmpty());
    });
    emit changed();
    if (std::exchange(wantsWords_, false) && selection_.size() == 1)
        emit wordsWanted(SheetItem(selection_.front()));
}

void SheetEditor::edit(const QString& name, const std::function<void(SheetSpec&)>& change) {
    session_.edit(
        [&](Document& document) {
            if (!document.sheets.empty())
                change(document.sheets[document.activeSheet]);
        },
        name);
}

void SheetEditor::editDrawn(const QString& name,
                            const std::function<void(const Result&, SheetSpec&)>& change) {
    if (const std::shared_ptr<const Result> result = result_; isCurrent())
        edit(name, [&](SheetSpec& sheet) { change(*result, sheet); });
    else
        session_.warnOf({"the sheet is still being drawn; try that again"});
}

void SheetEditor::editView(const QString& name, const std::string& view,
                           const std::function<void(SheetView&)>& change) {
    edit(name, [&](SheetSpec& sheet) {
        sheet.foldMoves();
        if (SheetView* own = sheet.find(view))
            change(*own);
    });
}

void SheetEditor::editDimension(const QString& name, const SheetItem& item,
                                const std::function<void(Dimension&)>& change) {
    editDrawn(name, [&](const Result& result, SheetSpec& sheet) {
        const SheetDimension* before = result.dimensionOf(item);
        if (before == nullptr)
            return;
        SheetDimension after = *before;
        change(after.dimension);
        if (after.dimension == before->dimension)
            return;
        keepClear(after.dimension, *before, result.inHand());
        adoptDimension(after, sheet);
    });
}

void SheetEditor::add(const Dimension& dimension, Then then) {
    edit(tr("Add %1").arg(nounFor(dimension)), [&](SheetSpec& sheet) {
        // There is one stand-in for an automatic dimension, which is no longer deleted.
        std::erase(sheet.deleted, dimension.replaces);
        std::erase_if(sheet.dimensions, [&](const Dimension& other) {
            return !other.replaces.empty() && other.replaces == dimension.replaces;
        });
        selection_ = {SheetItem::of(dimension, sheet.dimensions.size())};
        wantsWords_ = then == Then::Edit;
        sheet.dimensions.push_back(dimension);
    });
}

void SheetEditor::take(std::string_view tool) {
    tool_ = tool;
    select({});
}

void SheetEditor::select(std::vector<SheetItem> items) {
    selection_ = std::move(items);
    emit changed();
}

QString nounFor(const Dimension& dimension) {
    if (!dimension.kind->isMark)
        return SheetEditor::tr("Dimension");
    QStringList words;
    for (const std::string_view word : split(dimension.kind->name, '-'))
        words << Words::capitalised(word);
    return words.join(' ');
}

} // namespace epura
