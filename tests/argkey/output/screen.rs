//! A command on a pseudo-terminal, which util-linux's `script` provides.

use std::io::{Read, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};

pub struct Screen(Child);

impl Screen {
    /// Runs a line of `sh` with `folder` as its current folder and its home.
    pub fn open(columns: u16, folder: &Path, line: &str) -> Self {
        // The time limit turns a wait for text that never comes into a failure.
        let child = Command::new("timeout")
            .args(["60", "script", "--quiet", "--command"])
            .args([&format!("stty cols {columns} rows 50; {line}"), "/dev/null"])
            .current_dir(folder)
            .env_clear()
            .envs([("TERM", "xterm"), ("LANG", "C.UTF-8"), ("SHELL", "/bin/sh")])
            .env("PATH", std::env::var_os("PATH").unwrap())
            .env("HOME", folder)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn();
        Self(child.unwrap())
    }

    pub fn press(&mut self, keys: &str) {
        self.0.stdin.as_mut().unwrap().write_all(keys.as_bytes()).unwrap();
    }

    /// What is printed from here up to `end`.
    #[track_caller]
    pub fn until(&mut self, end: &str) -> String {
        let (mut seen, mut byte) = (Vec::new(), [0]);
        while !seen.ends_with(end.as_bytes()) {
            let read = self.0.stdout.as_mut().unwrap().read(&mut byte).unwrap();
            assert!(read == 1, "no {end:?} in {:?}", String::from_utf8_lossy(&seen));
            seen.extend(byte);
            // Nushell waits to be told where the cursor is.
            if seen.ends_with(b"\x1b[6n") {
                self.press("\x1b[1;1R");
            }
        }
        String::from_utf8_lossy(&seen[..seen.len() - end.len()]).replace("\r\n", "\n")
    }
}

impl Drop for Screen {
    /// Closes the keyboard, which ends a shell.
    fn drop(&mut self) {
        drop(self.0.stdin.take());
        let _ = std::io::copy(self.0.stdout.as_mut().unwrap(), &mut std::io::sink());
        let _ = self.0.wait();
    }
}
