#include "ui/docks/setting_rows.hpp"

#include "core/base/text.hpp"
#include "ui/widgets/widgets.hpp"
#include "ui/widgets/words.hpp"

#include <QCheckBox>
#include <QLineEdit>

namespace epura {
namespace {

/// `AnyDocument` may be const.
template <class Owner, class AnyDocument>
auto& ownerIn(AnyDocument& document) {
    if constexpr (std::is_same_v<Owner, Document>)
        return document;
    else if constexpr (std::is_same_v<Owner, Section>)
        return document.section.value();
    else if constexpr (std::is_same_v<Owner, SheetSpec>)
        return document.sheets.at(document.activeSheet);
    else if constexpr (std::is_same_v<Owner, PaneState>)
        return document.panes[document.active];
    else
        return document.panes[document.active].view;
}

/// What a row needs of a setting, with the way to its value from the document.
template <class Value>
struct SettingRow {
    Panel& panel;
    QString name, label, help;
    std::function<Value(const Document&)> read;
    std::function<void(const Value&)> write;

    template <class Show>
    void add(const QString& caption, QWidget* widget, const Show& show) const {
        widget->setToolTip(help);
        panel.addRow(caption, widget, [get = read, show](const Document& document) { show(get(document)); });
    }
};

template <class Owner, class Value>
SettingRow<Value> rowFor(Panel& panel, const Setting<Owner>& setting, const Access<Owner, Value>& access) {
    const auto read = [&access](const Document& document) { return access.get(ownerIn<Owner>(document)); };
    const auto write = [&panel, &setting, &access, condition = panel.condition()](const Value& value) {
        panel.edit(
            condition,
            [&](Document& document) {
                Owner& owner = ownerIn<Owner>(document);
                const Owner before = owner;
                access.set(owner, value);
                if (setting.afterRowEdit && !(owner == before))
                    setting.afterRowEdit(owner);
            },
            std::is_same_v<Owner, SheetSpec> ? Panel::tr("Change “%1”").arg(Panel::tr(setting.info.label))
                                             : QString());
    };
    return {
        panel, toQString(setting.info.key), Panel::tr(setting.info.label), Panel::tr(setting.info.help), read,
        write};
}

QStringList titlesOf(const std::vector<Offer>& offers) {
    QStringList titles;
    for (const Offer& offer : offers)
        titles << Panel::tr(offer.title.c_str());
    return titles;
}

/// -1 if it is not on offer.
int placeAmong(const std::vector<Offer>& offers, const std::string& word) {
    const auto found =
        std::find_if(offers.begin(), offers.end(), [&](const Offer& offer) { return offer.word == word; });
    return found == offers.end() ? -1 : static_cast<int>(found - offers.begin());
}

void addCheckBox(const SettingRow<bool>& row) {
    auto* box = new QCheckBox(row.label);
    box->setObjectName(row.name);
    QObject::connect(box, &QCheckBox::clicked, box, row.write);
    row.add({}, box, [box](bool on) { box->setChecked(on); });
}

void addNumberSlider(const SettingRow<std::optional<double>>& row, const NumberRule& rule) {
    auto* slider = new NumberSlider(row.name, row.label);
    QObject::connect(slider, &NumberSlider::edited, slider,
                     [write = row.write](double value) { write(value); });
    row.add(row.label, slider,
            [slider, &rule, &session = row.panel.session()](const std::optional<double>& value) {
                slider->display(value.value_or(0), NumberSlider::Range::of(rule, session.lengths()));
            });
}

/// A few short words are buttons, each one click away. Others are a list.
void addListed(const SettingRow<std::string>& row, const std::vector<Offer>& offers) {
    constexpr int mostLettersOnButtons = 12;
    const QStringList titles = titlesOf(offers);
    const auto choose = [write = row.write, &offers](int place) {
        write(offers.at(static_cast<std::size_t>(place)).word);
    };
    if (titles.join("").size() <= mostLettersOnButtons) {
        auto* buttons = new Choice(row.label, titles);
        buttons->setObjectName(row.name);
        QObject::connect(buttons, &Choice::chosen, buttons, choose);
        row.add(row.label, buttons,
                [buttons, &offers](const std::string& word) { buttons->display(placeAmong(offers, word)); });
        return;
    }
    QComboBox* box = comboBox(row.name, row.label);
    box->addItems(titles);
    QObject::connect(box, &QComboBox::activated, box, choose);
    row.add(row.label, box,
            [box, &offers](const std::string& word) { box->setCurrentIndex(placeAmong(offers, word)); });
}

/// The word of the offer with this title; else the text as a flag would have it.
std::string wordTyped(QString text, const std::vector<Offer>& offers) {
    if (offers.empty())
        return text.toStdString();
    text = text.trimmed();
    if (const qsizetype place = titlesOf(offers).indexOf(text); place >= 0 || text.isEmpty())
        return offers[static_cast<std::size_t>(std::max<qsizetype>(place, 0))].word;
    return text.replace(QLocale().decimalPoint(), ".").toStdString();
}

/// Between the lengths of a list. A comma serves only where it is not the decimal point.
QChar listSeparator() {
    return QLocale().decimalPoint() == "," ? ';' : ',';
}

/// A setting holds numbers in the model's units, with commas between them. Its row shows and takes them as
/// the window writes lengths. Whatever is no length passes as it is, for the setting to take or refuse.
SettingRow<std::string> inShownLengths(SettingRow<std::string> row) {
    const Session& session = row.panel.session();
    row.read = [&session, read = row.read](const Document& document) {
        QStringList items = toQString(read(document)).split(',');
        for (QString& item : items)
            if (const std::optional<double> length = parseNumber(item.toStdString()))
                item = session.lengths().text(*length);
        return items.join(listSeparator() + QString(" ")).toStdString();
    };
    row.write = [&session, write = row.write](const std::string& typed) {
        QStringList items = toQString(typed).replace(';', listSeparator()).split(listSeparator());
        for (QString& item : items)
            if (const std::optional<double> length = session.lengths().parse(item))
                item = QString::number(*length, 'g', QLocale::FloatingPointShortest);
        write(items.join(',').toStdString());
    };
    return row;
}

/// `Text` is a setting's.
template <class Text>
void addTyped(const SettingRow<std::string>& row, const Text& text) {
    const std::vector<Offer>& offers = text.offers;
    auto* line = new QLineEdit;
    // A combo box reports its item again when it loses the focus. That is no edit, and must not turn a value
    // that Epura chose, and merely shows, into one that the user has set.
    const auto commit = [line, &text, read = row.read, write = row.write, &session = row.panel.session(),
                         condition = row.panel.condition()] {
        const bool meant = line->isModified() || line->hasFocus();
        line->setModified(false);
        const std::string word = wordTyped(line->text(), text.offers);
        if ((condition && !condition(session.document())) || (!meant && word == read(session.document())))
            return;
        write(word);
        if (const auto doubt = text.doubtAbout != nullptr ? text.doubtAbout(word) : std::nullopt)
            session.warnOf({*doubt});
    };
    QWidget* widget = line;
    if (offers.empty()) {
        line->setObjectName(row.name);
        line->setAccessibleName(row.label);
    } else {
        QComboBox* box = comboBox(row.name, row.label);
        box->setLineEdit(line);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->setCompleter(nullptr);
        box->addItems(titlesOf(offers));
        QObject::connect(box, &QComboBox::activated, box, commit);
        widget = box;
    }
    QObject::connect(line, &QLineEdit::editingFinished, line, [line, commit] {
        if (line->isModified())
            commit();
    });
    row.add(row.label, widget, [line, &offers](const std::string& word) {
        const QString title = titlesOf(offers).value(placeAmong(offers, word), toQString(word));
        if (!line->isModified() && line->text() != title)
            line->setText(title);
    });
}

template <class Text>
void addWords(const SettingRow<std::string>& row, const Text& text, bool hasModelLengths) {
    if (text.typing == Typing::Never)
        addListed(row, text.offers);
    else if (hasModelLengths)
        addTyped(inShownLengths(row), text);
    else
        addTyped(row, text);
}

} // namespace

template <class Owner>
void addSettings(Panel& panel, const Topic<Owner>& topic, const OwnRows& ownRows) {
    using Kinds = Setting<Owner>;
    const Panel::Condition outer = panel.condition();
    for (const Setting<Owner>& setting : topic) {
        if (setting.info.label == nullptr)
            continue;
        panel.when([outer, &setting](const Document& document) {
            return (!outer || outer(document)) &&
                   (!setting.isRowShown || setting.isRowShown(ownerIn<Owner>(document)));
        });
        if (const auto own = ownRows.find(setting.info.key); own != ownRows.end()) {
            own->second(panel, setting.info);
        } else if (const auto* toggle = std::get_if<typename Kinds::Switch>(&setting.value)) {
            addCheckBox(rowFor(panel, setting, *toggle));
        } else if (const auto* number = std::get_if<typename Kinds::Number>(&setting.value)) {
            addNumberSlider(rowFor(panel, setting, *number), number->rule);
        } else { // Parts are chosen in their tree, and have no label.
            const auto& text = std::get<typename Kinds::Text>(setting.value);
            addWords(rowFor(panel, setting, text), text, setting.hasModelLengths);
        }
    }
    panel.when(outer);
}

template void addSettings(Panel&, const Topic<Document>&, const OwnRows&);
template void addSettings(Panel&, const Topic<Section>&, const OwnRows&);
template void addSettings(Panel&, const Topic<SheetSpec>&, const OwnRows&);
template void addSettings(Panel&, const Topic<PaneState>&, const OwnRows&);
template void addSettings(Panel&, const Topic<ViewSpec>&, const OwnRows&);

} // namespace epura
