//! What `complete` offers for a partial line.

use argkey::{Dialect, SeparateValue};

use super::tool::{disk, pack, tag, vc};

/// The candidates for the end of a line, with a space between them.
macro_rules! offers {
    ($cli:expr, $line:expr) => {{
        let mut found = Vec::new();
        $cli.complete($line.as_bytes(), |candidate| found.push(candidate.to_string()));
        found.join(" ")
    }};
}

#[track_caller]
fn check(line: &str, expected: &str) {
    assert_eq!(offers!(pack(), line), expected);
}

#[track_caller]
fn check_commands(line: &str, expected: &str) {
    assert_eq!(offers!(vc(), line), expected);
}

#[test]
fn options() {
    check("--s", "--span --sign");
    check("a.txt -a --le", "--level");
    check("--no", "--no-color");
    check("--ver", "--version");
    check("-l", "-l");
    check("--secr", "");
    check("-- --s", "");
    check("--unknown --le", "--level");
    assert_eq!(offers!(tag(), "-"), "--print --preview -a --help");
}

#[test]
fn an_option_whose_value_must_be_attached_comes_with_its_joiner() {
    check("--inc", "--include=");
    let never = Dialect::DEFAULT.separate_values(SeparateValue::Never);
    assert_eq!(offers!(tag().dialect(never), "--pr"), "--print= --preview");
}

#[test]
fn values() {
    check("--pace ", "slow fast");
    check("-ap f", "fast");
    check("--pace=s", "--pace=slow");
    check("-aps", "-apslow");
    check("-avp=s", "-avp=slow");
    check("--pace", "--pace");
    check("--type=", "--type=tar --type=zip");
    check("--type z", "");
    check("--key --s", "");
    check("--span 1 --s", "");
    check("--span 1 2 --sp", "--span");
    check("-x logs,loc", "logs,locks");
    check_commands("push -r o", "origin other");
}

#[test]
fn sub_options() {
    check("-o ", "sync pace=");
    check("-o sync,p", "sync,pace=");
    check("-osync,pace=h", "-osync,pace=high");
}

#[test]
fn subcommands() {
    check_commands("", "push stash pull help");
    check_commands("-q p", "push pull");
    check_commands("up --t", "--tags");
    check_commands("stash ", "drop help");
    check_commands("stash drop ", "first last");
    check_commands("stash drop last --q", "--quick --quiet");
    check_commands("push --b", "");
    check_commands("help st", "stash");
    check_commands("help stash d", "drop");
}

#[test]
fn the_default_subcommand_needs_no_name() {
    for (line, expected) in [
        ("--un", "--unit"),
        ("--unit ", "bytes blocks"),
        ("--unit=by", "--unit=bytes"),
        ("-uby", "-ubytes"),
        ("h", "help home"),
        ("-- ", "boot home"),
        ("check --un", ""),
    ] {
        assert_eq!(offers!(disk(), line), expected, "{line}");
    }
}

#[test]
fn what_the_line_rules_out_is_not_offered() {
    for (line, expected) in [
        ("--read --r", ""),
        ("--read --w", "--wide"),
        ("--read --e", ""),
        ("--modify --r", ""),
        ("--pad --t", ""),
        ("--pad --no", "--no-trim"),
        ("--trim --no-trim --p", "--pad"),
        ("-s true check --s", ""),
        ("-s true --sync=t", ""),
        ("check boot --a", ""),
        ("check --all ", ""),
        ("-o ", "ro rw"),
        ("-o ro,", ""),
        ("-o rw,", "rw,rw"),
    ] {
        assert_eq!(offers!(disk(), line), expected, "{line}");
    }
}

#[test]
fn another_spelling_is_offered_where_the_first_does_not_fit() {
    for (line, expected) in [
        ("--sync ", "true false"),
        ("--mod", "--modify"),
        ("ve", "verify"),
        ("check --fl", "--flush"),
        ("-u bl", "blocks"),
        ("-u sec", "sectors"),
    ] {
        assert_eq!(offers!(disk(), line), expected, "{line}");
    }
    check("--col", "--color");
    check("--no-colou", "--no-colour");
}

#[test]
fn no_subcommand_is_offered_before_a_required_word() {
    let cli = argkey::parser("db")
        .positional::<'f', (), str>("File")
        .required()
        .command(argkey::command::<argkey::name!("open")>("Open it"));
    assert_eq!((offers!(cli, "o"), offers!(cli, "a.db o")), (String::new(), "open".into()));
}

#[test]
fn after_a_list_the_required_parameter_is_offered_too() {
    let cli = argkey::parser("cp")
        .positional::<'s', (), str>("From")
        .choices(&["a"])
        .many()
        .required()
        .positional::<'d', (), str>("To")
        .choices(&["b"])
        .required();
    assert_eq!([offers!(cli, ""), offers!(cli, "a ")], ["a", "a b"]);
}

#[test]
fn dialects_spell_their_own_way() {
    assert_eq!(offers!(tag().dialect(Dialect::WINDOWS), "/pr"), "/print /preview");
    assert_eq!(offers!(tag().dialect(Dialect::SINGLE_DASH), "-pre"), "-preview");
}

#[test]
fn a_candidate_has_a_place_bytes_and_one_line_of_help() {
    let mut found = Vec::new();
    let start = vc().complete(b" -q  pus", |candidate| {
        found.push((candidate.bytes().collect::<Vec<_>>(), candidate.help().to_owned()));
    });
    assert_eq!((start, found), (5, vec![(b"push".to_vec(), "Send changes".to_owned())]));
}

#[test]
fn any_bytes_give_only_candidates_that_start_with_the_last_word() {
    let pieces: Vec<_> = b"- -- -o -x -p --span = , pace ' \" \\ \xc3 \xc3\xa9 \0 \n"
        .split(|byte| *byte == b' ')
        .collect();
    let (mut random, mut offered) = (fastrand::Rng::with_seed(6), 0);
    for _ in 0..3000 {
        let mut line = Vec::new();
        for _ in 0..random.usize(..6) {
            line.extend(*random.choice(&pieces).unwrap());
            line.extend(random.bool().then_some(b' '));
        }
        let mut found: Vec<Vec<u8>> = Vec::new();
        let start = pack().complete(&line, |candidate| found.push(candidate.bytes().collect()));
        assert!(found.iter().all(|word| word.starts_with(&line[start..])), "{line:?}");
        offered += found.len();
    }
    assert!(offered > 1000);
}
