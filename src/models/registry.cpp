#include "core/suggest.hpp"
#include "models/boids/boids.hpp"
#include "models/flock2/flock2.hpp"
#include "models/model.hpp"
#include "models/projection/projection.hpp"
#include "models/reynolds/reynolds.hpp"
#include "models/stardisplay/stardisplay.hpp"
#include "murmuration/core/error.hpp"

#include <array>

namespace murmuration {

std::span<const ModelInfo* const> all_models() {
    static const std::array models{
        &stardisplay_model(), //
        &flock2_model(),      //
        &reynolds_model(),    //
        &boids_model(),       //
        &projection_model(),
    };
    return models;
}

std::vector<std::string_view> model_names() {
    std::vector<std::string_view> names;
    for (const ModelInfo* model : all_models()) {
        names.push_back(model->parameters.name);
    }
    return names;
}

const ModelInfo* model_named(std::string_view name) {
    for (const ModelInfo* model : all_models()) {
        if (model->parameters.name == name) {
            return model;
        }
    }
    return nullptr;
}

const ModelInfo& find_model(std::string_view name) {
    if (const ModelInfo* model = model_named(name)) {
        return *model;
    }
    throw InputError("unknown model " + quote(name));
}

} // namespace murmuration
