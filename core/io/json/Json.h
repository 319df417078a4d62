#pragma once

#include "core/model/Number.h"

#include <vector>

namespace schedex {

/// A JSON value that keeps numbers as their digits and members in their order.
class Json
{
public:
    enum class Type { Null, Boolean, Number, String, Array, Object };

    Json() = default;
    Json(std::string text) : m_type(Type::String), m_text(std::move(text)) {}
    Json(std::string_view text) : Json(std::string{text}) {}
    Json(const char* text) : Json(std::string{text}) {}
    static Json boolean(bool value);
    /// `digits` is written as it is.
    static Json literal(std::string digits);
    static Json integer(std::int64_t value);
    static Json real(double value);
    /// A string such as "16/11".
    static Json exact(const Number& value);
    static Json array();
    static Json object();

    /// Throws InputError with line and column.
    static Json parse(std::string_view text);
    /// Values down to `expandedDepth` get a line each; deeper ones stay on their parent's line.
    std::string dump(int expandedDepth = 2) const;

    Type type() const { return m_type; }
    /// A string's content, a number's digits, or `true` or `false`.
    const std::string& text() const { return m_text; }
    /// An array's elements or an object's members.
    const std::vector<Json>& children() const { return m_children; }
    /// A member's name.
    const std::string& key() const { return m_key; }
    /// Null if there is no such member.
    const Json* find(std::string_view key) const;

    Json& push(Json element);
    Json& set(std::string key, Json value);

private:
    friend class JsonBuilder;

    void write(std::string& out, int depth, int expandedDepth) const;

    Type m_type = Type::Null;
    std::string m_key;
    std::string m_text;
    std::vector<Json> m_children;
};

} // namespace schedex
