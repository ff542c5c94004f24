//! The abstract machine. Its stack is a vector, so the depth of recursion is bounded by memory alone.

use super::choices::Choices;
use super::heap::{Cell, Heap, Name, Ref};
use super::show::Style;
use crate::ir::{Expr, ExprId, FunctionId, Literal, Program, Tag, TypeId, VarId};
use cranelift_entity::{EntityRef, SecondaryMap};
use hashbrown::HashMap;
use smallvec::SmallVec;

/// The first collection comes at this many cells.
const NURSERY: usize = 1 << 20;
/// The most live cells and stack frames together, about 400 MB.
const MOST_CELLS: usize = 24 << 20;
/// Passing this many links of an environment costs a step.
const LINKS_PER_STEP: usize = 16;

/// For each function, the arguments, counted from 0, that a call with all its arguments evaluates first.
pub type ByValue = SecondaryMap<FunctionId, Vec<usize>>;

/// A program, and further expressions whose ids follow its own.
#[derive(Clone, Copy)]
pub struct Code<'p> {
    pub program: &'p Program,
    pub extra: &'p [Expr],
    pub by_value: Option<&'p ByValue>,
}

impl<'p> Code<'p> {
    pub fn expr(self, id: ExprId) -> &'p Expr {
        id.index().checked_sub(self.program.exprs().len()).map_or_else(|| &self.program[id], |place| &self.extra[place])
    }
}

/// Why the machine stopped without a value.
pub enum Halt {
    /// `error` was called; its message is in `Machine::held`.
    Raised,
    Failed(String),
    Loop,
    OutOfFuel,
    OutOfMemory,
}

pub enum State {
    Evaluate(ExprId, Ref),
    Force(Ref),
    Return(Ref),
}

/// What to do with the value that comes back.
pub enum Frame {
    Update(Ref),
    ApplyTo(Ref),
    /// Drop it, and force this.
    ThenForce(Ref),
    /// It is the first operand of this expression, in this environment.
    First(ExprId, Ref),
    /// It is the second operand of this primitive, and here is the first.
    Second(ExprId, Ref),
    /// It is an `Ordering`, from which this comparison gets its result.
    Decide(ExprId),
    /// It is the left of two values to compare, and then the right.
    CompareTo(Ref),
    CompareWith(Ref),
    /// It is the `Ordering` of the fields before these two chains.
    CompareRest(Ref, Ref),
    Show(TypeId, Style, Ref),
}

pub struct Machine<'p> {
    pub code: Code<'p>,
    pub heap: Heap,
    pub stack: Vec<Frame>,
    globals: HashMap<FunctionId, Ref>,
    /// A root for the caller of `force`.
    pub held: Ref,
    pub choices: &'p mut dyn Choices,
    pub fuel: u64,
    pub steps: u64,
    pub thunks: u64,
    next_collection: usize,
}

impl<'p> Machine<'p> {
    pub fn new(code: Code<'p>, choices: &'p mut dyn Choices, fuel: u64) -> Machine<'p> {
        let (stack, globals, steps, thunks) = Default::default();
        Machine {
            code,
            heap: Heap::new(),
            stack,
            globals,
            held: Ref::END,
            choices,
            fuel,
            steps,
            thunks,
            next_collection: NURSERY,
        }
    }

    pub fn burn(&mut self, steps: usize) -> Result<(), Halt> {
        self.steps = self.steps.saturating_add(steps as u64);
        if self.steps > self.fuel { Err(Halt::OutOfFuel) } else { Ok(()) }
    }

    /// Evaluates `cell` to weak head normal form. Any other `Ref` but `held` is invalid afterwards.
    pub fn force(&mut self, cell: Ref) -> Result<Ref, Halt> {
        self.stack.clear();
        let mut state = State::Force(cell);
        loop {
            if self.heap.cells.len() + self.stack.len() > self.next_collection {
                self.collect(&mut state)?;
            }
            state = match state {
                State::Evaluate(expr, environment) => self.burn(1).and_then(|()| self.evaluate(expr, environment))?,
                State::Force(cell) => self.enter(cell)?,
                State::Return(value) => match self.stack.pop() {
                    Some(frame) => self.resume(frame, value)?,
                    None => return Ok(value),
                },
            };
        }
    }

    fn collect(&mut self, state: &mut State) -> Result<(), Halt> {
        self.heap.collect(|keep| {
            let (State::Evaluate(_, current) | State::Force(current) | State::Return(current)) = state;
            [current, &mut self.held].into_iter().chain(self.globals.values_mut()).for_each(&mut *keep);
            for frame in &mut self.stack {
                match frame {
                    Frame::Update(only)
                    | Frame::ApplyTo(only)
                    | Frame::ThenForce(only)
                    | Frame::First(_, only)
                    | Frame::Second(_, only) => keep(only),
                    Frame::CompareTo(only) | Frame::CompareWith(only) | Frame::Show(_, _, only) => keep(only),
                    Frame::CompareRest(left, right) => [left, right].into_iter().for_each(&mut *keep),
                    Frame::Decide(_) => {}
                }
            }
        });
        let live = self.heap.cells.len() + self.stack.len();
        self.next_collection = (2 * live).clamp(NURSERY, MOST_CELLS + MOST_CELLS / 4);
        if live > MOST_CELLS { Err(Halt::OutOfMemory) } else { Ok(()) }
    }

    fn enter(&mut self, cell: Ref) -> Result<State, Halt> {
        let (state, frame) = match self.heap.cells[cell] {
            Cell::Thunk(expr, environment) => (State::Evaluate(expr, environment), None),
            Cell::Show(type_, style, value, rest) => {
                (self.start_show(type_, style, value), Some(Frame::Show(type_, style, rest)))
            }
            Cell::Indirect(value) => return Ok(State::Return(value)),
            Cell::BlackHole => return Err(Halt::Loop),
            _ => return Ok(State::Return(cell)),
        };
        self.heap.cells[cell] = Cell::BlackHole;
        self.stack.push(Frame::Update(cell));
        self.stack.extend(frame);
        Ok(state)
    }

    fn find(&mut self, environment: Ref, name: Name) -> Ref {
        let (value, passed) = self.heap.find(environment, name);
        self.steps += (passed / LINKS_PER_STEP) as u64;
        value
    }

    fn bind(&mut self, variable: VarId, value: Ref, environment: Ref) -> Ref {
        self.heap.add(Cell::Link(Name::Variable(variable), value, environment))
    }

    /// The cell for a function defined in `environment`. One without parameters is a shared thunk.
    fn definition(&mut self, function: FunctionId, environment: Ref) -> Cell {
        let definition = &self.code.program.functions[function];
        self.thunks += u64::from(definition.parameters.is_empty());
        if definition.parameters.is_empty() {
            Cell::Thunk(definition.body, environment)
        } else {
            Cell::Function(function, environment, 0)
        }
    }

    /// A cell for `expr`, without evaluating it. `is_lazy` is false where it will be forced at once: a compiler
    /// would make no thunk there, so none is counted.
    pub fn delay(&mut self, expr: ExprId, environment: Ref, is_lazy: bool) -> Ref {
        let cell = match *self.code.expr(expr) {
            Expr::Variable(variable) => return self.find(environment, Name::Variable(variable)),
            Expr::Function(function) if self.code.program.functions[function].parent.is_some() => {
                return self.find(environment, Name::Function(function));
            }
            Expr::Function(function) => {
                if let Some(&known) = self.globals.get(&function) {
                    return known;
                }
                let cell = self.definition(function, Ref::END);
                return *self.globals.entry(function).or_insert(self.heap.add(cell));
            }
            Expr::Literal(Literal::Integer(value)) => Cell::from(&self.code.program.lexicon[value]),
            Expr::Literal(Literal::Char(character)) => Cell::Char(character),
            Expr::Lambda(..) => Cell::Lambda(expr, environment, 0),
            Expr::Construct(tag, ref fields) if fields.is_empty() => Cell::Constructed(tag, Ref::END),
            _ => {
                self.thunks += u64::from(is_lazy);
                Cell::Thunk(expr, environment)
            }
        };
        self.heap.add(cell)
    }

    fn evaluate(&mut self, expr: ExprId, environment: Ref) -> Result<State, Halt> {
        let program = self.code.program;
        Ok(match self.code.expr(expr) {
            Expr::Literal(Literal::Text(text)) => {
                let nil = self.heap.construct(Tag::new(0), &[]);
                State::Return(self.prepend(&program.lexicon[*text], nil)?)
            }
            Expr::Variable(_) | Expr::Function(_) | Expr::Literal(_) | Expr::Lambda(..) => {
                State::Force(self.delay(expr, environment, false))
            }
            Expr::Apply(head, arguments) => self.call(*head, arguments, environment)?,
            Expr::Let(functions, body) => State::Evaluate(*body, self.define(functions, environment)?),
            Expr::Bind(variable, value, body) => {
                let value = self.delay(*value, environment, self.code.expr(*body).read() != Some(*variable));
                State::Evaluate(*body, self.bind(*variable, value, environment))
            }
            Expr::If(test, ..) => {
                self.stack.push(Frame::First(expr, environment));
                State::Evaluate(*test, environment)
            }
            Expr::Case(subject, ..) => {
                self.stack.push(Frame::First(expr, environment));
                State::Force(self.find(environment, Name::Variable(*subject)))
            }
            Expr::Construct(tag, fields) => {
                self.burn(fields.len())?;
                let fields: SmallVec<[Ref; 4]> =
                    fields.iter().map(|&field| self.delay(field, environment, true)).collect();
                State::Return(self.heap.construct(*tag, &fields))
            }
            Expr::Try(first, second) => {
                let fallback = self.heap.add(Cell::Thunk(*second, environment));
                State::Evaluate(*first, self.heap.add(Cell::Link(Name::Fallback, fallback, environment)))
            }
            Expr::FallThrough => {
                // Entered in place, so that a call in the next clause is still a tail call.
                let fallback = self.find(environment, Name::Fallback);
                let Cell::Thunk(next, environment) = self.heap.cells[fallback] else {
                    unreachable!("a fallback is never forced")
                };
                State::Evaluate(next, environment)
            }
            Expr::NoMatch(name) => {
                return Err(Halt::Failed(format!("no pattern matches in `{}`", &program.lexicon[*name])));
            }
            Expr::Primitive(primitive, operands) => self.start_primitive(expr, *primitive, operands, environment)?,
            Expr::Show(type_, operand) => {
                let value = self.delay(*operand, environment, true);
                State::Force(self.shown(*type_, value))
            }
        })
    }

    fn call(&mut self, head: ExprId, arguments: &[ExprId], environment: Ref) -> Result<State, Halt> {
        self.burn(arguments.len())?;
        let strict: &[usize] = match (self.code.by_value, self.code.expr(head)) {
            (Some(by_value), &Expr::Function(function))
                if self.code.program.parameter_types(function).count() == arguments.len() =>
            {
                &by_value[function]
            }
            _ => &[],
        };
        let cells: SmallVec<[Ref; 4]> = arguments
            .iter()
            .enumerate()
            .map(|(place, &one)| self.delay(one, environment, !strict.contains(&place)))
            .collect();
        self.stack.extend(cells.iter().rev().map(|&cell| Frame::ApplyTo(cell)));
        let mut next = self.delay(head, environment, false);
        for &place in strict.iter().rev() {
            self.stack.push(Frame::ThenForce(std::mem::replace(&mut next, cells[place])));
        }
        Ok(State::Force(next))
    }

    fn define(&mut self, functions: &[FunctionId], outer: Ref) -> Result<Ref, Halt> {
        self.burn(functions.len())?;
        let cells: SmallVec<[Ref; 4]> = functions.iter().map(|_| self.heap.add(Cell::BlackHole)).collect();
        let environment = functions
            .iter()
            .zip(&cells)
            .fold(outer, |rest, (&function, &cell)| self.heap.add(Cell::Link(Name::Function(function), cell, rest)));
        for (&function, cell) in functions.iter().zip(cells) {
            self.heap.cells[cell] = self.definition(function, environment);
        }
        Ok(environment)
    }

    fn resume(&mut self, frame: Frame, value: Ref) -> Result<State, Halt> {
        Ok(match frame {
            Frame::Update(cell) => {
                self.heap.cells[cell] = Cell::Indirect(value);
                State::Return(value)
            }
            Frame::ApplyTo(argument) => self.apply(value, argument),
            Frame::ThenForce(cell) => State::Force(cell),
            Frame::First(expr, environment) => match (self.code.expr(expr), &self.heap.cells[value]) {
                (Expr::If(_, yes, no), Cell::Constructed(tag, _)) => {
                    State::Evaluate(if tag.index() == 1 { *yes } else { *no }, environment)
                }
                (Expr::Case(_, arms, default), &Cell::Constructed(tag, fields)) => {
                    match arms.binary_search_by_key(&tag, |arm| arm.tag) {
                        Ok(arm) => {
                            let values: SmallVec<[Ref; 4]> = self.heap.values(fields).collect();
                            let bound = arms[arm]
                                .fields
                                .iter()
                                .zip(values)
                                .fold(environment, |rest, (&field, value)| self.bind(field, value, rest));
                            State::Evaluate(arms[arm].body, bound)
                        }
                        Err(_) => State::Evaluate(default.expect("a case covers every constructor"), environment),
                    }
                }
                _ => self.after_first(expr, value, environment)?,
            },
            Frame::Second(expr, first) => self.after_second(expr, first, value)?,
            Frame::Decide(expr) => State::Return(self.decide(expr, value)),
            Frame::CompareTo(right) => {
                self.stack.push(Frame::CompareWith(value));
                State::Force(right)
            }
            Frame::CompareWith(left) => self.compare(left, value)?,
            Frame::CompareRest(left, right) => self.compare_rest(value, left, right),
            Frame::Show(type_, style, rest) => State::Force(self.show(type_, style, value, rest)?),
        })
    }

    fn apply(&mut self, function: Ref, argument: Ref) -> State {
        let mut cell = self.heap.cells[function].clone();
        let (parameters, body, environment, bound) = match &mut cell {
            Cell::Function(function, environment, bound) => {
                let definition = &self.code.program.functions[*function];
                (&definition.parameters, definition.body, environment, bound)
            }
            Cell::Lambda(expr, environment, bound) => {
                let Expr::Lambda(parameters, body) = self.code.expr(*expr) else {
                    unreachable!("a lambda's cell holds a lambda")
                };
                (parameters, *body, environment, bound)
            }
            _ => unreachable!("only functions are applied in a typed program"),
        };
        *environment = self.bind(parameters[*bound as usize], argument, *environment);
        *bound += 1;
        if *bound as usize == parameters.len() {
            State::Evaluate(body, *environment)
        } else {
            State::Return(self.heap.add(cell))
        }
    }
}
