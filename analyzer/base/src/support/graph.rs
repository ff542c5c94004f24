//! Dependency order.

use itertools::Itertools;
use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};

/// The strongly connected components of the nodes `0..count`. Each is sorted and comes after those it points to.
pub fn components(count: usize, edges: impl IntoIterator<Item = (usize, usize)>) -> Vec<Vec<usize>> {
    let mut edges = edges.into_iter().filter(|(from, to)| from != to).peekable();
    if edges.peek().is_none() {
        return (0..count).map(|node| vec![node]).collect();
    }
    let mut graph = DiGraph::<(), ()>::new();
    (0..count).for_each(|_| _ = graph.add_node(()));
    // Numbered backwards, so that unrelated nodes come out in their given order.
    let flip = |node: usize| count - 1 - node;
    for (from, to) in edges {
        graph.add_edge(NodeIndex::new(flip(from)), NodeIndex::new(flip(to)), ());
    }
    // Kosaraju's algorithm, unlike petgraph's Tarjan, does not recurse.
    let sorted = |component: Vec<NodeIndex>| component.into_iter().map(|node| flip(node.index())).sorted().collect();
    kosaraju_scc(&graph).into_iter().map(sorted).collect()
}
