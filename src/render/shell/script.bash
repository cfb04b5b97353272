# Completion for bash. The candidates come from the program itself.

# Splits the text $1 into the caller's `words` and a last, unfinished `word`, since COMP_WORDS keeps
# quotes and is also cut at = and :. Redirections are dropped, variables are read, and nothing runs.
# bash will replace the last $2 characters of the text. That leaves the first `kept` characters of
# the word, counting those that `verbatim` holds as they were typed: a tilde, or up to a variable.
_argkey_@@ID@@_split() {
    local text=$1 start=$((${#1} - $2)) at char started= escaped= depth=0 literal
    local variable='^\$(([A-Za-z_][A-Za-z0-9_]*)|\{([A-Za-z_][A-Za-z0-9_]*)\})'
    word= quote= redirected= kept=0 verbatim=
    for ((at = 0; at < ${#text}; at++)); do
        char=${text:at:1} literal=
        if [[ $escaped ]]; then
            [[ $quote && $char != [\$\`\"\\] ]] && word+=\\
            word+=$char escaped=
        elif [[ $char == \\ && $quote != \' ]]; then
            escaped=1 started=1
        elif [[ $char == "$quote" ]]; then
            quote=
        elif [[ $char == \$ && $quote != \' && ${text:at} =~ $variable ]]; then
            char=${BASH_REMATCH[2]}${BASH_REMATCH[3]}
            word+=${!char-} started=1 literal=1
            ((at += ${#BASH_REMATCH} - 1))
        elif [[ $quote ]]; then
            word+=$char
        elif [[ $char == [\'\"] ]]; then
            quote=$char started=1
        elif [[ $char == \( || ${text:at:2} == [\<\>]\( ]] || ((depth > 0)); then
            [[ $char == \( ]] && ((depth += 1))
            [[ $char == \) ]] && ((depth -= 1))
            word+=$char started=1
        elif [[ $char == [[:space:]\<\>] || ${text:at:2} == '&>' ]]; then
            [[ $char == [\<\>] && $word =~ ^[0-9]+$ && ! $redirected ]] && started=
            [[ $started && ! $redirected ]] && words+=("$word")
            [[ $started ]] && redirected=
            [[ $char != [[:space:]] ]] && redirected=1
            [[ ${text:at:2} == [\<\>][\&\|] ]] && ((at += 1))
            word= started=
        else
            [[ $char == '~' && ! $started ]] && literal=1
            word+=$char started=1
        fi
        if ((at < start)); then
            kept=${#word}
        elif [[ $literal ]]; then
            kept=${#word} verbatim=${text:start:at+1-start}
        fi
    done
}

_argkey_@@ID@@() {
    COMPREPLY=()
    local line=${COMP_LINE:0:COMP_POINT} words=() word quote redirected kept verbatim
    _argkey_@@ID@@_split "$line" ${#2}
    if [[ $redirected || $3 == *[\<\>] || ( $quote != \' && $2 =~ (^|[^\\])\$\{?[A-Za-z0-9_]*$ ) ]]; then
        compopt -o bashdefault -o default
        return
    fi

    # An alias may add words of its own, before the program or after it.
    local typed=("${words[@]:1}") seen=' ' at
    words=("${words[0]-}")
    while [[ ${words[0]} && $seen != *" ${words[0]} "* && ${BASH_ALIASES[${words[0]}]-} ]]; do
        seen+="${words[0]} " line=${BASH_ALIASES[${words[0]}]}
        typed=("${words[@]:1}" "${typed[@]}") words=()
        _argkey_@@ID@@_split "$line " 0
    done
    for ((at = ${#words[@]} - 1; at > 0; at--)); do
        [[ ${words[at]##*/} == @@NAME@@ ]] && break
    done
    local program=${words[at]}
    typed=("${words[@]:at+1}" "${typed[@]}")
    [[ $program == '~/'* ]] && program=$HOME${program:1}
    [[ $(type -P -- "$program") ]] || program=@@NAME@@
    _argkey_@@ID@@_split "${COMP_LINE:0:COMP_POINT}" ${#2}

    local found=() open= path= before= folder= kind text char
    while IFS= read -r line; do
        kind=${line%%$'\t'*} text=${line#*$'\t'}
        text=${text%%$'\t'*}
        case $kind in
            word) found+=("$text") ;;
            part) found+=("$text") open=1 ;;
            folder) folder=1 ;;
            path) path=1 before=$text ;;
        esac
    done < <(command @@VIA@@"$program" @@QUESTION@@ "${typed[@]}" "$word" 2>/dev/null </dev/null)

    # Where the word is only a path or a user's name, bash knows best.
    local plain=${word:0:kept}
    [[ $verbatim ]] && plain=
    if ((${#found[@]} == 0)) && [[ ( $path && $before == "$plain" ) || ( $2 == '~'* && $2 != */* ) ]]; then
        if [[ $folder ]]; then compopt -o bashdefault -o dirnames; else compopt -o bashdefault -o default; fi
        return
    elif [[ $path ]]; then
        while IFS= read -r text; do
            line=$text
            [[ $text == '~/'* ]] && line=$HOME${text:1}
            [[ -d $line ]] && text+=/ open=1
            [[ $folder && ! -d $line ]] && continue
            found+=("$before$text")
        done < <(compgen -f -- "${word:${#before}}")
    fi

    for text in "${found[@]}"; do
        line=$verbatim
        [[ ! $word && ! $quote && $text == '~/'* ]] && line='~' text=${text:1}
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
        COMPREPLY+=("$line$text")
    done
    [[ $open ]] && compopt -o nospace
    return 0
}
complete -F _argkey_@@ID@@ -- @@NAME@@
