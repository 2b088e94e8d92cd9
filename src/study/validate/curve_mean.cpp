#include "study/validate/curve_mean.hpp"

namespace murmuration {
namespace {

void add_to_mean(const Curve& curve, std::vector<Mean>& means, Curve& mean) {
    if (curve.x.size() < 2) {
        return;
    }
    if (means.empty()) {
        mean = curve;
        means.resize(curve.x.size());
    }
    std::size_t above = 1;
    for (std::size_t i = 0; i < means.size(); ++i) {
        const double x = mean.x[i];
        while (above + 1 < curve.x.size() && curve.x[above] < x) {
            ++above;
        }
        const double share = (x - curve.x[above - 1]) / (curve.x[above] - curve.x[above - 1]);
        if (share >= 0 && share <= 1) {
            means[i].add(std::lerp(curve.y[above - 1], curve.y[above], share));
        }
        mean.y[i] = means[i].value();
    }
}

} // namespace

void CurvesMean::add(const Curves& curves) {
    add_to_mean(curves.nnd, means_[0], value_.nnd);
    add_to_mean(curves.bearing, means_[1], value_.bearing);
    add_to_mean(curves.correlation, means_[2], value_.correlation);
}

} // namespace murmuration
