#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace schedex {

/// An XML start tag. Names have no namespace prefix.
struct XmlTag {
    std::string_view name;
    /// Names and values in turn, up to a null.
    const char* const* attributes = nullptr;

    /// The first attribute of that name; empty if there is none.
    std::string_view operator[](std::string_view key) const;
};

struct XmlHandler {
    virtual ~XmlHandler() = default;
    virtual void open(const XmlTag& tag) = 0;
    virtual void text(std::string_view /*content*/) {}
    virtual void close(std::string_view /*name*/) {}
};

/// Hands the document to `handler` as UTF-8, and returns what is wrong with it, if anything. The handler and
/// `progress` may throw.
std::optional<std::string> parseXml(std::string_view text, XmlHandler& handler,
                                    const std::function<void(double)>& progress);

} // namespace schedex
