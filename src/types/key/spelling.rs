//! The constants that `name!` makes of a name.

/// How many bytes a name may have.
pub const LONGEST: usize = 48;

/// The byte of `name` at `index`, or zero. The last one that messages show says if more follow.
pub const fn letter(name: &str, index: usize) -> char {
    if index == 7 && name.len() > 8 {
        return '…';
    }
    if index < name.len() { name.as_bytes()[index] as char } else { '\0' }
}

/// Sixteen bytes of `name` from `start`.
pub const fn packed(name: &str, start: usize) -> u128 {
    let bytes = name.as_bytes();
    let (mut packed, mut at) = (0, start);
    while at < bytes.len() && at < start + 16 {
        packed |= (bytes[at] as u128) << (8 * (at - start));
        at += 1;
    }
    packed
}

/// The name's hash: FNV-1a, with the high bits folded into the low ones. `declare!` computes the same.
pub const fn hash(name: &str) -> u32 {
    let mut rest = name.as_bytes();
    let mut hash: u64 = 0x811c_9dc5;
    while let [byte, later @ ..] = rest {
        hash = ((hash ^ *byte as u64) * 0x0100_0193) & 0xffff_ffff;
        rest = later;
    }
    (hash ^ (hash >> 15)) as u32
}

/// One byte of the name's hash.
pub const fn hash_byte(name: &str, which: u32) -> u8 {
    (hash(name) >> (8 * which)) as u8
}

/// The first sixteen bytes. Only this argument checks the name, so a bad one is one error.
#[track_caller]
pub const fn checked(name: &str) -> u128 {
    let mut rest = name.as_bytes();
    match rest {
        [] => refuse(name, "is empty: write `()` for no long name"),
        [b'-', ..] => refuse(name, "starts with a dash: leave the dashes out"),
        _ if rest.len() > LONGEST => refuse(name, "is too long: use at most 48 bytes"),
        _ => {}
    }
    while let [byte, later @ ..] = rest {
        if matches!(byte, 0..=b' ' | b'=' | b'"' | b'\'' | 0x7f) {
            refuse(name, "cannot be typed: leave out `=`, quotes, spaces and control characters");
        }
        rest = later;
    }
    packed(name, 0)
}

#[track_caller]
const fn refuse(name: &str, why: &str) -> ! {
    let shown = if name.len() > 160 { "..." } else { name };
    Complaint::NEW.then("the name \"").then(shown).then("\" ").then(why).stop()
}

/// A compiler message that is put together from pieces. A constant cannot use `format!`.
pub struct Complaint {
    bytes: [u8; 320],
    len: usize,
}

impl Complaint {
    pub const NEW: Self = Self { bytes: [0; 320], len: 0 };

    pub const fn then(mut self, text: &str) -> Self {
        let mut rest = text.as_bytes();
        while let [byte, later @ ..] = rest {
            (self.bytes[self.len], self.len, rest) = (*byte, self.len + 1, later);
        }
        self
    }

    pub const fn then_byte(mut self, ascii: u8) -> Self {
        (self.bytes[self.len], self.len) = (ascii, self.len + 1);
        self
    }

    #[track_caller]
    pub const fn stop(self) -> ! {
        match core::str::from_utf8(self.bytes.split_at(self.len).0) {
            Ok(message) => panic!("{}", message),
            Err(_) => panic!("a key is not valid"),
        }
    }
}
