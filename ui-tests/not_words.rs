fn main() {
    let _ = argkey::parser("demo").parse(&[1, 2]);
    //~ is not a word
    //~ pass a slice of `&str`
}
