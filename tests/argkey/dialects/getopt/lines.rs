//! The command lines on which the two are compared.

/// Words that both accept in some place.
const SOUND: &[u8] =
    b"x  - -- +a -a -ab1 -1 -o -ox -o=x -o= -ao -n- -d -dx -ad=x --all --a --output \
    --out=x --o= --debug --d= --log --log=a=b --logi --col --colou=x --ho --verb caf\xe9 -o\xe9";

/// Words that are refused, or end the parse, unless they are a value or an operand.
const UNSOUND: &[u8] =
    b"-z -az -a=x -a- -5 -.5 -= -: -; -? -\xc3\xa9 --- ---all --= --=x --all= --allx \
    --ALL --no-all --lo --login=x --b --h --he --help=x --ver --vers -h -ah -hz -V -all";

/// A word for each state that the next word can be read in, and for each way to read it.
const FEW: &[u8] = b"x - -- -a -o -ao -d --log --col -z";

fn words(text: &[u8]) -> Vec<&[u8]> {
    text.split(|byte| *byte == b' ').collect()
}

/// Shows `visit` every sequence of `length` items.
fn sequences<T: Copy>(items: &[T], length: u32, mut visit: impl FnMut(&[T])) {
    let base = items.len();
    for number in 0..base.pow(length) {
        let digits = (0..length).map(|place| items[number / base.pow(place) % base]);
        visit(&digits.collect::<Vec<_>>());
    }
}

/// Shows `visit` every short line, every short word, and seeded longer lines.
pub fn each(mut visit: impl FnMut(&[&[u8]])) {
    let (sound, unsound) = (words(SOUND), words(UNSOUND));
    for length in 0..=2 {
        sequences(&[&sound[..], &unsound].concat(), length, &mut visit);
    }
    for length in 3..=4 {
        sequences(&words(FEW), length, &mut visit);
    }
    for length in 1..=4 {
        sequences(b"-=adol1", length, |body| visit(&[&[b"-", body].concat(), b"x"]));
    }
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..5000 {
        let line: Vec<_> = (0..random.usize(3..12))
            .map(|_| {
                let from = if random.u8(..12) == 0 { &unsound } else { &sound };
                from[random.usize(..from.len())]
            })
            .collect();
        visit(&line);
    }
}
