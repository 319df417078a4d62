#pragma once

#include "core/io/Reading.h"
#include "widgets/background/BackgroundTask.h"

#include <QPointer>

namespace schedex {

class ImportDialog;
class MainWindow;
class ReadingProgress;

/// Brings files and pasted tables into the window. It reads off the GUI thread, and opens a preview where a file needs
/// the user's decision. A failure leaves the document as it was.
class FileOpener : public QObject
{
    Q_OBJECT

public:
    explicit FileOpener(MainWindow& window);

    /// Returns at once, and supersedes any reading that is under way.
    void openPath(const QString& path, const ReadOptions& options = {});
    /// The table replaces the jobs, as one undo step. The objective stays if the table has what it needs.
    void pasteTable(const QString& text);
    bool isReading() const { return m_reading; }

Q_SIGNALS:
    void opened(const QString& path);

private:
    /// A file, or else pasted text.
    struct Request {
        QString path;
        std::shared_ptr<const std::string> pasted;
        ReadOptions options;

        QString name() const;
        ReadAttempt attempt() const;
    };
    using Receiver = void (FileOpener::*)(const Request&, ReadAttempt&);

    void read(const Request& request, Receiver receive);
    void stop();
    void conclude(const Request& request, ReadAttempt& attempt);
    void concludePaste(const Request& request, ReadAttempt& attempt);
    void preview(const Request& request, ReadAttempt& attempt);
    bool take(const Request& request, ReadResult& read);
    void report(const Request& request, const ReadAttempt& attempt);

    MainWindow& m_window;
    ReadingProgress* m_progress;
    QPointer<ImportDialog> m_dialog;
    bool m_reading = false;
    BackgroundTask m_task;
};

} // namespace schedex
