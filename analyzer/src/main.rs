//! The `strictly` command.

// The front end makes many small boxes, and the system's allocator takes a tenth of a run.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    strictly::command_line()
}
