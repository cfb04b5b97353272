words=$(getopt -o ln:w: -l loud,times:,who: -- "$@") || exit 2
eval "set -- $words"
loud= times=1 who=world
while :; do
    case $1 in
    -l | --loud) loud=1 ;;
    -n | --times) times=$2 && shift ;;
    -w | --who) who=$2 && shift ;;
    --) shift && break ;;
    esac
    shift
done
echo "$loud $times $who $#"
