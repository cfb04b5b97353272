# Completion for zsh. The candidates come from the program itself.
_argkey_@@ID@@() {
    local program=${(Q)words[1]} typed=$PREFIX line item result=1
    local -a fields whole open before
    [[ $program == '~/'* ]] && program=$HOME${program[2,-1]}
    case $compstate[quote] in
        \') ;;
        \") typed=${(Q):-\"$typed\"} ;;
        *) typed=${(Q)typed} ;;
    esac

    for line in ${(f)"$(command $program @@QUESTION@@ "${(@Q)words[2,CURRENT-1]}" "$typed" 2>/dev/null </dev/null)"}; do
        fields=("${(@ps:\t:)${line//\\/\\\\}}")
        item=${fields[2]//:/\\:}${fields[3]:+:$fields[3]}
        case $fields[1] in
            word) whole+=("$item") ;;
            part) open+=("$item") ;;
            path) before=("${fields[2]//\\\\/\\}") ;;
        esac
    done

    (($#whole + $#open)) && _describe -t values value whole -- open -S '' && result=0
    if (($#before)); then
        compset -P "${(b)before[1]}" || compset -P "${(b)${(q)before[1]}}"
        _files && result=0
    fi
    return result
}

compdef _argkey_@@ID@@ @@NAME@@
# From $fpath, this file is loaded by the first Tab, which it has to answer.
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
    _argkey_@@ID@@ "$@"
fi
