//! `declare!` gives the items of a small call other types than those of a large one.
#![expect(clippy::duplicate_mod, reason = "the same tests are for both")]

#[path = "."]
mod small {
    use argkey::declare;

    mod named_types;
}

#[path = "."]
mod large {
    macro_rules! padded {
        ($($items:tt)*) => {
            argkey::declare! {
                $($items)*

                #[allow(dead_code)]
                const PADDING = argkey::group("")
                    .flag::<'a', ()>("").flag::<'b', ()>("").flag::<'c', ()>("").flag::<'d', ()>("")
                    .flag::<'e', ()>("").flag::<'f', ()>("").flag::<'g', ()>("").flag::<'i', ()>("")
                    .flag::<'j', ()>("").flag::<'k', ()>("").flag::<'l', ()>("").flag::<'m', ()>("")
                    .flag::<'n', ()>("").flag::<'o', ()>("").flag::<'p', ()>("").flag::<'q', ()>("")
                    .flag::<'r', ()>("");
            }
        };
    }
    use padded as declare;

    mod named_types;
}
