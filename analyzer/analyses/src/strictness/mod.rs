//! Strictness analysis by abstract interpretation, after Burn, Hankin and Abramsky.
//!
//! `semantics` gives expressions their meaning, `calls` applies the variant's policy at named calls, and a `Backend` finds
//! the fixpoint. `probes` turns values into facts, and `driver` keeps it all within the budget.

mod bdd;
mod bindings;
mod borders;
mod calls;
mod cases;
mod details;
mod driver;
mod export;
mod formula;
mod frontier;
mod given;
mod graph;
mod iterates;
mod kleene;
mod oracle;
mod probes;
mod reasons;
mod refined;
mod rules;
mod semantics;
mod sieve;
mod switches;
mod unfolding;

pub use bindings::{Needed, needed_bindings};
pub use borders::Borders;
pub use details::{Demand, Details, Need, Path};
pub use driver::Driver;
pub use export::export;
pub use formula::{Atom, Formula};
pub use given::check_points;
pub use graph::{Graph, Step, graph};
pub use iterates::{Iterates, Trace, trace};
pub use reasons::{Loss, Mark, Reason, Reasoner, Role};
