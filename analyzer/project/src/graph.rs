//! The order in which modules can be checked.

use hashbrown::HashMap;
use itertools::Itertools;
use strictly_base::{OrderedSet, Problem, deep};
use strictly_check::Answer;
use strictly_check::tree::ModuleId;

/// A module of the program, with what its imports have led to.
pub struct Node {
    pub name: &'static str,
    /// Each after the name that was asked for.
    pub imports: Vec<(&'static str, Answer)>,
}

pub type Graph = HashMap<ModuleId, Node>;

struct Walk<'a> {
    graph: &'a mut Graph,
    /// The modules whose imports are being followed, outermost first.
    open: OrderedSet<ModuleId>,
    heights: HashMap<ModuleId, usize>,
    layers: Vec<Vec<ModuleId>>,
}

/// The modules under `roots`, in layers that import only from earlier ones. An import that closes a cycle is refused.
pub fn layers(graph: &mut Graph, roots: &[ModuleId]) -> Vec<Vec<ModuleId>> {
    let mut walk = Walk { graph, open: OrderedSet::default(), heights: HashMap::new(), layers: Vec::new() };
    roots.iter().for_each(|&root| _ = walk.height(root));
    walk.layers
}

impl Walk<'_> {
    fn height(&mut self, module: ModuleId) -> usize {
        if let Some(&known) = self.heights.get(&module) {
            return known;
        }
        self.open.insert(module);
        let (mut height, mut imports) = (0, self.graph[&module].imports.clone());
        for (name, answer) in &mut imports {
            match *answer {
                Answer::Found(other) if let Some(start) = self.open.get_index_of(&other) => {
                    *answer = self.cycle(start, name)
                }
                Answer::Found(other) if !other.is_built_in() => height = height.max(deep(|| self.height(other)) + 1),
                _ => {}
            }
        }
        self.open.pop();
        self.graph.entry(module).and_modify(|node| node.imports = imports);
        self.heights.insert(module, height);
        self.layers.resize_with(self.layers.len().max(height + 1), Vec::new);
        self.layers[height].push(module);
        height
    }

    fn cycle(&self, start: usize, last: &str) -> Answer {
        let names = self.open[start..].iter().map(|one| self.graph[one].name).chain([last]);
        let problem = Problem::whole(format!("the imports form a cycle: {}", names.format(" imports ")));
        Answer::Refused(problem.help("GHC breaks a cycle at an `import {-# SOURCE #-}`, whose names are unknown here"))
    }
}
