#include "app/studio/appearance/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>

namespace weft::studio {
namespace {

constexpr auto kLanguageKey = "appearance/language";

/// The first of the system's languages that Weft speaks.
QString systemLanguage()
{
    for (const QString& wanted : QLocale::system().uiLanguages()) {
        for (const Language& language : kLanguages) {
            const QLocale ours(QString::fromLatin1(language.code));
            const QLocale theirs(wanted);
            if (ours.language() == theirs.language() && ours.script() == theirs.script()) {
                return language.code;
            }
        }
    }
    return kLanguages.front().code;
}

} // namespace

QString preferredLanguage()
{
    return QSettings().value(kLanguageKey).toString();
}

void setPreferredLanguage(const QString& code)
{
    QSettings().setValue(kLanguageKey, code);
}

Translations::Translations(const QString& code)
{
    const QString language = code.isEmpty() ? systemLanguage() : code;
    if (m_qt.load("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QCoreApplication::installTranslator(&m_qt);
    }
    if (m_weft.load("weft_" + language, ":/translations")) {
        QCoreApplication::installTranslator(&m_weft);
    }
}

} // namespace weft::studio
