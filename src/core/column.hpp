#pragma once

#include "murmuration/core/vec.hpp"

#include <cstddef>
#include <new>
#include <vector>

namespace murmuration {

/// Birds in a cell of the grid: the widest vector of floats. Columns are padded to whole cells.
inline constexpr std::size_t cell_size = 16;

constexpr std::size_t cells_for(std::size_t count) {
    return (count + cell_size - 1) / cell_size;
}

constexpr std::size_t padded(std::size_t count) {
    return cells_for(count) * cell_size;
}

template <class T> struct CacheLineAllocator {
    using value_type = T; // NOLINT(readability-identifier-naming)
    static constexpr std::align_val_t alignment{64};

    CacheLineAllocator() = default;
    template <class U> explicit CacheLineAllocator(const CacheLineAllocator<U>& /*other*/) {}
    T* allocate(std::size_t n) { return static_cast<T*>(::operator new(n * sizeof(T), alignment)); }
    void deallocate(T* memory, std::size_t /*n*/) { ::operator delete(memory, alignment); }
    bool operator==(const CacheLineAllocator&) const = default;
};

template <class T> using Column = std::vector<T, CacheLineAllocator<T>>;

/// A view of three columns as one of vectors.
template <class Float> struct VectorsOf {
    Float* x = nullptr;
    Float* y = nullptr;
    Float* z = nullptr;

    Vec3 operator[](std::size_t i) const { return {x[i], y[i], z[i]}; }
    void set(std::size_t i, const Vec3& v) const {
        x[i] = v.x;
        y[i] = v.y;
        z[i] = v.z;
    }
    operator VectorsOf<const float>() const { return {x, y, z}; } // NOLINT(*-explicit-*)
};

using Vectors = VectorsOf<float>;
using ConstVectors = VectorsOf<const float>;

/// Three padded columns of scratch space. It allocates only when the birds grow in number.
class VectorColumn {
public:
    /// The values mean nothing after a change of the count.
    Vectors resize(std::size_t count) {
        floats_.resize(3 * padded(count));
        return {floats_.data(), floats_.data() + padded(count), floats_.data() + 2 * padded(count)};
    }

private:
    Column<float> floats_;
};

} // namespace murmuration
