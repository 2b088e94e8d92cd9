#pragma once

#include "render/passes/bird_packing.hpp"
#include "render/passes/obstacle_pass.hpp"

namespace murmuration {

/// Far birds as specks, one point each; near birds and falcons as outlines, instanced in batches.
class BirdPass {
public:
    explicit BirdPass(std::size_t most_outlines);

    void draw(const Scene& scene, const Lens& lens, const ObstaclePass& obstacles,
              const Spotlight& spotlight, DrawReport& report);

private:
    struct NearBird {
        float depth;
        std::uint32_t index;
    };

    void upload(const Scene& scene, DrawReport& report);
    /// Lists the birds to outline, far to near, and returns the depth at which specks begin.
    float choose_outlines(const Scene& scene, const Lens& lens, float depth_limit);

    std::size_t most_outlines_;
    Program speck_program_{"speck.vert", "speck.frag"};
    Program outline_program_{"outline.vert", "ribbon.frag"};
    GlObject speck_array_ = GlObject::vertex_array();
    GridMesh outline_mesh_;
    GlObject specks_ = GlObject::buffer(); // the whole flock, which a table may be too small for
    ShaderTable outline_table_{GL_RGBA32UI};
    ShaderTable palette_{GL_RGBA8};

    std::optional<std::uint64_t> revision_;
    PackedFlock packed_;
    std::vector<NearBird> near_;
    std::vector<PackedBird> outlined_;
};

} // namespace murmuration
