#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace weft {

/// An instruction set that the Highway kernels are compiled for.
struct VectorTarget {
    std::int64_t bit;
    std::string name;
};

/// Those that this CPU runs, best first. The last is scalar code.
std::vector<VectorTarget> vectorTargets();

/// Makes every kernel in the process use one target for as long as it lives. For tests and benchmarks.
class ForcedVectorTarget {
public:
    explicit ForcedVectorTarget(const VectorTarget& target);
    ~ForcedVectorTarget();
    ForcedVectorTarget(const ForcedVectorTarget&) = delete;
    ForcedVectorTarget& operator=(const ForcedVectorTarget&) = delete;
};

} // namespace weft
