#include "app/studio/work/curve_tracer.h"

#include "app/studio/document/request_edits.h"
#include "core/codec/registry.h"

namespace weft::studio {
namespace {

Request curveBasis(Request request)
{
    chooseCodec(request, nullptr);
    return {.texture = request.texture, .effort = request.effort, .settings = request.settings};
}

std::vector<std::string> codecsWithOtherSettings(const Request& before, const Request& after)
{
    std::vector<std::string> names;
    for (const Codec* codec : allCodecs()) {
        const std::vector<SettingDescription>& settings = codec->description().settings;
        if (std::any_of(settings.begin(), settings.end(), [&](const SettingDescription& setting) {
                return settingValue(before, *codec, setting) != settingValue(after, *codec, setting);
            })) {
            names.push_back(codec->description().name);
        }
    }
    return names;
}

} // namespace

CurveTracer::CurveTracer(const Tuner& tuner) : m_tuner(tuner)
{
    connect(&tuner, &Tuner::changed, this, &CurveTracer::follow);
    connect(&m_worker, &Worker::failed, this, [this](const QString& message) { m_failure = message; });
    connect(&m_worker, &Worker::finished, this, &CurveTracer::changed);
    m_worker.setPaused(true);
}

void CurveTracer::setWanted(bool wanted)
{
    m_wanted = wanted;
    setYielding(m_yielding);
}

void CurveTracer::setYielding(bool yielding)
{
    m_yielding = yielding;
    m_worker.setPaused(m_yielding || !m_wanted);
}

void CurveTracer::follow()
{
    const Tuning& tuning = m_tuner.tuning();
    const Request request = curveBasis(tuning.subject.request);
    if (tuning.image == m_image && request == m_request) {
        return;
    }
    const bool onlySettingsDiffer = tuning.image == m_image && request.texture == m_request.texture &&
                                    request.effort == m_request.effort && !isBusy() && m_failure.isEmpty();
    std::vector<std::string> names;
    if (onlySettingsDiffer) {
        names = codecsWithOtherSettings(m_request, request);
    }
    m_image = tuning.image;
    m_request = request;
    trace(std::move(names));
    emit changed();
}

/// No names means all.
void CurveTracer::trace(std::vector<std::string> names)
{
    m_failure.clear();
    std::erase_if(m_curves, [&](const Curve& curve) {
        return names.empty() || std::find(names.begin(), names.end(), curve.name) != names.end();
    });
    if (!m_image) {
        m_worker.cancel();
        return;
    }
    m_worker.start([this, image = m_image, request = SweepRequest{m_request, std::move(names)}](const Errand& errand) {
        sweep(image, request, errand.job(), [&](const Curve& grown) {
            errand.deliver([this, grown] {
                const auto same = std::find_if(m_curves.begin(), m_curves.end(),
                                               [&](const Curve& curve) { return curve.name == grown.name; });
                (same == m_curves.end() ? m_curves.emplace_back() : *same) = grown;
                emit changed();
            });
        });
    });
}

} // namespace weft::studio
