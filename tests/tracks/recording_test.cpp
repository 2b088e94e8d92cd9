#include "murmuration/io/recording.hpp"
#include "tracks/cell_numbers.hpp"
#include "tracks/cell_times.hpp"
#include "tracks/column_names.hpp"

#include "support/catch.hpp"
#include <fmt/format.h>
#include <random>

using namespace murmuration;

TEST_CASE("a mark before three digits is decided by the rest of the file") {
    const DecimalMarks point{.point = true};
    const DecimalMarks comma{.comma = true};
    CHECK(cell_number("1.234", {}) == 1.234);
    CHECK(cell_number("1,234", comma) == 1.234);
    CHECK(cell_number("1,234", {.point = true, .stated = true}) == 1234);
    CHECK(cell_number("1.234", {.comma = true, .stated = true}) == 1234);
    CHECK_FALSE(cell_number("1,234", {}));
    CHECK_FALSE(cell_number("1,234", point));
    CHECK_FALSE(cell_number("1.234", comma));
    CHECK(cell_number("0,234", {}) == 0.234);
    CHECK(cell_number("1.234,5", {}) == 1234.5);
    CHECK(cell_number("\u22121 234,5", {}) == -1234.5);
    CHECK_FALSE(cell_number("12,34.5", {}));
}

TEST_CASE("clock times") {
    CHECK(cell_clock_time("01:02:03.5") == 3723.5);
    CHECK(cell_clock_time("1970-01-02T02:00:01+02:00") == 86401);
    CHECK_FALSE(cell_clock_time("12:30"));
    CHECK_FALSE(cell_clock_time("01/02/2024 10:00:00"));
    CHECK_FALSE(cell_clock_time("2023-02-29 10:00:00"));
}

TEST_CASE("column names give their role and unit") {
    const auto reads_as = [](std::string_view text, role::Role role, std::string_view unit) {
        const ColumnName name = read_column_name(text);
        return name.role == role && name.unit == unit;
    };
    CHECK(reads_as("POSITION_X", role::x, ""));
    CHECK(reads_as("ypos", role::y, ""));
    CHECK(reads_as("z in cm", role::z, "cm"));
    CHECK(reads_as("x_mm_raw", role::x, "mm"));
    CHECK(reads_as("dY/dt(m/s)", role::vy, "m/s"));
    CHECK(reads_as("vel_z_km_h", role::vz, "km h"));
    CHECK(reads_as("time_ms", role::time, "ms"));
    CHECK(reads_as("Track ID", role::id, ""));
    for (const char* other : {"year", "zone", "acc_x", "x_err", "d^2X/dt^2(m/s^2)", "max"}) {
        CHECK_FALSE(read_column_name(other).role);
    }
}

TEST_CASE("velocities are differences over the frames in which a bird is seen") {
    Recording recording = Recording::from_bytes("t,id,x,y,z\n"
                                                "0,b10,0,0,0\n0,b9,5,5,5\n"
                                                "1,b10,1,2,3\n"
                                                "3,b10,9,6,3\n3,b9,5,5,5\n");
    const Snapshot first = recording.frame(0);
    CHECK(first.id == std::vector<std::uint32_t>{0, 1});
    CHECK(std::isnan(first.velocity[0].x));
    CHECK(first.velocity[1] == Vec3(1, 2, 3));
    CHECK(recording.frame(1).velocity[0] == Vec3(3, 2, 1));
    CHECK(recording.frame(1).acceleration[0] == Vec3(2, 0, -2));
    CHECK(recording.frame(2).velocity[1] == Vec3(4, 2, 0));
}

TEST_CASE("the up axis turns positions and velocities without mirroring them") {
    const auto read = [](const char* axis) {
        const Snapshot frame =
            Recording::from_bytes("x,y,z,vx,vy,vz\n1,2,3,1,2,3", {.up = axis}).frame(0);
        CHECK(frame.velocity == frame.position);
        return frame.position.at(0);
    };
    CHECK(read("-z") == Vec3(1, -2, -3));
    CHECK(read("y") == Vec3(1, -3, 2));
    CHECK(read("-y") == Vec3(1, 3, -2));
    CHECK(read("x") == Vec3(2, 3, 1));
    CHECK(read("-x") == Vec3(2, -3, -1));
}

TEST_CASE("birds that keep to a level plane, or have no z, are in two dimensions") {
    const auto dimensions = [](const char* table, const char* axis = "") {
        return Recording::from_bytes(table, {.up = axis}).frame(0).dimensions;
    };
    CHECK(dimensions("t,id,x,y,z\n0,0,1,2,7.5\n0,1,3,4,7.5\n") == 2);
    CHECK(dimensions("t,id,x,y,z\n0,0,1,2,7.5\n0,1,3,4,7.5\n1,0,1,2,8\n") == 3);
    CHECK(dimensions("id,kind,x,y,z\n0,bird,1,2,0\n1,bird,3,4,0\n2,falcon,0,0,30\n") == 2);
    CHECK(dimensions("id,x,y,z\n0,1,5,2\n1,3,5,4\n", "-y") == 2);
    CHECK(dimensions("id,x,y,z\n0,1,5,2\n1,3,5,4\n") == 3);
    CHECK(dimensions("id,x,y\n0,1,2\n1,3,4\n") == 2);
    CHECK(std::isnan(
        Recording::from_bytes("id,x,y\n0,1,2\n1,3,4\n", {.up = "y"}).frame(0).body_size));
}

TEST_CASE("frames can be read in any order") {
    constexpr std::size_t frames = 3000;
    const bool wide = GENERATE(false, true);
    std::string text = wide ? "" : "frame,id,x,y,z\n";
    for (std::size_t i = 0; i < frames; ++i) {
        text += wide ? fmt::format("{0},0,1,{0},7,1\n", i)
                     : fmt::format("{0},0,{0},0,1\n{0},1,{0},7,1\n", i);
    }
    Recording recording = Recording::from_bytes(text, {.fps = 4});
    REQUIRE(recording.frames() == frames);
    CHECK(recording.index_at(-1) == 0);
    CHECK(recording.index_at(10.3) == 41);
    CHECK(recording.index_at(1e9) == frames - 1);
    std::mt19937 random(1);
    std::size_t index = 0;
    for (int turn = 0; turn < 200; ++turn) {
        index = (turn % 3 == 0 ? random() : index + frames - 2 + random() % 5) % frames;
        const Snapshot frame = recording.frame(index);
        REQUIRE(frame.position == std::vector<Vec3>{{index, 0, 1}, {index, 7, 1}});
        REQUIRE(frame.velocity[1] == Vec3(4, 0, 0));
    }
}
