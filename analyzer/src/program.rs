//! The library's entry point.

use crate::annotate::Analysed;
use crate::{Diagnostics, Error, Loader, Module, Options, RunOptions, Source, annotate};
use std::sync::OnceLock;
use strictly_analyses::Analyser;
use strictly_analyses::facts::{Analysis, Fact};
use strictly_analyses::strictness::{self, Driver};
use strictly_analyses::verify::{Counterexample, Finding, Refuter};
use strictly_base::{Problem, Span, inserted};
use strictly_check::tree::{DefId, Role};
use strictly_check::{Answering, Checked, Omission, Purpose};
use strictly_core::eval::{self, ByValue, Code, Depth, Enclosed, Outcomes, Run, Seeded};
use strictly_core::ir;
use strictly_core::lattice::{Data, Lattices, Space};

/// A program that has been parsed and type-checked.
pub struct Program {
    pub(crate) checked: Checked,
    pub(crate) core: ir::Program,
    /// The definition of each root.
    pub(crate) defs: Vec<DefId>,
    refuter: OnceLock<Refuter>,
}

/// A definition that cannot be read or typed, and so is not analysed. To its users it is unknown.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Skipped {
    /// The definition's name.
    pub name: String,
    /// The cause, in words.
    pub reason: String,
    /// For a method, the head of its instance.
    pub instance: Option<String>,
}

impl From<Omission<'_>> for Skipped {
    fn from(Omission { name, instance, problem }: Omission) -> Skipped {
        Skipped { name: name.to_owned(), reason: problem.message.clone(), instance: instance.map(String::from) }
    }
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
    /// Parses and checks a source by itself. The names of a module that is not built in are unknown.
    ///
    /// # Errors
    ///
    /// The errors of every definition that has any.
    pub fn compile(source: &Source) -> Result<Program, Diagnostics> {
        Program::compile_with(source, &mut |_: &str| None)
    }

    /// Parses and checks a source, with the modules and included files that `loader` supplies.
    ///
    /// # Errors
    ///
    /// The errors of the source and of every module that it leads to.
    pub fn compile_with(source: &Source, loader: &mut dyn Loader) -> Result<Program, Diagnostics> {
        Module::check(source, loader).program()
    }

    /// As [`Program::compile_with`], but the definitions of the supplied modules count as the program's too. Their
    /// names are qualified, as in `Data.Queue.push`, and their lines are those of their own sources.
    ///
    /// # Errors
    ///
    /// As for [`Program::compile_with`].
    pub fn compile_whole(source: &Source, loader: &mut dyn Loader) -> Result<Program, Diagnostics> {
        Module::check(source, loader).whole_program()
    }

    pub(crate) fn new(mut checked: Checked) -> Result<Program, Diagnostics> {
        let mut defs: Vec<DefId> = checked.targets.iter().flat_map(|&module| checked.supported(module)).collect();
        defs.sort_by_key(|&def| checked.role(def) != Role::Named);
        let (mut core, defs) = checked.lower(&defs)?;
        for (root, def) in core.roots.iter_mut().zip(&defs) {
            root.name = checked.qualified(def.module, &root.name);
        }
        Ok(Program { checked, core, defs, refuter: OnceLock::new() })
    }

    /// The definitions that are left out, in source order, and then the methods.
    pub fn skipped(&self) -> Vec<Skipped> {
        let of_module = |&module| {
            let qualified = move |one: Skipped| Skipped { name: self.checked.qualified(module, &one.name), ..one };
            self.checked.omissions(module).map(Skipped::from).map(qualified)
        };
        self.checked.targets.iter().flat_map(of_module).collect()
    }

    /// A warning for each declaration that is left out, for each Haskell file that is read in another dialect, and for
    /// the first condition that a guess at a version has decided.
    pub fn warnings(&self) -> Diagnostics {
        let own = self.checked.targets.iter().map(|&module| self.checked.warnings(module));
        Diagnostics::joined([self.checked.departures()].into_iter().chain(self.checked.guess()).chain(own))
    }

    /// The facts about each top-level definition. Every call starts from empty tables.
    ///
    /// # Errors
    ///
    /// When the solver does not handle these options, or would have to list too large a lattice.
    pub fn analyze(&self, options: &Options) -> Result<Analysis, Error> {
        Ok(Analyser::new(&self.core, options, None)?.analyze(&self.core.roots, false)?.analysis)
    }

    /// The abstract value of a closed expression in the program's scope.
    ///
    /// # Errors
    ///
    /// As for [`Program::analyze`], and when the expression has errors.
    pub fn query(&self, expression: &str, options: &Options) -> Result<Answer, Error> {
        let (core, _) = self.checked.lower_expression(expression, Purpose::Analysis)?;
        let mut driver = Driver::new(&core, options, None)?;
        let (value, variant) = driver.value(core.roots[0].function)?;
        Ok(Answer { value, is_exact: variant == Some(options.variant), cost: driver.cost() })
    }

    /// Evaluates a closed expression by need, once. An action is performed, with no input, arguments or files.
    ///
    /// # Errors
    ///
    /// When the expression has errors. A run-time error is an [`Outcome`](crate::Outcome).
    pub fn run(&self, expression: &str, options: &RunOptions) -> Result<Run, Error> {
        evaluating(&self.checked, expression, options, |code, expr, depth| {
            eval::evaluate(code, expr, depth, &mut Seeded::new(options.seed), &mut Enclosed::default(), options.fuel)
        })
    }

    /// Evaluates a closed expression in every way that its choices allow, within the fuel.
    ///
    /// # Errors
    ///
    /// When the expression has errors.
    pub fn run_all(&self, expression: &str, options: &RunOptions) -> Result<Outcomes, Error> {
        evaluating(&self.checked, expression, options, |code, expr, depth| {
            eval::explore(code, expr, depth, options.fuel)
        })
    }

    /// Runs generated calls of the named definition, looking for one that contradicts `fact`.
    ///
    /// `None` proves nothing. It is also the answer for an unknown name or position.
    pub fn refute(&self, function: &str, fact: &Fact) -> Option<Counterexample> {
        self.test(self.core.root(function)?, fact).counterexample()
    }

    pub(crate) fn test(&self, root: &ir::Root, fact: &Fact) -> Finding {
        let arity = self.core.parameter_types(root.function).count();
        if !fact.positions().iter().all(|position| (1..=arity).contains(position)) {
            return Finding::Untested;
        }
        self.refuter.get_or_init(|| Refuter::new(&self.core)).refute(&self.core, root, fact)
    }

    /// The source with a bang pattern on each strict parameter and local variable, where that cannot change the meaning.
    ///
    /// # Errors
    ///
    /// As for [`Program::analyze`].
    pub fn annotate(&self, options: &Options) -> Result<String, Error> {
        let options = options.joint(0).strictness_only(true);
        let (Program { checked, core, defs, .. }, analysis) = (self, self.analyze(&options)?);
        let (module, roots, functions) = (checked.targets[0], &core.roots[..], &analysis.all[..]);
        let insertions =
            annotate::annotate(&Analysed { checked, module, core, defs, roots, functions }, &options, None)?.insertions;
        Ok(inserted(checked.source().text(), &insertions))
    }

    /// The question "is this expression undefined?", with flat data, in the input format of the model checker HorSat2.
    ///
    /// # Errors
    ///
    /// When the expression has errors or is a function.
    pub fn export(&self, expression: &str) -> Result<String, Error> {
        let (core, _) = self.checked.lower_expression(expression, Purpose::Analysis)?;
        let root = &core.roots[0];
        if core.types.is_function(core.functions[root.function].type_) {
            let message = format!("expected a value, found a function of type `{}`", root.type_text);
            let problem = Problem::error(Span::new(0, expression.len()), message).help("apply it to all its arguments");
            return Err(Diagnostics::new(&Source::new("<expression>", expression), vec![problem]).into());
        }
        let mut space = Space::new(&core.types, &core.literals, Data::Flat, Lattices::Plain);
        strictness::check_points(&core, &mut space, Some("`export`"))?;
        Ok(strictness::export(&core, root.function))
    }
}

/// Hands `work` the code of a closed expression.
pub(crate) fn evaluating<R>(
    checked: &Checked,
    expression: &str,
    options: &RunOptions,
    work: impl FnOnce(Code, ir::ExprId, Depth) -> R,
) -> Result<R, Error> {
    let (core, answering) = checked.lower_expression(expression, Purpose::Run)?;
    let by_value = options.by_value.map(|analysis| strict_arguments(&core, analysis)).transpose()?;
    let depth = match answering {
        Answering::Value(type_) => Depth::Shown(type_),
        Answering::Text => Depth::Text,
        Answering::Action => Depth::Performed,
    };
    let code = Code { program: &core, extra: &[], by_value: by_value.as_ref() };
    Ok(work(code, core.functions[core.roots[0].function].body, depth))
}

/// The strict arguments of every function, local and built-in ones too.
fn strict_arguments(core: &ir::Program, options: Options) -> Result<ByValue, Error> {
    let functions: Vec<ir::FunctionId> = core.functions.keys().collect();
    let place = |fact: Fact| if let Fact::Strict(position) = fact { Some(position - 1) } else { None };
    let outcomes = Driver::new(core, &options.joint(0), None)?.facts(&functions)?;
    let solved = std::iter::zip(functions, outcomes).filter_map(|(function, outcome)| Some((function, outcome?.0)));
    Ok(solved.map(|(function, facts)| (function, facts.into_iter().filter_map(place).collect())).collect())
}
