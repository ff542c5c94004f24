//! The `strictly` command.

fn main() -> std::process::ExitCode {
    strictly::command_line()
}
