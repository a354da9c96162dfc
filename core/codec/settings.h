#pragma once

#include "core/base/text.h"

#include <map>
#include <optional>
#include <variant>

namespace weft {

struct Choice {
    /// As `--set` and project files spell it.
    std::string value;
    Text label;
};

struct ChoiceSetting {
    std::vector<Choice> choices;
};
struct IntegerSetting {
    int min;
    int max;
};
struct RealSetting {
    double min;
    double max;
};
/// Spelt "on" or "off".
struct SwitchSetting {};

/// One setting of a codec. The studio's panel, `--set`, project files and the conformance suite are built from these.
struct SettingDescription {
    /// Lower case with hyphens. A public name: it never changes.
    std::string key;
    Text label;
    /// In words for an artist.
    Text help;
    std::variant<ChoiceSetting, IntegerSetting, RealSetting, SwitchSetting> type;
    std::string defaultValue;
    /// For specialists: the studio folds it away.
    bool advanced = false;

    /// The one spelling of `value`, or nothing when the setting does not take it.
    [[nodiscard]] std::optional<std::string> canonical(std::string_view value) const;
    /// The values that it takes, such as "1 to 5".
    [[nodiscard]] Text range() const;
};

/// Values by key, as the user spelt them.
using SettingValues = std::map<std::string, std::string, std::less<>>;

/// A valid value for every setting of one codec.
class Settings {
public:
    /// Settings that `values` leaves out take their defaults. Throws a usage Error for an unknown key or a bad value.
    Settings(const std::vector<SettingDescription>& descriptions, const SettingValues& values);

    [[nodiscard]] const std::string& choice(std::string_view key) const;
    /// Also reads a choice whose value is a number.
    [[nodiscard]] int integer(std::string_view key) const;
    [[nodiscard]] double real(std::string_view key) const;
    [[nodiscard]] bool isOn(std::string_view key) const;
    [[nodiscard]] const SettingValues& values() const { return m_values; }

    bool operator==(const Settings&) const = default;

private:
    SettingValues m_values;
};

/// The whole of `spelt` as a finite number, whatever the locale.
std::optional<double> parseReal(std::string_view spelt);
std::optional<int> parseInteger(std::string_view spelt);

} // namespace weft
