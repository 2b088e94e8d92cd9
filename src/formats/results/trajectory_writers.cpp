#include "formats/csv.hpp"
#include "formats/results/flyers.hpp"
#include "formats/results/snapshot_writer.hpp"
#include "formats/results/trajectory_columns.hpp"
#include "murmuration/core/error.hpp"
#include "platform/paths.hpp"

#include <fmt/format.h>

namespace murmuration {
namespace {

class TrajectoryCsvWriter final : public SnapshotWriter {
public:
    explicit TrajectoryCsvWriter(const std::string& path)
        : SnapshotWriter(path, OutputFile::Unfinished::keep) {
        for (const std::string_view name : role_names) {
            csv_.text(name);
        }
        for (const std::string_view name : constant_names) {
            csv_.text(name);
        }
        csv_.end_row();
    }

    void add(const Snapshot& snapshot) override {
        for_each_flyer(snapshot, [&](const Flyer& flyer) {
            csv_.number(snapshot.time).integer(snapshot.step).integer(flyer.id);
            csv_.text(flyer.is_falcon ? "falcon" : "bird");
            for (const Vec3& vector : {flyer.position, flyer.velocity}) {
                csv_.number(vector.x).number(vector.y).number(vector.z);
            }
            csv_.number(flyer.bank.value_or(NAN));
            csv_.text(snapshot.model).integer(snapshot.dimensions).number(snapshot.mass);
            csv_.number(snapshot.body_size).number(snapshot.body_aspect);
            csv_.number(snapshot.interior_centrality).end_row();
            if (csv_.str().size() > output_piece_size) {
                output().write(csv_.take());
            }
        });
        output().write(csv_.take());
    }

    void finish(bool whole) override {
        output().write(csv_.take());
        SnapshotWriter::finish(whole);
    }

private:
    CsvWriter csv_;
};

/// Readers of extended XYZ want chemical symbols: birds are boron and falcons fluorine.
class ExtendedXyzWriter final : public SnapshotWriter {
public:
    explicit ExtendedXyzWriter(const std::string& path)
        : SnapshotWriter(path, OutputFile::Unfinished::keep) {}

    void add(const Snapshot& snapshot) override {
        const bool banks = !snapshot.bank.empty();
        std::string text = fmt::format(
            "{}\nProperties=species:S:1:pos:R:3:velo:R:3:id:I:1:kind:S:1{} Time={:#} frame={} "
            "pbc=\"F F F\"\n",
            snapshot.size() + snapshot.falcons.size(), banks ? ":bank:R:1" : "", snapshot.time,
            snapshot.step);
        for_each_flyer(snapshot, [&](const Flyer& flyer) {
            text += flyer.is_falcon ? 'F' : 'B';
            append_vector(text, flyer.position);
            append_vector(text, flyer.velocity);
            text += fmt::format(" {} {}", flyer.id, flyer.is_falcon ? "falcon" : "bird");
            if (banks) {
                append_number(text += ' ', flyer.bank.value_or(0));
            }
            text += '\n';
        });
        output().write(text); // at once, since a part of a frame would spoil the file
    }
};

} // namespace

void append_vector(std::string& out, const Vec3& vector) {
    for (int axis = 0; axis < 3; ++axis) {
        append_number(out += ' ', vector[axis]);
    }
}

void check_trajectory_format(const std::string& path) {
    const std::string extension = extension_of(path);
    if (!extension.empty() && extension != ".csv" && extension != ".extxyz" &&
        extension != ".pvd") {
        throw InputError(fmt::format(
            "'{}': a trajectory's format goes by its extension, which is .csv, .extxyz or .pvd",
            path));
    }
}

std::unique_ptr<SnapshotWriter> make_trajectory_writer(const std::string& path) {
    check_trajectory_format(path);
    const std::string extension = extension_of(path);
    if (extension == ".extxyz") {
        return std::make_unique<ExtendedXyzWriter>(path);
    }
    if (extension == ".pvd") {
        return make_paraview_writer(path);
    }
    return std::make_unique<TrajectoryCsvWriter>(path);
}

} // namespace murmuration
