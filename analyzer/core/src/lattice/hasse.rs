//! Hasse diagrams, apart from how they are drawn.

use super::{Space, Tuple};
use crate::ir::TypeId;

/// A diagram of more points is unreadable, and finding its edges is quadratic.
pub const MOST_DRAWN: usize = 1000;

pub struct Diagram {
    pub caption: Vec<String>,
    /// Each comes after those below it.
    pub nodes: Vec<Node>,
}

pub struct Node {
    pub label: String,
    pub mark: Option<Mark>,
    /// The places of the nodes directly below it.
    pub covers: Vec<usize>,
}

/// What a function does at a tuple of arguments.
#[derive(Clone, Copy)]
pub enum Mark {
    LeastReturning,
    Returning,
    GreatestUndefined,
    Undefined,
    /// No value has these points.
    Hollow,
}

/// `None` if the lattice is too large to draw.
pub fn hasse(space: &mut Space, type_: TypeId, title: &str) -> Option<Diagram> {
    let listing = space.list(type_).ok().filter(|listing| listing.points.len() <= MOST_DRAWN)?;
    let covers = listing.covers(space);
    let node = |(&point, covers): (_, &Vec<usize>)| Node {
        label: space.show(type_, point),
        mark: None,
        covers: covers.clone(),
    };
    Some(Diagram { caption: vec![title.into()], nodes: listing.points.iter().zip(covers).map(node).collect() })
}

/// The same for the argument tuples of a function type.
pub fn argument_hasse(
    space: &mut Space,
    function: TypeId,
    caption: &[&str],
    mark: impl Fn(&mut Space, &Tuple) -> Mark,
) -> Option<Diagram> {
    let domain = space.domain(function).filter(|domain| domain.tuples.len() <= MOST_DRAWN)?;
    let node = |(tuple, covers): (&Tuple, &Vec<usize>)| {
        let label = if tuple.is_empty() { "no arguments".into() } else { space.show_arguments(function, tuple) };
        Node { label, mark: Some(mark(space, tuple)), covers: covers.clone() }
    };
    let nodes = domain.tuples.iter().zip(&domain.covers).map(node).collect();
    Some(Diagram { caption: caption.iter().map(|&line| line.into()).collect(), nodes })
}
