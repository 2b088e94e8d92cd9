// The nearest birds of each bird. A radius is guessed from the cell before; a bird that finds too
// few inside it widens its own search, so the guess decides the speed and never the result.
#include "core/parallel.hpp"
#include "search/cell_grid.hpp"
#include "search/simd_targets.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "search/nearest_kernel.cpp"
#include <hwy/foreach_target.h>

#include "search/shortlist-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace murmuration::HWY_NAMESPACE {

/// The visible birds that one bird has found so far. Among equally distant ones the lower index
/// comes first.
class Sightings {
public:
    explicit Sightings(const NearestQuery& query)
        : query_(query), kept_(std::min(query.count, max_nearest)),
          needed_(std::max(kept_, query.count_up_to)) {}

    std::size_t needed() const { return needed_; }
    std::size_t seen() const { return seen_; }

    /// Looks within a radius, on the shortlist or, where that is null, in the whole grid.
    void look(const CellGrid& grid, const Shortlist* shortlist, std::size_t bird, float radius) {
        const Floats3 centre = splat(grid.position(), bird);
        const bool all_round = query_.min_cosine <= -1;
        const Floats3 facing = splat(all_round ? Vec3{0} : murmuration::unit(query_.facing[bird]));
        const Floats cone = splat(query_.min_cosine * std::abs(query_.min_cosine));
        Reach reach = reach_of_ball(centre, square(radius));
        std::size_t count = 0;
        std::size_t dropped = 0;
        const auto keep = [&](Indices index, const Floats3& at, Mask other) HWY_ATTR {
            const Floats3 offset = at - centre;
            const Floats squared = exact_length_squared(offset);
            Mask visible = hn::And(other, squared < reach.radius_squared);
            if (!all_round) {
                const Floats ahead =
                    offset.x * facing.x + offset.y * facing.y + offset.z * facing.z;
                visible = hn::And(visible, ahead * hn::Abs(ahead) >= cone * squared);
            }
            store_chosen(index, visible, index_.data() + count);
            store_chosen(squared, visible, squared_.data() + count);
            count += count_chosen(visible);
            if (HWY_LIKELY(count < capacity)) {
                return true;
            }
            dropped += count - kept_;
            const float farthest = keep_only_nearest(count);
            count = kept_;
            if (dropped + count < needed_) {
                return true;
            }
            reach.radius_squared = splat(farthest);
            return farthest > 0;
        };
        if (shortlist != nullptr) {
            shortlist->for_each_other(bird, keep);
        } else {
            for_each_other(grid, reach, bird, keep);
        }
        count_ = count;
        seen_ = count + dropped;
    }

    std::span<const Neighbour> nearest() {
        sort_nearest(count_);
        return {sorted_.data(), std::min(count_, kept_)};
    }

private:
    static constexpr std::size_t capacity = 3 * max_nearest;

    /// Each bird's place is the number of birds before it, which takes no unpredictable branch.
    void sort_nearest(std::size_t count) {
        const IntegerTag tag;
        for (std::size_t first = 0; first < count; first += lanes) {
            // Non-negative floats are ordered as their bits are.
            const auto own = hn::BitCast(tag, load(squared_.data() + first));
            const auto own_place = hn::BitCast(tag, indices_from(first));
            auto rank = hn::Zero(tag);
            auto place = hn::Zero(tag);
            for (std::size_t j = 0; j < count; ++j, place = place + hn::Set(tag, 1)) {
                const auto wins_ties = hn::ShiftRight<31>(place - own_place);
                const auto other = hn::BitCast(tag, splat(squared_[j]));
                rank = rank - hn::ShiftRight<31>(other + wins_ties - own);
            }
            std::array<std::int32_t, lanes> ranks{};
            hn::StoreU(rank, tag, ranks.data());
            for (std::size_t i = first; i < std::min(first + lanes, count); ++i) {
                sorted_[static_cast<std::size_t>(ranks[i - first])] = {index_[i], squared_[i]};
            }
        }
    }

    /// Returns the squared distance of the farthest that stays.
    HWY_NOINLINE float keep_only_nearest(std::size_t count) {
        sort_nearest(count);
        for (std::size_t i = 0; i < kept_; ++i) {
            index_[i] = sorted_[i].index;
            squared_[i] = sorted_[i].distance_squared;
        }
        return squared_[kept_ - 1];
    }

    const NearestQuery& query_;
    std::size_t kept_;
    std::size_t needed_;
    std::size_t count_ = 0;
    std::size_t seen_ = 0;
    std::array<std::uint32_t, capacity + 2 * cell_size> index_{};
    std::array<float, capacity + 2 * cell_size> squared_{};
    std::array<Neighbour, capacity + cell_size> sorted_{};
};

float cell_diagonal(const CellGrid& grid, std::size_t cell) {
    const Boxes& cells = grid.levels().front();
    return std::sqrt(square(cells.high[0][cell] - cells.low[0][cell]) +
                     square(cells.high[1][cell] - cells.low[1][cell]) +
                     square(cells.high[2][cell] - cells.low[2][cell]));
}

void find_nearest(const CellGrid& grid, const NearestQuery& query, std::size_t begin,
                  std::size_t end, NearestVisitor visit) {
    Shortlist shortlist;
    Sightings sightings(query);
    const float limit = std::min(query.radius, 1e18F); // its square is still finite
    const std::size_t enough = std::min(sightings.needed(), grid.size() - 1);
    const float wanted = 1.6F * static_cast<float>(sightings.needed()) + 3;
    const float per_diagonal = 0.17F * std::cbrt(wanted); // in an even cloud
    float guess = 0;
    for (std::size_t first = begin; first < end; first += cell_size) {
        const float even = per_diagonal * cell_diagonal(grid, first / cell_size);
        guess = guess > even / 3 && guess < even * 2 ? guess : even;
        guess = std::min(std::max(guess, 1e-6F), limit);
        shortlist.gather(grid, first, guess);
        const Shortlist* usable = shortlist.is_complete() ? &shortlist : nullptr;
        const std::size_t last = std::min(first + cell_size, end);
        std::size_t seen = 0;
        for (std::size_t bird = first; bird < last; ++bird) {
            // A cell that reaches too many birds may span two flocks, so start small.
            float radius = usable != nullptr ? guess : guess / 64;
            sightings.look(grid, usable, bird, radius);
            seen += sightings.seen();
            for (float growth = 1.4F; sightings.seen() < enough && radius < limit; growth *= 1.1F) {
                radius = std::min(radius * growth, limit);
                sightings.look(grid, nullptr, bird, radius);
            }
            visit(bird, sightings.nearest(), std::min(sightings.seen(), sightings.needed()));
        }
        const float ratio = wanted * cell_size / static_cast<float>(seen + 1);
        guess = usable != nullptr ? guess * std::sqrt(std::sqrt(ratio)) : 0;
    }
}

} // namespace murmuration::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace murmuration {

HWY_EXPORT(find_nearest);

void CellGrid::for_each_nearest(const NearestQuery& query, int threads,
                                NearestVisitor visit) const {
    const auto find = HWY_DYNAMIC_DISPATCH(find_nearest);
    parallel_runs(size_, 256, threads, [&](std::size_t begin, std::size_t end) {
        find(*this, query, begin, end, visit);
    });
}

} // namespace murmuration
#endif
