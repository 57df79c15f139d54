# What the scripts that use the real window share. Each is given the program, and needs a display to itself:
#
#     xvfb-run --auto-servernum --server-args="-screen 0 1400x900x24" .ci/wayland target/debug/beachline
#
# shellcheck shell=bash disable=SC2034
set -euo pipefail
program=$(realpath "${1:?usage: $0 PROGRAM}")
cd "$(dirname "$0")/.."
.ci/install xdotool libgl1 libegl1 libgl1-mesa-dri libxkbcommon-x11-0 libxcursor1 libxi6

folder=$(mktemp -d)
started=()
trap 'kill "${started[@]}" 2>/dev/null || true; wait; rm -rf "$folder"' EXIT

# Nothing of the user's own desktop is read, changed or asked for a dialog.
export HOME=$folder/home XDG_RUNTIME_DIR=$folder/run DBUS_SESSION_BUS_ADDRESS=disabled: GSETTINGS_BACKEND=memory
unset WAYLAND_DISPLAY XDG_DATA_HOME XDG_CONFIG_HOME XDG_CACHE_HOME XDG_CURRENT_DESKTOP
mkdir -m 700 "$HOME" "$XDG_RUNTIME_DIR"

fail() {
    echo "$0: $*" >&2
    exit 1
}

# Runs a command in the background until the script ends, and sets `pid`.
start() {
    "$@" &
    pid=$!
    started+=("$pid")
}

# Waits until a command succeeds.
eventually() {
    local deadline=$((SECONDS + 30))
    until "$@" >/dev/null 2>&1; do
        ((SECONDS < deadline)) || fail "waited in vain for: $*"
        sleep 0.2
    done
}

has_ended() { ! kill -0 "$1"; }

# Waits for a window whose title fits a pattern, gives it the keys, and sets `window`.
focus() {
    eventually xdotool search --onlyvisible --name "$1"
    window=$(xdotool search --onlyvisible --name "$1" | head -n 1)
    xdotool windowfocus --sync "$window" sleep 0.5
}
