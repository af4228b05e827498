#include "ui/widgets/words.hpp"

#include "core/base/table.hpp"

#include <QFile>
#include <QLocale>

namespace epura {

QString toQString(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

QString toQString(const std::filesystem::path& path) {
    return QFile::decodeName(path.c_str());
}

std::filesystem::path toPath(const QString& name) {
    return QFile::encodeName(name).toStdString();
}

QString Words::titleOf(std::string_view viewWord) {
    // A steered view may be of a class that no named view stands for, such as "oblique".
    const NamedView* named = findRow(namedViews(), viewWord);
    return named != nullptr ? tr(named->title) : capitalised(viewWord);
}

QString Words::titleOf(Style style) {
    return tr(rowOf(styleWords, style).title);
}

QString Words::capitalised(std::string_view text) {
    const QString plain = toQString(text);
    return plain.left(1).toUpper() + plain.mid(1);
}

QStringList Words::sentences(const std::vector<std::string>& messages) {
    QStringList all;
    for (const std::string& message : messages)
        all << sentence(message);
    return all;
}

QString Words::number(double value, int digits) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    const bool whole = std::abs(value) >= std::pow(10, digits - 1) && std::abs(value) < 1e9;
    return whole ? locale.toString(value, 'f', 0) : locale.toString(value + 0.0, 'g', digits);
}

QString Words::changeBetween(const Document& one, const Document& other) {
    const std::array changes{
        std::pair(one.sheets != other.sheets, tr("Sheet")),
        std::pair(one.photo != other.photo && one.up == other.up, tr("Photograph")),
        std::pair(one.section != other.section, tr("Section")),
        std::pair(one.parts != other.parts, tr("Parts")),
        std::pair(one.sun != other.sun, tr("Sun")),
        std::pair(one.savedViews != other.savedViews, tr("Saved View")),
        std::pair(one.lines != other.lines, tr("Lines")),
        std::pair(one.page != other.page || one.still != other.still, tr("Output Settings")),
        std::pair(!one.holdsSameWork(other), tr("Model Settings")),
        std::pair(true, tr("Style"))};
    return std::find_if(changes.begin(), changes.end(), [](const auto& change) { return change.first; })
        ->second;
}

QString Words::fixed(double value, int decimals) {
    const bool zero = std::abs(value) < 0.5 * std::pow(10, -decimals); // Never "-0.000".
    return std::abs(value) < 1e4 ? QLocale().toString(zero ? 0 : value, 'f', decimals) : number(value, 3);
}

} // namespace epura
