#include "app/cli/arguments.h"
#include "app/cli/report.h"
#include "core/codec/registry.h"

namespace weft::cli {
namespace {

QJsonArray asJson(const std::vector<double>& numbers)
{
    QJsonArray array;
    std::ranges::copy(numbers, std::back_inserter(array));
    return array;
}

QJsonObject asJson(const Chart& chart)
{
    QJsonObject series;
    for (const Series& one : chart.series) {
        series[QString::fromStdString(one.key)] = asJson(one.values);
    }
    QJsonArray names;
    for (std::size_t bar = 0; bar < chart.barNames.size(); ++bar) {
        names << json(chart.fullName(bar));
    }
    return {{"positions", asJson(chart.positions)}, {"names", names}, {"series", series}};
}

QJsonObject asJson(const PackedTexture& texture, const Statistics& statistics)
{
    QJsonObject figures;
    for (const Figure& figure : statistics.figures) {
        const auto* number = std::get_if<double>(&figure.value);
        figures[QString::fromStdString(figure.key)] =
            number != nullptr ? QJsonValue(*number) : json(std::get<std::string>(figure.value));
    }
    QJsonObject charts;
    for (const Chart& chart : statistics.charts) {
        charts[QString::fromStdString(chart.key)] = asJson(chart);
    }
    QJsonObject report = textureFields(texture);
    report["statistics"] = figures;
    report["charts"] = charts;
    if (const std::optional<Shader> shader = codecOf(texture).shader(texture)) {
        report["function"] = json(shader->function);
    }
    return report;
}

int run(const Arguments& arguments, const Job& job)
{
    const std::filesystem::path& input = arguments.operands().front();
    const PackedTexture texture = readPackedFile(input);
    const Statistics statistics = codecOf(texture).statistics(texture, job);
    if (arguments.has("json")) {
        printJson(asJson(texture, statistics));
        return 0;
    }
    Table rows = textureRows(texture);
    for (const Figure& figure : statistics.figures) {
        const auto* number = std::get_if<double>(&figure.value);
        rows.push_back({figure.label.english(), number != nullptr
                                                    ? fixed(*number, *number == std::floor(*number) ? 0 : 2)
                                                    : std::get<std::string>(figure.value)});
    }
    printLine(toUtf8(input));
    printTable(rows, 2);
    return 0;
}

} // namespace

Command infoCommand()
{
    return {"info",
            "Describe a .weft, DDS or KTX2 file, and how its codec spent the bits.",
            {"FILE"},
            {jsonOption()},
            {{"Size, levels and statistics", "weft info brick.weft"},
             {"The same for a script, with histograms", "weft info brick.weft --json"}},
            run};
}

} // namespace weft::cli
