//! Looking for a call that contradicts a fact.

use super::generate::Generator;
use super::sample::{Assembler, Sample, TRIPPED, Writer};
use crate::facts::Fact;
use cranelift_entity::{EntityRef, EntitySet};
use strictly_base::{CodePoint, IntegerId, OrderedSet, SMALL_INTEGERS, prefix_name};
use strictly_core::eval::{Code, Depth, Enclosed, Outcome, Seeded, evaluate};
use strictly_core::ir::{Expr, Literal, Notation, Program, Root, Tag, Type, TypeId, Types};

const TRIALS: u64 = 120;
const FUEL: u64 = 20_000;
/// The search gives up after this many runs that take all their fuel.
const MOST_UNFINISHED: usize = 25;

/// A call that contradicts a fact.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counterexample {
    /// An expression that shows it when run in the program's scope.
    pub call: String,
    /// The seed to run it with, where it makes choices.
    pub seed: Option<u64>,
}

pub enum Finding {
    Contradicted(Counterexample),
    Upheld,
    /// No call could be made, or each stopped at something unknown.
    Untested,
}

impl Finding {
    pub fn counterexample(self) -> Option<Counterexample> {
        if let Finding::Contradicted(found) = self { Some(found) } else { None }
    }
}

/// The values from which arguments are drawn.
pub struct Refuter {
    integers: Vec<IntegerId>,
    characters: Vec<CodePoint>,
}

impl Refuter {
    pub fn new(program: &Program) -> Refuter {
        let small = SMALL_INTEGERS.iter().filter_map(|&value| program.literals.find_integer(&value.into()));
        let (mut integers, mut characters): (OrderedSet<_>, OrderedSet<_>) =
            (small.collect(), "a b0\n".chars().map(CodePoint::from).collect());
        let mut seen = EntitySet::new();
        for function in program.functions.values().filter(|function| !function.is_built_in()) {
            program.walk(function.body, &mut seen, |expr| match *expr {
                Expr::Literal(Literal::Integer(value)) => _ = integers.insert(value),
                Expr::Literal(Literal::Char(character)) => _ = characters.insert(character),
                _ => {}
            });
        }
        Refuter { integers: integers.into_iter().collect(), characters: characters.into_iter().collect() }
    }

    /// Tries calls from small to larger. The same question always gets the same answer.
    pub fn refute(&self, program: &Program, root: &Root, fact: &Fact) -> Finding {
        let (parameters, result) = declared_shape(&program.types, root.declared);
        if parameters.len() != program.parameter_types(root.function).count() {
            return Finding::Untested;
        }
        let (mut unfinished, mut finding) = (0, Finding::Untested);
        for trial in 0..TRIALS {
            let Some(arguments) = self.arguments(program, &parameters, fact, trial) else { continue };
            let mut assembler = Assembler::new(program, self.integers[1]);
            let call = assembler.applied(Expr::Function(root.function), &arguments);
            let is_whole = matches!(fact, Fact::Terminates | Fact::Absent(_));
            // Seed 0 is `run`'s default, so most calls need no flag.
            let seed = if trial % 3 == 2 { trial } else { 0 };
            let (code, mut choices) = (Code { program, extra: &assembler.extra, by_value: None }, Seeded::new(seed));
            let outcome = evaluate(
                code,
                call,
                if is_whole { Depth::Shown(result) } else { Depth::Head },
                &mut choices,
                &mut Enclosed::default(),
                FUEL,
            )
            .outcome;
            let contradicts = match (fact, &outcome) {
                (Fact::Terminates, _) => matches!(outcome, Outcome::Error(_) | Outcome::Loop),
                (Fact::Absent(_), _) => matches!(&outcome, Outcome::Error(message) if message == TRIPPED),
                _ => matches!(outcome, Outcome::Value(_)),
            };
            if contradicts {
                let call = write_call(program, root, &arguments, is_whole || is_atomic(&program.types, result));
                return Finding::Contradicted(Counterexample {
                    call,
                    seed: (choices.has_chosen && seed != 0).then_some(seed),
                });
            }
            if !matches!(outcome, Outcome::Stopped(_)) {
                finding = Finding::Upheld;
            }
            unfinished += usize::from(outcome == Outcome::OutOfFuel);
            if unfinished == MOST_UNFINISHED || arguments.is_empty() && !choices.has_chosen {
                break;
            }
        }
        finding
    }

    /// Arguments that the fact speaks about.
    fn arguments(&self, program: &Program, parameters: &[TypeId], fact: &Fact, trial: u64) -> Option<Vec<Sample>> {
        let size = (trial as usize).div_ceil(6).isqrt();
        let mut generator = Generator {
            types: &program.types,
            literals: &program.literals,
            integers: &self.integers,
            characters: &self.characters,
            random: fastrand::Rng::with_seed(trial),
            is_partial: *fact != Fact::Terminates && trial % 4 == 3,
            variety: if trial < TRIALS / 2 { 1 + (trial as usize).isqrt() } else { usize::MAX },
            nodes: 0,
            scope: Vec::new(),
        };
        let mut arguments = Vec::new();
        for (position, &type_) in (1..).zip(parameters) {
            arguments.push(match fact {
                Fact::Strict(at) if *at == position => Sample::Undefined,
                Fact::Joint(all) if all.contains(&position) => Sample::Undefined,
                Fact::Spine(at) if *at == position => generator.partial(type_, size)?,
                Fact::Elements(at) if *at == position => generator.holed_list(type_, size)?,
                Fact::Field(at, field) if *at == position => {
                    generator.holed_product(type_, field.checked_sub(1)?, size)?
                }
                Fact::Absent(at) if *at == position => Sample::Tripwire,
                _ => generator.value(type_, size)?,
            });
        }
        Some(arguments)
    }
}

/// The type inside a newtype.
fn wrapped(types: &Types, type_: TypeId) -> Option<TypeId> {
    types
        .data(type_)
        .filter(|data| data.notation == Notation::Newtype)
        .map(|data| data.constructors[Tag::new(0)].fields[0].declared)
}

fn unwrapped(types: &Types, type_: TypeId) -> TypeId {
    std::iter::successors(Some(type_), |&type_| wrapped(types, type_)).last().unwrap_or(type_)
}

/// The declared types of all arguments and of the result, looking through newtypes of functions.
fn declared_shape(types: &Types, mut type_: TypeId) -> (Vec<TypeId>, TypeId) {
    let mut parameters = Vec::new();
    while let Type::Function(from, to) = types[unwrapped(types, type_)] {
        parameters.push(from);
        type_ = to;
    }
    (parameters, type_)
}

/// Whether a value is wholly evaluated once it is evaluated at all.
fn is_atomic(types: &Types, type_: TypeId) -> bool {
    types
        .data(unwrapped(types, type_))
        .is_none_or(|data| data.constructors.values().all(|constructor| constructor.fields.is_empty()))
}

/// The call as source text. Unless `is_printable`, it asks only that the call returns, since printing would need more.
fn write_call(program: &Program, root: &Root, arguments: &[Sample], is_printable: bool) -> String {
    let (writer, types) = (Writer { program }, &program.types);
    let (mut call, mut type_) = (prefix_name(&root.name), root.declared);
    // Only its type says which instance is meant.
    if root.instance.is_some() {
        call = format!("({call} :: {})", root.type_text);
    }
    for argument in arguments {
        while let Some(inner) = wrapped(types, type_) {
            let name = types.data(type_).map_or("", |data| data.constructors[Tag::new(0)].name.text());
            (call, type_) = (format!("(case {call} of {} f -> f)", prefix_name(name)), inner);
        }
        call = format!("{call} {}", writer.atom(argument));
        type_ = types.after(type_, 1);
    }
    if is_printable { call } else { format!("{call} `{}` ()", writer.prelude("seq")) }
}
