#pragma once

#include <cmath>
#include <cstddef>
#include <limits>

namespace murmuration {

/// Stands for "cannot be computed". Files and the public interface show it as no value.
inline constexpr double unknown = std::numeric_limits<double>::quiet_NaN();

/// The mean of the known ones among some numbers; unknown if there are none.
class Mean {
public:
    void add(double value) {
        if (std::isfinite(value)) {
            sum_ += value;
            ++count_;
        }
    }

    double value() const { return count_ > 0 ? sum_ / static_cast<double>(count_) : unknown; }
    double sum() const { return count_ > 0 ? sum_ : unknown; }
    std::size_t count() const { return count_; }

private:
    double sum_ = 0;
    std::size_t count_ = 0;
};

} // namespace murmuration
