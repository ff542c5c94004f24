//! The analyses that `analyze` reports, run together.

use super::absence::Liveness;
use super::endless::endings;
use super::strictness::{Details, Driver, Reason};
use super::termination::Termination;
use crate::facts::{Analysis, Fact, Function};
use crate::options::Options;
use crate::variant::Variant;
use hashbrown::HashMap;
use itertools::Itertools;
use strictly_base::Error;
use strictly_base::solver::{Exhausted, Meter, Progress};
use strictly_core::ir::{FunctionId, Program, Root};

/// Termination and absence take polynomial time, so the budget does not apply to them; this is only a backstop.
pub const SIMPLE_BUDGET: u64 = 200_000_000;

/// An analysis, with what the command line shows besides. The lists follow the roots that were asked about.
pub struct Findings {
    pub analysis: Analysis,
    /// The variant that gave each function's strictness facts; `None` where every one ran out of steps.
    pub variants: Vec<Option<Variant>>,
    pub details: Vec<Option<Details>>,
    /// Where the functions that never return loop or fail. They come with the details.
    pub endings: HashMap<FunctionId, Reason>,
}

/// The solvers for one program. Its modules are analysed in turn, each with its own budget, and share what is settled.
pub struct Analyser<'p> {
    pub(super) program: &'p Program,
    options: Options,
    driver: Driver<'p>,
    /// None if it is not asked for, or has run out of steps.
    termination: Option<Termination<'p>>,
}

/// The facts about one function, and the variant that gave those of strictness.
pub(super) struct Proved {
    pub facts: Vec<Fact>,
    variant: Option<Variant>,
    pub is_exact: bool,
}

pub(super) type Proofs = HashMap<FunctionId, Proved>;

/// What some facts rest on. The fields are those of `Function`.
pub(super) struct Resting {
    pub certain: Vec<Fact>,
    pub assumes: Vec<String>,
    pub assumable: Vec<String>,
}

impl Resting {
    /// A fact rests on an assumption unless it `holds` in the instance of `root` that does without it.
    pub fn new(root: &Root, facts: &[Fact], holds: impl Fn(FunctionId, &Fact) -> bool) -> Resting {
        let (certain, resting): (Vec<Fact>, Vec<Fact>) =
            facts.iter().cloned().partition(|fact| holds(root.unassuming, fact));
        let needed = root.assumptions.iter().filter(|one| !facts.iter().all(|fact| holds(one.without, fact)));
        let mut assumes: Vec<String> = needed.map(|one| one.constraint.clone()).collect();
        let assumable: Vec<String> = root.assumptions.iter().map(|one| one.constraint.clone()).collect();
        // For some fact, any one of several may be enough.
        let needs_no_one = |fact: &Fact| root.assumptions.iter().all(|one| holds(one.without, fact));
        if resting.iter().any(needs_no_one) {
            assumes = assumable.clone();
        }
        Resting { certain, assumes, assumable }
    }
}

impl<'p> Analyser<'p> {
    pub fn new(program: &'p Program, options: &Options, progress: Progress) -> Result<Analyser<'p>, Error> {
        let termination =
            (!options.strictness_only).then(|| Termination::new(program, Liveness::new(program, Meter::default())));
        Ok(Analyser { program, options: *options, driver: Driver::new(program, options, progress)?, termination })
    }

    pub fn analyze(&mut self, roots: &[Root], with_details: bool) -> Result<Findings, Error> {
        self.termination.iter_mut().for_each(|termination| termination.liveness.meter.allow(SIMPLE_BUDGET));
        let proved = self.prove(&roots.iter().map(|root| root.function).collect::<Vec<_>>())?;
        let (cost, variants) = (self.driver.cost(), proved.iter().map(|one| one.variant).collect::<Vec<_>>());

        let is_detailed = |variant: &Option<Variant>| with_details && *variant == Some(self.options.variant);
        let detailed = roots.iter().zip(&variants).filter(|(_, variant)| is_detailed(variant));
        let mut found = self.driver.details(&detailed.map(|(root, _)| root.function).collect_vec())?.into_iter();
        let details =
            variants.iter().map(|variant| is_detailed(variant).then(|| found.next()).flatten().flatten()).collect();
        let is_endless = |own: &Proved| is_detailed(&own.variant) && own.facts.contains(&Fact::Diverges);
        let endless = roots.iter().zip(&proved).filter(|(_, own)| is_endless(own));
        let endings = endings(self.program, endless.map(|(root, _)| root.function), &self.options);

        let assuming =
            roots.iter().zip(&proved).filter(|(root, own)| !own.facts.is_empty() && !root.assumptions.is_empty());
        let probes =
            assuming.flat_map(|(root, _)| root.assumptions.iter().map(|one| one.without).chain([root.unassuming]));
        let probes: Vec<FunctionId> = probes.unique().collect();
        let probed: Proofs = probes.iter().copied().zip(self.prove(&probes)?).collect();
        let all = itertools::izip!(roots, proved, self.locals(roots)?)
            .map(|(root, own, locals)| self.function(root, own, &probed, locals))
            .collect();
        Ok(Findings { analysis: Analysis { all, cost }, variants, details, endings })
    }

    pub(super) fn prove(&mut self, functions: &[FunctionId]) -> Result<Vec<Proved>, Error> {
        let mut all = Vec::with_capacity(functions.len());
        for (&function, outcome) in functions.iter().zip(self.driver.facts(functions)?) {
            let (mut facts, variant) = outcome.map_or((Vec::new(), None), |(facts, variant)| (facts, Some(variant)));
            let mut is_exact = variant == Some(self.options.variant);
            if !self.options.strictness_only {
                let captured = self.program.functions[function].captures.len();
                let simple = self.termination.as_mut().ok_or(Exhausted);
                match simple.and_then(|simple| simple_facts(simple, function, captured)) {
                    Ok(more) => facts.extend(more),
                    Err(Exhausted) => (self.termination, is_exact) = (None, false),
                }
            }
            all.push(Proved { facts, variant, is_exact });
        }
        Ok(all)
    }

    fn function(&self, root: &Root, own: Proved, probed: &Proofs, locals: Vec<Function>) -> Function {
        let holds = |probe: FunctionId, fact: &Fact| {
            probed.get(&probe).is_none_or(|other| other.facts.iter().any(|kept| kept.entails(fact)))
        };
        let Resting { certain, assumes, assumable } = Resting::new(root, &own.facts, holds);
        Function {
            name: root.name.clone(),
            type_text: root.type_text.clone(),
            line: root.line,
            extent: root.extent,
            instance: root.instance.clone(),
            arity: self.program.parameter_types(root.function).count(),
            facts: own.facts,
            is_exact: own.is_exact,
            assumes,
            assumable,
            certain,
            unknown: root.unknown.iter().map(|&name| name.text().to_owned()).collect(),
            locals,
        }
    }
}

fn simple_facts(termination: &mut Termination, function: FunctionId, captured: usize) -> Result<Vec<Fact>, Exhausted> {
    let (terminates, live) = (termination.terminates(function)?, termination.liveness.live_slots(function)?);
    // A captured value may be undefined although every argument is defined.
    let terminates = (terminates && live.present().all(|slot| slot >= captured)).then_some(Fact::Terminates);
    let absent = live.absent().filter_map(|slot| slot.checked_sub(captured)).map(|place| Fact::Absent(place + 1));
    Ok(terminates.into_iter().chain(absent).collect())
}
