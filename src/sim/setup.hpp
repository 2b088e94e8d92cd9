#pragma once

#include "core/fields.hpp"
#include "models/model.hpp"
#include "murmuration/sim/settings.hpp"

namespace murmuration {

enum class Start : std::uint8_t { flock, scattered, collision };

/// The settings at the top level, outside every section.
struct Setup : Fields {
    using Fields::Fields;
    explicit Setup(const Settings& settings) : Fields(settings.section("")) {}

    static constexpr std::string_view model_key = "model";
    static constexpr std::string_view birds_key = "birds";
    static constexpr std::string_view seed_key = "seed";
    static constexpr std::string_view start_key = "start";
    static constexpr std::string_view search_key = "search";

    // clang-format off
    std::string model = text(one_of(model_key, "Flock", "The rules that the birds follow.",
        model_names()));
    std::int64_t birds = integer(basic({birds_key, "N", "", std::int64_t{2000}, {0, max_birds},
        {1, 20000}, "Flock", "The number of birds."}));
    std::int64_t seed = integer(at_restart({seed_key, "", "", std::int64_t{1}, {0, 0x1p53 - 1},
        {1, 100}, "Flock",
        "Picks the random numbers. The same seed and settings give the same run."}));
    Start start = choice<Start>(at_restart(one_of(start_key, "Flock",
        "One flock, birds scattered over the roost, or two flocks that meet head-on.",
        {"flock", "scattered", "collision"})));
    SearchMethod search = choice<SearchMethod>(one_of(search_key, "Flock",
        "The vectorised path, or the plain and much slower one that it is tested against.",
        {"grid", "kdtree"}));
    // clang-format on
};

} // namespace murmuration
