# Completion for fish. The candidates come from the program itself.
function __argkey_@@ID@@_ask
    # fish drops a redirection's sign from its list of words, but not the file after it.
    set -l listed (commandline -opc)
    commandline -pc | read -lzat tokens
    set -l words
    set -l redirected
    for token in $tokens
        if test "$token" != "$listed[1]"
            string match -qr -- '^[0-9&]*[<>]' $token; and set redirected 1
            continue
        end
        set -e listed[1]
        test -z "$redirected"; and set -a words $token
        set redirected
    end
    set -a words $listed

    set -l typed (commandline -ot)
    set -l program $words[1]
    string match -q -- '~/*' $program; and set program $HOME(string sub -s 2 -- $program)
    for name in (string match -ra -- '(?<=\$)\w+' $program)
        set program (string replace -- \$$name "$$name" $program)
    end
    command -q -- $program; or set program @@NAME@@
    command -q -- $program
    and command @@VIA@@$program @@QUESTION@@ $words[2..] "$typed" 2>/dev/null </dev/null
end

function __argkey_@@ID@@_words
    set -l folder
    for line in (__argkey_@@ID@@_ask)
        set -l fields (string split -- \t $line)
        switch $fields[1]
            case word part
                printf '%s\t%s\n' $fields[2] $fields[3]
            case folder
                set folder 1
            case path
                # fish finds a path itself at the start of a word and after =.
                test -z "$folder"; and string match -qr -- '(^|=)$' $fields[2]; and continue
                set -l start (math (string length -- $fields[2]) + 1)
                set -l rest (commandline -ot | string sub -s $start | string escape -n)
                # A variable has to stay as it was typed.
                set -l raw (commandline -ct)
                if test (string sub -l (math $start - 1) -- $raw) = $fields[2]
                    set rest (string sub -s $start -- $raw)
                end
                for path in (complete -C "__argkey_@@ID@@_ask $rest")
                    test -n "$folder"; and not string match -qr -- '/(\t|$)' $path; and continue
                    printf '%s%s\n' $fields[2] $path
                end
        end
    end
end

function __argkey_@@ID@@_takes_file
    set -l answer (__argkey_@@ID@@_ask)
    string match -qr -- '^path\t(.*=)?\t' $answer; and not string match -qr -- '^folder\t' $answer
end

complete -c @@NAME@@ -e
complete -c @@NAME@@ -f -a '(__argkey_@@ID@@_words)'
complete -c @@NAME@@ -F -n '__argkey_@@ID@@_takes_file'
