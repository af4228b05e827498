# shellcheck shell=bash
# Bash completion for epura. Commands and flags come from its own --help, so they are never out of date.
_epura() {
    local word=${COMP_WORDS[COMP_CWORD]} commands="draw sheet render info explain" command=() words=""
    [[ " $commands " == *" ${COMP_WORDS[1]} "* && $COMP_CWORD -gt 1 ]] && command=("${COMP_WORDS[1]}")
    case ${COMP_WORDS[COMP_CWORD - 1]} in
    --view) words="front back left right top bottom isometric dimetric trimetric cavalier cabinet military
        one-point two-point three-point" ;;
    --units | --dimension-units) words="mm cm m in ft" ;;
    --up) words="y z" ;;
    --method) words="first third" ;;
    --preset) words="part building" ;;
    --cut-fill) words="hatch solid none" ;;
    --faces) words="none flat shaded" ;;
    --quality) words="draft good fine reference" ;;
    --paper) words="$(echo A{4..0}{,-portrait} ANSI-{A..E}{,-portrait})" ;;
    *)
        if [[ $word == -* ]]; then
            words=$("$1" "${command[@]}" --help | sed -nE 's/^  (-.,)?(--[a-z-]+).*/\2/p')
        elif [[ $COMP_CWORD == 1 ]]; then
            words=$commands
            compopt -o plusdirs 2>/dev/null
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}
complete -o default -F _epura epura
