//! The criterion harness.

fn main() {}
