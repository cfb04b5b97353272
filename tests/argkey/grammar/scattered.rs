//! Bare words among options, on both sides of the number of words that a result keeps track of.

#[test]
fn a_list_has_its_items_wherever_the_options_are() {
    let cli = argkey::parser("t")
        .counter::<'v', ()>("")
        .named::<'o', (), str>("")
        .positional::<'a', (), u32>("")
        .required()
        .positional::<'m', (), u32>("")
        .many()
        .positional::<'z', (), u32>("")
        .required();
    let last = argkey::parser("t").counter::<'v', ()>("").named::<'o', (), str>("");
    let last = last.positional::<'m', (), str>("").many();
    let mut random = fastrand::Rng::with_seed(11);
    for _ in 0..500 {
        let (count, rarity) = (random.u32(2..90), random.u32(1..80));
        let mut owned = Vec::new();
        for item in 0..count {
            while random.u32(..=rarity) == 0 {
                owned.extend(
                    random.choice(["-v", "-vv", "-o 7"]).unwrap().split(' ').map(String::from),
                );
            }
            owned.push(item.to_string());
        }
        owned.extend(random.bool().then(|| "-v".into()));
        let words: Vec<&str> = owned.iter().map(String::as_str).collect();
        let mut line = owned.join(" ").into_bytes();
        for args in [cli.parse(&words), cli.parse(&owned), cli.parse_line(&mut line)] {
            let args = args.unwrap();
            assert_eq!((args.get::<'a'>(), args.get::<'z'>()), (0, count - 1), "{words:?}");
            let mut list = args.get::<'m'>();
            for item in 1..count - 1 {
                assert_eq!(
                    (list.len() as u32, list.next()),
                    (count - 1 - item, Some(item)),
                    "{words:?}"
                );
            }
            assert_eq!((list.len(), list.next()), (0, None), "{words:?}");
        }
        let all = last.parse(&words).unwrap().get::<'m'>();
        assert_eq!(all.len() as u32, count, "{words:?}");
        assert!(all.map(|item| item.parse::<u32>().unwrap()).eq(0..count), "{words:?}");
    }
}
