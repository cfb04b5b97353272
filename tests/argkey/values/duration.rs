//! Lengths of time.

use std::time::Duration;

use argkey::ErrorKind;

fn read(word: &str) -> Result<Duration, (ErrorKind, String)> {
    let cli = argkey::parser("t").positional::<'t', (), Duration>("").required();
    let words = ["--", word];
    let read = cli.parse(&words).map(|args| args.get::<'t'>());
    read.map_err(|error| (error.kind(), error.reason().unwrap().to_string()))
}

/// How help writes this default.
fn shown(default: Duration) -> String {
    let cli = argkey::parser("t").named::<'t', (), Duration>("").default(default);
    super::default_in(&cli.help().to_string())
}

#[test]
fn each_unit_fraction_and_sum_is_exact() {
    for (word, seconds, nanoseconds) in [
        ("0", 0, 0),
        ("7ns", 0, 7),
        ("3us 1\u{b5}s 1\u{3bc}s", 0, 5_000),
        ("250ms", 0, 250_000_000),
        ("1.5s", 1, 500_000_000),
        (".1s", 0, 100_000_000),
        ("1m30s", 90, 0),
        ("2h", 7_200, 0),
        ("7d", 604_800, 0),
        ("2weeks", 1_209_600, 0),
        ("1 hour 5 min", 3_900, 0),
        ("0.000000000005h", 0, 18),
        ("1.000000000000000000000000000000000000000000s", 1, 0),
        ("9007199254740993.000000001s", 9_007_199_254_740_993, 1),
    ] {
        assert_eq!(read(word), Ok(Duration::new(seconds, nanoseconds)), "{word}");
    }
}

#[test]
fn a_refusal_says_what_is_wrong() {
    for (words, reason) in [
        (
            &["", "s", ".s", "-1s", " 1s", "1s,", "1h-5m"][..],
            "a duration, such as 250ms, 1.5s or 1h30m",
        ),
        (
            &["5", "1m30", "1M", "1y", "1e3s", "1,5s", "1.2.3s", "1:30"],
            "one of ns, us, ms, s, m, h, d or w after each number",
        ),
        (&["0.5ns", "0.0000000001s"], "a whole number of nanoseconds"),
    ] {
        for word in words {
            let refusal = (ErrorKind::InvalidValue, format!("expected {reason}"));
            assert_eq!(read(word), Err(refusal), "{word}");
        }
    }
}

#[test]
fn overflow_is_an_error_that_gives_the_limit() {
    let most = shown(Duration::MAX);
    assert_eq!(read(&most), Ok(Duration::MAX));
    let huge = format!("{}ns", u128::MAX);
    for word in [format!("{most}1ns"), format!("{}w", u64::MAX), huge.repeat(2), format!("9{huge}")]
    {
        assert_eq!(read(&word), Err((ErrorKind::OutOfRange, format!("must be from 0s to {most}"))));
    }
}

#[test]
fn help_shows_a_default_as_it_would_be_typed() {
    for word in ["0s", "1ns", "1.5us", "250ms", "1.05s", "1m30s", "1m250ms", "2h", "7d", "1d1s"] {
        assert_eq!(shown(read(word).unwrap()), word);
    }
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        let seconds = rng.u64(..).checked_shr(rng.u32(..80)).unwrap_or(0);
        let duration = Duration::new(seconds, rng.u32(..1_000_000_000) >> rng.u32(..32));
        assert_eq!(read(&shown(duration)), Ok(duration));
    }
}

#[test]
fn a_range_holds_and_is_shown_in_units() {
    let cli = argkey::parser("t")
        .named::<'t', (), Duration>("")
        .range(Duration::from_millis(250)..=Duration::from_secs(90))
        .default(Duration::from_secs(1));
    assert_eq!(cli.parse(&["-t90s"]).unwrap().get::<'t'>(), Duration::from_secs(90));
    assert_eq!(cli.parse(&[""; 0]).unwrap().get::<'t'>(), Duration::from_secs(1));
    for word in ["-t249ms", "-t90s1ns", "-t99999999999999999999d"] {
        let reason = cli.parse(&[word]).unwrap_err().reason().unwrap().to_string();
        assert_eq!(reason, "must be from 250ms to 1m30s");
    }
}
