#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace murmuration {

/// Turns the ids of a recording into numbers. Whole numbers stay as they are; names follow them in
/// natural order, so that the order of the rows does not matter.
class BirdIds {
public:
    /// Stands for an id until all are known.
    using Key = std::uint64_t;

    Key key(std::string_view cell);
    Key key(std::uint32_t number);
    /// Call it once all rows have been seen.
    void settle();

    std::uint32_t id(Key key) const;
    std::string text(Key key) const;
    std::size_t names() const { return names_.size(); }

private:
    std::unordered_map<std::string, std::uint32_t> index_of_name_;
    std::vector<const std::string*> names_;
    std::vector<std::uint32_t> id_of_name_;
    std::uint32_t first_free_ = 0;
};

} // namespace murmuration
