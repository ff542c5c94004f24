//! A verdict and a reason for each fact of one definition, and for each argument that has none.

use crate::Analyser;
use crate::facts::{Fact, Function};
use crate::options::Options;
use crate::strictness::{Driver, Reason, Reasoner};
use crate::variant::{Policy, Variant};
use crate::verify::{Counterexample, Refuter};
use itertools::Itertools;
use strictly_base::Error;
use strictly_base::solver::Progress;
use strictly_core::ir::{FunctionId, Local, Program, Root};
use strictly_core::lattice::Lattices;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Proved,
    /// This finer variant proves it.
    Lost(Variant),
    Unproved,
}

pub struct Explanation {
    pub fact: Fact,
    pub verdict: Verdict,
    /// None where the budget ran out.
    pub reason: Option<Reason>,
    pub witness: Option<Counterexample>,
    /// It is unproved here, but `refined` proves it.
    pub needs_refined: bool,
}

pub struct Explained {
    pub function: Function,
    pub asked: Variant,
    /// The variant that gave the facts, unless every one ran out of steps.
    pub used: Option<Variant>,
    /// A local function cannot be called from outside, so no witness is looked for.
    pub is_local: bool,
    pub explanations: Vec<Explanation>,
}

#[derive(Clone, Copy)]
pub enum Target<'p> {
    Root(&'p Root),
    /// A local function, after the root that it is in.
    Local(&'p Root, &'p Local),
}

/// The strictness facts of each instance of the target. A fact of the target holds of them all.
struct Proofs {
    instances: Vec<(FunctionId, Vec<Fact>)>,
    /// The cheapest that gave any of them.
    variant: Variant,
}

impl Proofs {
    /// None if some instance ran out of steps under every variant.
    fn new(program: &Program, all: &[FunctionId], options: Options, progress: Progress) -> Result<Option<Self>, Error> {
        let mut proofs = Proofs { instances: Vec::new(), variant: options.variant };
        for (&function, outcome) in all.iter().zip(Driver::new(program, &options, progress)?.facts(all)?) {
            let Some((facts, variant)) = outcome else { return Ok(None) };
            proofs.variant = if proofs.variant.subsumes(variant) { variant } else { proofs.variant };
            proofs.instances.push((function, facts));
        }
        Ok(Some(proofs))
    }

    /// An instance of which the fact is not proved.
    fn lacking(&self, fact: &Fact) -> Option<FunctionId> {
        self.instances.iter().find(|(_, facts)| !facts.iter().any(|own| own.entails(fact))).map(|one| one.0)
    }

    fn shared(&self, arity: usize) -> impl Iterator<Item = &Fact> {
        let is_shared =
            move |fact: &&Fact| fact.positions().iter().all(|&at| at <= arity) && self.lacking(fact).is_none();
        self.instances[0].1.iter().filter(is_shared)
    }
}

/// Explains what is known of the argument at `position`, or of all.
pub fn explain(
    program: &Program,
    target: Target,
    position: Option<usize>,
    options: &Options,
    progress: Progress,
) -> Result<Explained, Error> {
    let (Target::Root(root) | Target::Local(root, _)) = target;
    let mut findings = Analyser::new(program, options, progress.clone())?.analyze(std::slice::from_ref(root), false)?;
    let mut function = findings.analysis.all.swap_remove(0);
    let (mut instances, mut used, mut own_proofs) = (vec![root.function], findings.variants[0], None);
    if let Target::Local(_, local) = target {
        let place = root.local_functions().take_while(|other| other.span != local.span).count();
        (function, instances) = (function.locals.swap_remove(place), local.within(root.function).collect());
        own_proofs = Proofs::new(program, &instances, *options, progress.clone())?;
        used = own_proofs.as_ref().map(|proofs| proofs.variant);
    }
    let under = |variant| Proofs::new(program, &instances, options.variant(variant), progress.clone());
    let finer = match used {
        Some(used) if !options.variant.loses_nothing() => {
            under(Variant::HigherOrder)?.filter(|proofs| proofs.variant.subsumes(used))
        }
        _ => None,
    };
    let finest = finer.as_ref().map(|proofs| proofs.variant).or(used);
    let lost = finer.iter().flat_map(|proofs| proofs.shared(function.arity())).filter(|fact| !function.proves(fact));
    let lost = lost.cloned().collect_vec();
    let facts = function.facts().iter().chain(&lost).cloned().chain((1..=function.arity()).map(Fact::Strict));
    let is_asked = |fact: &Fact| position.is_none_or(|one| *fact == Fact::Diverges || fact.positions().contains(&one));

    let reasoner = |variant: Option<Variant>| variant.map(|one| Reasoner::new(program, &options.variant(one)));
    let (mut own, mut exact, refuter) = (reasoner(used), reasoner(finest), Refuter::new(program));
    let is_local = matches!(target, Target::Local(..));
    let explanation = |fact: Fact| {
        let verdict = match finest {
            _ if function.proves(&fact) => Verdict::Proved,
            Some(finest) if lost.contains(&fact) => Verdict::Lost(finest),
            _ => Verdict::Unproved,
        };
        // Every fact of a function that never returns has that for its reason.
        let question = if function.proves(&Fact::Diverges) { &Fact::Diverges } else { &fact };
        // That an argument is never evaluated is shown by a way to return without it.
        let tested = if let Fact::Absent(at) = *question { &Fact::Strict(at) } else { question };
        let lacking = |proofs: &Option<Proofs>| proofs.as_ref().and_then(|proofs| proofs.lacking(tested));
        let instance = lacking(&finer).or(lacking(&own_proofs)).unwrap_or(instances[0]);
        let policy = if verdict == Verdict::Unproved { finest } else { used };
        let reasoner = if verdict == Verdict::Proved { &mut own } else { &mut exact };
        let reason = match fact {
            Fact::Terminates => Some(Reason::default()),
            _ => reasoner.as_mut().zip(policy).and_then(|(one, policy)| one.reason(instance, question, &policy)),
        };
        let is_open = verdict == Verdict::Unproved && !is_local;
        let witness = is_open.then(|| refuter.refute(program, root, &fact).counterexample()).flatten();
        Explanation { fact, verdict, reason, witness, needs_refined: false }
    };
    let mut explanations = facts.filter(is_asked).sorted().dedup().map(explanation).collect_vec();
    let mut open =
        explanations.iter_mut().filter(|one| one.verdict == Verdict::Unproved && one.witness.is_none()).peekable();
    if open.peek().is_some()
        && used == Some(options.variant)
        && options.variant.lattices() == Lattices::Plain
        && let Some(refined) = under(Variant::Refined)?
    {
        open.for_each(|one| one.needs_refined = refined.lacking(&one.fact).is_none());
    }
    Ok(Explained { function, asked: options.variant, used, is_local, explanations })
}
