#include "core/suggest.hpp"
#include "models/model.hpp"
#include "murmuration/core/error.hpp"

namespace murmuration {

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
