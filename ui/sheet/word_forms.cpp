#include "ui/sheet/word_forms.hpp"

#include "core/base/text.hpp"
#include "core/drawing/symbols.hpp"
#include "core/sheet/editing/hole_edits.hpp"
#include "core/sheet/placing/occupancy.hpp"
#include "core/sheet/standards/threads.hpp"
#include "ui/widgets/words.hpp"

#include <QRegularExpression>

namespace epura {
namespace {

using Values = InPlaceForm::Values;

/// With the signs that keyboards lack, for how CAD users type them.
std::string withSigns(QString text) {
    for (const auto& [typed, sign] : {std::pair("+-", "±"), {"+/-", "±"}, {"%%c", "Ø"}, {"%%d", "°"}})
        text.replace(typed, sign, Qt::CaseInsensitive);
    return text.toStdString();
}

std::string withModifiers(const QString& text) {
    return withSigns(text.trimmed()
                         .replace("(M)", "Ⓜ", Qt::CaseInsensitive)
                         .replace("(L)", "Ⓛ", Qt::CaseInsensitive)
                         .remove(frameCellSeparator));
}

QString labelOfTolerance(std::string_view unit) {
    return WordForms::tr("Tolerance (%1)").arg(toQString(unit));
}

void setField(const TextField& field, const QString& typed, SheetSpec& sheet) {
    const std::string text = withSigns(typed);
    switch (field.kind) {
    case TextField::Title:
        for (const TitleField& entry : titleFields())
            if (entry.info.flag == field.key)
                sheet.title.*entry.value = text;
        break;
    case TextField::Scale:
        sheet.setScale(trimmed(text).empty() || lowerCase(text) == "auto" ? std::nullopt
                                                                          : std::optional(parseScale(text)));
        break;
    case TextField::Caption:
        if (SheetView* view = sheet.find(field.key))
            view->caption = trimmed(text);
        break;
    case TextField::Notes: {
        const std::string lines(text, 0, text.find_last_not_of(" \n") + 1);
        const std::vector<std::string_view> notes =
            lines.empty() ? std::vector<std::string_view>() : split(lines, '\n');
        sheet.notes.assign(notes.begin(), notes.end());
        break;
    }
    case TextField::ItemName:
        std::erase_if(sheet.itemNames, [&](const ItemName& name) { return name.inModel == field.key; });
        if (!text.empty())
            sheet.itemNames.push_back({field.key, text});
        break;
    }
}

} // namespace

bool WordForms::close(void (InPlaceForm::*how)()) {
    InPlaceForm* form = openForm();
    if (form != nullptr)
        (form->*how)();
    return form != nullptr;
}

InPlaceForm& WordForms::newForm(const InPlaceForm::Commit& commit) {
    accept();
    return *new InPlaceForm(canvas_, commit);
}

InPlaceForm& WordForms::newForm(const SheetDimension& dimension, const Change& change) {
    return newForm([&editor = editor_, item = SheetItem::of(dimension),
                    name = tr("Edit %1").arg(nounFor(dimension.dimension)), change](const Values& values) {
        editor.editDimension(name, item, [&](Dimension& edited) { change(values, edited); });
    });
}

void WordForms::show(InPlaceForm& form, const SheetDimension& dimension, const std::string& first) const {
    form.open(onScreen_(boundsOf({.texts = dimension.drawn.ink.texts}).extend(dimension.drawn.linePlace)),
              first);
}

void WordForms::edit(const SheetItem& item) {
    const std::shared_ptr<const SheetEditor::Result> result = editor_.result();
    const SheetDimension* dimension = result->dimensionOf(item);
    const DimensionKind* kind = dimension != nullptr ? dimension->dimension.kind : nullptr;
    // Words that are not there yet are typed where they will stand.
    const Box2& block = result->views->room.taken;
    TextField field{TextField::Notes,
                    {},
                    {block.min() - Vec2(0, letteringHeight), Vec2(block.max().x(), block.min().y())},
                    {}};
    if (item.kind == SheetItem::OfView)
        field = {TextField::Caption, item.name, Box2(result->boxOf(item).min()), {}};
    if (kind == dimension_kinds::balloon()) {
        const auto row = static_cast<std::size_t>(parseNumber(dimension->dimension.text).value_or(0)) - 1;
        if (row >= result->sheet.partsList.size())
            return;
        field = {TextField::ItemName, result->views->assembly->items[row].name,
                 Box2(dimension->drawn.linePlace), result->sheet.partsList[row].name};
    }
    for (const TextField& present : result->sheet.fields)
        field = present.kind == field.kind && present.key == field.key ? present : field;

    if (kind == dimension_kinds::toleranceFrame())
        editToleranceFrame(*dimension);
    else if (kind == dimension_kinds::finish())
        editFinish(*dimension);
    else if (kind != nullptr && kind != dimension_kinds::balloon())
        kind->isMark ? editPlainMark(*dimension) : editMeasure(*dimension);
    else if (item.kind != SheetItem::OfTable)
        edit(field);
}

void WordForms::edit(const TextField& field) {
    const std::array names{tr("Edit Title Block"), tr("Change Scale"), tr("Edit Caption"), tr("Edit Notes"),
                           tr("Rename Item")};
    InPlaceForm& form =
        newForm([&editor = editor_, field, name = names.at(field.kind)](const Values& values) {
            if (values.at("text") != toQString(field.text))
                editor.edit(name, [&](SheetSpec& sheet) { setField(field, values.at("text"), sheet); });
        });
    if (field.kind == TextField::Notes)
        form.addLines("text", {}, toQString(field.text));
    else
        form.addLine("text", {}, toQString(field.text));
    form.open(onScreen_(field.box), "text");
}

Unit WordForms::toleranceUnitOf(const SheetDimension& dimension) const {
    const SheetEditor::Result& result = *editor_.result();
    return dimension.dimension.toleranceUnit.value_or(result.views->context.unitsOf(result.spec));
}

void WordForms::editMeasure(const SheetDimension& dimension) {
    const Unit unit = toleranceUnitOf(dimension);
    InPlaceForm& form = newForm(dimension, [unit](const Values& values, Dimension& edited) {
        edited.prefix = withSigns(values.at("prefix"));
        edited.text = withSigns(values.at("text"));
        const QString tolerance = values.at("tolerance").trimmed();
        const bool isBareNumber =
            parseTypedNumber(tolerance.toStdString()) > 0.0 && !tolerance.startsWith('+');
        edited.tolerance = (isBareNumber ? "±" : "") + withSigns(tolerance);
        edited.toleranceUnit = tolerance.isEmpty() ? std::nullopt : std::optional(unit);
        edited.toleranceForm = toleranceFormWords.at(values.at("form").toUInt()).value;
        edited.remark = withSigns(values.at("remark"));
    });
    const Dimension& own = dimension.dimension;
    QStringList forms;
    for (const EnumWord<ToleranceForm>& row : toleranceFormWords)
        forms << tr(row.title);
    form.addOffers("tolerance", labelOfTolerance(own.kind == dimension_kinds::angle() ? "°" : symbolOf(unit)),
                   toQString(own.tolerance),
                   {"±0.1", "±0.05", "+0.1/0", "0/-0.1", "H7", "H8", "h6", "h7", "g6", "f7", "k6", "p6"});
    form.addChoice("form", tr("Write it"), static_cast<qsizetype>(own.toleranceForm), forms);
    form.addOffers("prefix", tr("Prefix"), toQString(own.prefix), {"Ø", "R", "SØ", "□", "2× ", "4× "});
    form.addLine(
        "text", tr("Value"), toQString(own.text),
        tr("%1, as measured").arg(toQString(decimalText(dimension.drawn.value, dimension.drawn.decimals))));
    // Only a leader has room for several lines.
    if (dimension.drawn.entity == DrawnDimension::Diametric ||
        dimension.drawn.entity == DrawnDimension::Radial)
        form.addLines("remark", tr("Suffix"), toQString(own.remark));
    else
        form.addLine("remark", tr("Suffix"), toQString(own.remark));
    show(form, dimension, "tolerance");
}

void WordForms::editToleranceFrame(const SheetDimension& dimension) {
    QStringList characters;
    QStringList titles;
    for (const StrokedSymbol& symbol : strokedSymbols()) {
        if (symbol.tolerance != nullptr) {
            characters << toQString(symbol.character);
            titles << tr(symbol.tolerance);
        }
    }
    InPlaceForm& form = newForm(dimension, [characters](const Values& values, Dimension& edited) {
        edited.text = characters.value(values.at("symbol").toInt()).toStdString() + frameCellSeparator +
                      withModifiers(values.at("text"));
        for (const QString& datum :
             values.at("datums").toUpper().split(QRegularExpression("[ ,|]"), Qt::SkipEmptyParts))
            edited.text += frameCellSeparator + withModifiers(datum);
    });
    const QStringList cells = toQString(dimension.dimension.text).split(frameCellSeparator);
    form.addChoice("symbol", tr("Kind"), std::max<qsizetype>(0, characters.indexOf(cells.value(0))), titles);
    form.addOffers("text", labelOfTolerance(symbolOf(toleranceUnitOf(dimension))), cells.value(1),
                   {"0.02", "0.05", "0.1", "Ø0.05", "Ø0.1", "Ø0.1 (M)", "Ø0.1 (L)"});
    form.addLine("datums", tr("Datums"), cells.mid(2).join(' '), tr("as in A B(M) C"));
    show(form, dimension, "symbol");
}

void WordForms::editFinish(const SheetDimension& dimension) {
    static constexpr std::array<std::string_view, 3> processes{finishes::machined, finishes::unmachined, ""};
    InPlaceForm& form = newForm(dimension, [](const Values& values, Dimension& edited) {
        edited.text = withSigns(values.at("text"));
        edited.prefix = processes.at(values.at("process").toUInt());
    });
    form.addOffers("text", tr("Finish"), toQString(dimension.dimension.text),
                   {"Ra 0.4", "Ra 0.8", "Ra 1.6", "Ra 3.2", "Ra 6.3", "Ra 12.5", "Rz 6.3", "Rz 25"});
    form.addChoice("process", tr("Material"),
                   std::find(processes.begin(), processes.end() - 1, dimension.dimension.prefix) -
                       processes.begin(),
                   {tr("Must be removed"), tr("Must not be removed"), tr("May be removed")});
    show(form, dimension, "text");
}

void WordForms::editPlainMark(const SheetDimension& dimension) {
    const bool isDatum = dimension.dimension.kind == dimension_kinds::datum();
    InPlaceForm& form = newForm(dimension, [isDatum](const Values& values, Dimension& edited) {
        require(!values.at("text").trimmed().isEmpty(), "text",
                "it must not be empty; Delete takes the mark away");
        edited.text =
            withSigns(isDatum ? values.at("text").trimmed().toUpper() : values.at("text").trimmed());
    });
    if (isDatum)
        form.addLine("text", {}, toQString(dimension.dimension.text));
    else
        form.addLines("text", {}, toQString(dimension.dimension.text));
    show(form, dimension, "text");
}

void WordForms::editThread(const DrilledHole& hole, const Vec2& place) {
    const std::shared_ptr<const SheetEditor::Result> result = editor_.result();
    const SheetContext& context = result->views->context;
    const LengthFormat format = context.formatOf(result->spec);
    const double readPerUnit = context.unitMillimetres() / millimetresIn(format.unit);
    const std::vector<const DrilledHole*> alike = holesLike(hole, *result->views->definition);
    // `result` keeps the holes alive.
    InPlaceForm& form = newForm([&editor = editor_, result, &hole, alike, readPerUnit](const Values& values) {
        const std::string size = values.at("size").trimmed().toStdString();
        editor.editDrawn(
            size.empty() ? tr("Remove Thread") : tr("Thread %1").arg(toQString(size)),
            [&](const SheetEditor::Result& now, SheetSpec& sheet) {
                const std::string typed = values.at("depth").trimmed().toStdString();
                const std::optional<double> depth = parseTypedNumber(typed);
                require(typed.empty() || depth > 0.0, "depth",
                        "it must be a number above 0, or empty for the whole hole");
                require(now.spec.threads == result->spec.threads, "thread",
                        "the sheet has changed meanwhile; click the hole again");
                setThread(values.contains("alike") && !values.at("alike").isEmpty() ? alike
                                                                                    : std::vector{&hole},
                          size, depth ? std::optional(*depth / readPerUnit) : std::nullopt, sheet);
            });
    });
    QStringList offers;
    for (const ThreadSize& size :
         threadsForBore(hole.diameter * context.unitMillimetres(), format.unit == Unit::Inch))
        offers << toQString(size.name) +
                      (size.name.starts_with('M') ? "-6H" : (size.name.starts_with('G') ? "" : "-2B"));
    const Thread present = hole.thread ? result->spec.threads.at(hole.thread->number)
                                       : Thread{.size = offers.value(0).toStdString()};
    form.addOffers(
        "size", tr("Thread in Ø%1").arg(toQString(format.textOf(hole.diameter * context.unitMillimetres()))),
        toQString(present.size), offers);
    form.addLine("depth", tr("Depth"),
                 present.depth ? toQString(decimalText(*present.depth * readPerUnit, mostDecimals))
                               : QString(),
                 tr("Full depth"));
    if (alike.size() > 1)
        form.addTick("alike", alike.size() == 2 ? tr("Both holes") : tr("All %1 holes").arg(alike.size()),
                     true);
    form.open(onScreen_(Box2(place)), "size");
}

} // namespace epura
