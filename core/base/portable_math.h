#pragma once

/// Functions built from +, -, × and ÷ alone, so that they give the same bits on every CPU and with every libm. Use them
/// wherever the result can reach a payload. std::sqrt is exact, and needs no stand-in. Relative error is below 1e-14.
namespace weft::portable {

/// `x` must be positive and finite.
double log2(double x);
double exp2(double x);
/// `base` must not be negative.
double pow(double base, double exponent);
/// cos(π × x).
double cosPi(double x);

} // namespace weft::portable
