//! Running the analysis within its budget.

use super::bdd::Symbolic;
use super::borders::{Borders, borders, inhabited};
use super::details::{Details, details};
use super::frontier::OnDemand;
use super::given::{check_points, tables, whole_value};
use super::kleene::Tabulation;
use super::oracle::Oracle;
use super::probes::Prober;
use super::semantics::{Evaluated, Semantics};
use crate::facts::{Cost, Fact};
use crate::options::{Options, Solver};
use crate::variant::{Policy, Variant};
use hashbrown::HashMap;
use std::rc::Rc;
use strictly_base::solver::{Meter, Progress, Ration};
use strictly_base::{Error, grouped};
use strictly_core::ir::{FunctionId, Program};
use strictly_core::lattice::{Lattices, Point, Sizes, Space, TooLarge};

/// The most points of a border, or argument tuples of a function value, that are printed.
const MOST_SHOWN: usize = 4096;

/// The steps that any job may take on a shared solver before it starts afresh.
const LEAST_TRIAL: u64 = 50_000;

type Boxed<'p> = Box<dyn Oracle<'p> + 'p>;

/// A question about one function, under the variant in force.
trait Work<'p, T>: Fn(&mut Prober<'_, 'p>, Variant) -> Evaluated<T> {}
impl<'p, T, F: Fn(&mut Prober<'_, 'p>, Variant) -> Evaluated<T>> Work<'p, T> for F {}

/// A result with the variant that gave it. `None` when even the cheapest ran out of steps.
pub type Outcome<T> = Option<(T, Variant)>;

/// One program under one set of options.
pub struct Driver<'p> {
    program: &'p Program,
    options: Options,
    progress: Progress,
    lattices: Space<'p>,
    /// The solver of the variant that was asked for, with all that it has settled.
    oracle: Option<Boxed<'p>>,
    past: Past,
}

/// What dropped solvers leave behind.
#[derive(Default)]
struct Past {
    cost: Cost,
    /// The entries of those of each variant, since a job last ran out of steps.
    dropped: HashMap<Variant, u64>,
    /// Whether the last solver to run out of steps had met a function as a value.
    has_met_functions: bool,
    /// The steps that were too few for each function, where `first-order` would only take them again.
    too_few: HashMap<FunctionId, u64>,
}

impl<'p> Driver<'p> {
    pub fn new(program: &'p Program, options: &Options, progress: Progress) -> Result<Driver<'p>, Error> {
        options.check()?;
        let mut lattices = options.space(program);
        check_points(program, &mut lattices, (options.solver == Solver::Bdd).then_some("the bdd solver"))?;
        Ok(Driver { program, options: *options, progress, lattices, oracle: None, past: Past::default() })
    }

    pub fn cost(&self) -> Cost {
        self.oracle.iter().fold(self.past.cost, |sum, oracle| sum.plus(oracle.cost()))
    }

    fn new_oracle(&self, variant: Variant) -> Boxed<'p> {
        let (program, policy) = (self.program, Rc::new(variant));
        let (space, meter) = (self.lattices.anew(policy.lattices()), Meter::new(0, self.progress.clone()));
        match self.options.solver {
            Solver::Kleene if variant == self.options.variant => {
                Box::new(Semantics::new(program, space, policy, meter, Tabulation::new(program)))
            }
            Solver::Bdd if variant == self.options.variant => Box::new(Symbolic::new(program, space, meter)),
            _ => {
                let dropped = self.past.dropped.get(&variant).copied().unwrap_or_default();
                Box::new(Semantics::new(program, space, policy, meter, OnDemand::new(program, &variant, dropped)))
            }
        }
    }

    fn retire(&mut self, variant: Variant, cost: Cost) {
        self.past.cost = self.past.cost.plus(cost);
        *self.past.dropped.entry(variant).or_default() += cost.entries;
    }

    /// Does `work` on the `kept` solver or a new one, taking its steps from `allowance`.
    fn attempt<T>(
        &mut self,
        kept: &mut Option<Boxed<'p>>,
        variant: Variant,
        function: FunctionId,
        allowance: &mut u64,
        work: &impl Work<'p, T>,
    ) -> Result<Option<T>, Error> {
        let mut oracle = kept.take().unwrap_or_else(|| self.new_oracle(variant));
        let before = oracle.meter().spent();
        oracle.meter().allow(*allowance);
        let result = work(&mut Prober::new(&mut *oracle, self.program, function, &variant), variant);
        *allowance = allowance.saturating_sub(oracle.meter().spent() - before);
        if let Some(refusal) = oracle.refusal() {
            return Err(Error::TooLarge(refusal));
        }
        // An interrupted solver holds lower bounds, which would claim too much.
        match result {
            Ok(_) => *kept = Some(oracle),
            Err(_) => {
                self.past.has_met_functions = oracle.has_met_functions();
                self.retire(variant, oracle.cost());
            }
        }
        Ok(result.ok())
    }

    /// Does `work` for each function under `variant`, sharing `budget`. A job that runs out gives `None`.
    fn rationed<T>(
        &mut self,
        variant: Variant,
        budget: u64,
        functions: &[FunctionId],
        work: &impl Work<'p, T>,
    ) -> Result<Vec<Option<T>>, Error> {
        let is_asked = variant == self.options.variant;
        let next_only_rounds = variant.loses_nothing() && variant.lattices() == Lattices::Plain;
        let mut kept = self.oracle.take_if(|_| is_asked);
        let (mut ration, mut results) = (Ration::new(budget, functions.len()), Vec::with_capacity(functions.len()));
        for &function in functions {
            let mut left = ration.allowance();
            let mut result = None;
            // The shares of two rounds differ by what the cheap functions took, which is no reason to try again.
            if !is_asked && self.past.too_few.remove(&function).is_some_and(|few| left <= few + few / 64) {
                ration.settle(left);
                results.push(None);
                continue;
            }
            // The needs that other functions made can make this one dear. So the shared solver gets only about what
            // it has cost so far, which is the most that starting afresh can waste.
            if let Some(shared) = kept.as_mut().filter(|_| self.options.solver == Solver::Frontier || !is_asked) {
                let trial = (left / 2).min(shared.meter().spent() + LEAST_TRIAL);
                left -= trial;
                let mut unspent = trial;
                result = self.attempt(&mut kept, variant, function, &mut unspent, work)?;
                left += unspent;
            }
            // A solver that suspended too many closures stops with steps to spare, and the next suspends none.
            for is_first in [true, false] {
                if result.is_none() && (is_first || left > 0) {
                    result = self.attempt(&mut kept, variant, function, &mut left, work)?;
                }
            }
            if result.is_none() {
                // Freezing every closure did not help, so the next job may suspend them again.
                self.past.dropped.remove(&variant);
                if next_only_rounds && !self.past.has_met_functions {
                    self.past.too_few.insert(function, ration.allowance());
                }
            }
            ration.settle(ration.allowance() - left);
            results.push(result);
        }
        match kept {
            Some(oracle) if !is_asked => self.retire(variant, oracle.cost()),
            kept => self.oracle = kept.or(self.oracle.take()),
        }
        Ok(results)
    }

    /// Does `work` for each function, under ever cheaper variants for those that run out of steps.
    fn stepping_down<T>(&mut self, functions: &[FunctionId], work: impl Work<'p, T>) -> Result<Vec<Outcome<T>>, Error> {
        let mut outcomes: Vec<Outcome<T>> = functions.iter().map(|_| None).collect();
        self.past.too_few.clear();
        for variant in std::iter::successors(Some(self.options.variant), |variant| variant.cheaper()) {
            let (open, functions): (Vec<_>, Vec<_>) =
                outcomes.iter_mut().zip(functions).filter(|(outcome, _)| outcome.is_none()).unzip();
            if open.is_empty() {
                break;
            }
            let results = self.rationed(variant, self.options.steps_under(variant), &functions, &work)?;
            for (outcome, result) in open.into_iter().zip(results) {
                *outcome = result.map(|result| (result, variant));
            }
        }
        Ok(outcomes)
    }

    pub fn facts(&mut self, functions: &[FunctionId]) -> Result<Vec<Outcome<Vec<Fact>>>, Error> {
        let joint = self.options.joint;
        self.stepping_down(functions, |prober, variant| prober.facts(&variant, joint))
    }

    /// Details are extras, so they get a part of the budget and no second try.
    pub fn details(&mut self, functions: &[FunctionId]) -> Result<Vec<Option<Details>>, Error> {
        let program = self.program;
        self.rationed(self.options.variant, self.options.steps() / 4, functions, &|prober, _| {
            details(prober, program.functions[prober.function].type_)
        })
    }

    /// The whole value of a function or constant, as text.
    pub fn value(&mut self, function: FunctionId) -> Result<(String, Option<Variant>), Error> {
        let type_ = self.program.functions[function].type_;
        if let Err(large) = tables(&mut self.lattices, type_, MOST_SHOWN) {
            let size = Sizes::default().tuples(&mut self.lattices, large);
            let verb = if large == type_ { "is" } else { "holds" };
            return Err(Error::TooLarge(format!(
                "the value {verb} a function of {size} argument tuples, too many to print; apply it to arguments"
            )));
        }
        let program = self.program;
        let outcome = self
            .stepping_down(&[function], |prober, variant| whole_value(prober, program, Rc::new(variant), MOST_SHOWN))?;
        let (text, variant) = outcome.into_iter().flatten().next().unzip();
        Ok((text.unwrap_or_else(|| self.lattices.show(type_, Point::TOP)), variant))
    }

    /// Hands the borders of `function` to `show`, with the lattices that their points are in.
    pub fn borders<T>(&mut self, function: FunctionId, show: impl Fn(&mut Space, &Borders) -> T) -> Result<T, Error> {
        let (name, type_) = (self.program.name(function), self.program.functions[function].type_);
        if let Err(TooLarge(parameter)) = self.lattices.list_parameters(type_) {
            let size = Sizes::default().size(&mut self.lattices, parameter);
            return Err(Error::TooLarge(format!(
                "an argument of `{name}` has a lattice of {size} points, too many to search; ask about single calls with `query`"
            )));
        }
        let results = self.rationed(self.options.variant, self.options.steps(), &[function], &|prober, _| {
            let factors = inhabited(prober.oracle.space(), type_);
            Ok(borders(prober.oracle, function, &factors, MOST_SHOWN)?
                .map(|borders| show(prober.oracle.space(), &borders)))
        })?;
        let refusal = match results.into_iter().flatten().next() {
            Some(Some(shown)) => return Ok(shown),
            Some(None) => format!("the frontier of `{name}` has more than {} points", grouped(MOST_SHOWN)),
            None => format!("the budget ran out before the frontier of `{name}` was found; raise --budget"),
        };
        Err(Error::TooLarge(refusal))
    }
}
