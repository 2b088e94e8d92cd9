#pragma once

#include "murmuration/core/snapshot.hpp"

namespace murmuration {

/// Text is handed to a file in pieces of about this size, so a large frame is never held whole.
inline constexpr std::size_t output_piece_size = 1 << 20;

/// A bird or a falcon, as the trajectory formats see it.
struct Flyer {
    std::uint32_t id;
    bool is_falcon;
    Vec3 position;
    Vec3 velocity;
    std::optional<float> bank; // degrees
};

/// Calls visit(flyer) for the birds and falcons of a simulation's snapshot, by rising id.
template <class Visit> void for_each_flyer(const Snapshot& snapshot, const Visit& visit) {
    const auto degrees = [](float bank) { return static_cast<float>(to_degrees(bank)); };
    std::map<std::uint32_t, const FalconView*> falcons;
    for (const FalconView& falcon : snapshot.falcons) {
        falcons[falcon.id] = &falcon;
    }
    const auto visit_falcons_below = [&](std::uint64_t id) {
        for (; !falcons.empty() && falcons.begin()->first < id; falcons.erase(falcons.begin())) {
            const FalconView& falcon = *falcons.begin()->second;
            visit(Flyer{falcon.id, true, falcon.position, falcon.velocity, degrees(falcon.bank)});
        }
    };
    for (std::size_t i = 0; i < snapshot.size(); ++i) {
        visit_falcons_below(snapshot.id[i]);
        visit(
            Flyer{snapshot.id[i], false, snapshot.position[i], snapshot.velocity[i],
                  snapshot.bank.empty() ? std::nullopt : std::optional(degrees(snapshot.bank[i]))});
    }
    visit_falcons_below(UINT64_MAX);
}

/// Appends " x y z".
void append_vector(std::string& out, const Vec3& vector);

} // namespace murmuration
