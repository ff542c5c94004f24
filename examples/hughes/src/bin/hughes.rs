//! `strictly`, with the variant.

fn main() -> std::process::ExitCode {
    hughes::register();
    strictly::command_line()
}
