# A minimal Debian in a folder, for the parts of scripts/check-ports. Source it after setup.sh.

roots=${MURMURATION_ROOTS:-$root/build/ports}

# Takes a release's name, and installs it in $roots/NAME unless it is there.
make_debian_root() {
    local folder=$roots/$1
    if ((EUID != 0)); then
        echo "Installing Debian in a folder needs root." >&2
        return 1
    fi
    install_missing debootstrap eatmydata rsync
    if [[ ! -f $folder/.complete ]]; then
        mkdir -p "$folder"
        eatmydata debootstrap --variant=minbase "$1" "$folder" >&2
        echo force-unsafe-io >"$folder/etc/dpkg/dpkg.cfg.d/unsafe-io"
        printf '#!/bin/sh\nexit 101\n' >"$folder/usr/sbin/policy-rc.d" # starts no daemon
        chmod +x "$folder/usr/sbin/policy-rc.d"
        touch "$folder/.complete"
    fi
}

# Copies the source to /source in a release's folder, touching only the files that differ.
copy_source_to_root() {
    rsync --recursive --links --perms --checksum --delete --exclude=/.git --exclude='/build*/' \
        "$root/" "$roots/$1/source"
}

# Takes a release's name and a command. The mounts and processes end with the command.
in_debian_root() {
    local folder=$roots/$1
    shift
    unshare --mount --pid --fork --kill-child --mount-proc="$folder/proc" sh -ec '
        mount --rbind /dev "$0/dev"
        mount --rbind /sys "$0/sys"
        exec chroot "$0" env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin "$@"' "$folder" "$@"
}
