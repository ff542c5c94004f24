//! Hasse diagrams.

use super::Space;
use crate::ir::TypeId;

/// A diagram of more points is unreadable, and finding its edges is quadratic.
pub const MOST_DRAWN: usize = 1000;

/// The Hasse diagram in Graphviz's DOT, with ⊥ at the bottom. `None` if the lattice is too large to draw.
pub fn hasse(space: &mut Space, type_: TypeId, title: &str) -> Option<String> {
    let listing = space.list(type_).ok().filter(|listing| listing.points.len() <= MOST_DRAWN)?;
    let mut dot = format!(
        "digraph lattice {{\n  label={};\n  rankdir=BT;\n  node [shape=plaintext];\n  edge [arrowhead=none];\n",
        quoted(title)
    );
    for (place, &point) in listing.points.iter().enumerate() {
        dot += &format!("  p{place} [label={}];\n", quoted(&space.show(type_, point)));
    }
    for (place, covers) in listing.covers(space).iter().enumerate() {
        dot.extend(covers.iter().map(|below| format!("  p{below} -> p{place};\n")));
    }
    Some(dot + "}\n")
}

/// Graphviz reads backslash escapes and HTML entities inside quoted labels.
fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;").replace(['\n', '\r'], " "))
}
