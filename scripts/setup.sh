# Shared by the scripts: the Debian 12 packages, and how to install and build. Source it.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

build_packages=(
    g++ cmake ninja-build pkg-config
    libglm-dev libnanoflann-dev libhwy-dev libtomlplusplus-dev libcli11-dev libfmt-dev
    libeigen3-dev libkissfft-dev zlib1g-dev
    libglfw3-dev libegl-dev libopengl-dev python3-glad libimgui-dev libstb-dev nlohmann-json3-dev fonts-inter
    libgl1 libgl1-mesa-dri libglx-mesa0 libegl-mesa0
)
test_packages=(
    catch2 librapidcheck-dev python3 python3-ase python3-matplotlib python3-scipy python3-vtk9
    xvfb xdotool ffmpeg locales
)
lint_packages=(clang-format clang-tidy libomp-dev flake8 mypy python3-cmaes)

install_missing() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed. Needed are the equivalents of: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        if [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) != installed* ]]; then
            missing+=("$package")
        fi
    done
    if ((${#missing[@]} == 0)); then
        return
    fi
    if ((EUID == 0)); then
        echo "Installing with apt: ${missing[*]}" >&2
    elif command -v sudo >/dev/null; then
        echo "Installing with apt, through sudo since you are not root: ${missing[*]}" >&2
        as_root=(sudo)
    else
        echo "Packages are missing and there is no sudo. As root, run:" >&2
        echo "  apt-get install ${missing[*]}" >&2
        return 1
    fi
    "${as_root[@]}" apt-get update >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install --yes --no-install-recommends "${missing[@]}" >&2
}

# Takes a build folder and CMake's options. A new folder compiles each layer as one file, which
# makes the first build about three times as quick; a folder made by hand keeps its choices.
configure() {
    local folder=$1 first_time=()
    shift
    if [[ ! -f $folder/CMakeCache.txt ]]; then
        first_time=(-G Ninja -DCMAKE_UNITY_BUILD=ON)
    fi
    cmake -S "$root" -B "$folder" --log-level=WARNING "${first_time[@]}" "$@" >&2
}

build_with_tests() {
    configure "$root/build" -DMURMURATION_TESTS=ON -DMURMURATION_WERROR="${CI:-OFF}"
    cmake --build "$root/build" --parallel "$(nproc)"
}
