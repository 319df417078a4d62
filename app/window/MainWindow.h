#pragma once

#include "app/window/Document.h"
#include "widgets/document/JobFocus.h"

#include <QMainWindow>

class QActionGroup;
class QStackedWidget;

namespace schedex {

class ExploreTab;
class FileActions;
class NoticeBar;

/// A section of a menu that a feature adds its actions to.
enum class MenuPlace { New, Open, Save, Export, Close, Undo, Edit, Chart, View, Play, Examples, Tools, Help };

/// The frame: one document, the tabs that show it, the menus, and a bar for notices. Features install themselves
/// into it.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Document& document() { return m_document; }
    JobFocus& focus() { return m_focus; }
    NoticeBar& notices() const { return *m_notices; }
    ExploreTab& explore() const { return *m_explore; }
    FileActions& files() const { return *m_files; }

    void addTab(QWidget* tab, const QString& title);
    void showTab(QWidget* tab);
    QWidget* currentTab() const;
    void addToMenu(MenuPlace place, QAction* action);
    /// Makes an action of the window, and adds it to the menu.
    QAction* addCommand(MenuPlace place, const QString& text, const QList<QKeySequence>& keys,
                        const std::function<void()>& run);

    /// Makes this the document, once unsaved work has been dealt with. False if the user cancelled.
    bool open(InstanceFile file, Origin origin);

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void makeMenus();
    void showTitle();

    Document m_document;
    JobFocus m_focus;
    NoticeBar* m_notices;
    QStackedWidget* m_tabs;
    QActionGroup* m_tabActions;
    ExploreTab* m_explore;
    FileActions* m_files = nullptr;
    /// Each place's menu, and the separator that ends its section.
    std::map<MenuPlace, std::pair<QMenu*, QAction*>> m_places;
};

/// A new window that deletes itself when closed.
MainWindow* openNewWindow();

} // namespace schedex
