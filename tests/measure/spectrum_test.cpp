#include "measure/spectrum.hpp"

#include "support/catch.hpp"
#include <numbers>
#include <numeric>

namespace murmuration {
namespace {

/// Two birds: one steady, the other with a tone of amplitude 3 about a mean of 10.
void feed_tone(SpectrumAnalyser& analyser, double hertz, int first, int last, double dt = 0.005) {
    for (int step = first; step <= last; ++step) {
        const double tone = 10 + 3 * std::sin(2 * std::numbers::pi * hertz * step * dt);
        analyser.add(std::vector<float>{7, static_cast<float>(tone)}, step * dt, dt);
    }
}

TEST_CASE("spectrum: a tone has the power that the Hann window leaves it") {
    SpectrumAnalyser analyser;
    feed_tone(analyser, 12.5, 1, 512 + 2 * 8);
    const Spectrogram& result = analyser.spectrogram();
    REQUIRE(result.frames.size() == 3);
    CHECK(result.bin_width == Approx(200 / 512.0));
    CHECK(result.frames[1].time == Approx(1.32));
    CHECK(result.frames[1].power[32] == Approx(1.5 * 1.5 / 2).epsilon(1e-4));
    CHECK(result.frames[1].power[33] == Approx(0.75 * 0.75 / 2).epsilon(1e-4));
    CHECK(result.frames[1].power[0] < 1e-8);
    CHECK(result.mean_band_energy(0, 25) == Approx(3.375 / 2).epsilon(1e-4));
    CHECK(result.mean_band_energy(25, 101) < 1e-8);
}

TEST_CASE("spectrum: the energy stops short of 50 Hz, at any time step") {
    const double dt = GENERATE(0.005, 0.0025);
    SpectrumAnalyser analyser;
    feed_tone(analyser, 50, 1, 512, dt);
    CHECK(spectral_energy(analyser.spectrogram()).mean == Approx(0.75 * 0.75 / 2).epsilon(1e-4));
}

TEST_CASE("spectrum: the history is bounded, and follows changes of the run") {
    SpectrumAnalyser analyser(4);
    feed_tone(analyser, 10, 1, 600);
    const auto& frames = analyser.spectrogram().frames;
    REQUIRE(frames.size() == 4);
    const double newest = frames.back().time;
    feed_tone(analyser, 10, 700, 1200); // too short for a frame after the gap
    CHECK(frames.back().time == newest);
    CHECK_FALSE(analyser.add({}, 6.005, 0.005));
    CHECK(frames.size() == 4);
    feed_tone(analyser, 10, 1000, 1001, 0.01);
    CHECK(frames.size() == 4);
    CHECK(analyser.spectrogram().bin_width == Approx(200 / 512.0));
    feed_tone(analyser, 10, 1, 2); // a restart
    CHECK(frames.empty());
    CHECK(spectral_energy(analyser.spectrogram()).peaks.empty());
}

TEST_CASE("spectrum: each time step's frames keep their own frequencies") {
    SpectrumAnalyser analyser;
    feed_tone(analyser, 37.5, 1, 520);
    feed_tone(analyser, 62.5, 1041, 1560, 0.0025);
    const auto& frames = analyser.spectrogram().frames;
    REQUIRE(frames.size() == 4);
    CHECK(frames[1].band_energy(37, 38) == Approx(3.375 / 2).epsilon(1e-4));
    CHECK(frames[2].band_energy(61, 64) == Approx(3.375 / 2).epsilon(1e-4));
    const SpectralEnergy energy = spectral_energy(analyser.spectrogram());
    CHECK_THAT(energy.time, Catch::Matchers::Approx(std::vector{1.28, 1.32, 3.24, 3.26}));
    for (const auto* list : {&energy.raw, &energy.smoothed, &energy.trend}) {
        CHECK_THAT(
            *list,
            Catch::Matchers::Approx(std::vector{3.375 / 2, 3.375 / 2, 0.0, 0.0}).margin(1e-3));
    }
}

TEST_CASE("spectrum: a bird counts in the windows that it flew whole") {
    SpectrumAnalyser analyser;
    for (int step = 1; step <= 616; ++step) {
        const auto tone = static_cast<float>(3 * std::sin(std::numbers::pi * step / 8));
        const bool early = step <= 100; // then bird 1 leaves, and bird 5 joins
        analyser.add(early ? std::vector{50.0F, tone} : std::vector{tone, 7.0F}, step * 0.005,
                     0.005, early ? std::vector{1U, 2U} : std::vector{2U, 5U});
    }
    const SpectralEnergy energy = spectral_energy(analyser.spectrogram());
    REQUIRE(energy.raw.size() == 14);
    CHECK(energy.raw[0] == Approx(3.375).epsilon(1e-4));
    CHECK(energy.raw[12] == Approx(3.375).epsilon(1e-4));
    CHECK(energy.raw[13] == Approx(3.375 / 2).epsilon(1e-4));
}

TEST_CASE("spectrum: a peak stands more than 3% above the trend") {
    Spectrogram rising;
    for (int frame = 0; frame < 200; ++frame) {
        // Smoothing leaves 0.223 of a spike: 6.7% and 2.2% of the mean.
        const float spike = frame == 50 ? 30.0F : frame == 150 ? 10.0F : 0.0F;
        rising.frames.push_back(
            {frame * 1.0, {0, 90 + 0.1F * static_cast<float>(frame) + spike}, 1});
    }
    const SpectralEnergy energy = spectral_energy(rising);
    CHECK(energy.peaks == std::vector<std::size_t>{50});
    CHECK(energy.smoothed[50] == Approx(95 + 30 * 0.22264));
    CHECK(energy.trend[100] == Approx(100.2).margin(0.01));
}

TEST_CASE("spectrum: a figure's mean under a window is its value at the middle, if linear") {
    std::vector<double> ramp(525);
    std::iota(ramp.begin(), ramp.end(), 0);
    CHECK_THAT(frame_means(ramp), Catch::Matchers::Approx(std::vector<double>{256, 264}));
}

} // namespace
} // namespace murmuration
