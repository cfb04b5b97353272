//! A program that goes by the name it was started under.

fn main() {
    argkey::parser("fallback").name_from_process().parse_or_exit();
}
