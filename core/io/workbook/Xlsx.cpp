#include "core/io/common/Ascii.h"
#include "core/io/table/CellNumber.h"
#include "core/io/table/Dates.h"
#include "core/io/workbook/Sheets.h"
#include "core/model/Text.h"

#include <cmath>

namespace schedex {
namespace {

/// A spreadsheet stores dates and times as numbers of days, and only a cell's format tells.
enum class Shown { Number, Date, Clock };

Shown shownBy(std::string_view formatCode)
{
    std::string letters;
    for (std::size_t place = 0; place < formatCode.size(); ++place) {
        const char letter = formatCode[place];
        const std::string next = asciiLowerCase(formatCode.substr(place + 1, 2));
        if (letter == '[' && (next.starts_with('h') || next == "m]" || next == "mm" || next.starts_with('s')))
            return Shown::Clock;
        if (letter == '"' || letter == '[')
            place = std::min(formatCode.find(letter == '"' ? '"' : ']', place + 1), formatCode.size());
        else if (letter == '\\' || letter == '_' || letter == '*')
            ++place;
        else
            letters += letter;
    }
    letters = asciiLowerCase(letters);
    const auto hasAny = [&](const char* wanted) { return letters.find_first_of(wanted) != std::string::npos; };
    return hasAny("yd") ? Shown::Date : hasAny("hs") ? Shown::Clock : hasAny("m") ? Shown::Date : Shown::Number;
}

Shown shownByBuiltIn(int format)
{
    const auto within = [&](int first, int last) { return format >= first && format <= last; };
    if (within(18, 21) || within(45, 47))
        return Shown::Clock;
    return within(14, 22) || within(27, 36) || within(50, 58) ? Shown::Date : Shown::Number;
}

/// All that the parts around the sheets say. Their tags differ, so one handler reads them all.
struct Book : XmlHandler {
    void open(const XmlTag& tag) override
    {
        if (tag.name == "sheet") {
            sheets.emplace_back(tag["name"], tag["id"]);
        } else if (tag.name == "workbookPr" && !tag["date1904"].empty()) {
            countsFrom1904 = tag["date1904"] == "1" || tag["date1904"] == "true";
        } else if (tag.name == "Relationship") {
            const std::string target{tag["Target"]};
            const std::string part = target.starts_with('/') ? target.substr(1) : "xl/" + target;
            parts[std::string{tag["Id"]}] = part;
            if (tag["Type"].ends_with("/sharedStrings") || tag["Type"].ends_with("/styles"))
                sharedParts.push_back(part);
        } else if (tag.name == "numFmt") {
            m_formats.emplace(parseDigits(tag["numFmtId"]).value_or(0), shownBy(tag["formatCode"]));
        } else if (tag.name == "xf" && m_inCellStyles) {
            const int format = parseDigits(tag["numFmtId"]).value_or(0);
            styles.push_back(m_formats.contains(format) ? m_formats[format] : shownByBuiltIn(format));
        } else if (tag.name == "si") {
            budget.spend(1, 0);
            strings.emplace_back();
        }
        track(tag.name, true);
    }

    void text(std::string_view content) override
    {
        if (m_inText && !m_inPronunciation && !strings.empty())
            strings.back() += content;
    }

    void close(std::string_view name) override { track(name, false); }

    /// Each sheet's name, and the id of its part.
    std::vector<std::pair<std::string, std::string>> sheets;
    std::map<std::string, std::string> parts;
    std::vector<std::string> sharedParts;
    std::vector<std::string> strings;
    std::vector<Shown> styles;
    bool countsFrom1904 = false;
    CellBudget budget;

private:
    void track(std::string_view name, bool inside)
    {
        if (name == "cellXfs")
            m_inCellStyles = inside;
        else if (name == "t")
            m_inText = inside;
        else if (name == "rPh")
            m_inPronunciation = inside;
    }

    std::map<int, Shown> m_formats;
    bool m_inCellStyles = false;
    bool m_inText = false;
    bool m_inPronunciation = false;
};

/// From 0; empty if a reference such as "AB12" has no letters.
std::optional<std::size_t> columnOf(std::string_view reference)
{
    std::size_t column = 0;
    for (const char letter : asciiLowerCase(reference.substr(0, 5))) {
        if (isAsciiLetter(letter))
            column = 26 * column + static_cast<std::size_t>(letter - 'a' + 1);
    }
    return column > 0 ? std::optional{column - 1} : std::nullopt;
}

class SheetReader : public XmlHandler
{
public:
    SheetReader(Book& book, CellGrid& grid) : m_book(book), m_grid(grid) {}

    void open(const XmlTag& tag) override
    {
        if (tag.name == "row") {
            m_rowNumber = std::max<std::size_t>(m_rowNumber + 1, parseDigits(tag["r"]).value_or(0));
            m_nextColumn = 0;
        } else if (tag.name == "c") {
            m_nextColumn = columnOf(tag["r"]).value_or(m_nextColumn) + 1;
            m_type = tag["t"];
            m_style = static_cast<std::size_t>(parseDigits(tag["s"]).value_or(0));
            m_value.clear();
            m_hasFormula = false;
        }
        m_hasFormula = m_hasFormula || tag.name == "f";
        m_inPronunciation = m_inPronunciation || tag.name == "rPh";
        m_inValue = (tag.name == "v" || tag.name == "t") && !m_inPronunciation;
    }

    void text(std::string_view content) override { m_value += m_inValue ? content : ""; }

    void close(std::string_view name) override
    {
        m_inValue = false;
        if (name == "rPh")
            m_inPronunciation = false;
        else if (name == "c" && m_nextColumn > 0)
            addCell();
        else if (name == "row" && m_rowNumber > 0)
            m_grid.endRow(m_rowNumber - 1);
    }

private:
    void addCell()
    {
        const std::optional<double> number = m_type.empty() || m_type == "n" ? storedDouble(m_value) : std::nullopt;
        if (number)
            return addNumber(*number);
        if (m_type == "s" && !m_value.empty()) {
            const int index = parseDigits(m_value).value_or(-1);
            if (index < 0 || index >= std::ssize(m_book.strings))
                throw InputError{"the workbook is damaged: a cell refers to a text that is not there"};
            return add(trimmed(m_book.strings[index]));
        }
        if (m_type == "b")
            return add(m_value == "1" ? "TRUE" : "FALSE");
        // A program that writes formulas need not work them out, and a blank would pass for a default.
        add(m_hasFormula && m_value.empty() && m_type != "str" ? "formula without a saved result" : trimmed(m_value));
    }

    void addNumber(double value)
    {
        constexpr double lastDay = 2'958'465;
        const Shown shown = m_style < m_book.styles.size() ? m_book.styles[m_style] : Shown::Number;
        if (shown == Shown::Number || value < 0 || value > lastDay)
            return add(shownNumber(value), true);
        const std::int64_t seconds = std::llround(value * secondsPerDay);
        const std::int64_t daysBefore1970 = m_book.countsFrom1904 ? 24'107 : 25'569;
        add(shown == Shown::Clock ? clockText(seconds) : dateText(seconds - daysBefore1970 * secondsPerDay));
    }

    void add(std::string_view shown, bool isNumber = false)
    {
        m_book.budget.spend(shown.empty() ? 0 : 1, shown.size());
        m_grid.add(m_nextColumn - 1, shown, isNumber);
    }

    Book& m_book;
    CellGrid& m_grid;
    std::size_t m_rowNumber = 0;
    std::size_t m_nextColumn = 0;
    std::string m_type;
    std::size_t m_style = 0;
    std::string m_value;
    bool m_hasFormula = false;
    bool m_inValue = false;
    bool m_inPronunciation = false;
};

} // namespace

std::vector<Worksheet> readXlsxSheets(const Package& package)
{
    Book book;
    package.parse("xl/workbook.xml", book);
    package.parse("xl/_rels/workbook.xml.rels", book);
    for (const std::string& part : std::exchange(book.sharedParts, {})) {
        if (package.has(part))
            package.parse(part, book);
    }
    std::vector<Worksheet> sheets;
    for (const auto& [name, id] : book.sheets) {
        SheetReader reader{book, sheets.emplace_back(Worksheet{name, CellGrid{}}).grid};
        package.parse(book.parts[id], reader);
    }
    return sheets;
}

} // namespace schedex
