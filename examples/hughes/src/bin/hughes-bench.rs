//! `strictly-bench`, with the variant.

fn main() -> std::process::ExitCode {
    hughes::register();
    strictly_bench::command_line()
}
