#include "app/studio/widgets/platform_picker.h"

#include "app/studio/appearance/theme.h"
#include "app/studio/appearance/wording.h"
#include "app/studio/widgets/controls.h"

namespace weft::studio {

PlatformPicker::PlatformPicker()
{
    setObjectName("platforms");
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(5);
    fitToPanel(this);
    // In the order of Platform, after the item for none.
    addItems({tr("No limit"), tr("Desktop"), tr("Mobile"), "OpenGL ES 3", "three.js", "Godot", "Unity", "Unreal"});
    setPlatforms(Platforms());
    connect(this, &QComboBox::activated, this, [this](int index) {
        Platforms wanted = index == 0 ? Platforms() : m_platforms;
        if (const auto platform = static_cast<Platform>(index - 1); index > 0 && wanted.erase(platform) == 0) {
            wanted.insert(platform);
        }
        setCurrentIndex(-1);
        emit chosen(wanted);
    });
}

void PlatformPicker::setPlatforms(const std::optional<Platforms>& platforms)
{
    m_platforms = platforms.value_or(Platforms());
    QStringList names;
    for (int index = 1; index < count(); ++index) {
        const bool on = m_platforms.contains(static_cast<Platform>(index - 1));
        setItemIcon(index, on ? themedIcon("tick") : QIcon());
        if (on) {
            names << itemText(index);
        }
    }
    // No item is ever current, so that the box can name several.
    setPlaceholderText(!platforms ? mixedWords() : names.isEmpty() ? itemText(0) : names.join(", "));
    setCurrentIndex(-1);
    update();
}

} // namespace weft::studio
