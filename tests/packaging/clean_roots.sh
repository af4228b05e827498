#!/usr/bin/env bash
# Proves the set-up in minimal Debian 12 roots. It needs root, and is no part of CI. "./run clean-root"
# installs its tools.
#
#   clean_roots.sh source     in a fresh clone, "./run test" passes and "./run draw" draws
#   clean_roots.sh package    build/epura_*.deb passes lintian, and alone writes a sheet, renders, reads STEP and IFC,
#                             starts its other helper, and opens its window
#
# Packages come from this machine's Debian mirror, or from $MIRROR.
set -euo pipefail
project=$(readlink -f "$(dirname "$0")/../..")
root=$(mktemp -d)
chmod 755 "$root"
trap 'umount -q "$root/proc" || true; rm -rf --one-file-system "$root"' EXIT

# shellcheck disable=SC2016 # The format is apt's.
mirror=${MIRROR:-$(apt-get indextargets --format '$(REPO_URI)' 'Codename: bookworm' | sed -n 1p)}
debootstrap --variant=minbase bookworm "$root" "$mirror" >/dev/null
cp /etc/hosts "$root/etc/hosts"
mount -t proc proc "$root/proc" || echo "Going on without /proc." >&2

inside() {
    chroot "$root" env -i HOME=/root PATH=/usr/sbin:/usr/bin LC_ALL=C.UTF-8 DEBIAN_FRONTEND=noninteractive \
        ${http_proxy:+"http_proxy=$http_proxy"} bash -euo pipefail -c "$1"
}

case "${1-}" in
source)
    git clone -q "$project" "$root/epura"
    inside 'cd /epura && ./run test && ./run draw resources/samples/house.obj -o house.svg && grep -q "<path" house.svg'
    ;;
package)
    package=$(printf '%s\n' "$project"/build/epura_*.deb | sort -V | tail -n 1)
    lintian --allow-root --fail-on error "$package"
    cp "$package" "$root/epura.deb"
    cp "$project"/resources/samples/{bracket.*,villa.ifc} "$project/tests/packaging/tube.step" "$root"
    inside 'apt-get update -qq && apt-get install -y -qq --no-install-recommends /epura.deb >/dev/null
        epura sheet bracket.obj -o sheet.pdf && epura render bracket.obj -o still.png --size 320x180'
    pdftotext "$root/sheet.pdf" - | grep 'Ø26'
    [ -s "$root/still.png" ]
    inside 'epura sheet tube.step -o tube.pdf --strict && epura sheet villa.ifc -o villa.pdf --strict'
    pdftotext "$root/tube.pdf" - | grep 'Ø40'
    pdftotext "$root/villa.pdf" - | grep 'm²'
    # Without a file, a helper that has found all its libraries explains itself.
    inside '/usr/libexec/epura/epura-find-lines 2>&1 || true' | grep 'Epura starts this program itself'
    # The X server runs outside, so that none of its packages stands in for one that ours lacks.
    export root
    # shellcheck disable=SC2016 # The inner shell expands these.
    xvfb-run -a -s '-screen 0 1366x768x24 -nolisten tcp -ac' bash -euc '
        chroot "$root" env -i HOME=/root "DISPLAY=$DISPLAY" /usr/bin/epura /bracket.obj &
        trap "kill $!" EXIT
        timeout 60 xdotool search --sync --onlyvisible --name bracket.obj
        sleep 3 && kill -0 $!'
    ;;
*)
    echo "usage: clean_roots.sh source|package" >&2
    exit 2
    ;;
esac
echo "The $1 works in a clean root."
