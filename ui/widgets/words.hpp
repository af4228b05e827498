#pragma once

#include "core/document/outputs.hpp"

#include <QCoreApplication>
#include <QString>

#include <QRectF>
#include <filesystem>

namespace epura {

QString toQString(std::string_view utf8);
QString toQString(const std::filesystem::path& path);
std::filesystem::path toPath(const QString& name);

inline QString toQString(const std::string& utf8) {
    return toQString(std::string_view(utf8));
}

inline QPointF toQPoint(const Vec2& point) {
    return {point.x(), point.y()};
}

inline QRectF toQRect(const Box2& box) {
    return {toQPoint(box.min()), toQPoint(box.max())};
}

inline Vec2 toVec(const QPointF& point) {
    return {point.x(), point.y()};
}

/// How the window names things.
class Words {
    Q_DECLARE_TR_FUNCTIONS(Words)

public:
    static QString titleOf(std::string_view viewWord);
    static QString titleOf(Style style);

    static QString capitalised(std::string_view text);

    /// One of the engine's reasons, as a sentence.
    static QString sentence(std::string_view reason) { return capitalised(reason) + "."; }
    static QStringList sentences(const std::vector<std::string>& messages);

    /// With at most `digits` significant digits, and no exponent at everyday sizes.
    static QString number(double value, int digits = 4);

    /// What differs between two documents, for "Undo …".
    static QString changeBetween(const Document& one, const Document& other);

    static QString fixed(double value, int decimals);
};

} // namespace epura
