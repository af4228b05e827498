#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace epura {

/// The whole text as a finite number, whatever the locale.
std::optional<double> parseNumber(std::string_view text);

/// As people type one: with blanks around it, or with a decimal comma. "1,000" is none, since it may mean 1
/// or a thousand.
std::optional<double> parseTypedNumber(std::string_view text);

/// Whether a point or a comma in it may as well group thousands, as in "1.000" or "12,500".
bool mayGroupThousands(std::string_view number);

/// "inf", "infinity" or "∞", with or without a minus sign.
std::optional<double> parseInfinity(std::string_view text);

std::string_view trimmed(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);

/// The same, without the blanks around each piece.
std::vector<std::string_view> trimmedPieces(std::string_view text, char separator);

/// As "a, b or c".
std::string listOfAlternatives(const std::vector<std::string>& words);

/// Turns each %XX into its byte.
std::string percentDecoded(std::string_view text);

/// Changes ASCII letters only.
std::string lowerCase(std::string_view text);

/// Returns valid UTF-8 as it is, and reads anything else as Windows-1252, which includes Latin-1.
std::string toUtf8(std::string_view bytes);

/// As toUtf8, with a question mark for each control character: safe for a terminal and for XML.
std::string printable(std::string_view bytes);

/// The characters of toUtf8(bytes).
std::u32string codePointsOf(std::string_view bytes);

/// Converts from an encoding that iconv knows. Bytes that mean nothing become U+FFFD.
std::string convertToUtf8(std::string_view bytes, const char* encoding);

} // namespace epura
