#!/bin/sh
#: about "Shows how it would back up folders, and restore them"
#: version 1.0.0
#: counter -v --verbose "Say more" global
#: named -d --depot path "Where the archives are" env=BACKUP_DEPOT default=backups global
#:
#: command save "Pack folders into a new archive"
#:   named -l --level u8 "How hard to compress" default=6 range=1..=9
#:   flag --fast "The same as --level 1" sets=--level=1
#:   named -x --exclude str "Leave out what matches" many value_name=PATTERN
#:   positional folders path "What to pack" many required as_arguments
#: end
#:
#: command restore "Unpack an archive"
#:   named --existing str "What to do with a file that is there"
#:     choices=keep,replace default=keep
#:   positional archive str "Its name in the depot" required
#: end
#: command_required
set -eu
eval "$(argkey sh "$0" "$@" || echo exit 2)"

[ "$arg_verbose" -eq 0 ] || printf 'depot: %s\n' "$arg_depot"

case $arg_command in
save)
    # `as_arguments` has made the folders this script's own arguments.
    for folder; do
        printf 'pack %s at level %d\n' "$folder" "$arg_level"
    done
    # sh has no arrays, so any other list is its words in quotes.
    eval "set -- $arg_exclude"
    for pattern; do
        printf 'leave out %s\n' "$pattern"
    done
    ;;
restore)
    printf 'unpack %s/%s and %s existing files\n' "$arg_depot" "$arg_archive" "$arg_existing"
    ;;
esac
