# Completion for bash. The candidates come from the program itself.
_argkey_@@ID@@() {
    COMPREPLY=()
    if [[ $3 == *[\<\>] ]]; then
        compopt -o default
        return
    fi

    # COMP_WORDS keeps quotes and is also cut at = and :, so split the line here. Nothing is
    # expanded. bash will replace $2, which leaves the first `kept` characters of the word.
    local line=${COMP_LINE:0:COMP_POINT} words=() word= started= quote= escaped= kept=0 at char
    for ((at = 0; at < ${#line}; at++)); do
        char=${line:at:1}
        if [[ $escaped ]]; then
            [[ $quote && $char != [\$\`\"\\] ]] && word+=\\
            word+=$char escaped=
        elif [[ $char == \\ && $quote != \' ]]; then
            escaped=1 started=1
        elif [[ $char == "$quote" ]]; then
            quote=
        elif [[ ! $quote && $char == [\'\"] ]]; then
            quote=$char started=1
        elif [[ ! $quote && $char == [[:space:]] ]]; then
            [[ $started ]] && words+=("$word")
            word= started=
        else
            word+=$char started=1
        fi
        ((at < ${#line} - ${#2})) && kept=${#word}
    done

    local program=${words[0]} found=() open= path= before= kind text
    [[ $program == '~/'* ]] && program=$HOME${program:1}
    while IFS= read -r line; do
        kind=${line%%$'\t'*} text=${line#*$'\t'}
        text=${text%%$'\t'*}
        case $kind in
            word) found+=("$text") ;;
            part) found+=("$text") open=1 ;;
            path) path=1 before=$text ;;
        esac
    done < <(command "$program" @@QUESTION@@ "${words[@]:1}" "$word" 2>/dev/null </dev/null)

    if [[ $path ]] && ((${#found[@]} == 0 && ${#before} == kept)); then
        compopt -o default
        return
    elif [[ $path ]]; then
        while IFS= read -r text; do
            [[ -d $text ]] && text+=/ open=1
            found+=("$before$text")
        done < <(compgen -f -- "${word:${#before}}")
    fi

    for text in "${found[@]}"; do
        text=${text:kept}
        case $quote in
            \') text=${text//\'/"'\\''"} ;;
            \")
                for char in \\ \$ \` \"; do text=${text//"$char"/"\\$char"}; done
                text=${text//!/'"\!"'}
                ;;
            *) [[ $text ]] && printf -v text %q "$text" && text=${text//'\,'/,} ;;
        esac
        # bash closes an open quote, unless the text happens to end with one.
        [[ $quote && $text == *"$quote" ]] && text+=$quote
        COMPREPLY+=("$text")
    done
    [[ $open ]] && compopt -o nospace
    return 0
}
complete -F _argkey_@@ID@@ -- @@NAME@@
