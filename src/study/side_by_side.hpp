#pragma once

#include "core/function_ref.hpp"

#include <cstddef>

namespace murmuration {

/// Calls job(index, its threads) for each index in rising order, several at a time on `threads`
/// threads in all (0: all cores). The first exception is thrown again when all have ended.
void side_by_side(std::size_t jobs, int threads, FunctionRef<void(std::size_t, int)> job);

} // namespace murmuration
