//! Measures what a `Project` saves: the last of a chain of modules is analysed, edited and analysed again.
//!
//! `cargo run --release --example edit_cost -- MODULES FUNCTIONS`

use std::time::Instant;
use strictly::{Options, Project};

/// Its first function calls that of the module before, so the analysis goes down the whole chain.
fn module(place: usize, functions: usize, edit: usize) -> String {
    let (import, below) =
        place.checked_sub(1).map_or((String::new(), "(+)".into()), |n| (format!("import M{n}"), format!("f{n}_0")));
    let callee = |at: usize| if at == 0 { below.clone() } else { format!("f{place}_{}", at - 1) };
    let function = |at| {
        format!(
            "f{place}_{at} :: Int -> Int -> Int\nf{place}_{at} x y = if x > {edit} then {} (x - 1) y else y\n",
            callee(at)
        )
    };
    format!("module M{place} where\n{import}\n{}", (0..functions).map(function).collect::<String>())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sizes: Vec<usize> = std::env::args().skip(1).map(|size| size.parse()).collect::<Result<_, _>>()?;
    let ([count @ (1..), functions @ (1..)], folder) = (&sizes[..], tempfile::tempdir()?) else {
        return Err("give two sizes".into());
    };
    let (path, mut project) = (|place| folder.path().join(format!("M{place}.hs")), Project::new());
    (0..*count).try_for_each(|place| std::fs::write(path(place), module(place, *functions, 0)))?;
    for edit in 0..6 {
        std::fs::write(path(count - 1), module(count - 1, *functions, edit))?;
        let start = Instant::now();
        let (module, checked) = (project.module(path(count - 1))?, start.elapsed());
        module.program()?.analyze(&Options::default())?;
        println!("edit {edit}: checked in {checked:.2?}, analysed in {:.2?} in all", start.elapsed());
    }
    Ok(())
}
