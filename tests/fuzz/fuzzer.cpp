// libFuzzer's entry points. WEFT_FUZZ_TARGET names the target; without it, the program lists them. WEFT_FUZZ_SEEDS, if
// set, names a folder into which the target's seeds are written first.
#include "core/base/parallel.h"
#include "core/io/file.h"
#include "tests/fuzz/targets.h"

#include <cstdio>
#include <cstdlib>

namespace {

weft::test::FuzzTarget& chosenTarget()
{
    static weft::test::FuzzTarget target;
    return target;
}

} // namespace

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/)
{
    const auto targets = weft::test::fuzzTargets();
    const char* name = std::getenv("WEFT_FUZZ_TARGET");
    const auto found = std::ranges::find(targets, name != nullptr ? name : "", &weft::test::FuzzTarget::name);
    if (found == targets.end()) {
        for (const auto& target : targets) {
            std::puts(target.name.c_str());
        }
        std::exit(name != nullptr ? EXIT_FAILURE : EXIT_SUCCESS);
    }
    chosenTarget() = *found;
    if (const char* folder = std::getenv("WEFT_FUZZ_SEEDS")) {
        int count = 0;
        for (const auto& seed : found->seeds()) {
            weft::writeFile(std::filesystem::path(folder) / ("seed-" + std::to_string(++count)), seed);
        }
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    // One thread, so that an input's coverage is the same each time.
    weft::withThreads(1, [&] { chosenTarget().run({data, size}); });
    return 0;
}
