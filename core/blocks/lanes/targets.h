#pragma once

#include "core/blocks/block_row.h"

// A kernel's source file is compiled once for each InstructionSet, by weft_lane_sources() in CMake. Its code stands
// between WEFT_LANES_BEGIN and WEFT_LANES_END, which open the namespace weft::blocks::SET and enable the set. They
// come after every #include, so that no shared inline function is compiled with instructions that a CPU may lack.

#define WEFT_LANES_PRAGMA(words) _Pragma(#words)
#if defined(__clang__)
#define WEFT_LANES_ENABLE(set)                                                                                         \
    WEFT_LANES_PRAGMA(clang attribute push(__attribute__((target(set))), apply_to = function))
#define WEFT_LANES_RESTORE WEFT_LANES_PRAGMA(clang attribute pop)
#else
#define WEFT_LANES_ENABLE(set) WEFT_LANES_PRAGMA(GCC push_options) WEFT_LANES_PRAGMA(GCC target(set))
#define WEFT_LANES_RESTORE WEFT_LANES_PRAGMA(GCC pop_options)
#endif

// The pragma stands last, since GCC 16 drops whatever follows a target pragma in a macro.
// clang-format off
#if defined(WEFT_LANES_AVX512)
#define WEFT_LANES_BEGIN namespace weft::blocks::avx512 { WEFT_LANES_ENABLE("avx2,avx512f,avx512dq,avx512bw,avx512vl")
#define WEFT_LANES_END } WEFT_LANES_RESTORE
#elif defined(WEFT_LANES_AVX2)
#define WEFT_LANES_BEGIN namespace weft::blocks::avx2 { WEFT_LANES_ENABLE("avx2")
#define WEFT_LANES_END } WEFT_LANES_RESTORE
#else
#define WEFT_LANES_BASELINE
#define WEFT_LANES_BEGIN namespace weft::blocks::baseline {
#define WEFT_LANES_END }
#endif

/// Stands after WEFT_LANES_END. Defines the RowEncoder weft::blocks::name, which calls the kernel of that name for the
/// instruction set in its options.
#if !defined(WEFT_LANES_BASELINE)
#define WEFT_EXPORT_ROW_ENCODER(name)
#elif defined(__x86_64__) && defined(__GNUC__)
#define WEFT_EXPORT_ROW_ENCODER(name)                                                                                  \
    namespace weft::blocks {                                                                                           \
    namespace avx2 { void name(const BlockRow& row, const BlockOptions& options, std::uint8_t* blocks); }              \
    namespace avx512 { void name(const BlockRow& row, const BlockOptions& options, std::uint8_t* blocks); }            \
    void name(const BlockRow& row, const BlockOptions& options, std::uint8_t* blocks)                                  \
    {                                                                                                                  \
        constexpr std::array<RowEncoder, 3> kKernels{baseline::name, avx2::name, avx512::name};                        \
        kKernels[static_cast<std::size_t>(options.instructions)](row, options, blocks);                                \
    }                                                                                                                  \
    }
#else
#define WEFT_EXPORT_ROW_ENCODER(name)                                                                                  \
    void weft::blocks::name(const BlockRow& row, const BlockOptions& options, std::uint8_t* blocks)                    \
    {                                                                                                                  \
        baseline::name(row, options, blocks);                                                                          \
    }
#endif
// clang-format on
