#include "study/validate/curve_mean.hpp"

namespace murmuration {

void CurveMean::add(const Curve& curve) {
    if (curve.x.size() < 2) {
        return;
    }
    if (means_.empty()) {
        first_ = curve;
        means_.resize(curve.x.size());
    }
    std::size_t above = 1;
    for (std::size_t i = 0; i < means_.size(); ++i) {
        const double x = first_.x[i];
        while (above + 1 < curve.x.size() && curve.x[above] < x) {
            ++above;
        }
        const double share = (x - curve.x[above - 1]) / (curve.x[above] - curve.x[above - 1]);
        if (share >= 0 && share <= 1) {
            means_[i].add(std::lerp(curve.y[above - 1], curve.y[above], share));
        }
    }
}

Curve CurveMean::value() const {
    Curve mean = first_;
    for (std::size_t i = 0; i < means_.size(); ++i) {
        mean.y[i] = means_[i].value();
    }
    return mean;
}

} // namespace murmuration
