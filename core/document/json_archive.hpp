#pragma once

#include "core/base/enum_words.hpp"
#include "core/base/errors.hpp"
#include "core/geometry/geometry.hpp"

#include <nlohmann/json.hpp>

#include <optional>

namespace epura {

using Json = nlohmann::ordered_json;

/// Moves values to JSON or back, so that one list of keys serves both ways. A key that is missing leaves
/// its value as it is. A wrong one is a ParameterError that names its place, such as "panes[3].style".
class JsonArchive {
public:
    enum Direction { Reading, Writing };

    JsonArchive(Json& json, Direction direction, std::string place = {})
        : json_(json), direction_(direction), place_(std::move(place)) {}

    bool isReading() const { return direction_ == Reading; }

    /// The archive of a key, in which dots lead into objects. None if it is being read, and is missing.
    std::optional<JsonArchive> at(std::string_view key) {
        check(json_.is_object(), "it must be an object");
        const std::size_t dot = key.find('.');
        const std::string first(key.substr(0, dot));
        if (isReading() && !json_.contains(first))
            return std::nullopt;
        JsonArchive inner(json_[first], direction_, place_ + (place_.empty() ? "" : ".") + first);
        return dot == std::string_view::npos ? inner : inner.at(key.substr(dot + 1));
    }

    template <class Value>
    JsonArchive& operator()(std::string_view key, Value& value) {
        if (std::optional<JsonArchive> inner = at(key))
            inner->pass(value);
        return *this;
    }

    /// An enumeration, by the word for its value.
    template <class Enum, std::size_t Count>
    JsonArchive& operator()(std::string_view key, Enum& value,
                            const std::array<EnumWord<Enum>, Count>& words) {
        std::string word(rowOf(words, value).word);
        (*this)(key, word);
        const EnumWord<Enum>* found = findWord(words, word);
        check(found != nullptr, "its " + std::string(key) + " is not one that Epura knows");
        value = found->value;
        return *this;
    }

    /// While reading, runs one of the engine's checks, and gives what it refuses this place in the file.
    template <class Check>
    void checkWith(const Check& run) const {
        try {
            if (isReading())
                run();
        } catch (const ParameterError& error) {
            refuse(error.what());
        }
    }

    [[noreturn]] void refuse(const std::string& reason) const {
        throw ParameterError(place_.empty() ? "the top" : place_, reason);
    }

    void check(bool holds, const std::string& reason) const {
        if (!holds && isReading())
            refuse(reason);
    }

    template <class Value>
    void pass(Value& value) {
        if constexpr (std::is_arithmetic_v<Value> || std::is_same_v<Value, std::string>)
            passPlain(value);
        else
            serialize(*this, value);
    }

    template <class Value>
    void pass(std::optional<Value>& value) {
        if (isReading() && json_.is_null())
            value.reset();
        else if (isReading())
            value.emplace();
        if (value)
            pass(*value);
    }

    template <class Value>
    void pass(std::vector<Value>& values) {
        values.resize(isReading() ? json_.size() : values.size());
        passList(values, values.size());
    }

    template <class Value, std::size_t Count>
    void pass(std::array<Value, Count>& values) {
        passList(values, Count);
    }

    /// Column by column.
    template <int Rows, int Columns>
    void pass(Eigen::Matrix<double, Rows, Columns>& matrix) {
        passList(matrix.data(), Rows * Columns);
    }

private:
    template <class Value>
    void passPlain(Value& value) {
        if (!isReading()) {
            json_ = value;
            return;
        }
        if constexpr (std::is_same_v<Value, std::string>)
            check(json_.is_string(), "it must be text");
        else if constexpr (std::is_same_v<Value, bool>)
            check(json_.is_boolean(), "it must be true or false");
        else if constexpr (std::is_integral_v<Value>)
            check(json_.is_number_unsigned() && json_ < 1000000, "it must be a small whole number");
        else
            check(json_.is_number() && std::abs(json_.get<double>()) < 1e100, "it must be a number");
        value = json_.get<Value>();
    }

    template <class List>
    void passList(List&& list, std::size_t count) {
        if (!isReading())
            json_ = Json::array();
        check(json_.is_array() && json_.size() == count,
              json_.is_array() ? "it must be a list of " + std::to_string(count) : "it must be a list");
        for (std::size_t i = 0; i < count; ++i)
            JsonArchive(json_[i], direction_, place_ + "[" + std::to_string(i) + "]").pass(list[i]);
    }

    Json& json_;
    Direction direction_;
    std::string place_;
};

} // namespace epura
