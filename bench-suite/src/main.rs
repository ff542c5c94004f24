//! The `strictly-bench` command.

fn main() -> std::process::ExitCode {
    strictly_bench::command_line()
}
