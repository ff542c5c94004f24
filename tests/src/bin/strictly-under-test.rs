//! The `strictly` command again: Cargo gives a test the binaries of its own package only.

fn main() -> std::process::ExitCode {
    strictly::command_line()
}
