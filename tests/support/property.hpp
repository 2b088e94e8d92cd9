#pragma once

#include "support/catch.hpp"

#include <rapidcheck.h>

namespace murmuration::testing {

/// RapidCheck's own bridge knows Catch2 2 alone. A counter-example goes to standard error.
template <class Property> void check_property(const char* description, const Property& property) {
    const bool holds = rc::check(description, property);
    CHECK(holds);
}

} // namespace murmuration::testing
