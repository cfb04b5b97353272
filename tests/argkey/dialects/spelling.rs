use argkey::{Dialect, Prefix, SeparateValue};
use super::sample::*;
#[test]
fn probe() {
    let b = Dialect::DEFAULT;
    for (d, lines) in [(Dialect::GNU, "--prnt;--co;-5;-a=x"), (Dialect::POSIX, "-p"), (Dialect::WINDOWS, "/prnt:x;/n x;/z;/p"), (Dialect::SINGLE_DASH, "-prnt;-av;-n3"), (b.long_prefixes(&[]), "--all;-nx"), (b.short_prefixes(&[]), "--z"), (b.long_prefixes(&[Prefix::Plus]), "+prnt;--all"), (b.long_prefixes(&[Prefix::None]).short_prefixes(&[Prefix::None]).separate_values(SeparateValue::Never), "print;n=x"), (b.separate_values(SeparateValue::Never), "-p x"), (b.separate_values(SeparateValue::NotOptionLike), "-p -x"), (b.clusters(false), "-n3")] {
        println!("=========\n{}", sample(d).help());
        for l in lines.split(';') { let w = words(l); println!(">>> {l}\n{}", sample(d).report(&sample(d).parse(&w).unwrap_err())); }
    }
    panic!()
}
