#!/usr/bin/env bash
# Redraws docs/pictures with the built program. "./run pictures" builds it and installs the tools.
set -euo pipefail
script=$(readlink -f "$0")
cd "$(dirname "$script")/.."
epura=build/release/epura
out=docs/pictures

# start ARGS: opens the window, and waits until it has drawn.
start() {
    "$epura" "$@" &
    program=$!
    window=$(xdotool search --sync --onlyvisible --name '\.(obj|ifc|epura)')
    xdotool windowsize "$window" 1400 860 windowmove "$window" 0 0 windowfocus "$window" mousemove 1599 999 sleep 5
}

stop() {
    kill "$program"
    wait "$program" || true
    rm -rf "${XDG_CONFIG_HOME:?}"/* # Or the next window would offer to restore this one's work.
}

# click X,Y ...
click() {
    local place
    for place; do
        xdotool mousemove "${place%,*}" "${place#*,}" sleep 0.3 click 1 sleep 0.8
    done
}

press() {
    xdotool key --delay 300 "$@" sleep 2
}

screenshot() {
    xdotool mousemove 1599 999 sleep 2
    import -window root -crop 1400x860+0+0 +repage "png24:$out/$1.png"
}

if [ "${1-}" = --screenshots ]; then
    # Away from the user's own settings and unsaved work.
    XDG_CONFIG_HOME=$(mktemp -d)
    trap 'rm -r "$XDG_CONFIG_HOME"' EXIT
    export XDG_CONFIG_HOME XDG_DATA_HOME=$XDG_CONFIG_HOME
    samples=resources/samples

    start
    screenshot window
    stop

    start $samples/bracket.obj --view isometric
    press m
    click 570,641 657,591 558,268 558,268 470,520 400,560
    screenshot measure
    press Escape ctrl+shift+m ctrl+5
    sleep 3
    press t
    click 232,245
    screenshot thread
    stop

    start $samples/villa.ifc --view military --angle 30 --floor 1 --latitude 48.2 --longitude 16.4 --utc-offset 1 \
        --date 2026-03-21 --time 14:30
    click 1192,86
    screenshot plan-oblique
    stop

    start $samples/villa.ifc
    press c
    click 178,506 250,350
    screenshot stand
    stop

    start $samples/cube.obj --explore \
        --vrp 2,2,3 --vpn 2,1,3 --prp 5,3.5,7.5 --window -1.8,2.6,-1.7,2.3 --clip -1.6,-5.8
    screenshot explorer
    stop

    start $samples/bracket.obj --explore
    click 190,75
    screenshot glass-box
    stop

    start $samples/pavilion.obj --explore --eye 7.05,0.85,22 --target 2.2,1.3,2
    click 130,75
    screenshot lens
    stop

    start build/site.epura
    screenshot photo
    stop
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
"$epura" sheet docs/finished.epura -o "$out/finished.png" --size 1200x849
"$epura" sheet tests/core/fixtures/parts/assembly.obj -o "$out/assembly.png" --up z --explode 1 --paper A4 \
    --size 1200x849 --issued ""
"$epura" sheet resources/samples/bracket.obj -o "$out/sheet.png" --size 1200x849 --issued ""
"$epura" sheet resources/samples/bracket.obj -o "$out/section.png" --method third --views front,top,right \
    --section x=0 --size 1300x919 --issued ""
house() {
    "$epura" "$1" resources/samples/house.obj -o "$out/$2.png" --size 800x450 "${@:3}"
}
villa=resources/samples/villa.ifc
"$epura" sheet $villa -o build/villa.png --set --size 2000x1414 --issued ""
mv build/villa-1.png "$out/villa.png"
"$epura" draw $villa -o "$out/plan.png" --size 800x450 --view top --floor 0 --scale 1:100
"$epura" draw $villa -o "$out/building-section.png" --size 800x450 --view right --section x=5 --scale 1:100
house draw elevation --preset building --view front --sun 215,35 --faces flat --scale 1:100
house draw oblique --preset building --view military --angle 30 --floor 0 --sun 130,35 --faces shaded --scale 1:100
still() {
    "$epura" render "resources/samples/$1.obj" -o "$out/$2.jpg" --size "${size:-800x450}" "${@:3}"
}
garden=(--view two-point --eye "8.2,1.5,21.5" --target "0.5,2,2" --lens 35)
still pavilion outside "${garden[@]}" --sun 235,28
still pavilion inside --view two-point --eye 5.5,1.8,0.9 --target -4,1.6,-0.2 --lens 20 --sun 215,32
still pavilion dusk "${garden[@]}" --sun 300,-6
still bracket part
still pavilion flare --eye 9,1.4,27 --target 0.5,3.5,2 --optics double-gauss --f-number 8 --flare --sun 349,12
lantern=(--eye "7.05,0.85,22" --target "2.2,1.3,2" --sun "300,-6.5")
size=690x460
still pavilion pinhole "${lantern[@]}" --lens 50
still pavilion thin-lens "${lantern[@]}" --lens 50 --optics thin --f-number 2 --focus 1.7
still pavilion double-gauss "${lantern[@]}" --optics double-gauss --focus 1.7
still pavilion eye "${lantern[@]}" --lens 50 --vision eye
# A still of the villa stands in for a photograph, and the house is put beside it.
"$epura" render $villa -o build/site.jpg --size 1500x1000 --eye 29,-23,4.5 --target 13,4,3 --lens 32 --sun 150,35
rm -f build/site.epura
"$epura" match build/site.jpg --model resources/samples/house.obj --pair 915,612:-5.1,0,3.6 \
    --height 614,653,614,507:3.15m --save build/site.epura
xvfb-run -a -s '-screen 0 1600x1000x24 -nolisten tcp -noreset' "$script" --screenshots
