#include "core/io/workbook/Xml.h"

#include <expat.h>
#include <fmt/format.h>

#include <memory>

namespace schedex {
namespace {

std::string_view localName(std::string_view name)
{
    return name.substr(name.find(':') + 1);
}

class XmlReader
{
public:
    explicit XmlReader(XmlHandler& handler) : m_handler(handler)
    {
        if (!m_parser)
            throw std::bad_alloc{};
        XML_SetUserData(m_parser.get(), this);
        XML_SetElementHandler(m_parser.get(), onOpen, onClose);
        XML_SetCharacterDataHandler(m_parser.get(), onText);
        XML_SetStartDoctypeDeclHandler(m_parser.get(), onDoctype);
    }

    std::optional<std::string> feed(std::string_view chunk, bool last)
    {
        const XML_Status status = XML_Parse(m_parser.get(), chunk.data(), static_cast<int>(chunk.size()), last ? 1 : 0);
        if (m_thrown)
            std::rethrow_exception(m_thrown);
        if (status == XML_STATUS_OK || m_fault)
            return m_fault;
        return XML_ErrorString(XML_GetErrorCode(m_parser.get()));
    }

private:
    static constexpr int deepest = 256;

    /// An exception must not pass through the C library, so it waits for `feed`.
    template <class Event>
    static void deliver(void* self, const Event& event)
    {
        XmlReader& reader = *static_cast<XmlReader*>(self);
        if (reader.m_thrown || reader.m_fault)
            return;
        try {
            event(reader);
        } catch (...) {
            reader.m_thrown = std::current_exception();
        }
        if (reader.m_thrown || reader.m_fault)
            XML_StopParser(reader.m_parser.get(), XML_FALSE);
    }

    static void onOpen(void* self, const char* name, const char** attributes)
    {
        deliver(self, [&](XmlReader& reader) {
            if (++reader.m_depth > deepest)
                reader.m_fault = fmt::format("it is nested more than {} deep", deepest);
            reader.m_handler.open({localName(name), attributes});
        });
    }

    static void onClose(void* self, const char* name)
    {
        deliver(self, [&](XmlReader& reader) {
            --reader.m_depth;
            reader.m_handler.close(localName(name));
        });
    }

    static void onText(void* self, const char* text, int size)
    {
        deliver(self, [&](XmlReader& reader) { reader.m_handler.text({text, static_cast<std::size_t>(size)}); });
    }

    /// Entities of its own would let a small part grow without bound.
    static void onDoctype(void* self, const char* /*name*/, const char* /*system*/, const char* /*owner*/,
                          int hasDeclarations)
    {
        if (hasDeclarations != 0)
            deliver(self, [](XmlReader& reader) { reader.m_fault = "it declares a document type of its own"; });
    }

    XmlHandler& m_handler;
    std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> m_parser{XML_ParserCreate(nullptr), XML_ParserFree};
    int m_depth = 0;
    std::optional<std::string> m_fault;
    std::exception_ptr m_thrown;
};

} // namespace

std::string_view XmlTag::operator[](std::string_view key) const
{
    for (const char* const* pair = attributes; *pair; pair += 2) {
        if (localName(pair[0]) == key)
            return pair[1];
    }
    return {};
}

std::optional<std::string> parseXml(std::string_view text, XmlHandler& handler,
                                    const std::function<void(double)>& progress)
{
    constexpr std::size_t chunkBytes = std::size_t{4} << 20U;
    XmlReader reader{handler};
    std::size_t done = 0;
    for (; text.size() - done > chunkBytes; done += chunkBytes) {
        if (std::optional<std::string> fault = reader.feed(text.substr(done, chunkBytes), false))
            return fault;
        progress(static_cast<double>(done + chunkBytes) / static_cast<double>(text.size()));
    }
    return reader.feed(text.substr(done), true);
}

} // namespace schedex
