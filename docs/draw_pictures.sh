#!/usr/bin/env bash
# Redraws docs/pictures with the built program. The screenshots need Debian's xvfb, xdotool and imagemagick.
set -euo pipefail
script=$(readlink -f "$0")
cd "$(dirname "$script")/.."
epura=build/release/epura
out=docs/pictures

# screenshot NAME ARGS: the window, once it has drawn.
screenshot() {
    local name=$1 window
    shift
    "$epura" "$@" &
    window=$(xdotool search --sync --onlyvisible --name '\.obj')
    xdotool windowsize "$window" 1400 860 windowmove "$window" 0 0 mousemove 1599 999
    sleep 4
    import -window "$window" "png24:$out/$name.png"
    kill $!
    wait $! || true
}

if [ "${1-}" = --screenshots ]; then
    screenshot window
    screenshot explorer resources/samples/cube.obj --explore \
        --vrp 2,2,3 --vpn 2,1,3 --prp 5,3.5,7.5 --window -1.8,2.6,-1.7,2.3 --clip -1.6,-5.8
    exit
fi

mkdir -p "$out"
draw() {
    local view=$1 model=$2
    shift 2
    "$epura" draw "resources/samples/$model.obj" -o "$out/$view.svg" --view "$view" "$@"
    # Paper, so that the lines show on a dark page too.
    sed -i 's|<title>|<rect width="100%" height="100%" fill="#fff"/>&|' "$out/$view.svg"
}
for view in front top right; do
    draw "$view" bracket --hidden --scale 1:1
done
for view in isometric dimetric trimetric cavalier cabinet military; do
    draw "$view" bracket --scale 1:1
done
for view in one-point two-point three-point; do
    draw "$view" house --paper A4
done
xvfb-run -a -s '-screen 0 1600x1000x24 -nolisten tcp' "$script" --screenshots
