#include "core/flock.hpp"

#include "core/parallel.hpp"
#include "core/suggest.hpp"
#include "murmuration/core/error.hpp"

#include <algorithm>
#include <array>

namespace murmuration {
namespace {

/// "name.x" and so on, without allocating.
class AxisName {
public:
    AxisName(std::string_view name, char axis) : size_(name.copy(text_.data(), text_.size() - 2)) {
        text_[size_++] = '.';
        text_[size_++] = axis;
    }
    std::string_view view() const { return {text_.data(), size_}; }

private:
    std::array<char, 64> text_{};
    std::size_t size_;
};

template <class T>
void permute(Column<T>& column, Column<T>& spare, std::span<const std::uint32_t> order,
             int threads) {
    spare.resize(padded(order.size()));
    parallel_for(
        order.size(), threads, [&](std::size_t i) { spare[i] = column[order[i]]; }, 2048);
    std::fill(spare.begin() + static_cast<std::ptrdiff_t>(order.size()), spare.end(), T{});
    column.swap(spare);
}

template <class T> void grow(Column<T>& column, std::size_t old_size, std::size_t new_size) {
    column.resize(old_size); // the padding holds leftovers
    column.reserve(padded(new_size));
    column.resize(padded(new_size));
}

} // namespace

Flock::Flock() {
    position();
    velocity();
    acceleration();
    bank();
}

std::optional<std::size_t> Flock::index_of(std::uint32_t bird_id) const {
    const auto index = static_cast<std::size_t>(std::find(id(), id() + size_, bird_id) - id());
    return index < size_ ? std::optional(index) : std::nullopt;
}

float* Flock::column(std::string_view name) {
    auto found = columns_.find(name);
    if (found == columns_.end()) {
        found = columns_.emplace(name, Column<float>(padded(size_))).first;
    }
    return found->second.data();
}

const float* Flock::column(std::string_view name) const {
    const auto found = columns_.find(name);
    if (found == columns_.end()) {
        throw InputError("the birds' state has no column " + quote(name));
    }
    return found->second.data();
}

Vectors Flock::vectors(std::string_view name) {
    return {column(AxisName(name, 'x').view()), column(AxisName(name, 'y').view()),
            column(AxisName(name, 'z').view())};
}

ConstVectors Flock::vectors(std::string_view name) const {
    return {column(AxisName(name, 'x').view()), column(AxisName(name, 'y').view()),
            column(AxisName(name, 'z').view())};
}

void Flock::drop_columns(std::string_view name_prefix) {
    std::erase_if(columns_,
                  [&](const auto& entry) { return entry.first.starts_with(name_prefix); });
}

void Flock::append(std::span<const BirdState> birds, std::span<const std::uint32_t> ids) {
    const std::size_t first = size_;
    size_ += birds.size();
    grow(id_, first, size_);
    for (auto& [name, values] : columns_) {
        grow(values, first, size_);
    }
    const Vectors positions = position();
    const Vectors velocities = velocity();
    float* banks = bank();
    for (std::size_t i = 0; i < birds.size(); ++i) {
        id_[first + i] = ids[i];
        positions.set(first + i, birds[i].position);
        velocities.set(first + i, birds[i].velocity);
        banks[first + i] = birds[i].bank;
    }
    rank_by_id();
}

void Flock::reorder(std::span<const std::uint32_t> order, int threads) {
    for (auto& [name, values] : columns_) {
        permute(values, spare_floats_, order, threads);
    }
    permute(id_, spare_integers_, order, threads);
    if (order.size() == size_) {
        permute(rank_, spare_integers_, order, threads);
        return;
    }
    size_ = order.size();
    rank_by_id();
}

void Flock::rank_by_id() {
    std::vector<std::uint64_t> id_and_index(size_);
    for (std::size_t i = 0; i < size_; ++i) {
        id_and_index[i] = std::uint64_t{id_[i]} << 32U | i;
    }
    std::sort(id_and_index.begin(), id_and_index.end());
    rank_.assign(padded(size_), 0);
    for (std::size_t place = 0; place < size_; ++place) {
        rank_[static_cast<std::uint32_t>(id_and_index[place])] = static_cast<std::uint32_t>(place);
    }
}

} // namespace murmuration
