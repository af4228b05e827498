#include "core/base/text.hpp"
#include "core/import/ifc/helper/escapes.hpp"
#include "core/import/ifc/helper/exchange_file.hpp"
#include "core/import/limits.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstring>

namespace epura::ifc {
namespace {

// The text has been checked, so every list and every quote is closed.

const char* pastBlanks(const char* at) {
    while (*at == ' ' || *at == '\n' || *at == '\r' || *at == '\t')
        ++at;
    return at;
}

/// The comma or the bracket that follows the value.
const char* endOfValue(const char* at) {
    for (int depth = 0; depth > 0 || (*at != ',' && *at != ')'); ++at) {
        if (*at == '\'' || *at == '"')
            at = std::strchr(at + 1, *at);
        else if (*at == '(')
            ++depth;
        else if (*at == ')')
            --depth;
    }
    return at;
}

/// Null at the end of the list.
const char* itemAfter(const char* separator) {
    const char* const at = *separator == ')' ? separator : pastBlanks(separator + 1);
    return *at == ')' ? nullptr : at;
}

} // namespace

Value::Value(const ExchangeFile& file, const char* at) : file_(&file), at_(at) {
    if (*at == '#') {
        for (++at; *at >= '0' && *at <= '9'; ++at)
            id_ = 10 * id_ + static_cast<EntityId>(*at - '0');
        if (const Value entity = file.find(id_))
            *this = entity;
    } else if (*at >= 'A' && *at <= 'Z') {
        type_ = {at, std::strcspn(at, "( \t\r\n")};
        at_ = pastBlanks(at + type_.size());
    }
}

Value Value::operator[](std::size_t place) const {
    if (at_ == nullptr || *at_ != '(')
        failAsUnread();
    const char* at = itemAfter(at_);
    for (; at != nullptr && place > 0; --place)
        at = itemAfter(endOfValue(at));
    return at == nullptr ? Value() : Value(*file_, at);
}

std::vector<Value> Value::items() const {
    std::vector<Value> values;
    if (!*this)
        return values;
    if (*at_ != '(')
        failAsUnread();
    for (const char* at = itemAfter(at_); at != nullptr; at = itemAfter(endOfValue(at)))
        values.push_back({*file_, at});
    return values;
}

double Value::number() const {
    if (id_ == 0 && !type_.empty())
        return (*this)[0].number();
    if (!*this)
        fail("a number is missing");
    const char* const end = at_ + std::strcspn(at_, ",) \t\r\n");
    double number = 0;
    const auto [stop, error] = std::from_chars(at_ + (*at_ == '+' ? 1 : 0), end, number);
    if (error != std::errc() || stop != end || !(std::abs(number) < limits::coordinate))
        fail("a number is damaged or out of range");
    return number;
}

std::string Value::text() const {
    if (id_ == 0 && !type_.empty())
        return (*this)[0].text();
    if (!isText())
        return {};
    const char* end = at_;
    while (*end == '\'')
        end = std::strchr(end + 1, '\'') + 1;
    // Names are lettered on one line, though some are typed on two.
    std::string text = decodeEscapes({at_ + 1, static_cast<std::size_t>(end - at_ - 2)});
    std::erase(text, '\r');
    std::replace_if(
        text.begin(), text.end(), [](char letter) { return letter == '\n' || letter == '\t'; }, ' ');
    return text;
}

std::string_view Value::word() const {
    if (at_ == nullptr || *at_ != '.')
        return {};
    return {at_ + 1, std::strcspn(at_ + 1, ".,)")};
}

void Value::fail(const std::string& reason) const {
    throw Unbuildable(reason, at_);
}

void Value::failAsUnread() const {
    if (isDangling())
        fail("it needs #" + std::to_string(id_) + ", which the file lacks");
    fail(type_.empty() ? "a value is missing or of the wrong sort" : std::string(type_) + " is not read");
}

} // namespace epura::ifc
