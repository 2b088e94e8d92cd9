#pragma once

#include "core/function_ref.hpp"

#include <span>

namespace murmuration {

/// Calls job(index, its threads) for each item of `work`, several at a time on `threads` threads in
/// all (0: all cores). The most work goes first, so that no thread is left alone with it at the
/// end. The first exception is thrown again when all have ended.
void side_by_side(std::span<const double> work, int threads,
                  FunctionRef<void(std::size_t, int)> job);

} // namespace murmuration
