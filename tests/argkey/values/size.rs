//! Numbers of bytes.

use argkey::ByteSize;

fn read(word: &str) -> Result<u64, String> {
    let cli = argkey::parser("t").positional::<'s', (), ByteSize>("").required();
    let words = ["--", word];
    let read = cli.parse(&words).map(|args| args.get::<'s'>());
    read.map_err(|error| format!("{:?}: {}", error.kind(), error.reason().unwrap()))
}

/// How help writes this default.
fn shown(default: u64) -> String {
    let cli = argkey::parser("t").named::<'s', (), ByteSize>("").default(default);
    super::default_in(&cli.help().to_string())
}

#[test]
fn only_a_letter_with_b_is_decimal() {
    for (letter, power) in "KMGTPE".chars().zip(1..) {
        for (suffix, base) in [("", 1024_u64), ("i", 1024), ("iB", 1024), ("B", 1000)] {
            let word = format!("3{letter}{suffix}");
            for word in [word.to_lowercase(), word.to_uppercase(), word.replace('3', "3 "), word] {
                assert_eq!(read(&word), Ok(3 * base.pow(power)), "{word}");
            }
        }
    }
    assert_eq!(["0", "010", "512b", "512B"].map(read), [0, 10, 512, 512].map(Ok));
}

#[test]
fn a_fraction_is_rounded_up_to_a_byte() {
    let words = ["1.5GiB", "1.1k", "0.0001k", "1.001kB", "15.999999999999999999E"];
    assert_eq!(words.map(read), [3 << 29, 1127, 1, 1001, u64::MAX].map(Ok));
}

#[test]
fn a_refusal_says_what_is_wrong() {
    let refuses = |words: &[&str], message: &str| {
        words.iter().for_each(|word| assert_eq!(read(word).unwrap_err(), message, "{word}"));
    };
    refuses(
        &["", "k", "-1k", "1x", "1kk", "1iB", "1k1", "1,5k", "0x10", "1e3"],
        "InvalidValue: expected a size, such as 512, 64k, 10MB or 1.5GiB",
    );
    refuses(&["1.5", "0.5B"], "InvalidValue: expected a whole number of bytes");
    refuses(
        &["16E", "18446744073709551616", "15.9999999999999999999E", &"9".repeat(50)],
        "OutOfRange: must be from 0B to 18446744073709551615B",
    );
}

#[test]
fn help_shows_a_default_as_it_would_be_typed() {
    for word in ["0B", "512B", "1kB", "1025B", "64kB", "64KiB", "1.5GiB", "2.5MB", "15EiB"] {
        assert_eq!(shown(read(word).unwrap()), word);
    }
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        let unit = rng.choice([2_u64, 10]).unwrap().saturating_pow(rng.u32(..40));
        let size = rng.u64(..3000).saturating_mul(unit);
        assert_eq!(read(&shown(size)), Ok(size));
    }
}

#[test]
fn a_range_holds_and_is_shown_in_units() {
    let cli = argkey::parser("t").named::<'s', (), ByteSize>("").range(512..=1 << 20);
    assert_eq!(cli.parse(&["-s1M"]).unwrap().get::<'s'>(), Some(1 << 20));
    for word in ["-s511", "-s1025k", "-s99E"] {
        let reason = cli.parse(&[word]).unwrap_err().reason().unwrap().to_string();
        assert_eq!(reason, "must be from 512B to 1MiB");
    }
}
