#pragma once

#include <QListWidget>

#include <vector>

namespace schedex {

class Playback;

/// The algorithm's pseudocode, with the line of the step on show lit.
class PseudocodeView : public QListWidget
{
    Q_OBJECT

public:
    explicit PseudocodeView(Playback& playback);

    void setLines(const std::vector<std::string>& lines);
    /// From 1; 0 for none.
    int litLine() const { return m_lit; }
    QSize sizeHint() const override;

private:
    void light();

    Playback& m_playback;
    std::vector<std::string> m_lines;
    int m_lit = 0;
};

} // namespace schedex
