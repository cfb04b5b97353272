//! The `argkey` command, which parses a shell script's arguments. See `docs/scripts.md`.

fn main() -> std::process::ExitCode {
    argkey::script::main()
}
