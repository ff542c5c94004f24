//! Prints the strict arguments of each function in a file: `cargo run --example strict_arguments programs/tour.lam`.

use strictly::{Fact, Options, Program, Source};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args().nth(1).ok_or("usage: strict_arguments FILE")?;
    let program = Program::compile(&Source::from_bytes(&path, &std::fs::read(&path)?)?)?;
    for function in program.analyze(&Options::default())?.functions() {
        let strict: Vec<usize> =
            (1..=function.arity()).filter(|&position| function.proves(&Fact::Strict(position))).collect();
        println!("{}: {strict:?}", function.name());
    }
    for skipped in program.skipped() {
        println!("{}: skipped, since {}", skipped.name, skipped.reason);
    }
    Ok(())
}
