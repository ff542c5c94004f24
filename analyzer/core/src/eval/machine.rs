//! The abstract machine. Its stack is a vector, so the depth of recursion is bounded by memory alone.

use super::choices::Choices;
use super::heap::{Cell, Heap, Name, Ref};
use super::host::Host;
use crate::ir::{Expr, ExprId, FunctionId, Literal, Program, Type, VarId};
use cranelift_entity::{EntityRef, SecondaryMap};
use hashbrown::HashMap;
use smallvec::SmallVec;
use strictly_base::Symbol;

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
    /// The further expressions have none.
    pub fn type_of(self, id: ExprId) -> Option<&'p Type> {
        self.program.exprs.get(id).map(|&(_, type_)| &self.program.types[type_])
    }

    pub fn expr(self, id: ExprId) -> &'p Expr {
        id.index().checked_sub(self.program.exprs().len()).map_or_else(|| &self.program[id], |place| &self.extra[place])
    }
}

/// Why the machine stopped without a value.
pub enum Halt {
    /// `error` was called; its message is in `Machine::message`.
    Raised,
    Failed(String),
    /// It needs a value that is unknown.
    Unknown(Symbol),
    /// It is asked for what it never does, or for what no well-typed program asks.
    Refused(String),
    Exited(i64),
    Loop,
    OutOfFuel,
    OutOfMemory,
}

impl Halt {
    /// The checker lets pass what it cannot follow, so a program that GHC would refuse can get this far.
    pub fn ill_typed() -> Halt {
        Halt::Refused("a value does not have the type that its use needs".into())
    }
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
}

pub struct Machine<'p> {
    pub code: Code<'p>,
    pub heap: Heap,
    pub stack: Vec<Frame>,
    globals: HashMap<FunctionId, Ref>,
    /// Roots for the callers of `force`.
    pub held: Vec<Ref>,
    pub message: Ref,
    /// The reference that holds the rest of standard input.
    pub input: Ref,
    pub host: &'p mut dyn Host,
    /// Text that an action has evaluated and not yet written.
    pub unwritten: String,
    pub choices: &'p mut dyn Choices,
    pub fuel: u64,
    pub steps: u64,
    pub thunks: u64,
    next_collection: usize,
}

impl<'p> Machine<'p> {
    pub fn new(code: Code<'p>, choices: &'p mut dyn Choices, host: &'p mut dyn Host, fuel: u64) -> Machine<'p> {
        Machine {
            code,
            heap: Heap::new(),
            stack: Vec::new(),
            globals: HashMap::new(),
            held: Vec::new(),
            message: Ref::END,
            input: Ref::END,
            host,
            unwritten: String::new(),
            choices,
            fuel,
            steps: 0,
            thunks: 0,
            next_collection: NURSERY,
        }
    }

    pub fn burn(&mut self, steps: usize) -> Result<(), Halt> {
        self.steps = self.steps.saturating_add(steps as u64);
        if self.steps > self.fuel { Err(Halt::OutOfFuel) } else { Ok(()) }
    }

    /// Evaluates `cell` to weak head normal form. Any `Ref` that is not a root is invalid afterwards.
    pub fn force(&mut self, cell: Ref) -> Result<Ref, Halt> {
        self.force_applied(cell, None)
    }

    /// Checks that a string of this length can be made.
    pub fn make_room(&mut self, length: usize) -> Result<(), Halt> {
        const CELLS_PER_CHARACTER: usize = 4;
        if length * CELLS_PER_CHARACTER > MOST_CELLS { Err(Halt::OutOfMemory) } else { self.burn(length) }
    }

    pub fn force_applied(&mut self, cell: Ref, argument: Option<Ref>) -> Result<Ref, Halt> {
        self.stack.clear();
        self.stack.extend(argument.map(Frame::ApplyTo));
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
            let registers = [current, &mut self.message, &mut self.input];
            itertools::chain!(registers, &mut self.held, self.globals.values_mut()).for_each(&mut *keep);
            for frame in &mut self.stack {
                let (Frame::Update(only)
                | Frame::ApplyTo(only)
                | Frame::ThenForce(only)
                | Frame::First(_, only)
                | Frame::Second(_, only)) = frame;
                keep(only);
            }
        });
        let live = self.heap.cells.len() + self.stack.len() + self.held.len();
        self.next_collection = (2 * live).clamp(NURSERY, MOST_CELLS + MOST_CELLS / 4);
        if live > MOST_CELLS { Err(Halt::OutOfMemory) } else { Ok(()) }
    }

    fn enter(&mut self, cell: Ref) -> Result<State, Halt> {
        match self.heap.cells[cell] {
            Cell::Thunk(expr, environment) => {
                self.heap.cells[cell] = Cell::BlackHole;
                self.stack.push(Frame::Update(cell));
                Ok(State::Evaluate(expr, environment))
            }
            Cell::Indirect(value) => Ok(State::Return(value)),
            Cell::Input => {
                let value = self.read_input()?;
                self.heap.cells[cell] = Cell::Indirect(value);
                Ok(State::Return(value))
            }
            Cell::Failed(message) => {
                self.message = message;
                Err(Halt::Raised)
            }
            Cell::BlackHole => Err(Halt::Loop),
            _ => Ok(State::Return(cell)),
        }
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
            Expr::Literal(Literal::Integer(value)) => Cell::from(&self.code.program.literals[value]),
            Expr::Literal(Literal::Float(bits)) => Cell::Float(f64::from_bits(bits)),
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
                self.burn(program.literals[*text].len())?;
                State::Return(self.heap.string(program.literals[*text].iter().copied(), None))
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
            Expr::NoMatch(name) => return Err(Halt::Failed(format!("no pattern matches in `{}`", name.text()))),
            Expr::Primitive(primitive, operands) => self.start_primitive(expr, *primitive, operands, environment)?,
            Expr::Unknown(name) => return Err(Halt::Unknown(*name)),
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
        let delayed = |(place, &one)| self.delay(one, environment, !strict.contains(&place));
        let cells: SmallVec<[Ref; 4]> = arguments.iter().enumerate().map(delayed).collect();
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
        let link = |rest, (&function, &cell)| self.heap.add(Cell::Link(Name::Function(function), cell, rest));
        let environment = functions.iter().zip(&cells).fold(outer, link);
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
            Frame::ApplyTo(argument) => self.apply(value, argument)?,
            Frame::ThenForce(cell) => State::Force(cell),
            Frame::First(expr, environment) => match (self.code.expr(expr), &self.heap.cells[value]) {
                (Expr::If(_, yes, no), Cell::Constructed(tag, _)) => {
                    State::Evaluate(if tag.index() == 1 { *yes } else { *no }, environment)
                }
                (Expr::Case(_, arms, default), &Cell::Constructed(tag, fields)) => {
                    let Ok(arm) = arms.binary_search_by_key(&tag, |arm| arm.tag).map(|place| &arms[place]) else {
                        return Ok(State::Evaluate(default.ok_or_else(Halt::ill_typed)?, environment));
                    };
                    let values: SmallVec<[Ref; 4]> = self.heap.values(fields).collect();
                    if values.len() != arm.fields.len() {
                        return Err(Halt::ill_typed());
                    }
                    let bind = |rest, (&field, value)| self.bind(field, value, rest);
                    State::Evaluate(arm.body, arm.fields.iter().zip(values).fold(environment, bind))
                }
                _ => self.after_first(expr, value, environment)?,
            },
            Frame::Second(expr, first) => self.after_second(expr, first, value)?,
        })
    }

    fn apply(&mut self, function: Ref, argument: Ref) -> Result<State, Halt> {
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
            _ => return Err(Halt::ill_typed()),
        };
        *environment = self.bind(parameters[*bound as usize], argument, *environment);
        *bound += 1;
        Ok(if *bound as usize == parameters.len() {
            State::Evaluate(body, *environment)
        } else {
            State::Return(self.heap.add(cell))
        })
    }
}
