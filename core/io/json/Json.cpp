#include "core/io/json/Json.h"

#include <algorithm>
#include <cmath>

namespace schedex {
namespace {

void writeString(std::string& out, std::string_view text)
{
    out += '"';
    for (const char letter : text) {
        if (letter == '"' || letter == '\\')
            out.append("\\").push_back(letter);
        else if (letter == '\n')
            out += "\\n";
        else if (static_cast<unsigned char>(letter) < 0x20)
            out += fmt::format("\\u{:04x}", static_cast<unsigned char>(letter));
        else
            out += letter;
    }
    out += '"';
}

} // namespace

Json Json::literal(std::string digits)
{
    Json json{std::move(digits)};
    json.m_type = Type::Number;
    return json;
}

Json Json::boolean(bool value)
{
    Json json{value ? "true" : "false"};
    json.m_type = Type::Boolean;
    return json;
}

Json Json::integer(std::int64_t value)
{
    return literal(std::to_string(value));
}

Json Json::real(double value)
{
    return std::isfinite(value) ? literal(fmt::format("{:.6g}", value)) : Json{};
}

Json Json::exact(const Number& value)
{
    return value.toString();
}

Json Json::array()
{
    Json json;
    json.m_type = Type::Array;
    return json;
}

Json Json::object()
{
    Json json;
    json.m_type = Type::Object;
    return json;
}

const Json* Json::find(std::string_view key) const
{
    const auto found = std::ranges::find(m_children, key, &Json::m_key);
    return found == m_children.end() ? nullptr : &*found;
}

Json& Json::push(Json element)
{
    m_children.push_back(std::move(element));
    return *this;
}

Json& Json::set(std::string key, Json value)
{
    value.m_key = std::move(key);
    return push(std::move(value));
}

std::string Json::dump(int expandedDepth) const
{
    std::string out;
    write(out, 0, expandedDepth);
    return out;
}

void Json::write(std::string& out, int depth, int expandedDepth) const
{
    if (m_type == Type::String)
        return writeString(out, m_text);
    if (m_type != Type::Array && m_type != Type::Object) {
        out += m_type == Type::Null ? "null" : m_text;
        return;
    }
    const bool expanded = depth < expandedDepth && !m_children.empty();
    const auto newLine = [&](int level) { out.append("\n").append(2 * static_cast<std::size_t>(level), ' '); };
    out += m_type == Type::Array ? '[' : '{';
    for (const Json& child : m_children) {
        if (&child != m_children.data())
            out += expanded ? "," : ", ";
        if (expanded)
            newLine(depth + 1);
        if (m_type == Type::Object) {
            writeString(out, child.m_key);
            out += ": ";
        }
        child.write(out, depth + 1, expandedDepth);
    }
    if (expanded)
        newLine(depth);
    out += m_type == Type::Array ? ']' : '}';
}

} // namespace schedex
