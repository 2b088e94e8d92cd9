#pragma once

#include "murmuration/core/parameter.hpp"
#include "search/plane_view.hpp"

namespace murmuration::projection {

ParameterTable parameter_table();

struct Parameters {
    explicit Parameters(const Section& section);

    bool flat; // two dimensions
    std::size_t neighbours;
    std::size_t view_planes; // 1 in two dimensions
    float body_size;
    BodyShape shape;
    float speed;
    float time_step;
    float projection_weight;
    float alignment_weight;
    float noise_weight;
    float repulsion_weight;
    float repulsion_range;
    float blind_half_angle; // rad
    float min_cosine;       // with the heading, of a direction that is not blind
    float homing_angle;     // rad a step
    float homing_radius;
};

} // namespace murmuration::projection
