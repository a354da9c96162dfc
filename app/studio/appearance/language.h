#pragma once

#include <QString>
#include <QTranslator>

#include <array>

namespace weft::studio {

struct Language {
    /// As the translation's file is named: weft_<code>.qm.
    const char* code;
    /// In the language itself.
    const char* name;
};

inline constexpr std::array kLanguages{Language{"en", "English"}, Language{"de", "Deutsch"}, Language{"es", "Español"},
                                       Language{"zh_CN", "简体中文"}};

/// The code of the language that the user chose, or empty to follow the system.
QString preferredLanguage();
void setPreferredLanguage(const QString& code);

/// Keeps Weft's and Qt's translations installed for as long as it lives. Widgets read them when they are made.
class Translations {
public:
    explicit Translations(const QString& code);

private:
    QTranslator m_weft;
    QTranslator m_qt;
};

} // namespace weft::studio
