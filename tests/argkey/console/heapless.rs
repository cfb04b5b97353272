//! `heapless::String` as a value.

#[test]
fn a_string_outlives_its_line_and_is_never_cut_short() {
    let cli =
        argkey::parser("wifi").positional::<'s', (), heapless::String<4>>("Network").required();
    let parse = |line: &[u8]| match cli.parse_line(&mut line.to_vec()) {
        Ok(args) => Ok(args.get::<'s'>()),
        Err(error) => Err(error.reason().unwrap().to_string()),
    };
    assert_eq!(parse(b"'a bc'").unwrap(), "a bc");
    assert_eq!(parse("café".as_bytes()).unwrap_err(), "must be at most 4 bytes long");
    assert_eq!(parse(b"\xff").unwrap_err(), "expected UTF-8 text");
}
