//! Hasse diagrams for Graphviz and for TikZ, with ⊥ at the bottom.

use crate::Error;
use itertools::Itertools;
use strictly_base::markup::latex;
use strictly_core::lattice::{Diagram, Mark, Node};

/// In centimetres: a letter's width and the gap between two labels, the distance between two levels, and about the
/// most that TeX can measure.
const LETTER: f64 = 0.2;
const GAP: f64 = 0.6;
const LEVEL: f64 = 1.2;
const LARGEST: f64 = 500.0;

#[derive(Clone, Copy)]
pub enum Drawing {
    Dot,
    Tikz,
}

impl Drawing {
    pub fn of(self, diagram: &Diagram) -> Result<String, Error> {
        match self {
            Drawing::Dot => Ok(dot(diagram)),
            Drawing::Tikz => tikz(diagram).ok_or(Error::TooLarge("the diagram is too large for TeX; use --dot".into())),
        }
    }
}

fn edges(diagram: &Diagram) -> impl Iterator<Item = (usize, usize)> {
    diagram.nodes.iter().enumerate().flat_map(|(above, node)| node.covers.iter().map(move |&below| (below, above)))
}

fn dot(diagram: &Diagram) -> String {
    let mut dot = format!(
        "digraph lattice {{\n  label={};\n  rankdir=BT;\n  node [shape=plaintext];\n  edge [arrowhead=none];\n",
        quoted(&diagram.caption)
    );
    for (place, Node { label, mark, .. }) in diagram.nodes.iter().enumerate() {
        let style = mark.map_or("", |mark| match mark {
            Mark::LeastReturning => ", shape=box, style=filled, fillcolor=palegreen, penwidth=3",
            Mark::Returning => ", fontcolor=darkgreen",
            Mark::GreatestUndefined => ", shape=ellipse, style=filled, fillcolor=mistyrose, penwidth=3",
            Mark::Undefined => ", fontcolor=firebrick",
            Mark::Hollow => ", fontcolor=gray",
        });
        dot += &format!("  p{place} [label={}{style}];\n", quoted(std::slice::from_ref(label)));
    }
    dot.extend(edges(diagram).map(|(below, above)| format!("  p{below} -> p{above};\n")));
    dot + "}\n"
}

/// Graphviz reads backslash escapes and HTML entities inside quoted labels.
fn quoted(lines: &[String]) -> String {
    let escaped = |line: &String| {
        line.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;").replace(['\n', '\r'], " ")
    };
    format!("\"{}\"", lines.iter().map(escaped).join("\\n"))
}

/// A `tikzpicture` that needs no library. `None` if it is too large.
fn tikz(diagram: &Diagram) -> Option<String> {
    let positions = positions(&diagram.nodes)?;
    let mut tikz = String::from("\\begin{tikzpicture}\n");
    for (place, (Node { label, mark, .. }, (x, y))) in diagram.nodes.iter().zip(positions).enumerate() {
        let style = mark.map_or("", |mark| match mark {
            Mark::LeastReturning => "[draw, very thick, fill=green!20]",
            Mark::Returning => "[text=green!40!black]",
            Mark::GreatestUndefined => "[draw, very thick, rounded corners=1.5ex, fill=red!15]",
            Mark::Undefined => "[text=red!70!black]",
            Mark::Hollow => "[text=gray]",
        });
        tikz += &format!("  \\node{style} (p{place}) at ({x:.2}, {y:.2}) {{{}}};\n", latex(label));
    }
    tikz.extend(edges(diagram).map(|(below, above)| format!("  \\draw (p{below}) -- (p{above});\n")));
    let caption = diagram.caption.iter().map(|line| latex(&line.split_whitespace().join(" "))).join(" \\\\ ");
    Some(format!("{tikz}  \\node[below, align=center] at (0, -0.5) {{{caption}}};\n\\end{{tikzpicture}}\n"))
}

/// Each node stands a level above those that it covers. A level is centred, and ordered by where those stand.
fn positions(nodes: &[Node]) -> Option<Vec<(f64, f64)>> {
    let mut levels = Vec::<usize>::new();
    for node in nodes {
        levels.push(node.covers.iter().map(|&below| levels[below] + 1).max().unwrap_or(0));
    }
    let width = |place: usize| nodes[place].label.chars().count() as f64 * LETTER + GAP;
    let mut positions = vec![(0.0, 0.0); nodes.len()];
    for (level, mut row) in (0..nodes.len()).into_group_map_by(|&place| levels[place]).into_iter().sorted() {
        let middle = |&place: &usize| {
            let covers = &nodes[place].covers;
            covers.iter().map(|&below| positions[below].0).sum::<f64>() / covers.len().max(1) as f64
        };
        row.sort_by(|left, right| middle(left).total_cmp(&middle(right)));
        let (whole, y) = (row.iter().map(|&place| width(place)).sum::<f64>(), level as f64 * LEVEL);
        if whole.max(y) > LARGEST {
            return None;
        }
        let mut left = -whole / 2.0;
        for place in row {
            positions[place] = (left + width(place) / 2.0, y);
            left += width(place);
        }
    }
    Some(positions)
}
