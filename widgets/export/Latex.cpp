#include "widgets/export/Latex.h"

#include "core/model/Text.h"
#include "widgets/look/Words.h"

#include <QHash>
#include <QStringList>

namespace schedex {
namespace {

/// How pdfLaTeX writes the characters that it would misread or does not know.
const QHash<QChar, QString>& latexSpellings()
{
    static const QHash<QChar, QString> spellings = [] {
        QHash<QChar, QString> table{{'\\', R"(\textbackslash{})"},
                                    {'^', R"(\textasciicircum{})"},
                                    {'~', R"(\textasciitilde{})"},
                                    {'<', R"(\textless{})"},
                                    {'>', R"(\textgreater{})"},
                                    {'|', R"(\textbar{})"},
                                    {'"', R"(\textquotedbl{})"},
                                    {'-', "-{}"},
                                    {' ', "\\ "},
                                    {u'…', R"(\dots{})"},
                                    {u'′', "$'$"},
                                    {u'−', "$-$"},
                                    {u'∗', "$*$"},
                                    {QChar::Nbsp, "~"}};
        for (const QChar special : QString{"#$%&_{}"})
            table[special] = QString{'\\'} + special;
        const QString symbols =
            "α alpha β beta γ gamma δ delta ε varepsilon θ theta λ lambda μ mu π pi σ sigma τ tau "
            "ω omega Δ Delta Θ Theta Σ Sigma Ω Omega "
            "≈ approx ≤ leq ≥ geq ≠ neq ∞ infty ∫ int ∈ in ∅ emptyset ∪ cup ∖ setminus → "
            "rightarrow ← leftarrow ↔ leftrightarrow "
            "⌊ lfloor ⌋ rfloor ⌈ lceil ⌉ rceil √ surd ℓ ell ✓ surd ↑ uparrow ↓ downarrow ⇒ Rightarrow ↦ mapsto ρ rho φ "
            "varphi η eta κ kappa ν nu ξ xi ψ psi χ chi ζ zeta ι iota υ upsilon "
            "Γ Gamma Λ Lambda Π Pi Φ Phi Ψ Psi Ξ Xi ⊂ subset ⊆ subseteq ∩ cap ∉ notin ∑ sum ≡ equiv ∂ partial ∇ nabla "
            "‖ Vert ≪ ll ≫ gg ∼ sim";
        const QStringList words = symbols.split(' ');
        for (qsizetype i = 0; i + 1 < words.size(); i += 2)
            table[words[i].front()] = "$\\" + words[i + 1] + "$";
        return table;
    }();
    return spellings;
}

QString spellingOf(QChar letter)
{
    constexpr char16_t lastLatinLetter = 0x17E;
    if (latexSpellings().contains(letter))
        return latexSpellings()[letter];
    if (letter.decompositionTag() == QChar::Sub || letter.decompositionTag() == QChar::Super)
        return QString{letter.decompositionTag() == QChar::Sub ? R"(\textsubscript{%1})" : R"(\textsuperscript{%1})"}
            .arg(spellingOf(letter.decomposition().front()));
    // The font encoding T1 lacks these few Latin letters.
    const bool isLatin = letter.unicode() <= lastLatinLetter && !QString{"ĦħĸĿŀŉŦŧſ"}.contains(letter);
    return isLatin || QString{"–—‘’“”"}.contains(letter) ? QString{letter} : QString{};
}

} // namespace

QString latexOf(const QString& text)
{
    static const QHash<char32_t, QString> plainLetters{{U'Ħ', "H"}, {U'ħ', "h"}, {U'ĸ', "k"}, {U'Ŀ', "L"}, {U'ŀ', "l"},
                                                       {U'ŉ', "n"}, {U'Ŧ', "T"}, {U'ŧ', "t"}, {U'ſ', "s"}};
    QString latex;
    for (const char32_t code : qt(printable(text.toStdString())).toUcs4()) {
        const QString known = QChar::requiresSurrogates(code) ? QString{} : spellingOf(QChar{code});
        // Other scripts need XeLaTeX or LuaLaTeX; pdfLaTeX shows the plain letter or a question mark rather than
        // failing.
        const QString plain = plainLetters.value(code, "?");
        latex += known.isEmpty()
                     ? QString{R"(\ifdefined\Umathchar %1\else %2\fi{})"}.arg(QString::fromUcs4(&code, 1), plain)
                     : known;
    }
    return latex;
}

QString latexTableOf(const WorkedTable& table)
{
    QStringList headings;
    for (const std::string& heading : table.headings)
        headings << latexOf(qt(heading));
    QString latex = QString{"\\begin{tabular}{l%1}\n\\hline\n%2 \\\\\n"}.arg(QString(headings.size() - 1, 'r'),
                                                                             headings.join(" & "));
    for (const WorkedTable::Row& row : table.rows) {
        // The braces keep a name that begins with [ or * from being read as part of the line break before it.
        QStringList cells{'{' + latexOf(qt(row.name)) + '}'};
        for (const std::optional<Number>& cell : row.cells)
            cells << (cell ? latexOf(shown(*cell)) : QString{});
        const bool opensPart = &row == &table.rows.front() || &row == &table.rows.end()[-2];
        latex += (opensPart ? "\\hline\n" : "") + cells.join(" & ") + " \\\\\n";
    }
    return latex + "\\hline\n\\end{tabular}\n";
}

} // namespace schedex
