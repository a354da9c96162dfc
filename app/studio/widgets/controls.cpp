#include "app/studio/widgets/controls.h"

#include "app/studio/appearance/theme.h"
#include "app/studio/appearance/wording.h"

#include <QAction>
#include <QCoreApplication>
#include <QKeyEvent>
#include <QRegularExpression>
#include <QSettings>
#include <QStylePainter>

namespace weft::studio {
namespace {

/// A number field would take Ctrl+Z for its own undo, and Ctrl+E to move its cursor.
bool isWindowCommand(const QKeyEvent& key)
{
    const bool edits = key.matches(QKeySequence::SelectAll) || key.matches(QKeySequence::Cut) ||
                       key.matches(QKeySequence::Copy) || key.matches(QKeySequence::Paste);
    return key.modifiers().testFlag(Qt::ControlModifier) && key.key() >= Qt::Key_A && key.key() <= Qt::Key_Z && !edits;
}

class PanelFilter : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override
    {
        const auto* key = event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event) : nullptr;
        const bool commands = key != nullptr && isWindowCommand(*key);
        const bool scrolls = event->type() == QEvent::Wheel && !static_cast<QWidget*>(watched)->hasFocus();
        if (commands || scrolls) {
            event->ignore();
        }
        return commands || scrolls;
    }
};

/// Ends words that do not fit in an ellipsis, where QComboBox would cut a letter in two.
class ElidingComboBox final : public QComboBox {
    void paintEvent(QPaintEvent* event) override
    {
        if (currentIndex() < 0) {
            QComboBox::paintEvent(event);
            return;
        }
        QStylePainter painter(this);
        QStyleOptionComboBox option;
        initStyleOption(&option);
        painter.drawComplexControl(QStyle::CC_ComboBox, option);
        const QRect field = style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, this);
        option.currentText = fontMetrics().elidedText(option.currentText, Qt::ElideRight, field.width());
        painter.drawControl(QStyle::CE_ComboBoxLabel, option);
    }
};

} // namespace

QLabel* makeLabel(const char* name, const char* role)
{
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    setStyleRole(label, role);
    return label;
}

void fitToPanel(QWidget* control)
{
    control->setFocusPolicy(Qt::StrongFocus);
    control->installEventFilter(new PanelFilter(control));
}

QComboBox* makeComboBox(const QString& name)
{
    auto* box = new ElidingComboBox;
    box->setObjectName(name);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(5);
    box->setMaxVisibleItems(20);
    fitToPanel(box);
    return box;
}

QDoubleSpinBox* makeNumberBox(const QString& name, double min, double max, int decimals)
{
    auto* box = new QDoubleSpinBox;
    box->setObjectName(name);
    box->setDecimals(decimals);
    box->setRange(min, max);
    box->setKeyboardTracking(false);
    box->setCorrectionMode(QAbstractSpinBox::CorrectToNearestValue);
    fitToPanel(box);
    return box;
}

void showValue(QDoubleSpinBox* box, std::optional<double> value)
{
    const QSignalBlocker quiet(box);
    // A box shows its special text at its minimum.
    if (showsMixed(box) == value.has_value()) {
        box->setSpecialValueText(value ? QString() : mixedWords());
    }
    const double shown = std::clamp(value.value_or(box->minimum()), box->minimum(), box->maximum());
    if (box->textFromValue(shown) != box->textFromValue(box->value())) {
        box->setValue(shown);
    }
}

void showValue(QCheckBox* box, std::optional<bool> on)
{
    box->setCheckState(!on ? Qt::PartiallyChecked : *on ? Qt::Checked : Qt::Unchecked);
    // A click leads from mixed to on, and never back to mixed.
    box->setTristate(!on);
}

bool showsMixed(const QDoubleSpinBox* box)
{
    return !box->specialValueText().isEmpty();
}

void fillTunes(QComboBox* box)
{
    box->setPlaceholderText(mixedWords());
    box->addItems({"PSNR", QCoreApplication::translate("weft::studio", "Looks")});
}

QString tuneHelp()
{
    return QCoreApplication::translate("weft::studio",
                                       "Looks makes the worst visible error as small as it can be. PSNR "
                                       "does that for the mean error, wherever it lies.");
}

QToolButton* makeIconButton(const char* name, const QString& icon, const QString& label)
{
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setIcon(themedIcon(icon));
    button->setIconSize({18, 18});
    button->setToolTip(label);
    button->setAccessibleName(label);
    return button;
}

QToolButton* makeIconButton(QAction* action)
{
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setIconSize({18, 18});
    button->setAccessibleName(action->iconText());
    return button;
}

QPushButton* makeActionButton(QAction* action, const char* role)
{
    // Chinese gives a mnemonic in brackets after the words.
    auto* button = new QPushButton(action->text().remove(QRegularExpression(R"(\(&.\)|&)")));
    button->setObjectName(action->objectName() + "Button");
    button->setEnabled(action->isEnabled());
    setStyleRole(button, role);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    QObject::connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
    return button;
}

QToolButton* makeSegmentButton(const QString& name, const QString& label, const QString& help)
{
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText(label);
    button->setToolTip(toolTipOf(help));
    button->setAccessibleName(label);
    button->setAccessibleDescription(help);
    button->setCheckable(true);
    button->setFocusPolicy(Qt::TabFocus);
    button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setStyleRole(button, "segment");
    return button;
}

int formLabelWidth(const QWidget* widget)
{
    return widget->fontMetrics().averageCharWidth() * 15;
}

QFormLayout* makeForm(QWidget* parent)
{
    auto* form = new QFormLayout(parent);
    form->setContentsMargins({});
    form->setVerticalSpacing(5);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    form->setRowWrapPolicy(QFormLayout::WrapLongRows);
    return form;
}

void addFormRow(QFormLayout* form, const QString& label, const QString& help, QWidget* field)
{
    auto* caption = new QLabel(label);
    caption->setBuddy(field);
    caption->setToolTip(toolTipOf(help));
    caption->setMinimumWidth(std::max(caption->sizeHint().width(), formLabelWidth(caption)));
    field->setToolTip(toolTipOf(help));
    field->setAccessibleName(label);
    field->setAccessibleDescription(help);
    form->addRow(caption, field);
}

void scaleFont(QWidget* widget, double factor, QFont::Weight weight)
{
    QFont font = widget->font();
    font.setPointSizeF(font.pointSizeF() * factor);
    font.setWeight(weight);
    widget->setFont(font);
}

Section::Section(const QString& name, const QString& title, QWidget* body, bool openAtFirst)
{
    m_heading->setObjectName(name);
    m_heading->setText(title);
    m_heading->setCheckable(true);
    m_heading->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_heading->setIconSize({14, 14});
    m_heading->setFocusPolicy(Qt::TabFocus);
    m_heading->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setStyleRole(m_heading, "heading");

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(m_heading);
    layout->addWidget(body);

    const QString key = "sections/" + name;
    const auto unfold = [this, body](bool open) {
        m_heading->setChecked(open);
        m_heading->setIcon(themedIcon(open ? "expanded" : "collapsed"));
        body->setVisible(open);
    };
    unfold(QSettings().value(key, openAtFirst).toBool());
    connect(m_heading, &QToolButton::clicked, this, [unfold, key](bool open) {
        unfold(open);
        QSettings().setValue(key, open);
    });
}

} // namespace weft::studio
