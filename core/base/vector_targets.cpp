#include "core/base/vector_targets.h"

#include <hwy/targets.h>

namespace weft {

std::vector<VectorTarget> vectorTargets()
{
    std::vector<VectorTarget> targets;
    for (const std::int64_t bit : hwy::SupportedAndGeneratedTargets()) {
        targets.push_back({bit, hwy::TargetName(bit)});
    }
    return targets;
}

ForcedVectorTarget::ForcedVectorTarget(const VectorTarget& target)
{
    hwy::SetSupportedTargetsForTest(target.bit);
}

ForcedVectorTarget::~ForcedVectorTarget()
{
    hwy::SetSupportedTargetsForTest(0);
}

} // namespace weft
