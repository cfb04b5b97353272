# Completion for fish. The candidates come from the program itself.
function __argkey_@@ID@@_ask
    set -l words (commandline -opc)
    set -l typed (commandline -ot)
    set -l program $words[1]
    string match -q -- '~/*' $program; and set program $HOME(string sub -s 2 -- $program)
    command -q -- $program
    and command $program @@QUESTION@@ $words[2..] "$typed" 2>/dev/null </dev/null
end

function __argkey_@@ID@@_words
    for line in (__argkey_@@ID@@_ask)
        set -l fields (string split -- \t $line)
        switch $fields[1]
            case word part
                printf '%s\t%s\n' $fields[2] $fields[3]
            case path
                # fish finds a path itself at the start of a word and after =.
                string match -qr -- '(^|=)$' $fields[2]; and continue
                set -l start (math (string length -- $fields[2]) + 1)
                set -l rest (commandline -ot | string sub -s $start | string escape -n)
                for path in (complete -C "__argkey_@@ID@@_ask $rest")
                    printf '%s%s\n' $fields[2] $path
                end
        end
    end
end

complete -c @@NAME@@ -e
complete -c @@NAME@@ -f -a '(__argkey_@@ID@@_words)'
complete -c @@NAME@@ -F -n '__argkey_@@ID@@_ask | string match -qr "^path\t(.*=)?\t"'
