#include "app/studio/widgets/controls.h"

#include "app/studio/appearance/theme.h"
#include "app/studio/appearance/wording.h"

#include <QAction>
#include <QKeyEvent>
#include <QSettings>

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
    auto* box = new QComboBox;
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

void showValue(QDoubleSpinBox* box, double value)
{
    if (box->textFromValue(std::clamp(value, box->minimum(), box->maximum())) != box->textFromValue(box->value())) {
        const QSignalBlocker quiet(box);
        box->setValue(value);
    }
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
    caption->setMinimumWidth(std::max(caption->sizeHint().width(), caption->fontMetrics().averageCharWidth() * 15));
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
