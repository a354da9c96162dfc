#include "app/studio/viewer/view_controls.h"

#include "app/studio/appearance/qt_text.h"
#include "app/studio/widgets/choice_menu.h"
#include "app/studio/widgets/palette_icon.h"
#include "core/codec/registry.h"

#include <QToolButton>

namespace weft::studio {
namespace {

/// The key of "automatic" among levels and filters.
constexpr int kAutomatic = -1;

template <typename Enum>
QVariant keyOf(Enum value)
{
    return static_cast<int>(value);
}

template <typename Value>
std::optional<Value> unlessAutomatic(const ChoiceMenu* menu)
{
    const int key = menu->key().toInt();
    return key == kAutomatic ? std::nullopt : std::optional(static_cast<Value>(key));
}

QString percent(double zoom)
{
    return ViewControls::tr("%1%").arg(zoom * 100, 0, 'f', zoom < 0.1 ? 1 : 0);
}

} // namespace

ViewControls::ViewControls(QWidget* parent) : QToolBar(parent)
{
    setAccessibleName(tr("View controls"));
    setIconSize({18, 18});
    buildComparison();
    addSeparator();
    buildScene();
    buildChannels();
    buildSampling();
    addSeparator();
    buildZoom();
    listChoicesFor({}, {}, true);
    connect(this, &ViewControls::changed, this, &ViewControls::enableWhatApplies);
}

ChoiceMenu* ViewControls::addChoice(const QString& name, const QString& title)
{
    auto* menu = new ChoiceMenu(name, title, this);
    m_menuActions.append(menu->menuAction());
    connect(menu, &ChoiceMenu::chosen, this, &ViewControls::changed);
    return menu;
}

QAction* ViewControls::addCommand(QMenu* menu, const QString& name, const QString& label, const QKeySequence& shortcut)
{
    auto* action = new QAction(label, this);
    action->setObjectName(name);
    action->setShortcut(shortcut);
    if (menu != nullptr) {
        menu->addAction(action);
    } else {
        m_menuActions.append(action);
    }
    return action;
}

QAction* ViewControls::addSwitch(QMenu* menu, const QString& name, const QString& label, const QKeySequence& shortcut,
                                 bool on)
{
    QAction* action = addCommand(menu, name, label, shortcut);
    action->setCheckable(true);
    action->setChecked(on);
    connect(action, &QAction::toggled, this, &ViewControls::changed);
    return action;
}

void ViewControls::addIconButton(QAction* action, const QString& icon)
{
    action->setIcon(paletteIcon(":/icons/" + icon + ".svg"));
    action->setIconVisibleInMenu(false);
    action->setToolTip(QString("%1 (%2)").arg(action->text(), action->shortcut().toString(QKeySequence::NativeText)));
    addAction(action);
    widgetForAction(action)->setFocusPolicy(Qt::TabFocus);
    widgetForAction(action)->setAccessibleName(action->text());
}

void ViewControls::buildComparison()
{
    m_comparison = addChoice("comparison", tr("Compare"));
    m_comparison->setItems({{keyOf(Comparison::Split), tr("Split"), {}, Qt::Key_1},
                            {keyOf(Comparison::SideBySide), tr("Side by Side"), {}, Qt::Key_2},
                            {keyOf(Comparison::Flip), tr("One at a Time"), {}, Qt::Key_3},
                            {keyOf(Comparison::Difference), tr("Difference Heat Map"), {}, Qt::Key_4},
                            {keyOf(Comparison::VisibleError), tr("Visible Error"), {}, Qt::Key_V}});
    const QStringList icons{"split", "side-by-side", "flip", "difference", "visible-error"};
    for (qsizetype i = 0; i < icons.size(); ++i) {
        addIconButton(m_comparison->itemActions().at(i), icons[i]);
    }
    connect(m_comparison, &ChoiceMenu::chosen, this, [this] { m_splitSetAside = false; });
    connect(m_comparison, &ChoiceMenu::chosen, this, &ViewControls::toggleVisibleError);
    m_comparison->addSeparator();
    connect(addCommand(m_comparison, "flip", tr("Flip Between A and B"), Qt::Key_X), &QAction::triggered, this,
            &ViewControls::flip);
    QAction* worst = addCommand(m_comparison, "next-worst", tr("Next Worst Place"), Qt::Key_W);
    connect(worst, &QAction::triggered, this, [this] { emit worstPlaceStepped(1); });
    connect(addCommand(m_comparison, "previous-worst", tr("Previous Worst Place"), Qt::SHIFT | Qt::Key_W),
            &QAction::triggered, this, [this] { emit worstPlaceStepped(-1); });
    addIconButton(worst, "worst-place");
    m_painting = addSwitch(nullptr, "paint-importance", tr("Paint Importance"), Qt::Key_I, false);
    connect(m_painting, &QAction::triggered, this, &ViewControls::showTexels);
    addIconButton(m_painting, "brush");
}

void ViewControls::toggleVisibleError()
{
    const bool showsError = m_comparison->key() == keyOf(Comparison::VisibleError);
    if (std::exchange(m_showedError, showsError) && showsError) {
        m_comparison->choose(m_beforeError);
    } else if (!showsError) {
        m_beforeError = m_comparison->key();
    }
}

void ViewControls::flip()
{
    m_flipSide = m_comparison->key() == keyOf(Comparison::Flip) ? 1 - m_flipSide : 0;
    m_comparison->choose(keyOf(Comparison::Flip));
}

void ViewControls::buildScene()
{
    m_scene = addChoice("scene", tr("Scene"));
    m_scene->addSeparator();
    m_material = addSwitch(m_scene, "material", tr("Whole Material Under Light"), Qt::Key_L, ViewOptions().material);
    m_moving = addSwitch(m_scene, "moving", tr("Keep Moving"), Qt::Key_M, ViewOptions().moving);
    m_greenDown = addSwitch(m_scene, "green-down", tr("Normal Map's Green Points Down (DirectX)"), {}, false);
    m_scene->addSeparator();
    connect(addCommand(m_scene, "load-model", tr("Load Model…"), {}), &QAction::triggered, this,
            &ViewControls::modelWanted);
    connect(addCommand(m_scene, "load-environment", tr("Load Environment…"), {}), &QAction::triggered, this,
            &ViewControls::environmentWanted);
    connect(m_material, &QAction::triggered, this, [this](bool on) {
        if (const gpu::Scene scene = options().scene; on && (scene == gpu::Scene::Flat || showsSurroundings(scene))) {
            m_scene->choose(keyOf(m_hasModel ? gpu::Scene::Model : gpu::Scene::Sphere));
        }
    });
    connect(m_scene, &ChoiceMenu::chosen, this, [this] {
        if (m_scene->wantedKey() == keyOf(gpu::Scene::Flat)) {
            m_material->setChecked(false);
        } else {
            m_painting->setChecked(false);
        }
    });
    addWidget(m_scene->makeButton());
    addIconButton(m_material, "material");
}

void ViewControls::listScenes(const ViewContent& content)
{
    using gpu::Scene;
    std::vector<ChoiceMenu::Item> scenes{{keyOf(Scene::Flat), tr("Flat Image"), "2D", Qt::Key_5},
                                         {keyOf(Scene::Cube), tr("Cube"), {}, Qt::Key_6},
                                         {keyOf(Scene::Tunnel), tr("Tunnel"), {}, Qt::Key_7},
                                         {keyOf(Scene::Plane), tr("Receding Plane"), tr("Plane"), Qt::Key_8},
                                         {keyOf(Scene::Sphere), tr("Lit Sphere"), tr("Sphere"), Qt::Key_9}};
    if (m_hasModel) {
        scenes.push_back({keyOf(Scene::Model), tr("Loaded Model"), tr("Model"), Qt::Key_D});
    }
    if (content.shape.faces == kCubeFaces || content.shape.size.width == 2 * content.shape.size.height) {
        scenes.push_back({keyOf(Scene::LookAround), tr("Look Around"), tr("Around"), Qt::Key_U});
        scenes.push_back({keyOf(Scene::MirrorBall), tr("Mirror Ball"), tr("Ball"), Qt::Key_Y});
    }
    m_scene->setItems(scenes);
}

void ViewControls::listSlices(const Shape& shape)
{
    m_sliceButton->setVisible(shape.slices() > 1);
    m_slice->menuAction()->setEnabled(shape.slices() > 1);
    const Shape listed{.layers = shape.layers, .faces = shape.faces};
    if (std::exchange(m_listedShape, listed) == listed) {
        return;
    }
    const QStringList faces{"+X", "−X", "+Y", "−Y", "+Z", "−Z"};
    std::vector<ChoiceMenu::Item> slices;
    for (int slice = 0; slice < shape.slices(); ++slice) {
        QStringList words;
        if (shape.layers > 1) {
            words << tr("Layer %1").arg(slice / shape.faces);
        }
        if (shape.faces > 1) {
            words << faces.at(slice % shape.faces);
        }
        slices.push_back({slice, words.join(' ')});
    }
    m_slice->setItems(slices);
}

void ViewControls::showModel()
{
    m_hasModel = true;
    m_material->setChecked(true);
    m_scene->choose(keyOf(gpu::Scene::Model));
}

void ViewControls::showTexels()
{
    m_scene->choose(keyOf(gpu::Scene::Flat));
    m_level->choose(kAutomatic);
}

void ViewControls::clearOverlay()
{
    m_overlay->choose(QString());
}

void ViewControls::buildChannels()
{
    using gpu::ChannelView;
    m_channels = addChoice("channels", tr("Channels"));
    m_channels->setItems({{keyOf(ChannelView::All), tr("All Channels"), "RGBA", Qt::Key_C},
                          {keyOf(ChannelView::Rgb), tr("Without Alpha"), "RGB", Qt::SHIFT | Qt::Key_C},
                          {keyOf(ChannelView::Red), tr("Red"), {}, Qt::Key_R},
                          {keyOf(ChannelView::Green), tr("Green"), {}, Qt::Key_G},
                          {keyOf(ChannelView::Blue), tr("Blue"), {}, Qt::Key_B},
                          {keyOf(ChannelView::Alpha), tr("Alpha"), {}, Qt::Key_A}});
    m_channels->addSeparator();
    m_alphaTest = addSwitch(m_channels, "alpha-test", tr("Apply the Alpha Cut-off"), Qt::SHIFT | Qt::Key_A,
                            ViewOptions().alphaTest);
    connect(addCommand(m_channels, "brighter", tr("Raise Exposure"), Qt::Key_E), &QAction::triggered, this,
            [this] { emit exposureStepped(1); });
    connect(addCommand(m_channels, "darker", tr("Lower Exposure"), Qt::SHIFT | Qt::Key_E), &QAction::triggered, this,
            [this] { emit exposureStepped(-1); });
    addWidget(m_channels->makeButton());
}

void ViewControls::buildSampling()
{
    using gpu::Filter;
    m_level = addChoice("level", tr("Mip Level"));
    m_level->addSeparator();
    connect(addCommand(m_level, "larger-level", tr("Larger Level"), Qt::Key_Comma), &QAction::triggered, this,
            [this] { m_level->step(-1); });
    connect(addCommand(m_level, "smaller-level", tr("Smaller Level"), Qt::Key_Period), &QAction::triggered, this,
            [this] { m_level->step(1); });
    addWidget(m_level->makeButton());

    m_slice = addChoice("slice", tr("Layer and Face"));
    m_slice->addSeparator();
    connect(addCommand(m_slice, "previous-slice", tr("Previous Layer or Face"), Qt::Key_BracketLeft),
            &QAction::triggered, this, [this] { m_slice->step(-1); });
    connect(addCommand(m_slice, "next-slice", tr("Next Layer or Face"), Qt::Key_BracketRight), &QAction::triggered,
            this, [this] { m_slice->step(1); });
    m_sliceButton = addWidget(m_slice->makeButton());

    m_filter = addChoice("filter", tr("Filter"));
    m_filter->setItems(
        {{kAutomatic, tr("Automatic"), tr("Filter"), {}, tr("Sharp texels when magnified, and otherwise trilinear")},
         {keyOf(Filter::Nearest), tr("Nearest")},
         {keyOf(Filter::Bilinear), tr("Bilinear")},
         {keyOf(Filter::Trilinear), tr("Trilinear")}});
    m_filter->addSeparator();
    connect(addCommand(m_filter, "next-filter", tr("Next Filter"), Qt::Key_N), &QAction::triggered, this,
            [this] { m_filter->step(1); });
    addWidget(m_filter->makeButton());

    m_overlay = addChoice("overlay", tr("Overlay"));
    m_overlay->addSeparator();
    connect(addCommand(m_overlay, "next-overlay", tr("Next Overlay"), Qt::Key_O), &QAction::triggered, this,
            [this] { m_overlay->step(1); });
    connect(m_overlay, &ChoiceMenu::chosen, this, &ViewControls::makeRoomForOverlay);
    addWidget(m_overlay->makeButton());
}

void ViewControls::makeRoomForOverlay()
{
    const ViewOptions chosen = options();
    if (!chosen.overlay.empty() && chosen.comparison == Comparison::Split && chosen.scene == gpu::Scene::Flat) {
        m_comparison->choose(keyOf(Comparison::SideBySide));
        m_splitSetAside = true;
    } else if (chosen.overlay.empty() && m_splitSetAside) {
        m_comparison->choose(keyOf(Comparison::Split));
    }
}

void ViewControls::buildZoom()
{
    auto* menu = new QMenu(tr("Zoom"), this);
    menu->setObjectName("zoom");
    m_menuActions.append(menu->menuAction());
    QAction* zoomIn = addCommand(menu, "zoom-in", tr("Zoom In"), {});
    zoomIn->setShortcuts({Qt::Key_Plus, Qt::Key_Equal});
    connect(zoomIn, &QAction::triggered, this, [this] { emit zoomStepped(1); });
    connect(addCommand(menu, "zoom-out", tr("Zoom Out"), Qt::Key_Minus), &QAction::triggered, this,
            [this] { emit zoomStepped(-1); });
    connect(addCommand(menu, "fit", tr("Fit"), Qt::Key_F), &QAction::triggered, this, &ViewControls::fitChosen);
    menu->addSeparator();
    for (const int zoom : {1, 2, 4, 8, 16}) {
        const QKeySequence shortcut = zoom == 1 ? QKeySequence(Qt::Key_0) : QKeySequence();
        connect(addCommand(menu, QString("zoom-%1").arg(zoom), percent(zoom), shortcut), &QAction::triggered, this,
                [this, zoom] { emit zoomChosen(zoom); });
    }

    m_grid = addSwitch(nullptr, "grid", tr("Pixel Grid When Zoomed In"), Qt::Key_P, ViewOptions().grid);
    addIconButton(m_grid, "grid");
    m_tiled = addSwitch(nullptr, "tiled", tr("Tile 3×3"), Qt::Key_T, ViewOptions().tiled);
    addIconButton(m_tiled, "tiles");
    m_zoomButton = makeMenuButton(menu);
    addWidget(m_zoomButton);
}

void ViewControls::listChoicesFor(const gpu::Sides& sides, const ViewContent& content, bool canDraw3d)
{
    std::vector<ChoiceMenu::Item> levels{
        {kAutomatic, tr("Automatic"), tr("Mip"), {}, tr("The level that a game would use at this size on screen")}};
    std::vector<ChoiceMenu::Item> overlays{{QString(), tr("No Overlay"), tr("Overlay")}};
    for (const gpu::Side& side : sides) {
        for (auto level = static_cast<int>(levels.size()) - 1; !side.empty() && level < side.info().levels; ++level) {
            const Size size = side.info().size.atLevel(level);
            levels.push_back(
                {level, tr("Level %1: %2×%3").arg(level).arg(size.width).arg(size.height), tr("Mip %1").arg(level)});
        }
        if (const PackedTexture* packed = side.texture.packed()) {
            for (const OverlayDescription& overlay : codecOf(*packed).description().overlays) {
                const QVariant key = QString::fromStdString(overlay.key);
                if (std::ranges::count(overlays, key, &ChoiceMenu::Item::key) == 0) {
                    overlays.push_back({key, toQString(overlay.label), {}, {}, toQString(overlay.help)});
                }
            }
        }
    }
    m_level->setItems(levels);
    m_overlay->setItems(overlays);
    m_canDraw3d = canDraw3d;
    const QSignalBlocker quiet(this);
    listScenes(content);
    listSlices(content.shape);
    m_material->setEnabled(content.hasMaterial && canDraw3d);
    m_alphaTest->setEnabled(content.alphaCutoff.has_value());
    m_painting->setEnabled(content.paintable);
    if (options().overlay.empty()) {
        // An overlay that has gone with its codec does not come back with it.
        clearOverlay();
    }
    if (!canDraw3d) {
        m_scene->choose(keyOf(gpu::Scene::Flat));
    }
    enableWhatApplies();
}

void ViewControls::enableWhatApplies()
{
    const ViewOptions chosen = options();
    const bool flat = chosen.scene == gpu::Scene::Flat;
    m_scene->menuAction()->setEnabled(m_canDraw3d);
    m_overlay->menuAction()->setEnabled(m_overlay->itemActions().size() > 1 &&
                                        chosen.comparison != Comparison::Difference);
    m_grid->setEnabled(flat);
    m_tiled->setEnabled(flat);
    m_moving->setEnabled(!flat);
    m_greenDown->setEnabled(chosen.scene == gpu::Scene::Sphere || chosen.scene == gpu::Scene::Model || chosen.material);
}

ViewOptions ViewControls::options() const
{
    return {.comparison = static_cast<Comparison>(m_comparison->key().toInt()),
            .flipSide = m_flipSide,
            .scene = static_cast<gpu::Scene>(m_scene->key().toInt()),
            .channels = static_cast<gpu::ChannelView>(m_channels->key().toInt()),
            .filter = unlessAutomatic<gpu::Filter>(m_filter),
            .level = unlessAutomatic<int>(m_level),
            .overlay = m_overlay->key().toString().toStdString(),
            .grid = m_grid->isChecked(),
            .tiled = m_tiled->isChecked(),
            .moving = m_moving->isChecked(),
            .greenDown = m_greenDown->isChecked(),
            .material = m_material->isChecked() && m_material->isEnabled(),
            .alphaTest = m_alphaTest->isChecked(),
            .painting = m_painting->isChecked() && m_painting->isEnabled(),
            .slice = m_slice->key().toInt()};
}

void ViewControls::showZoom(double zoom)
{
    m_zoomButton->setText(percent(zoom));
}

} // namespace weft::studio
