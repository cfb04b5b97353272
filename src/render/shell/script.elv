# Completion for Elvish. The candidates come from the program itself.
use str

set edit:completion:arg-completer[@@NAME@@] = {|@words|
    var run = [@@VIA@@$words[0]]
    var answer = []
    try {
        set answer = [((external $run[0]) (all $run[1..]) @@QUESTION@@ (all $words[1..]) 2>&1 | from-lines)]
    } catch _ { }
    var folder = (has-value $answer "folder\t\t")
    for line $answer {
        var kind text help @_ = (str:split "\t" $line"\t\t")
        var display = $text
        if (!=s $help '') { set display = $text' ('$help')' }
        if (==s $kind word) {
            edit:complex-candidate $text &display=$display &code-suffix=' '
        } elif (==s $kind part) {
            edit:complex-candidate $text &display=$display
        } elif (==s $kind path) {
            edit:complete-filename (str:trim-prefix $words[-1] $text) | each {|file|
                if (or (not $folder) (str:has-suffix $file[stem] /)) {
                    edit:complex-candidate $text$file[stem] &display=$file[stem] &code-suffix=$file[code-suffix]
                }
            }
        }
    }
}
