//! The lines that each ready-made dialect takes.

use argkey::Dialect;

use super::sample::{check, sample, shown};

#[test]
fn gnu() {
    let gnu = Dialect::GNU;
    check(gnu, "x -av --pr album y", "a v p=album [x] [y]");
    check(gnu, "-p=x", "p==x");
    check(gnu, "-5", "error: unknown option '-5'");
    check(gnu, "-n -5", "n=-5");
    check(gnu, "--color never", "c=always [never]");
    check(gnu, "-cnever", "c=never");
}

#[test]
fn posix() {
    let posix = Dialect::POSIX;
    check(posix, "-a x -v -- y", "a [x] [-v] [--] [y]");
    check(posix, "-a - -v", "a [-] [-v]");
    check(posix, "-p x -- -v", "p=x [-v]");
    check(posix, "x --help", "[x] [--help]");
}

#[test]
fn windows() {
    let windows = Dialect::WINDOWS;
    for line in ["/p x", "/p:x", "/P=x", "/print x", "/print:x", "/PRINT=x"] {
        check(windows, line, "p=x");
    }
    check(windows, r"/p:C:\a=b D:\c", r"p=C:\a=b [D:\c]");
    check(windows, "/p: /c /V", "v p= c=always");
    check(windows, "-a --all / a/b", "[-a] [--all] [/] [a/b]");
    check(windows, "-- /a", "[/a]");
    check(windows, "/av", "error: unknown option '/av'");
    check(windows, "/px", "error: unknown option '/px'");
    check(windows, "/pri:x", "error: unknown option '/pri'");
    check(windows, "/a:on", "error: unexpected value 'on' for '/all'");
    for line in ["/?", "/h", "/H", "/Help"] {
        check(windows, line, "error: help requested");
    }
    check(windows, "/VERSION", "error: version requested");
}

#[test]
fn single_dash() {
    let single = Dialect::SINGLE_DASH;
    for line in ["-print x", "-print=x", "--print x", "--print=x", "-p x", "-p=x"] {
        check(single, line, "p=x");
    }
    check(single, "-all -count -3 -40 - -- -v", "a n=-3 [-40] [-] [-v]");
    check(single, "-av", "error: unknown option '-av'");
    check(single, "-n3", "error: unknown option '-n3'");
    check(single, "--a", "error: unknown option '--a'");
    check(single, "-help", "error: help requested");
    check(single, "-version", "error: version requested");
}

#[test]
fn windows_splits_a_line_by_its_own_rules() {
    let mut line = br#"/p:"The Band" C:\it's"#.to_vec();
    assert_eq!(shown(sample(Dialect::WINDOWS).parse_line(&mut line)), r"p=The Band [C:\it's]");
}

#[test]
fn the_default_is_a_dialect_too() {
    check(Dialect::default(), "-5 -avp=x /a +a all", "a v p=x [-5] [/a] [+a] [all]");
    check(Dialect::default(), "--al", "error: unknown option '--al'");
}
