//! Rosendahl's flow-chart language (section 4): text, then tokens, a syntax tree, and a list of instructions.

mod chart;
mod grammar;
mod lexer;

pub use chart::{Chart, Instruction, Place, Variable};

use strictly_base::{Diagnostics, Problem, Source};

/// The chart that `source` describes, and the warnings about it.
pub fn parse(source: &Source) -> Result<(Chart<'_>, Diagnostics), Diagnostics> {
    let refuse = |problem: Problem| Diagnostics::new(source, vec![problem]);
    let tokens = lexer::tokens(source).map_err(refuse)?;
    let tree = grammar::tree(&tokens, source.text()).map_err(refuse)?;
    let (chart, warnings) = Chart::new(source.text(), &tree);
    Ok((chart, Diagnostics::new(source, warnings)))
}
