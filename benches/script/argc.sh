# @describe Greets somebody
# @flag -l --loud Shout
# @option -n --times=1 How often
# @option -w --who=world Whom to greet
# @arg files* What to read
eval "$(argc --argc-eval "$0" "$@")"
echo "$argc_loud $argc_times $argc_who ${#argc_files[@]}"
