#include "core/base/job.h"

#include "core/base/error.h"

#include <algorithm>

namespace weft {

Job::Job(std::stop_token stop, Progress progress) : m_stop(std::move(stop)), m_progress(std::move(progress)) {}

void Job::check() const
{
    if (m_stop.stop_requested()) {
        throw Cancelled();
    }
}

void Job::report(double fraction) const
{
    if (m_progress) {
        m_progress(std::clamp(fraction, 0.0, 1.0));
    }
    check();
}

Job Job::part(double from, double to) const
{
    if (!m_progress) {
        return *this;
    }
    return Job(m_stop, [whole = m_progress, from, to](double fraction) { whole(from + fraction * (to - from)); });
}

} // namespace weft
