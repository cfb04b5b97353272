//! Reads argument files, and prints the most KiB that it had in memory.

fn main() {
    if let Err(error) = argkey::parser("peak-memory").argument_files().parse_process() {
        eprintln!("{error}");
    }
    let status = std::fs::read_to_string("/proc/self/status").unwrap();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap();
    println!("{}", peak.trim_end_matches("kB").trim());
}
