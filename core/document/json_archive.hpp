#pragma once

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
    JsonArchive(Json& json, bool reading, std::string place = {})
        : json_(json), reading_(reading), place_(std::move(place)) {}

    bool isReading() const { return reading_; }

    template <class Value>
    JsonArchive& operator()(const std::string& key, Value& value) {
        if (reading_)
            check(json_.is_object(), "it must be an object");
        if (!reading_ || json_.contains(key))
            JsonArchive(json_[key], reading_, place_ + (place_.empty() ? "" : ".") + key).pass(value);
        return *this;
    }

    /// An enumeration, by the word for its value.
    template <class Enum, std::size_t Count>
    JsonArchive& operator()(const std::string& key, Enum& value,
                            const std::array<std::string_view, Count>& words) {
        std::string word(words[static_cast<std::size_t>(value)]);
        (*this)(key, word);
        const auto found = std::find(words.begin(), words.end(), word);
        check(found != words.end(), "its " + key + " is not one that Epura knows");
        value = static_cast<Enum>(found - words.begin());
        return *this;
    }

    void check(bool holds, const std::string& reason) const {
        if (!holds && reading_)
            throw ParameterError(place_.empty() ? "the top" : place_, reason);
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
        if (reading_ && json_.is_null())
            value.reset();
        else if (reading_)
            value.emplace();
        if (value)
            pass(*value);
    }

    template <class Value>
    void pass(std::vector<Value>& values) {
        values.resize(reading_ ? json_.size() : values.size());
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
        if (!reading_) {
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
        if (!reading_)
            json_ = Json::array();
        check(json_.is_array() && json_.size() == count,
              json_.is_array() ? "it must be a list of " + std::to_string(count) : "it must be a list");
        for (std::size_t i = 0; i < count; ++i)
            JsonArchive(json_[i], reading_, place_ + "[" + std::to_string(i) + "]").pass(list[i]);
    }

    Json& json_;
    bool reading_;
    std::string place_;
};

} // namespace epura
