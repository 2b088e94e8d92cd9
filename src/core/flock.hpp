#pragma once

#include "core/column.hpp"

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace murmuration {

struct BirdState {
    Vec3 position{0};
    Vec3 velocity{0};
    float bank = 0; // rad
};

/// Every bird's state as named columns, in the order that the search likes. Models keep all that
/// they remember in here, so sorting, removal and checkpoints need not know them.
///
/// Pointers into columns last until birds are added, removed or reordered. The padding after the
/// last bird may be read and written, and means nothing.
class Flock {
public:
    using Columns = std::map<std::string, Column<float>, std::less<>>;

    Flock();

    std::size_t size() const { return size_; }
    const std::uint32_t* id() const { return id_.data(); }
    /// Each bird's place in the order of ids, which is its index in a snapshot.
    const std::uint32_t* rank() const { return rank_.data(); }
    /// It goes through all birds.
    std::optional<std::size_t> index_of(std::uint32_t bird_id) const;

    Vectors position() { return vectors("position"); }
    Vectors velocity() { return vectors("velocity"); }
    /// The last step's change of velocity over the time step.
    Vectors acceleration() { return vectors("acceleration"); }
    float* bank() { return column("bank"); }
    ConstVectors position() const { return vectors("position"); }
    ConstVectors velocity() const { return vectors("velocity"); }
    ConstVectors acceleration() const { return vectors("acceleration"); }
    const float* bank() const { return column("bank"); }

    /// Looked up by name, so fetch them outside loops and parallel regions. A missing column is
    /// made, full of zeros; the const forms throw InputError instead.
    float* column(std::string_view name);
    Vectors vectors(std::string_view name);
    const float* column(std::string_view name) const;
    ConstVectors vectors(std::string_view name) const;
    bool has_column(std::string_view name) const { return columns_.contains(name); }
    const Columns& columns() const { return columns_; }
    void drop_columns(std::string_view name_prefix);

    /// Their other columns are zero.
    void append(std::span<const BirdState> birds, std::span<const std::uint32_t> ids);
    /// Bird order[i] becomes bird i. Birds left out of the list are removed.
    void reorder(std::span<const std::uint32_t> order, int threads);

private:
    void rank_by_id();

    std::size_t size_ = 0;
    Column<std::uint32_t> id_;
    Column<std::uint32_t> rank_;
    Columns columns_;
    Column<float> spare_floats_;
    Column<std::uint32_t> spare_integers_;
};

} // namespace murmuration
