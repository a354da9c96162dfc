#pragma once

#include "core/base/names.h"

#include <array>
#include <span>

// The filter banks as lifting steps (Daubechies and Sweldens), shared by analysis and synthesis.
namespace weft::wavelet {

/// The order belongs to the format.
enum class Filter { Haar, Bior22, Bior44 };

/// Each odd sample gains `predict` times the sum of its even neighbours; then each even sample gains `update` times the
/// sum of its odd neighbours.
struct LiftingStep {
    float predict = 0;
    float update = 0;
};

struct FilterBank {
    std::array<LiftingStep, 2> steps;
    int stepCount;
    /// How many cells on each side of its own a sample depends on. At 0, a sample's partner is both its neighbours.
    int reach;
    /// Synthesis starts by multiplying by these, so that a constant gives a low-pass band of the same value.
    float lowGain;
    float highGain;
};

constexpr FilterBank filterBank(Filter filter)
{
    switch (filter) {
    case Filter::Haar:
        return {{{{-0.5F, 0.25F}}}, 1, 0, 1, 2};
    case Filter::Bior22:
        return {{{{-0.5F, 0.25F}}}, 1, 1, 1, 2};
    default:
        return {{{{-1.586134342F, -0.052980119F}, {0.882911076F, 0.443506852F}}}, 2, 2, 1.230174105F, 1.625786132F};
    }
}

enum class Direction { Analysis, Synthesis };

/// Calls `predict` and `update` with each step's weight, in the order and with the sign that the direction needs.
template <typename Predict, typename Update>
void runSteps(const FilterBank& bank, Direction direction, Predict predict, Update update)
{
    for (int i = 0; i < bank.stepCount; ++i) {
        if (direction == Direction::Analysis) {
            predict(bank.steps[i].predict);
            update(bank.steps[i].update);
        } else {
            update(-bank.steps[bank.stepCount - 1 - i].update);
            predict(-bank.steps[bank.stepCount - 1 - i].predict);
        }
    }
}

/// target[i] += weight × (a[i] + b[i]).
using AddNeighbours = void (*)(float* target, const float* a, const float* b, float weight, std::size_t count);

/// Lifts along one row, whose even and odd samples lie apart.
inline void liftAcross(const FilterBank& bank, Direction direction, bool periodic, std::span<float> even,
                       std::span<float> odd, AddNeighbours add)
{
    const std::size_t next = bank.reach > 0 ? 1 : 0;
    const std::size_t inner = even.size() - next;
    runSteps(
        bank, direction,
        [&](float weight) {
            add(odd.data(), even.data(), even.data() + next, weight, inner);
            add(&odd.back(), &even.back(), periodic ? &even.front() : &even.back(), weight, next);
        },
        [&](float weight) {
            add(even.data() + next, odd.data(), odd.data() + next, weight, inner);
            add(&even.front(), &odd.front(), periodic ? &odd.back() : &odd.front(), weight, next);
        });
}

/// Lifts down an even number of rows, symmetrically at both ends. Where an end is not a symmetric border of the image,
/// the `reach` pairs of rows next to it come out wrong.
inline void liftDown(const FilterBank& bank, Direction direction, std::span<float> rows, std::size_t width,
                     AddNeighbours add)
{
    const std::size_t count = rows.size() / width;
    const auto row = [&](std::size_t y) { return rows.data() + y * width; };
    runSteps(
        bank, direction,
        [&](float weight) {
            for (std::size_t y = 1; y < count; y += 2) {
                add(row(y), row(y - 1), row(bank.reach > 0 && y + 1 < count ? y + 1 : y - 1), weight, width);
            }
        },
        [&](float weight) {
            for (std::size_t y = 0; y < count; y += 2) {
                add(row(y), row(y + 1), row(bank.reach > 0 && y > 0 ? y - 1 : y + 1), weight, width);
            }
        });
}

} // namespace weft::wavelet

template <>
struct weft::EnumNames<weft::wavelet::Filter> {
    static constexpr auto kNames = std::array{"haar", "bior2.2", "bior4.4"};
};
