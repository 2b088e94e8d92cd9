#include "models/model.hpp"
#include "support/flocks.hpp"

#include "support/catch.hpp"
#include <atomic>
#include <cstdlib>

namespace {

std::atomic<std::size_t> allocation_count = 0;

void* counted_allocation(std::size_t size, std::size_t alignment) {
    ++allocation_count;
#ifdef _WIN32
    void* memory = _aligned_malloc(size + 1, alignment);
#else
    void* memory = std::aligned_alloc(alignment, (size / alignment + 1) * alignment);
#endif
    return memory != nullptr ? memory : throw std::bad_alloc();
}

void release(void* memory) {
#ifdef _WIN32
    _aligned_free(memory);
#else
    std::free(memory);
#endif
}

} // namespace

// These replace the standard ones in the whole test program.
void* operator new(std::size_t size) {
    return counted_allocation(size, alignof(std::max_align_t));
}
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
    return counted_allocation(size, alignof(std::max_align_t));
}
void* operator new(std::size_t size, std::align_val_t alignment) {
    return counted_allocation(size, static_cast<std::size_t>(alignment));
}
void operator delete(void* memory) noexcept {
    release(memory);
}
void operator delete(void* memory, std::size_t /*size*/) noexcept {
    release(memory);
}
void operator delete(void* memory, std::align_val_t /*alignment*/) noexcept {
    release(memory);
}

namespace murmuration::testing {

TEST_CASE("a steady step allocates nothing") {
    for (const ModelInfo* model : all_models()) {
        const std::size_t at_first = allocation_count;
        Simulation simulation(settings_of(700, {{"model", std::string(model->parameters.name)},
                                                {"falcon.count", std::int64_t{1}},
                                                {"wind.gust_speed", 1.0},
                                                {"regroup.strength", 1.0}}),
                              2);
        simulation.advance_to(1.1);
        const std::size_t before = allocation_count;
        simulation.advance_to(2.2);
        const std::size_t after = allocation_count;
        INFO(model->parameters.name);
        CHECK(before > at_first);
        CHECK(after == before);
    }
}

} // namespace murmuration::testing
