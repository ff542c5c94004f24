//! The library's entry point.

use crate::analyses::strictness::{self, Driver};
use crate::eval::{self, ByValue, Code, Depth, Outcomes, Run, Seeded};
use crate::facts::{Analysis, Fact};
use crate::frontend::Checked;
use crate::options::{Options, RunOptions};
use crate::verify::{Counterexample, Refuter};
use crate::{Diagnostics, Error, Source, analyses, annotate, ir};
use std::sync::OnceLock;

/// A program that has been parsed and type-checked.
pub struct Program {
    pub(crate) checked: Checked,
    pub(crate) core: ir::Program,
    refuter: OnceLock<Refuter>,
}

/// A definition that uses something outside the language, and so is not analysed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Skipped {
    /// The definition's name.
    pub name: String,
    /// The cause, in words.
    pub reason: String,
}

/// The abstract value of an expression.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Answer {
    /// The value as `strictly query` prints it: `0` or `1` for a flat type.
    pub value: String,
    /// False where the budget forced a cheaper analysis than the one asked for.
    pub is_exact: bool,
    /// The work that it took.
    pub cost: crate::Cost,
}

impl Program {
    /// Parses and checks a source.
    ///
    /// # Errors
    ///
    /// The errors of every definition that has any.
    pub fn compile(source: &Source) -> Result<Program, Diagnostics> {
        let checked = Checked::new(source)?;
        Ok(Program { core: checked.lower_all()?, checked, refuter: OnceLock::new() })
    }

    /// The definitions that are left out, in source order.
    pub fn skipped(&self) -> Vec<Skipped> {
        self.checked
            .omissions()
            .map(|omission| Skipped { name: omission.name.to_owned(), reason: omission.reason })
            .collect()
    }

    /// A warning for each definition that is left out.
    pub fn warnings(&self) -> Diagnostics {
        self.checked.warnings()
    }

    /// The facts about each top-level definition. Every call starts from empty tables.
    ///
    /// # Errors
    ///
    /// When the solver does not handle these options, or would have to list too large a lattice.
    pub fn analyze(&self, options: &Options) -> Result<Analysis, Error> {
        analyses::analyze(&self.core, options, false, None).map(|findings| findings.analysis)
    }

    /// The abstract value of a closed expression in the program's scope.
    ///
    /// # Errors
    ///
    /// As for [`Program::analyze`], and when the expression has errors.
    pub fn query(&self, expression: &str, options: &Options) -> Result<Answer, Error> {
        let core = self.checked.clone().lower_expression(expression)?;
        let mut driver = Driver::new(&core, options, None)?;
        let (value, variant) = driver.value(core.roots[0].function)?;
        Ok(Answer { value, is_exact: variant == Some(options.variant), cost: driver.cost() })
    }

    /// Evaluates a closed expression by need, once.
    ///
    /// # Errors
    ///
    /// When the expression has errors. A run-time error is an [`Outcome`](crate::Outcome).
    pub fn run(&self, expression: &str, options: &RunOptions) -> Result<Run, Error> {
        self.evaluating(expression, options, |code, expr, depth| {
            eval::evaluate(code, expr, depth, &mut Seeded::new(options.seed), options.fuel)
        })
    }

    /// Evaluates a closed expression in every way that its choices allow, within the fuel.
    ///
    /// # Errors
    ///
    /// When the expression has errors.
    pub fn run_all(&self, expression: &str, options: &RunOptions) -> Result<Outcomes, Error> {
        self.evaluating(expression, options, |code, expr, depth| eval::explore(code, expr, depth, options.fuel))
    }

    fn evaluating<R>(
        &self,
        expression: &str,
        options: &RunOptions,
        work: impl FnOnce(Code, ir::ExprId, Depth) -> R,
    ) -> Result<R, Error> {
        let core = self.checked.clone().lower_expression(expression)?;
        let by_value = options.by_value.map(|analysis| strict_arguments(&core, analysis)).transpose()?;
        let root = &core.roots[0];
        Ok(work(
            Code { program: &core, extra: &[], by_value: by_value.as_ref() },
            core.functions[root.function].body,
            Depth::Shown(root.declared),
        ))
    }

    /// Runs generated calls of the named definition, looking for one that contradicts `fact`.
    ///
    /// `None` proves nothing. It is also the answer for an unknown name or position.
    pub fn refute(&self, function: &str, fact: &Fact) -> Option<Counterexample> {
        self.refute_at(self.core.root(function)?, fact)
    }

    pub(crate) fn refute_at(&self, root: &ir::Root, fact: &Fact) -> Option<Counterexample> {
        let arity = self.core.parameter_types(root.function).count();
        let applies = fact.positions().iter().all(|position| (1..=arity).contains(position));
        applies.then(|| self.refuter.get_or_init(|| Refuter::new(&self.core)).refute(&self.core, root, fact))?
    }

    /// The source with a bang pattern on each strict parameter where that cannot change the meaning.
    ///
    /// # Errors
    ///
    /// As for [`Program::analyze`].
    pub fn annotate(&self, options: &Options) -> Result<String, Error> {
        Ok(annotate::annotate(&self.checked, &self.analyze(&options.joint(0).strictness_only(true))?))
    }

    /// The question "is this expression undefined?", with flat data, in the input format of the model checker HorSat2.
    ///
    /// # Errors
    ///
    /// When the expression has errors or is a function.
    pub fn export(&self, expression: &str) -> Result<String, Error> {
        let core = self.checked.clone().lower_expression(expression)?;
        let root = &core.roots[0];
        if core.types.is_function(core.functions[root.function].type_) {
            let problem = crate::text::Problem::error(
                root.span,
                format!("expected a value, found a function of type `{}`", root.type_text),
            );
            return Err(Diagnostics::new(
                &Source::new("<expression>", expression),
                vec![problem.help("apply it to all its arguments")],
            )
            .into());
        }
        Ok(strictness::export(&core, root.function))
    }
}

/// The strict arguments of every function, local and prelude ones too.
fn strict_arguments(core: &ir::Program, options: Options) -> Result<ByValue, Error> {
    let functions: Vec<ir::FunctionId> = core.functions.keys().collect();
    let place = |fact: Fact| if let Fact::Strict(position) = fact { Some(position - 1) } else { None };
    let outcomes = Driver::new(core, &options.joint(0), None)?.facts(&functions)?;
    Ok(functions
        .into_iter()
        .zip(outcomes)
        .filter_map(|(function, outcome)| Some((function, outcome?.0.into_iter().filter_map(place).collect())))
        .collect())
}
