#pragma once

#include "support/flocks.hpp"

namespace murmuration::testing {

/// A model's parameters, with some changed.
inline Section section_of(const std::string& model, Changes changes = {}) {
    Section section = Settings().section(model);
    for (const SetParameter& change : changes) {
        section.set(change.key, change.value);
    }
    return section;
}

} // namespace murmuration::testing
