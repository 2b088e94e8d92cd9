#include "platform/files.hpp"
#include "platform/output_file.hpp"
#include "platform/paths.hpp"

#include "support/catch.hpp"
#include <filesystem>

using namespace murmuration;

TEST_CASE("paths are taken apart and joined by their text alone") {
    CHECK(file_name_of("a.b/c.d.CSV") == "c.d.CSV");
    CHECK(extension_of("a.b/c.d.CSV") == ".csv");
    CHECK(without_extension("a.b/c.d.CSV") == "a.b/c.d");
    CHECK(without_extension("a.b/c") == "a.b/c");
    CHECK(path_beside("runs/a.toml", "é.csv") == "runs/é.csv");
    CHECK(path_beside("runs/a.toml", "~/b.csv") == "runs/~/b.csv");
    CHECK(path_beside("runs/a.toml", "/b.csv") == "/b.csv");
}

TEST_CASE("content that cannot take its name is kept beside it") {
    const std::string folder = "platform_taken_test";
    std::filesystem::remove_all(folder);
    make_folder(folder);
    {
        OutputFile file(folder + "/a.csv");
        file.write("123");
        make_folder(folder + "/a.csv/in the way");
        CHECK_THROWS_WITH(file.commit(), ContainsSubstring("a.partial-1.csv"));
    }
    CHECK(size_of_file(folder + "/a.partial-1.csv") == 3);
    std::filesystem::remove_all(folder);
}

TEST_CASE("files are made, listed, moved and removed") {
    const std::string folder = "platform_files_test";
    std::filesystem::remove_all(folder);
    make_folder(folder + "/z");
    const std::string first = path_in(folder, "é.txt");
    const std::string second = path_in(folder, "b.txt");
    post_file(first, "12345");
    replace_file(second, "1");
    replace_file(path_in(folder, ".hidden"), "1");

    std::vector<std::string> names;
    for (const FolderEntry& entry : list_folder(folder).entries) {
        names.push_back(entry.name);
    }
    CHECK(names == std::vector<std::string>{"..", "z", "b.txt", "é.txt"});
    CHECK(kind_of_path(folder) == PathKind::folder);
    CHECK(kind_of_path(first) == PathKind::file);
    CHECK_FALSE(is_program(first));

    CHECK_FALSE(move_path(first, second));
    CHECK(is_absent(first));
    CHECK(size_of_file(second) == 5);
    CHECK(move_path(first, second) == std::errc::no_such_file_or_directory);
    CHECK_FALSE(remove_path(folder));
    CHECK(remove_path(second));
    CHECK(kind_of_path(second) == PathKind::missing);
    std::filesystem::remove_all(folder);
}
