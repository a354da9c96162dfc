#pragma once

#include <functional>
#include <stop_token>

namespace weft {

/// How long work is stopped and watched. A default Job is never stopped and reports to nobody.
class Job {
public:
    /// Receives a fraction from 0 to 1, on the thread that called report().
    using Progress = std::function<void(double)>;

    Job() = default;
    explicit Job(std::stop_token stop, Progress progress = {});

    /// Throws Cancelled once a stop is requested. Safe on any thread.
    void check() const;
    /// Reports progress, then does as check().
    void report(double fraction) const;
    /// The same job, whose 0 to 1 is `from` to `to` of this one.
    [[nodiscard]] Job part(double from, double to) const;
    /// A job that stops when this one does, and reports elsewhere.
    [[nodiscard]] Job reportingTo(Progress progress) const { return Job(m_stop, std::move(progress)); }

private:
    std::stop_token m_stop;
    Progress m_progress;
};

} // namespace weft
