#pragma once

#include <QColor>
#include <QIcon>

class QWidget;

// The studio's looks: resources/themes holds the colours and shapes, and resources/icons the icons.
namespace weft::studio {

enum class Theme { Dark, Light };

/// The theme that the user last chose.
Theme preferredTheme();
void setPreferredTheme(Theme theme);

/// Restyles every window.
void applyTheme(Theme theme);

/// The colour of words and signs that report a problem, in the theme in use.
QColor warningColour();
QColor mutedColour();

/// resources/icons/`name`.svg in the text colour of whichever theme is in use when it is drawn; null if there is none.
QIcon themedIcon(const QString& name);
QIcon warningIcon();
QIcon applicationIcon();

/// Picks the widget's rule in studio.qss, such as "muted" or "primary".
void setStyleRole(QWidget* widget, const char* role);

} // namespace weft::studio
