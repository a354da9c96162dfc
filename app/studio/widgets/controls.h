#pragma once

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QToolButton>

// The small controls that the panels share. `name` is a control's object name, by which tests find it.
namespace weft::studio {

/// Shows its text as it is, never as markup, and wraps. `role` is as for setStyleRole().
QLabel* makeLabel(const char* name, const char* role = "");

/// Makes a control leave Undo and Redo to the document, and the wheel to its panel unless it has the focus.
void fitToPanel(QWidget* control);
/// These two are fitted so.
QComboBox* makeComboBox(const QString& name);
QDoubleSpinBox* makeNumberBox(const QString& name, double min, double max, int decimals);

/// Shows a value without sending it back as an edit, and without disturbing a number that is being typed.
void showValue(QDoubleSpinBox* box, double value);

QToolButton* makeIconButton(const char* name, const QString& icon, const QString& label);
QToolButton* makeIconButton(QAction* action);

QFormLayout* makeForm(QWidget* parent);
/// Gives the label and the field the same tooltip, and the field its accessible name and description.
void addFormRow(QFormLayout* form, const QString& label, const QString& help, QWidget* field);

void scaleFont(QWidget* widget, double factor, QFont::Weight weight = QFont::Normal);

/// A heading that folds its body away, and remembers that.
class Section : public QWidget {
public:
    Section(const QString& name, const QString& title, QWidget* body, bool openAtFirst);

    [[nodiscard]] QToolButton* heading() const { return m_heading; }
    void setTitle(const QString& title) { m_heading->setText(title); }

private:
    QToolButton* m_heading = new QToolButton;
};

} // namespace weft::studio
