# Completion for Nushell. The candidates come from the program itself.

# A word as it was typed, without its quotes. The last quote may still be open.
def _argkey_@@ID@@_unquoted [word: string] {
    $word
    | parse --regex r#'"(?<double>(?:\\.|[^"])*)"?|'(?<single>[^']*)'?|`(?<tick>[^`]*)`?|(?<bare>[^"'`]+)'#
    | each {|part|
        let double = $part.double | default '' | str replace --all --regex '\\(.)' '$1'
        [$double $part.single $part.tick $part.bare] | compact | str join
    }
    | str join
}

# A word as it has to be typed. Nushell takes quotes after an option's = as well as at the start.
def _argkey_@@ID@@_quoted [word: string] {
    if $word !~ r#'[\s"'`$()\[\]{}|;#*?<>]'# { return $word }
    let parts = $word | parse --regex '^(?<key>--[\w-]+=)?(?<value>.*)$' | first
    let value = $parts.value | str replace --all --regex r#'(["\\])'# '\$1'
    $'($parts.key | default "")"($value)"'
}

def _argkey_@@ID@@ [spans: list<string>] {
    let words = $spans | each {|span| _argkey_@@ID@@_unquoted $span }
    let program = if $words.0 starts-with '~' { $words.0 | path expand --no-symlink } else { $words.0 }
    let run = [@@VIA@@$program '@@QUESTION@@'] | append ($words | skip 1)
    let answer = try { '' | run-external ...$run | complete | get stdout } catch { '' }
    let answer = $answer | lines | parse "{kind}\t{text}\t{help}"

    # Where the word is only a path, Nushell knows best.
    if $answer == [{kind: path, text: '', help: ''}] { return null }
    $answer | each {|line|
        match $line.kind {
            word => [{value: $'(_argkey_@@ID@@_quoted $line.text) ', description: $line.help}]
            part => [{value: (_argkey_@@ID@@_quoted $line.text), description: $line.help}]
            path => {
                let typed = $words | last | str substring ($line.text | str length)..
                let folder = $typed | str replace --regex '[^/]*$' ''
                try { ls --all --short-names ($'($folder).' | path expand) } catch { [] }
                | where {|file| $'($folder)($file.name)' starts-with $typed }
                | where {|file| $typed != $folder or $file.name !~ '^\.' }
                | each {|file|
                    let word = $'($line.text)($folder)($file.name)'
                    let is_folder = ($'($folder)($file.name)' | path expand | path type) == dir
                    if $is_folder {
                        {value: (_argkey_@@ID@@_quoted $'($word)/')}
                    } else if 'folder' not-in $answer.kind {
                        {value: $'(_argkey_@@ID@@_quoted $word) '}
                    }
                }
            }
            _ => []
        }
    } | flatten
}

# Nushell has one completer for all programs, so the one before this goes on serving the others.
$env.config.completions.external.completer = do {
    let earlier = $env.config.completions.external.completer?
    {|spans|
        if ($spans.0 | path basename | str replace --regex '\.exe$' '') == @@NAME@@ {
            _argkey_@@ID@@ $spans
        } else if $earlier != null {
            do $earlier $spans
        }
    }
}
