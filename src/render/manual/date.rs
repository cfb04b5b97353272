//! The date at the foot of a manual page.

use std::format;
use std::string::String;
use std::time::{SystemTime, UNIX_EPOCH};

use crate::text::Word;

/// The last second of the year 9999.
const LATEST: u64 = 253_402_300_799;

/// The day of `SOURCE_DATE_EPOCH`, by which builds are made reproducible, or else today, in UTC.
/// Empty where there is no clock. The error says what is wrong with the variable.
pub fn date() -> Result<String, String> {
    let is_date = |seconds: &u64| *seconds <= LATEST;
    match std::env::var_os("SOURCE_DATE_EPOCH").filter(|value| !value.is_empty()) {
        Some(value) => {
            let seconds = value.to_str().and_then(|digits| digits.parse().ok());
            seconds.filter(is_date).map(day_of).ok_or_else(|| {
                format!(
                    "invalid value '{}' in the variable SOURCE_DATE_EPOCH: \
                     expected seconds since 1970, at most {LATEST}",
                    Word::raw(value.as_encoded_bytes())
                )
            })
        }
        // Asking for the time panics there.
        None if cfg!(all(target_family = "wasm", target_os = "unknown")) => Ok(String::new()),
        None => {
            let seconds = SystemTime::now().duration_since(UNIX_EPOCH).map(|since| since.as_secs());
            Ok(seconds.ok().filter(is_date).map(day_of).unwrap_or_default())
        }
    }
}

fn day_of(seconds: u64) -> String {
    let (mut year, mut month, mut days) = (1970, 1, seconds / 86_400);
    while let Some(later) = days.checked_sub(days_in(year, month)) {
        (year, month, days) = (year + month / 12, month % 12 + 1, later);
    }
    format!("{year}-{month:02}-{:02}", days + 1)
}

fn days_in(year: u32, month: u32) -> u64 {
    match month {
        2 => 28 + u64::from(year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}
