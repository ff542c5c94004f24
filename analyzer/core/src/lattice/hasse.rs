//! Hasse diagrams.

use super::{Space, Tuple};
use crate::ir::TypeId;
use itertools::Itertools;

/// A diagram of more points is unreadable, and finding its edges is quadratic.
pub const MOST_DRAWN: usize = 1000;

/// The Hasse diagram in Graphviz's DOT, with ⊥ at the bottom. `None` if the lattice is too large to draw.
pub fn hasse(space: &mut Space, type_: TypeId, title: &str) -> Option<String> {
    let listing = space.list(type_).ok().filter(|listing| listing.points.len() <= MOST_DRAWN)?;
    let nodes = listing.points.iter().map(|&point| format!("label={}", quoted(&[&space.show(type_, point)]))).collect();
    Some(diagram(&[title], nodes, listing.covers(space)))
}

/// The same for the argument tuples of a function type, each with the attributes that `style` gives it.
pub fn argument_hasse(
    space: &mut Space,
    function: TypeId,
    caption: &[&str],
    style: impl Fn(&mut Space, &Tuple) -> &'static str,
) -> Option<String> {
    let domain = space.domain(function).filter(|domain| domain.tuples.len() <= MOST_DRAWN)?;
    let node = |tuple: &Tuple| {
        let label = if tuple.is_empty() { "no arguments".into() } else { space.show_arguments(function, tuple) };
        format!("label={}, {}", quoted(&[&label]), style(space, tuple))
    };
    Some(diagram(caption, domain.tuples.iter().map(node).collect(), &domain.covers))
}

/// `nodes` has each point's attributes, and `covers` the places of those directly below it.
fn diagram(caption: &[&str], nodes: Vec<String>, covers: &[Vec<usize>]) -> String {
    let mut dot = format!(
        "digraph lattice {{\n  label={};\n  rankdir=BT;\n  node [shape=plaintext];\n  edge [arrowhead=none];\n",
        quoted(caption)
    );
    dot.extend(nodes.iter().enumerate().map(|(place, attributes)| format!("  p{place} [{attributes}];\n")));
    for (place, covers) in covers.iter().enumerate() {
        dot.extend(covers.iter().map(|below| format!("  p{below} -> p{place};\n")));
    }
    dot + "}\n"
}

/// Graphviz reads backslash escapes and HTML entities inside quoted labels.
fn quoted(lines: &[&str]) -> String {
    let escaped =
        |line: &&str| line.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;").replace(['\n', '\r'], " ");
    format!("\"{}\"", lines.iter().map(escaped).join("\\n"))
}
