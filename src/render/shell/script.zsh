# Completion for zsh. The candidates come from the program itself.
_argkey_@@ID@@() {
    local program=${(Q)words[1]} typed=$PREFIX line item result=1
    local MATCH MBEGIN MEND match mbegin mend
    local -a fields whole open home_whole home_open before only
    # Only a tilde and variables are expanded, so that nothing runs.
    [[ $words[1] =~ '^([[:alnum:]_/.~+"-]|\$[[:alnum:]_]+|\$[{][[:alnum:]_]+[}])+$' ]] &&
        eval "program=$words[1]" 2>/dev/null
    (($+commands[$program])) || [[ $program == */* ]] || program=@@NAME@@
    case $compstate[quote] in
        \') ;;
        \") typed=${(Q):-\"$typed\"} ;;
        *) typed=${(Q)typed} ;;
    esac

    for line in ${(f)"$(command @@VIA@@$program @@QUESTION@@ "${(@Q)words[2,CURRENT-1]}" "$typed" 2>/dev/null </dev/null)"}; do
        fields=("${(@ps:\t:)${line//\\/\\\\}}")
        item=${fields[2]//:/\\:}${fields[3]:+:$fields[3]}
        # A tilde that was not quoted stays so.
        if [[ $item == '~/'* && $fields[1] != path && -z $compstate[quote] && $PREFIX != \\* ]]; then
            fields[1]=home_$fields[1] item=${item[2,-1]}
        fi
        case $fields[1] in
            home_word) home_whole+=("$item") ;;
            home_part) home_open+=("$item") ;;
            word) whole+=("$item") ;;
            part) open+=("$item") ;;
            folder) only=(-/) ;;
            path) before=("${fields[2]//\\\\/\\}") ;;
        esac
    done

    (($#whole + $#open)) && _describe -t values value whole -- open -S '' && result=0
    if (($#home_whole + $#home_open)); then
        _describe -t values value home_whole -P '~' -- home_open -P '~' -S '' && result=0
    fi
    if (($#before)); then
        compset -P "${(b)before[1]}" || compset -P "${(b)${(q)before[1]}}"
        # _files would fall back to other files where no folder fits.
        if (($#only)); then _path_files -/ && result=0; else _files && result=0; fi
    fi
    return result
}

compdef _argkey_@@ID@@ @@NAME@@
# From $fpath, this file is loaded by the first Tab, which it has to answer.
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
    _argkey_@@ID@@ "$@"
fi
