#include "app/studio/settings/target_editor.h"

#include "app/studio/appearance/theme.h"
#include "app/studio/appearance/wording.h"
#include "app/studio/widgets/controls.h"
#include "core/pipeline/request_edits.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QSlider>
#include <QStackedWidget>

namespace weft::studio {
namespace {

using Measure = Target::Measure;

/// How a measure lies along the slider. The number box reaches further than the slider does.
struct Scale {
    double first;
    double last;
    int steps;
    bool logarithmic;
    double min;
    double max;
    int decimals;
    double numberStep;
    const char* unit;

    [[nodiscard]] double rounded(double value) const
    {
        const double factor = std::pow(10, decimals);
        return std::clamp(std::round(value * factor) / factor, min, max);
    }
    [[nodiscard]] double valueAt(int step) const
    {
        const double along = static_cast<double>(step) / steps;
        return rounded(logarithmic ? first * std::pow(last / first, along) : std::lerp(first, last, along));
    }
    [[nodiscard]] int stepOf(double value) const
    {
        const double along =
            logarithmic ? std::log(value / first) / std::log(last / first) : (value - first) / (last - first);
        return static_cast<int>(std::lround(std::clamp(along, 0.0, 1.0) * steps));
    }
};

Scale scaleOf(Measure measure)
{
    switch (measure) {
    case Measure::Bpp:
        return {0.125, 16, 84, true, 0.01, 64, 2, 0.25, " bpp"};
    case Measure::Psnr:
        return {24, 56, 64, false, 10, 120, 1, 0.5, " dB"};
    default:
        return {0, 48, 48, false, 0, 255, 2, 1, ""};
    }
}

/// Where another measure starts: at what the texture has now, so that the picture hardly changes.
Target startingTarget(Measure measure, const Result* result)
{
    const Scale scale = scaleOf(measure);
    const auto near = [&](double value) { return scale.rounded(std::clamp(value, scale.first, scale.last)); };
    switch (measure) {
    case Measure::Bpp:
        return Target::bpp(result != nullptr ? near(std::ceil(result->judgedBpp * 100) / 100) : 4);
    case Measure::Psnr:
        return Target::psnr(result != nullptr && std::isfinite(result->psnr()) ? near(std::floor(result->psnr()))
                                                                               : kDefaultPsnr);
    case Measure::MaxError:
        return Target::maxError(8);
    default:
        return Target::lossless();
    }
}

/// Lets up every other button, which an exclusive group would not.
void pressOnly(QButtonGroup* group, std::optional<int> id)
{
    for (QAbstractButton* button : group->buttons()) {
        button->setChecked(group->id(button) == id);
    }
}

Target targetOf(const ProjectTexture& texture)
{
    return texture.request.target;
}

} // namespace

TargetEditor::TargetEditor(Session& session)
    : m_session(session),
      m_grades(new QButtonGroup(this)),
      m_measures(new QButtonGroup(this)),
      m_details(new QStackedWidget),
      m_alsoPsnr(new QCheckBox(tr("And at least %1, as by default").arg(psnrWords(kDefaultPsnr, 0)))),
      m_slider(new QSlider(Qt::Horizontal)),
      m_number(makeNumberBox("targetNumber", 0, 1, 2)),
      m_tune(makeComboBox("tune")),
      m_outcome(makeLabel("targetOutcome", "muted"))
{
    m_alsoPsnr->setObjectName("alsoPsnr");
    m_alsoPsnr->setToolTip(
        toolTipOf(tr("Without a target, Weft aims for both, and takes the nearest result if no codec "
                     "reaches them. High quality alone may be smaller.")));
    m_details->addWidget(new QWidget);
    m_details->addWidget(m_alsoPsnr);
    m_details->addWidget(makeAmount());
    m_details->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_tuneRow = new QWidget;
    fillTunes(m_tune);
    addFormRow(makeForm(m_tuneRow), tr("Spend on"), tuneHelp(), m_tune);
    m_outcome->setAlignment(Qt::AlignTop);
    // Room for three lines, so that the controls below stay where they are as the words change.
    m_outcome->setMinimumHeight(3 * fontMetrics().lineSpacing() + 2);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addLayout(makeGrades());
    layout->addLayout(makeMeasures());
    layout->addWidget(m_details);
    layout->addWidget(m_tuneRow);
    layout->addWidget(m_outcome);

    Document& document = session.document();
    connect(m_alsoPsnr, &QCheckBox::clicked, this,
            [this](bool on) { setTarget(on ? Target() : Target::quality(kDefaultQuality), Document::Merge::No); });
    connect(m_tune, &QComboBox::activated, this, [&document](int index) {
        document.editSelection(tr("Change Tuning"),
                               [index](Request& request) { request.tune = static_cast<Tune>(index); });
    });
    connect(&document, &Document::projectChanged, this, &TargetEditor::showTarget);
    connect(&document, &Document::selectionChanged, this, &TargetEditor::showTarget);
    connect(&session.budget(), &BudgetSearch::changed, this, &TargetEditor::showOutcome);
    connect(&session.liveEncoder(), &LiveEncoder::changed, this, &TargetEditor::showOutcome);
    showTarget();
}

QBoxLayout* TargetEditor::makeGrades()
{
    auto* row = new QHBoxLayout;
    row->setSpacing(2);
    m_grades->setExclusive(false);
    for (const Quality grade : {Quality::Low, Quality::Medium, Quality::High, Quality::Ultra}) {
        QToolButton* button = makeSegmentButton(
            QString("quality-") + nameOf(grade).data(), gradeWords(grade),
            tr("The smallest texture whose worst visible error is at most %1.").arg(decimal(distanceBound(grade), 1)) +
                ' ' + gradeMeaning(grade));
        m_grades->addButton(button, static_cast<int>(grade));
        row->addWidget(button);
    }
    connect(m_grades, &QButtonGroup::idClicked, this, [this](int id) {
        const auto grade = static_cast<Quality>(id);
        const bool staysDefault = grade == kDefaultQuality && targetInUse() == Target();
        setTarget(staysDefault ? Target() : Target::quality(grade), Document::Merge::No);
    });
    return row;
}

QBoxLayout* TargetEditor::makeMeasures()
{
    auto* row = new QHBoxLayout;
    row->setSpacing(2);
    m_measures->setExclusive(false);
    const auto add = [&](Measure measure, const QString& label, const QString& help) {
        QToolButton* button = makeSegmentButton(QString("target-") + nameOf(measure).data(), label, help);
        setStyleRole(button, "minorSegment");
        m_measures->addButton(button, static_cast<int>(measure));
        row->addWidget(button);
    };
    add(Measure::Bpp, tr("Size"), tr("The best picture that fits a size, in bits for each texel (bpp)."));
    add(Measure::Psnr, "PSNR", tr("The smallest texture whose mean error is small enough, as PSNR in decibels."));
    add(Measure::MaxError, tr("Tolerance"), tr("The smallest texture in which no texel strays too far."));
    add(Measure::Lossless, tr("Lossless"), tr("Every texel comes back exactly."));
    connect(m_measures, &QButtonGroup::idClicked, this, [this](int id) { chooseMeasure(static_cast<Measure>(id)); });
    return row;
}

QWidget* TargetEditor::makeAmount()
{
    m_slider->setObjectName("targetSlider");
    m_slider->setAccessibleName(tr("Target"));
    m_slider->setPageStep(6);
    fitToPanel(m_slider);
    m_number->setAccessibleName(tr("Target"));
    m_number->setFixedWidth(fontMetrics().horizontalAdvance("00.00 bpp") + 36);
    connect(m_slider, &QSlider::valueChanged, this, [this](int step) {
        setTarget({m_measure, scaleOf(m_measure).valueAt(step)}, Document::Merge::Yes);
    });
    connect(m_number, &QDoubleSpinBox::valueChanged, this, [this](double value) {
        setTarget({m_measure, value}, Document::Merge::Yes);
    });
    connect(m_slider, &QSlider::sliderReleased, &m_session.document(), &Document::endGesture);
    connect(m_number, &QDoubleSpinBox::editingFinished, &m_session.document(), &Document::endGesture);

    auto* amount = new QWidget;
    auto* row = new QHBoxLayout(amount);
    row->setContentsMargins({});
    row->addWidget(m_slider, 1);
    row->addWidget(m_number);
    return amount;
}

std::optional<Target> TargetEditor::targetInUse() const
{
    const Document& document = m_session.document();
    const auto inUse = [budgeted = document.budget().bytes.has_value()](const ProjectTexture& texture) {
        return (texture.locked || !budgeted) && !usesUsualFormat(texture.request);
    };
    return document.common(inUse) == true ? document.common(targetOf) : std::nullopt;
}

void TargetEditor::showTarget()
{
    const Document& document = m_session.document();
    const std::optional<Target> target = targetInUse();
    std::optional<Measure> measure = target ? std::optional(target->measure) : std::nullopt;
    if (!target && !document.budget().bytes) {
        // Textures may share a measure and differ in its amount.
        measure = document.common([](const ProjectTexture& texture) { return texture.request.target.measure; });
    }
    const bool isHigh = target == Target() || target == Target::quality(kDefaultQuality);
    const bool isGrade = isHigh || (target && measure == Measure::Quality);
    const bool hasAmount = measure == Measure::Bpp || measure == Measure::Psnr || measure == Measure::MaxError;
    pressOnly(m_grades, isGrade ? std::optional(static_cast<int>(isHigh ? kDefaultQuality : qualityOf(target->value)))
                                : std::nullopt);
    pressOnly(m_measures, static_cast<int>(measure.value_or(Measure::None)));
    m_alsoPsnr->setChecked(target == Target());
    m_details->setCurrentIndex(hasAmount ? 2 : static_cast<int>(isHigh));
    m_details->setVisible(measure.has_value());
    if (hasAmount) {
        showAmount(*measure, target ? std::optional(target->value) : std::nullopt);
    }
    m_tuneRow->setVisible(measure == Measure::Bpp);
    const auto tune =
        document.common([](const ProjectTexture& texture) { return static_cast<int>(texture.request.tune); });
    m_tune->setCurrentIndex(tune.value_or(-1));
    m_aim = target ? QString() : aimWords();
    showOutcome();
}

void TargetEditor::showAmount(Measure measure, std::optional<double> value)
{
    const Scale scale = scaleOf(measure);
    const QSignalBlocker quietSlider(m_slider);
    if (std::exchange(m_measure, measure) != measure) {
        const QSignalBlocker quietNumber(m_number);
        m_number->setDecimals(scale.decimals);
        m_number->setRange(scale.min, scale.max);
        m_number->setSingleStep(scale.numberStep);
        m_number->setSuffix(scale.unit);
        m_slider->setRange(0, scale.steps);
    }
    m_slider->setValue(scale.stepOf(value.value_or(targetOf(*m_session.document().current()).value)));
    showValue(m_number, value);
}

QString TargetEditor::aimWords() const
{
    const Document& document = m_session.document();
    if (document.budget().bytes && document.common(std::mem_fn(&ProjectTexture::locked)) == false) {
        return tr("The budget sets the target. Choosing one here locks it.");
    }
    if (document.common([](const ProjectTexture& texture) { return usesUsualFormat(texture.request); }) == true) {
        return tr("No target is set, so the codec uses its usual format.");
    }
    return document.selection().size() > 1 ? tr("The targets are mixed.") : QString();
}

void TargetEditor::showOutcome()
{
    const LiveEncode& live = m_session.live();
    const Result* result = live.chosen.result.get();
    QStringList lines{m_aim};
    bool misses = false;
    const ProjectTexture* current = m_session.document().current();
    if (m_session.budget().isBusy() && current != nullptr && !current->locked) {
        // The result on show is not yet its share.
        lines << tr("Sharing the budget…");
    } else if (!m_session.budget().failure().isEmpty() && current != nullptr && !current->locked) {
        misses = true;
        lines = {tr("The budget cannot be met, so the view shows this texture at its own target.")};
    } else if (result != nullptr && live.chosen.state == ResultState::Final) {
        misses = !result->meetsTarget || !result->meetsAim;
        lines << (misses ? tr("Short of its aim: %1.") : tr("Result: %1."))
                     .arg(std::isinf(result->psnr())
                              ? psnrWords(result->psnr())
                              : distanceWords(result->distance) + ", " + psnrWords(result->psnr()));
        if (m_aim.isEmpty() && !std::isinf(result->psnr())) {
            lines << gradeMeaning(result->quality());
        }
    } else if (live.phase != LiveEncode::Phase::Idle) {
        lines << tr("Compressing…");
    }
    lines.removeAll({});
    m_outcome->setText(lines.join('\n'));
    setStyleRole(m_outcome, misses ? "warning" : "muted");
}

void TargetEditor::chooseMeasure(Measure measure)
{
    const std::optional<Target> shown = targetInUse();
    setTarget(shown && shown->measure == measure ? *shown
                                                 : startingTarget(measure, m_session.live().chosen.result.get()),
              Document::Merge::No);
}

void TargetEditor::setTarget(const Target& target, Document::Merge merge)
{
    m_session.document().editTarget(
        tr("Change Target"), [&](Request& request) { request.target = target; }, merge);
    // A click has turned its button over, even if it has changed nothing.
    if (merge == Document::Merge::No) {
        showTarget();
    }
}

} // namespace weft::studio
