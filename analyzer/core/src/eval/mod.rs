//! A call-by-need evaluator for the core language.
//!
//! It is the independent check on the analyses, so it shares no logic with them.

mod actions;
mod characters;
mod choices;
mod explore;
mod floats;
mod heap;
mod host;
mod integers;
mod machine;
mod operations;
mod run;
mod show;

pub use choices::Seeded;
pub use explore::{Outcomes, explore};
pub use host::{Direction, Enclosed, Host, Stream};
pub use machine::{ByValue, Code};
pub use run::{Depth, Outcome, Run, evaluate};
