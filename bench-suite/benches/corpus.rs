//! The criterion harness over the repository's corpus. docs/benchmarks.md lists the cases.

use std::path::Path;

fn main() -> std::process::ExitCode {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    strictly_bench::cargo_bench(&root.join("programs"), &root.join("results/baseline.json"))
}
