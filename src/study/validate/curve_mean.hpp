#pragma once

#include "measure/mean.hpp"
#include "murmuration/measure/metrics.hpp"

namespace murmuration {

/// The mean of curves, interpolated at the first one's x wherever each of them reaches.
class CurveMean {
public:
    void add(const Curve& curve);
    Curve value() const;

private:
    Curve first_;
    std::vector<Mean> means_;
};

class CurvesMean {
public:
    void add(const Curves& curves) {
        nnd_.add(curves.nnd);
        bearing_.add(curves.bearing);
        correlation_.add(curves.correlation);
    }

    Curves value() const { return {nnd_.value(), bearing_.value(), correlation_.value()}; }

private:
    CurveMean nnd_;
    CurveMean bearing_;
    CurveMean correlation_;
};

} // namespace murmuration
