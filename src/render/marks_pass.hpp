#pragma once

#include "render/gl_objects.hpp"

namespace murmuration {

/// The boids' obstacles, as shaded spheres.
class ObstaclePass {
public:
    void draw(const Scene& scene, const Lens& lens, DrawReport& report);
    /// Lets a program of bird.glsl dim the birds behind the obstacles that were last drawn.
    void lend_to(const Program& program) const;

private:
    Program program_{"obstacle.vert", "obstacle.frag"};
    GridMesh mesh_{2, 2, 64};
    ShaderTable obstacles_{GL_RGBA32F};
    int count_ = 0;
};

/// An overlay's lines, with smooth edges.
class StrokePass {
public:
    void draw(const std::vector<Stroke>& strokes, const Lens& lens, DrawReport& report);

private:
    Program program_{"stroke.vert", "ribbon.frag"};
    GridMesh mesh_{2, 2, 256};
    ShaderTable strokes_{GL_RGBA32UI};
};

} // namespace murmuration
