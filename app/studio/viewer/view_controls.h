#pragma once

#include "app/studio/viewer/side_choice.h"
#include "app/studio/viewer/view_options.h"

#include <QToolBar>

class QToolButton;

namespace weft::studio {

class ChoiceMenu;

/// The view's toolbar, and the same choices as menus with their shortcuts.
class ViewControls : public QToolBar {
    Q_OBJECT

public:
    explicit ViewControls(QWidget* parent = nullptr);

    /// Without the gain, which the heat map's legend holds.
    [[nodiscard]] ViewOptions options() const;
    [[nodiscard]] QList<QAction*> menuActions() const { return m_menuActions; }

    /// Offers the scenes, levels, slices and overlays that these have. It does not emit changed().
    void listChoicesFor(const gpu::Sides& sides, const ViewContent& content, bool canDraw3d);
    void clearOverlay();
    /// Turns to the flat scene, with level 0 when the view is magnified.
    void showTexels();
    /// Offers the scene of a loaded model from now on, and turns to it.
    void showModel();
    void showZoom(double zoom);
    /// Shows one side at a time, starting with A, or else the other side.
    void flip();

signals:
    void changed();
    void zoomChosen(double zoom);
    void zoomStepped(int direction);
    void fitChosen();
    void exposureStepped(int direction);
    void worstPlaceStepped(int direction);
    void environmentWanted();
    void modelWanted();

private:
    ChoiceMenu* addChoice(const QString& name, const QString& title);
    QAction* addCommand(QMenu* menu, const QString& name, const QString& label, const QKeySequence& shortcut);
    QAction* addSwitch(QMenu* menu, const QString& name, const QString& label, const QKeySequence& shortcut, bool on);
    void addIconButton(QAction* action, const QString& icon);
    void buildComparison();
    void buildScene();
    void buildChannels();
    void buildSampling();
    void buildZoom();
    /// A split would hide half of an overlay, so the sides stand beside each other until it is taken off.
    void makeRoomForOverlay();
    void listScenes(const ViewContent& content);
    void listSlices(const Shape& shape);
    void enableWhatApplies();
    /// Choosing the visible error while it is on show goes back to the view before it.
    void toggleVisibleError();

    QList<QAction*> m_menuActions;
    ChoiceMenu* m_comparison = nullptr;
    ChoiceMenu* m_scene = nullptr;
    ChoiceMenu* m_channels = nullptr;
    ChoiceMenu* m_level = nullptr;
    ChoiceMenu* m_slice = nullptr;
    QAction* m_sliceButton = nullptr;
    ChoiceMenu* m_filter = nullptr;
    ChoiceMenu* m_overlay = nullptr;
    QAction* m_grid = nullptr;
    QAction* m_tiled = nullptr;
    QAction* m_moving = nullptr;
    QAction* m_greenDown = nullptr;
    QAction* m_material = nullptr;
    QAction* m_alphaTest = nullptr;
    QAction* m_painting = nullptr;
    QToolButton* m_zoomButton = nullptr;
    int m_flipSide = 1;
    bool m_splitSetAside = false;
    bool m_showedError = false;
    QVariant m_beforeError;
    bool m_canDraw3d = true;
    bool m_hasModel = false;
    Shape m_listedShape;
};

} // namespace weft::studio
