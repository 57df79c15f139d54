#!/usr/bin/env bash
# Installs Beachline on Linux, for you alone: the program, its place in the menu, and opening its files by a double click.
#
#     ./install.sh
#     ./install.sh --uninstall
#
# Without a program beside this script, as in a checkout, the `beachline` on the PATH is used where it is.
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
data=${XDG_DATA_HOME:-$HOME/.local/share}
own_program=$HOME/.local/bin/beachline
entry=$data/applications/beachline.desktop
icon=$data/icons/hicolor/scalable/apps/beachline.svg
types=$data/mime/packages/beachline.xml
completions=$data/bash-completion/completions/beachline
drawing_type=image/vnd.dxf

fail() {
    echo "error: $1" >&2
    exit 1
}

refresh_desktop() {
    if command -v update-mime-database >/dev/null; then
        [[ ! -d $data/mime/packages ]] || update-mime-database "$data/mime"
    else
        echo "Without shared-mime-info the file manager cannot tell a scene from other text."
    fi
    if command -v update-desktop-database >/dev/null; then
        [[ ! -d $data/applications ]] || update-desktop-database -q "$data/applications"
    else
        echo "Without desktop-file-utils the file manager may not offer Beachline."
    fi
}

# The entry has the full path, since the desktop's PATH may lack the folder.
write_entry() {
    local command=$1 line
    # Desktops disagree on how these are escaped. And xdg-open reads no quotes, so they are used only where needed.
    if [[ $command == *[\"\`\$\\%=[:cntrl:]]* ]]; then
        echo "The menu cannot name $command, so its folder has to be on the desktop's PATH."
        command=beachline
    elif [[ $command == *[^[:alnum:]/._-]* ]]; then
        command=\"$command\"
    fi
    while IFS= read -r line; do
        [[ $line != Exec=* ]] || line="Exec=$command %f"
        printf '%s\n' "$line"
    done < "$here/beachline.desktop" > "$entry"
}

# The entry that opens a DXF file. Nothing if there is none, or no gio to ask.
default_for_drawings() {
    LC_ALL=C gio mime $drawing_type 2>/dev/null | sed -n '1s/^Default application .*: //p' || true
}

# A user's own entries come before the system's, so ours would take the drawings from a CAD program.
keep_default_for_drawings() {
    [[ -n $1 && $1 != "$(default_for_drawings)" ]] || return 0
    mkdir -p "${XDG_CONFIG_HOME:-$HOME/.config}"
    gio mime $drawing_type "$1" >/dev/null || echo "A double click on a DXF file now opens Beachline."
}

install_all() {
    local program=$own_program drawing_entry
    drawing_entry=$(default_for_drawings)
    if [[ -f $here/beachline ]]; then
        install -Dm755 "$here/beachline" "$program"
    else
        program=$(command -v beachline) || fail "there is no beachline beside this script or on the PATH"
    fi
    "$program" --version >/dev/null || fail "$program does not run on this system"

    install -Dm644 "$here/icon.svg" "$icon"
    install -Dm644 "$here/beachline-mime.xml" "$types"
    mkdir -p "$(dirname "$entry")" "$(dirname "$completions")"
    write_entry "$program"
    "$program" completions bash > "$completions"
    refresh_desktop
    keep_default_for_drawings "$drawing_entry"

    echo "Beachline is in the menu, and its program is $program."
    command -v beachline >/dev/null || echo "For the command line, put that folder on your PATH."
}

uninstall_all() {
    rm -f "$own_program" "$entry" "$icon" "$types" "$completions"
    refresh_desktop
    echo "Beachline is removed. Its settings and any unsaved work are still in $data/beachline."
}

case $* in
"") install_all ;;
--uninstall) uninstall_all ;;
*) fail "the only option is --uninstall" ;;
esac
