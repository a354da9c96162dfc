#include "core/base/portable_math.h"

#include <algorithm>
#include <cmath>
#include <numbers>

// frexp, ldexp, floor and fabs are exact, so every libm agrees on them.
namespace weft::portable {

double log2(double x)
{
    int exponent = 0;
    double mantissa = std::frexp(x, &exponent);
    if (mantissa < std::numbers::sqrt2 / 2) {
        mantissa *= 2;
        --exponent;
    }
    // ln m = 2 artanh((m - 1) / (m + 1))
    const double ratio = (mantissa - 1) / (mantissa + 1);
    double series = 0;
    for (int power = 21; power >= 1; power -= 2) {
        series = series * ratio * ratio + 1.0 / power;
    }
    return exponent + 2 * ratio * series * std::numbers::log2e;
}

double exp2(double x)
{
    const double bounded = std::clamp(x, -1100.0, 1100.0);
    const double whole = std::floor(bounded + 0.5);
    const double rest = (bounded - whole) * std::numbers::ln2;
    double series = 1;
    for (int term = 14; term >= 1; --term) {
        series = 1 + series * rest / term;
    }
    return std::ldexp(series, static_cast<int>(whole));
}

double pow(double base, double exponent)
{
    if (base == 0) {
        return exponent == 0 ? 1 : 0;
    }
    return exp2(exponent * log2(base));
}

double cosPi(double x)
{
    // cos πx = sin π(1/2 - |x|), with x first brought into -1 to 1.
    const double angle = (0.5 - std::fabs(x - 2 * std::floor(x / 2 + 0.5))) * std::numbers::pi;
    double series = 1;
    for (int power = 23; power >= 3; power -= 2) {
        series = 1 - series * angle * angle / (power * (power - 1));
    }
    return angle * series;
}

} // namespace weft::portable
