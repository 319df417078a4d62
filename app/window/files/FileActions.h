#pragma once

#include <QObject>

class QMenu;

namespace schedex {

class DiskWatch;
class FileOpener;
class MainWindow;

/// New, Open, Save, Save As, the recent files, files dropped on the window, and the prompt for unsaved work.
class FileActions : public QObject
{
    Q_OBJECT

public:
    explicit FileActions(MainWindow& window);

    FileOpener& opener() const { return *m_opener; }
    /// Asks about unsaved work, if there is any. False if the user cancelled or saving failed.
    bool mayDiscard();
    /// False if the user cancelled or it failed, which a notice then explains.
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    /// Where a file dialog starts: the document's name with this ending, in the last folder used.
    QString suggestedPath(const QString& ending) const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void chooseFile();
    void fillRecent(QMenu& menu);

    MainWindow& m_window;
    FileOpener* m_opener = nullptr;
    DiskWatch* m_watch = nullptr;
};

} // namespace schedex
