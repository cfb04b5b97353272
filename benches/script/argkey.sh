#: about "Greets somebody"
#: flag -l --loud "Shout"
#: named -n --times u32 "How often" default=1 range=1..=9
#: named -w --who str "Whom to greet" default=world
#: positional files path "What to read" many as_arguments
eval "$(argkey bash "$0" "$@" || echo exit 2)"
echo "$arg_loud $arg_times $arg_who $#"
