#include "app/studio/viewer/view_panel.h"

#include "app/studio/appearance/qt_text.h"
#include "app/studio/appearance/wording.h"
#include "app/studio/viewer/canvas.h"
#include "app/studio/viewer/captions.h"
#include "app/studio/viewer/error_analyser.h"
#include "app/studio/viewer/view_controls.h"
#include "app/studio/widgets/choice_menu.h"
#include "app/studio/widgets/controls.h"
#include "gpu/view/preview_thread.h"

#include <QBoxLayout>

namespace weft::studio {
namespace {

/// A frame that takes longer is announced.
constexpr std::chrono::milliseconds kPatience{400};
constexpr std::chrono::milliseconds kLitMeasurementInterval{700};
constexpr std::chrono::milliseconds kMotionInterval{16};
constexpr double kRadiansPerSecond = 0.35;

QString noticeFor(const gpu::Frame& frame)
{
    if (!frame.failure.empty()) {
        return ViewPanel::tr("The texture cannot be shown: %1.").arg(toQString(frame.failure));
    }
    QStringList lines;
    for (const Text& reason : frame.reasonsForCpuDecode) {
        lines.append((frame.software ? ViewPanel::tr("Showing the CPU's decode, without 3D scenes: %1.")
                                     : ViewPanel::tr("Showing the CPU's decode: %1."))
                         .arg(toQString(reason)));
    }
    lines.removeDuplicates();
    return lines.join('\n');
}

/// Only the overlay decides which textures a window needs, so moving the camera asks for nothing.
gpu::FrameRequest texturesFor(const gpu::FrameRequest& request)
{
    const gpu::ViewSettings& view = request.view;
    return {.sides = request.sides,
            .view = {.level = view.overlay.empty() ? std::nullopt : view.level, .overlay = view.overlay},
            .texturesOnly = true};
}

} // namespace

ViewPanel::ViewPanel(QWidget* parent)
    : QWidget(parent),
      m_preview(std::make_unique<gpu::PreviewThread>()),
      m_controls(new ViewControls),
      m_canvas(new Canvas(m_preview->sharesWithWindows())),
      m_captions(new Captions(m_canvas)),
      m_notice(makeLabel("notice", "warning")),
      m_analyser(std::make_unique<ErrorAnalyser>()),
      m_direct(m_preview->sharesWithWindows())
{
    setFocusProxy(m_canvas);
    m_notice->setMargin(4);
    m_notice->hide();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_controls);
    column->addWidget(m_canvas, 1);
    column->addWidget(m_notice);
    // The shortcuts then work whether or not the actions are put in a menu bar.
    addActions(menuActions());

    m_patience.setSingleShot(true);
    m_patience.setInterval(kPatience);
    m_patience.callOnTimeout(this, [this] {
        m_overdue = true;
        describe();
    });
    m_litMeasurement.setSingleShot(true);
    m_litMeasurement.setInterval(kLitMeasurementInterval);
    m_litMeasurement.callOnTimeout(this, &ViewPanel::measureLitPictures);
    m_motion.setInterval(kMotionInterval);
    m_motion.callOnTimeout(this, &ViewPanel::advanceMotion);
    connect(m_preview.get(), &gpu::PreviewThread::frameDrawn, this, &ViewPanel::showFrame);
    connect(m_preview.get(), &gpu::PreviewThread::texelRead, this, &ViewPanel::showValues);
    connect(m_analyser.get(), &ErrorAnalyser::changed, this, &ViewPanel::showErrors);
    connectControls();
    applyControls();
}

ViewPanel::~ViewPanel()
{
    // The canvas lets go of its resident textures while the thread that frees them still runs.
    delete m_canvas;
}

void ViewPanel::connectControls()
{
    const auto chosen = [this] {
        applyControls();
        emit choicesChanged();
    };
    connect(m_controls, &ViewControls::changed, this, chosen);
    for (int side = 0; side < 2; ++side) {
        connect(&m_captions->sideMenu(side), &ChoiceMenu::chosen, this, chosen);
    }
    connect(m_controls, &ViewControls::fitChosen, m_canvas, &Canvas::fit);
    connect(m_controls, &ViewControls::zoomChosen, m_canvas, &Canvas::setZoom);
    connect(m_controls, &ViewControls::zoomStepped, m_canvas, &Canvas::stepZoom);
    connect(m_controls, &ViewControls::exposureStepped, m_captions, &Captions::stepExposure);
    connect(m_controls, &ViewControls::worstPlaceStepped, this, &ViewPanel::stepWorstPlace);
    connect(m_controls, &ViewControls::environmentWanted, this, &ViewPanel::environmentWanted);
    connect(m_controls, &ViewControls::modelWanted, this, &ViewPanel::modelWanted);
    connect(m_captions, &Captions::changed, this, &ViewPanel::applyControls);
    connect(m_captions, &Captions::flipClicked, m_controls, &ViewControls::flip);
    connect(m_captions, &Captions::clearImportanceClicked, this, [this] { emit importancePainted(nullptr); });
    connect(m_canvas, &Canvas::changed, this, &ViewPanel::requestWhatChanged);
    connect(m_canvas, &Canvas::importancePainted, this, &ViewPanel::importancePainted);
    // These two come from within a paint event.
    connect(m_canvas, &Canvas::frameTimeChanged, this, &ViewPanel::describe, Qt::QueuedConnection);
    connect(
        m_canvas, &Canvas::directDrawingFailed, this,
        [this] {
            m_direct = false;
            requestWhatChanged();
        },
        Qt::QueuedConnection);
}

QList<QAction*> ViewPanel::menuActions() const
{
    return QList{m_captions->sideMenu(0).menuAction(), m_captions->sideMenu(1).menuAction()} +
           m_controls->menuActions();
}

ViewOptions ViewPanel::options() const
{
    ViewOptions options = m_controls->options();
    options.gain = m_captions->gain();
    return options;
}

QStringList ViewPanel::chosenKeys() const
{
    return {choiceOn(0).key, choiceOn(1).key};
}

bool ViewPanel::isSettled() const
{
    return m_canvas->composition().frame.request == m_requested && !m_awaitingContent;
}

void ViewPanel::setContent(ViewContent content)
{
    if (content.original.texture != m_content.original.texture) {
        m_worstPlace = m_pendingStep = std::nullopt;
    }
    m_content = std::move(content);
    m_awaitingContent = false;
    listChoices();
    applyControls();
}

void ViewPanel::awaitContent()
{
    if (!std::exchange(m_awaitingContent, true)) {
        m_content.paintable = false;
        m_patience.start();
        applyControls();
    }
}

void ViewPanel::resetSides()
{
    m_controls->clearOverlay();
    for (int side = 0; side < 2; ++side) {
        m_captions->sideMenu(side).choose({});
    }
}

void ViewPanel::showOnA(const QString& key)
{
    m_captions->sideMenu(0).choose(key);
}

void ViewPanel::setEnvironment(std::shared_ptr<const gpu::Environment> environment)
{
    m_canvas->setEnvironment(std::move(environment));
}

void ViewPanel::setMesh(std::shared_ptr<const gpu::Mesh> mesh)
{
    m_canvas->setMesh(std::move(mesh));
}

void ViewPanel::showModel()
{
    m_controls->showModel();
}

void ViewPanel::listChoices()
{
    const bool hasOriginal = !m_content.original.empty();
    m_choices = m_content.encodes;
    if (hasOriginal) {
        m_choices.insert(m_choices.begin(), {QString(""), tr("Original"), m_content.original});
    }
    for (SideChoice& choice : m_choices) {
        choice.label = choice.draft ? tr("%1 (draft)").arg(choice.label) : choice.label;
    }
    // B starts on the first encode, and A on the first of the rest. A lone texture takes just one side.
    const std::size_t firstEncode = hasOriginal ? 1 : 0;
    const std::array<std::size_t, 2> usual{1 - firstEncode, firstEncode};
    for (int side = 0; side < 2; ++side) {
        std::vector<ChoiceMenu::Item> items;
        QVariant fallback;
        if (usual.at(side) < m_choices.size()) {
            fallback = m_choices[usual.at(side)].key;
            for (const SideChoice& choice : m_choices) {
                items.push_back({choice.key, choice.current ? tr("Current: %1").arg(choice.label) : choice.label,
                                 QString("%1: %2").arg(side == 0 ? "A" : "B", choice.label)});
            }
        }
        m_captions->sideMenu(side).setItems(items, fallback);
        m_captions->sideMenu(side).menuAction()->setEnabled(!items.empty());
    }
}

SideChoice ViewPanel::choiceOn(int side) const
{
    const QVariant key = m_captions->sideMenu(side).key();
    const auto choice = std::ranges::find(m_choices, key.toString(), &SideChoice::key);
    return key.isValid() && choice != m_choices.end() ? *choice : SideChoice();
}

void ViewPanel::applyControls()
{
    const gpu::Sides sides{choiceOn(0).side, choiceOn(1).side};
    if (m_software != sides) {
        m_software.reset();
    }
    m_controls->listChoicesFor(sides, m_content, m_preview->hasOpenGl() && !m_software);
    const ViewOptions chosen = options();
    if (chosen.scene == gpu::Scene::Flat || !chosen.moving || m_choices.empty()) {
        m_motion.stop();
    } else if (!m_motion.isActive()) {
        m_sinceMotion.start();
        m_motion.start();
    }
    const bool wantsErrors = chosen.comparison == Comparison::VisibleError || m_worstPlace || m_pendingStep;
    m_analyser->analyse(m_content.original.texture, wantsErrors ? sides[1].texture : gpu::ViewTexture());
    if (sides != m_canvas->composition().sides) {
        m_analyser->forgetPictures();
    }

    gpu::ToneMapping tone = m_content.tone;
    tone.exposure *= std::exp2(m_captions->exposure());
    tone.softHighlights = m_captions->softHighlights();
    m_canvas->setBrush(m_content.importance, m_captions->brushPaint(), m_captions->brushRadius());
    m_canvas->setView(sides, chosen, tone, chosen.alphaTest ? m_content.alphaCutoff : std::nullopt);
    showErrors();
}

void ViewPanel::requestWhatChanged()
{
    const Composition& view = m_canvas->composition();
    const gpu::FrameRequest whole = view.request();
    if (gpu::FrameRequest request = m_direct && !m_software ? texturesFor(whole) : whole; request != m_requested) {
        m_requested = std::move(request);
        m_preview->requestFrame(m_requested);
        if (!m_patience.isActive()) {
            m_patience.start();
        }
    }
    std::optional<gpu::TexelRequest> inspected;
    if (const std::optional<Point> texel = m_canvas->inspectedTexel()) {
        inspected = {view.sides, *texel, view.texelLevel(), whole.view.overlay};
    }
    if (inspected != std::exchange(m_inspected, inspected)) {
        if (inspected) {
            m_preview->requestTexel(*inspected);
        } else {
            emit texelProbed({});
        }
    }
    if (view.showsMaterial() && !m_litMeasurement.isActive()) {
        m_litMeasurement.start();
    }
    m_controls->showZoom(view.options.scene == gpu::Scene::Flat ? view.camera.zoom() : view.pose.magnification);
    describe();
}

void ViewPanel::showFrame(const gpu::Frame& frame)
{
    if (frame.software && !m_software && frame.request.sides == m_requested.sides) {
        m_software = frame.request.sides;
        applyControls();
    }
    if (!frame.software || (frame.request.view.scene == gpu::Scene::Flat && !frame.request.texturesOnly)) {
        m_canvas->setFrame(frame);
    }
    m_notice->setText(noticeFor(frame));
    m_notice->setVisible(!m_notice->text().isEmpty());
    m_overdue = m_overdue && m_awaitingContent;
    describe();
    if (isSettled()) {
        m_patience.stop();
    } else {
        m_patience.start();
    }
}

void ViewPanel::showValues(const gpu::TexelRequest& request, const gpu::TexelValues& values)
{
    if (m_inspected && request.sides == m_inspected->sides) {
        emit texelProbed(
            {request.texel, request.level, {choiceOn(0).label, choiceOn(1).label}, values, m_content.tone.errorFloor});
    }
}

void ViewPanel::showErrors()
{
    const VisibleErrors* errors = m_analyser->errors();
    m_canvas->setErrorPicture(errors != nullptr ? errors->picture : QImage());
    if (m_pendingStep && !m_analyser->isBusy()) {
        const int step = *std::exchange(m_pendingStep, std::nullopt);
        if (const int count = errors != nullptr ? static_cast<int>(errors->worstPlaces.size()) : 0; count > 0) {
            m_worstPlace = m_worstPlace ? (*m_worstPlace + step + count) % count : 0;
            m_canvas->lookAt(errors->worstPlaces[*m_worstPlace].texel);
        }
    }
    describe();
}

void ViewPanel::stepWorstPlace(int direction)
{
    m_pendingStep = direction;
    m_controls->showTexels();
    applyControls();
}

void ViewPanel::measureLitPictures()
{
    const Composition& view = m_canvas->composition();
    if (!view.showsMaterial() || !view.comparison() || view.comparison() == Comparison::Difference) {
        return;
    }
    if (view.frame.request.sides != view.sides || view.frame.request.differenceGain) {
        m_litMeasurement.start();
    } else if (const std::array pictures{m_canvas->picture(0), m_canvas->picture(1)};
               !pictures[0].isNull() && pictures[0].size() == pictures[1].size()) {
        m_analyser->comparePictures(pictures[0], pictures[1]);
    }
}

void ViewPanel::advanceMotion()
{
    if (isSettled() && m_canvas->isVisible() && !window()->isMinimized()) {
        const double seconds = std::min(static_cast<double>(m_sinceMotion.restart()) / 1000, 0.5);
        m_canvas->turnScene(seconds * kRadiansPerSecond);
    }
}

void ViewPanel::describe()
{
    const Composition& view = m_canvas->composition();
    const VisibleErrors* errors = m_analyser->errors();
    QString finding;
    if (m_overdue) {
        finding = tr("Preparing the picture…");
    } else if (m_analyser->isBusy()) {
        finding = tr("Measuring the visible error…");
    } else if (const auto lit = m_analyser->pictureDistance(); lit && view.showsMaterial()) {
        finding = tr("Visible error under this light: %1").arg(distanceWords(*lit));
    } else if (errors != nullptr && m_worstPlace && *m_worstPlace < std::ssize(errors->worstPlaces) &&
               view.markedTexel == errors->worstPlaces[*m_worstPlace].texel) {
        finding = tr("Worst place %1 of %2: %3")
                      .arg(*m_worstPlace + 1)
                      .arg(errors->worstPlaces.size())
                      .arg(distanceWords(errors->worstPlaces[*m_worstPlace].distance));
    }
    m_captions->describe(view, finding, m_content.allowedDistance);
}

} // namespace weft::studio
