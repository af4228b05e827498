#pragma once

#include "core/document/document.hpp"

#include <QCoreApplication>
#include <QString>

#include <filesystem>

namespace epura {

QString toQString(std::string_view utf8);
QString toQString(const std::filesystem::path& path);
std::filesystem::path toPath(const QString& name);

inline QString toQString(const std::string& utf8) {
    return toQString(std::string_view(utf8));
}

/// The --view word for what a view shows now, read from its matrix; "oblique" and "orthographic" too.
std::string_view wordFor(const ViewSpec& spec, const View& view, UpAxis up);

/// How the window names things.
class Words {
    Q_DECLARE_TR_FUNCTIONS(Words)

public:
    static QString titleOf(std::string_view viewWord);
    static QString titleOf(Style style);

    static QString capitalised(std::string_view text);

    /// One of the engine's reasons, as a sentence.
    static QString sentence(std::string_view reason) { return capitalised(reason) + "."; }

    /// With at most `digits` significant digits, and no exponent at everyday sizes.
    static QString number(double value, int digits = 4);
    static QString fixed(double value, int decimals);
};

} // namespace epura
