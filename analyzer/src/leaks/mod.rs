//! Space leaks: values that go round a loop, are rebuilt from their old selves, and are never forced on the way.
//!
//! A finding is advice, read off the source's own code so that it can be shown and edited there. Whatever might force
//! a value is taken to force it, since a false alarm costs more than a miss. Only `Safety::Proved` is a fact, and it
//! comes from the strictness analysis.

mod cure;
mod flow;
mod library;
mod parts;
mod reading;
mod recursion;
mod safety;

pub use cure::Cure;

use crate::annotate::Analysed;
use crate::{Counterexample, Error, Options};
use cure::Remedy;
use itertools::Itertools;
use safety::Obligation;
use strictly_base::Span;
use strictly_check::tree::DefId;

pub struct Leak {
    /// The top-level definition around it, as a place among the module's.
    pub owner: usize,
    /// The variable or field that piles up, or else the library function that carries it.
    pub name: String,
    /// The function that makes the loop.
    pub through: String,
    /// It is a lazy part of the accumulator, and not the whole.
    pub is_part: bool,
    /// Where the thunk is built, in the code.
    pub span: Span,
    pub cure: Cure,
    pub safety: Safety,
}

/// Whether the cure keeps the program's meaning.
pub enum Safety {
    Proved,
    Unproved,
    /// This call returns now, and would not after it.
    Changes(Counterexample),
}

/// A leak as the search for loops finds it.
struct Suspect {
    name: String,
    through: DefId,
    is_part: bool,
    span: Span,
    /// All are needed to end it.
    remedies: Vec<Remedy>,
    obligation: Option<Obligation>,
}

impl Suspect {
    /// The leaks of one accumulator are one finding, since to cure some of them gains little.
    fn merged(all: impl IntoIterator<Item = Suspect>) -> Option<Suspect> {
        all.into_iter().reduce(|mut first, other| {
            first.remedies.extend(other.remedies);
            Suspect { obligation: None, ..first }
        })
    }
}

/// The leaks of a module. Those with no proved cure come first: GHC's optimiser is least likely to remove them.
pub fn leaks(analysed: &Analysed, options: &Options) -> Result<Vec<Leak>, Error> {
    let (tree, mut suspects) = (&analysed.inspect(), Vec::new());
    for owner in analysed.own() {
        let def = analysed.defs[owner];
        let defs = [def].into_iter().chain(tree.bodies.local_defs(def));
        let found = defs.flat_map(|def| recursion::suspects(tree, def)).chain(library::suspects(tree, def));
        suspects.extend(found.map(|suspect| (owner, suspect)));
    }
    // Several loops may share one step function.
    let suspects = suspects.into_iter().unique_by(|(_, one)| (one.span, one.name.clone())).collect_vec();
    let obligations = suspects.iter().map(|(owner, suspect)| (*owner, suspect.obligation)).collect_vec();
    let editor = cure::Editor::new(tree);
    let leak = |((owner, suspect), safety): ((usize, Suspect), Safety)| {
        let Suspect { name, through, is_part, span, remedies, .. } = suspect;
        let (through, cure) = (tree.name(through).to_owned(), editor.cure(&remedies));
        Leak { owner, name, through, is_part, span, cure, safety }
    };
    let all = suspects.into_iter().zip(safety::judge(analysed, &obligations, options)?).map(leak);
    Ok(all.sorted_by_key(|leak| (matches!(leak.safety, Safety::Proved), leak.span)).collect())
}
