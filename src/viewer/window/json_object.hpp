#pragma once

#include "murmuration/core/parameter.hpp"
#include "murmuration/core/vec.hpp"

#include <cmath>
#include <fmt/format.h>
#include <optional>

namespace murmuration {

/// TOML's strings, lists and finite numbers are JSON too.
class JsonObject {
public:
    JsonObject& raw(std::string_view key, const std::string& json) {
        members_.push_back(to_text(std::string(key)) + ":" + json);
        return *this;
    }
    JsonObject& value(std::string_view key, const Value& value) {
        const auto* real = std::get_if<double>(&value);
        return raw(key, real != nullptr && !std::isfinite(*real) ? "null" : to_text(value));
    }
    JsonObject& text(std::string_view key, std::string_view text) {
        return value(key, std::string(text));
    }
    template <class Number> JsonObject& number(std::string_view key, std::optional<Number> number) {
        return value(key, number ? static_cast<double>(*number) : NAN);
    }
    template <class Number> JsonObject& number(std::string_view key, Number number) {
        return value(key, static_cast<double>(number));
    }
    JsonObject& texts(std::string_view key, std::vector<std::string> texts) {
        for (std::string& text : texts) {
            text = to_text(text);
        }
        return raw(key, fmt::format("[{}]", fmt::join(texts, ",")));
    }
    JsonObject& vector(std::string_view key, const Vec3& v) {
        return raw(key, fmt::format("[{},{},{}]", v.x, v.y, v.z));
    }
    std::string str() const { return fmt::format("{{{}}}", fmt::join(members_, ",\n")); }

private:
    std::vector<std::string> members_;
};

} // namespace murmuration
