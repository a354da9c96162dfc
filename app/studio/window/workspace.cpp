#include "app/studio/window/workspace.h"

#include "app/studio/plots/curves_panel.h"
#include "app/studio/plots/statistics_panel.h"
#include "app/studio/project/project_page.h"
#include "app/studio/project/texture_panel.h"
#include "app/studio/settings/settings_panel.h"
#include "app/studio/viewer/texel_inspector.h"
#include "app/studio/viewer/texture_page.h"
#include "app/studio/viewer/view_panel.h"
#include "app/studio/window/actions.h"

#include <QDockWidget>
#include <QHideEvent>
#include <QSettings>
#include <QStackedWidget>

namespace weft::studio {
namespace {

constexpr auto kLayoutKey = "window/docks";
constexpr int kLeastPageWidth = 480;
/// A lower window starts with all its height for the picture.
constexpr int kLeastHeightForCurves = 940;
/// Lower than this, curves cannot be told apart.
constexpr int kDrawerHeight = 330;

void focusFirstControl(QWidget* panel)
{
    if (panel->focusProxy() != nullptr) {
        panel->setFocus(Qt::ShortcutFocusReason);
        return;
    }
    for (QWidget* control : panel->findChildren<QWidget*>()) {
        if (control->isVisible() && control->isEnabled() && (control->focusPolicy() & Qt::TabFocus) != 0) {
            control->setFocus(Qt::ShortcutFocusReason);
            return;
        }
    }
}

} // namespace

Workspace::Workspace(Session& session, const Actions& actions)
    : m_actions(actions),
      m_pages(new QStackedWidget),
      m_projectPage(new ProjectPage(session, actions)),
      m_texturePage(new TexturePage(session, actions)),
      m_stowedLayout(QSettings().value(kLayoutKey).toByteArray())
{
    setWindowFlags(Qt::Widget);
    m_pages->addWidget(m_texturePage);
    m_pages->addWidget(m_projectPage);
    // The project's page is wide, and must not widen the window beside docks that it is about to put away.
    m_pages->setMinimumWidth(kLeastPageWidth);
    setCentralWidget(m_pages);
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    setDockNestingEnabled(true);

    auto* list = new TexturePanel(session, actions);
    auto* settings = new SettingsPanel(session);
    auto* curves = new CurvesPanel(session);
    auto* statistics = new StatisticsPanel;
    auto* inspector = new TexelInspector;
    m_textures = addPanel("texturesDock", tr("Textures"), list);
    m_settings = addPanel("settingsDock", tr("Settings"), settings);
    m_drawers = {addPanel("curvesDock", tr("Size and Quality"), curves),
                 addPanel("statisticsDock", tr("Statistics"), statistics),
                 addPanel("inspectorDock", tr("Texel"), inspector)};
    std::ranges::for_each(m_drawers, std::bind_front(&Workspace::addDrawerAction, this));
    resetLayout();
    showPage(Page::Texture);

    const auto on = [this](QAction* action, auto respond) { connect(action, &QAction::triggered, this, respond); };
    on(actions.resetLayout, [this] { resetLayout(); });
    on(actions.showProject, [this] { showPage(Page::Project); });
    on(actions.showTexture, [this] { showPage(Page::Texture); });
    on(actions.selectAll,
       [this, list] { page() == Page::Project ? m_projectPage->selectMatches() : list->selectMatches(); });
    on(actions.find, [this, list] {
        m_textures->setVisible(page() == Page::Texture);
        page() == Page::Project ? m_projectPage->focusSearch() : list->focusSearch();
    });
    connect(m_projectPage, &ProjectPage::textureActivated, actions.showTexture, &QAction::trigger);
    connect(settings, &SettingsPanel::failed, this, &Workspace::failed);
    connect(&m_texturePage->sceneFiles(), &SceneFiles::failed, this, &Workspace::failed);
    connect(m_drawers.front(), &QDockWidget::visibilityChanged, curves, &CurvesPanel::setOnShow);
    connect(&m_texturePage->view(), &ViewPanel::texelProbed, inspector, &TexelInspector::setProbe);
    auto showStatistics = [statistics, &session, shown = std::shared_ptr<const PackedTexture>()]() mutable {
        const LiveEncode& live = session.live();
        const auto texture = live.texture();
        const bool passing = live.chosen.result && live.chosen.state != ResultState::Final;
        if (!passing && std::exchange(shown, texture) != texture) {
            statistics->setTexture(texture ? std::optional(*texture) : std::nullopt);
        }
    };
    showStatistics();
    connect(&session.liveEncoder(), &LiveEncoder::changed, this, showStatistics);
}

QDockWidget* Workspace::addPanel(const char* name, const QString& title, QWidget* panel)
{
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(name);
    dock->setWidget(panel);

    auto* action = new QAction(title, this);
    action->setShortcut(QKeySequence(QString("Ctrl+%1").arg(m_dockActions.size() + 1)));
    connect(action, &QAction::triggered, dock, [this, dock] {
        openDock(dock);
        dock->activateWindow();
        focusFirstControl(dock->widget());
    });
    m_dockActions << action;
    return dock;
}

void Workspace::addDrawerAction(QDockWidget* dock)
{
    auto* action = new QAction(dock->windowTitle(), this);
    action->setObjectName(dock->objectName() + "Toggle");
    action->setCheckable(true);
    connect(dock, &QDockWidget::visibilityChanged, action, &QAction::setChecked);
    connect(action, &QAction::triggered, dock, [this, dock](bool open) { open ? openDock(dock) : dock->hide(); });
    m_drawerActions << action;
}

void Workspace::openDock(QDockWidget* dock)
{
    if (dock != m_settings) {
        showPage(Page::Texture);
    }
    const bool opensDrawer = dock->isHidden() && dockWidgetArea(dock) == Qt::BottomDockWidgetArea;
    // One of a group of tabs takes the place of the others, whose row would cost the picture more height.
    for (QDockWidget* other : opensDrawer ? tabifiedDockWidgets(dock) : QList<QDockWidget*>()) {
        other->hide();
    }
    dock->show();
    dock->raise();
    if (opensDrawer) {
        resizeDocks({dock}, {dock == m_drawers.front() ? kDrawerHeight : 2 * kDrawerHeight / 3}, Qt::Vertical);
    }
}

Workspace::Page Workspace::page() const
{
    return m_pages->currentWidget() == m_projectPage ? Page::Project : Page::Texture;
}

void Workspace::showPage(Page page)
{
    m_actions.showProject->setChecked(page == Page::Project);
    m_actions.showTexture->setChecked(page == Page::Texture);
    const bool hadFocus = m_pages->isAncestorOf(focusWidget());
    m_pages->setCurrentWidget(page == Page::Project ? static_cast<QWidget*>(m_projectPage) : m_texturePage);
    if (hadFocus) {
        m_pages->currentWidget()->setFocus();
    }
    if (!m_stowedLayout) {
        arrangeDocks(page);
    }
}

void Workspace::arrangeDocks(Page page)
{
    if (page == Page::Texture) {
        std::ranges::for_each(std::exchange(m_putAway, {}), &QWidget::show);
        return;
    }
    for (QDockWidget* dock : m_drawers + QList{m_textures}) {
        if (!dock->isHidden()) {
            dock->hide();
            m_putAway << dock;
        }
    }
}

void Workspace::resetLayout()
{
    m_putAway.clear();
    for (QDockWidget* dock : QList{m_textures, m_settings} + m_drawers) {
        dock->setFloating(false);
        addDockWidget(dock == m_textures   ? Qt::LeftDockWidgetArea
                      : dock == m_settings ? Qt::RightDockWidgetArea
                                           : Qt::BottomDockWidgetArea,
                      dock);
        dock->show();
    }
    tabifyDockWidget(m_drawers[0], m_drawers[1]);
    tabifyDockWidget(m_drawers[1], m_drawers[2]);
    for (QDockWidget* dock : m_drawers) {
        dock->setVisible(dock == m_drawers.front() && window()->height() >= kLeastHeightForCurves);
    }
    resizeDocks({m_textures, m_settings},
                {m_textures->widget()->sizeHint().width(), m_settings->widget()->sizeHint().width()}, Qt::Horizontal);
    resizeDocks({m_drawers.front()}, {kDrawerHeight}, Qt::Vertical);
    arrangeDocks(page());
}

void Workspace::saveLayout()
{
    if (m_stowedLayout) {
        QSettings().setValue(kLayoutKey, *m_stowedLayout);
        return;
    }
    arrangeDocks(Page::Texture);
    QSettings().setValue(kLayoutKey, saveState());
    arrangeDocks(page());
}

void Workspace::showEvent(QShowEvent* event)
{
    QMainWindow::showEvent(event);
    if (const auto layout = std::exchange(m_stowedLayout, std::nullopt); layout && !restoreState(*layout)) {
        resetLayout();
    }
    arrangeDocks(page());
}

void Workspace::hideEvent(QHideEvent* event)
{
    QMainWindow::hideEvent(event);
    if (!event->spontaneous() && !m_stowedLayout) {
        arrangeDocks(Page::Texture);
        m_stowedLayout = saveState();
        for (QDockWidget* dock : findChildren<QDockWidget*>()) {
            if (dock->isFloating()) {
                dock->hide();
            }
        }
    }
}

} // namespace weft::studio
