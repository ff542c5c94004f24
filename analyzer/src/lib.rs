//! Exact strictness analysis of typed higher-order lazy programs.
//!
//! Give it the source of a Haskell or lambda-calculus program, and get facts or diagnostics back:
//!
//! ```
//! use strictly::{Fact, Options, Program, Source, Variant};
//!
//! let source = Source::new("example.hs", "twice f x = f (f x)\nplusTwo x = twice (+ 1) x");
//! let program = Program::compile(&source)?;
//!
//! let exact = program.analyze(&Options::default())?;
//! assert!(exact.function("plusTwo").unwrap().proves(&Fact::Strict(1)));
//!
//! let cheaper = program.analyze(&Options::default().variant(Variant::FirstOrder))?;
//! assert!(!cheaper.function("plusTwo").unwrap().proves(&Fact::Strict(1)));
//! # Ok::<(), strictly::Error>(())
//! ```
//!
//! A program of several modules is given a [`Loader`], such as a function from a module's name to its source:
//!
//! ```
//! use strictly::{Fact, Options, Program, Source};
//!
//! let main = Source::new("Main.hs", "import Shapes\nboth r s = area r + area s");
//! let shapes = Source::new("Shapes.hs", "module Shapes where\narea :: Double -> Double\narea r = pi * r * r");
//! let program = Program::compile_with(&main, &mut |name: &str| (name == "Shapes").then(|| shapes.clone()))?;
//! assert!(program.analyze(&Options::default())?.function("both").unwrap().proves(&Fact::Strict(2)));
//! # Ok::<(), strictly::Error>(())
//! ```
//!
//! A [`Project`] finds the modules of a program on disk, and a [`Module`] also gives the facts of a file with errors.
//!
//! An [`Approximation`] is a variant of your own.
//!
//! Every reported fact is true; one that is left out is only not proved. But for [`command_line`], only a `Project`
//! reads files, and nothing prints. All that these pages show keeps working in later releases.

#![warn(missing_docs)]

mod annotate;
mod cli;
mod leaks;
mod module;
mod program;
mod project;
mod report;

pub use module::Module;
pub use program::{Answer, Program, Skipped};
pub use project::Project;
pub use strictly_analyses::facts::{Analysis, Cost, Fact, Function};
pub use strictly_analyses::options::{Options, RunOptions, Solver};
pub use strictly_analyses::variant::Variant;
pub use strictly_analyses::verify::Counterexample;
pub use strictly_analyses::{Approximation, Call};
pub use strictly_base::Error;
pub use strictly_base::{Diagnostic, Diagnostics, Source};
pub use strictly_core::eval::{Outcome, Outcomes, Run};
pub use strictly_core::lattice::Data;
pub use strictly_project::{Import, Loaded, Loader};

pub use cli::command_line;
