//! Which parts of a function's body may be evaluated.

use super::Slots;
use hashbrown::HashMap;
use smallvec::SmallVec;
use strictly_base::solver::Exhausted;
use strictly_base::{SmallSet, deep};
use strictly_core::ir::{Expr, ExprId, FunctionId, Primitive, Program, Provenance, VarId};

pub trait Observer {
    /// The slots that a function which may be called may evaluate.
    fn callee(&mut self, function: FunctionId) -> Result<Slots, Exhausted>;

    /// Told once of each expression that may be evaluated, other than variables and literals.
    fn reached(&mut self, expr: ExprId) -> Result<(), Exhausted>;

    /// Whether the walk may stop, and give too few slots.
    fn has_seen_enough(&self) -> bool {
        false
    }
}

/// What an argument or a variable stands for.
#[derive(Clone, Copy)]
enum Source {
    Slot(u32),
    Operand(ExprId),
}

struct Walk<'a, O> {
    program: &'a Program,
    function: FunctionId,
    observer: &'a mut O,
    /// Variables bound inside the body. A field, or a parameter of a lambda that escapes, has no source here.
    sources: HashMap<VarId, Source>,
    /// The bodies that several leaves of a decision tree, or several uses of a variable, lead to.
    seen: SmallSet<ExprId>,
    live: Slots,
}

/// The slots of `function` that a call, or a full evaluation of its result, may evaluate.
pub fn reach(program: &Program, function: FunctionId, observer: &mut impl Observer) -> Result<Slots, Exhausted> {
    let (definition, count) = (&program.functions[function], program.slot_count(function));
    let unnamed = definition.captures.len() + definition.parameters.len()..count;
    let rest: SmallVec<[Source; 4]> = unnamed.map(|slot| Source::Slot(slot as u32)).collect();
    let live = Slots::none(count);
    let mut walk = Walk { program, function, observer, sources: HashMap::new(), seen: SmallSet::default(), live };
    walk.expr(definition.body, &rest)?;
    if definition.provenance == Provenance::Unlifted {
        walk.live.insert_all();
    }
    Ok(walk.live)
}

impl<O: Observer> Walk<'_, O> {
    fn source(&mut self, source: Source) -> Result<(), Exhausted> {
        match source {
            Source::Slot(slot) => self.live.insert(slot as usize),
            Source::Operand(expr) => self.branch(expr, &[])?,
        }
        Ok(())
    }

    fn variable(&mut self, variable: VarId) -> Result<(), Exhausted> {
        let function = &self.program.functions[self.function];
        // Both lists are sorted, since a function's parameters are made in order.
        let parameter =
            || function.parameters.binary_search(&variable).ok().map(|place| function.captures.len() + place);
        match function.captures.binary_search(&variable).ok().or_else(parameter) {
            Some(slot) => self.source(Source::Slot(slot as u32)),
            // One variable may stand for another, and so on.
            None => self.sources.get(&variable).copied().map_or(Ok(()), |source| deep(|| self.source(source))),
        }
    }

    fn branch(&mut self, expr: ExprId, arguments: &[Source]) -> Result<(), Exhausted> {
        let is_leaf = matches!(self.program[expr], Expr::Literal(_) | Expr::Variable(_)) && arguments.is_empty();
        if is_leaf || self.seen.insert(expr) { self.expr(expr, arguments) } else { Ok(()) }
    }

    /// `expr` applied to `arguments`, which may be fewer than it takes.
    fn expr(&mut self, expr: ExprId, arguments: &[Source]) -> Result<(), Exhausted> {
        let program = self.program;
        match &program[expr] {
            _ if self.observer.has_seen_enough() => Ok(()),
            Expr::Literal(_) => Ok(()),
            // An unknown function may evaluate any argument.
            Expr::Variable(variable) => {
                self.variable(*variable).and_then(|()| arguments.iter().try_for_each(|&argument| self.source(argument)))
            }
            other => self.observer.reached(expr).and_then(|()| deep(|| self.compound(other, arguments))),
        }
    }

    fn compound(&mut self, expr: &Expr, arguments: &[Source]) -> Result<(), Exhausted> {
        match expr {
            Expr::Function(callee) => {
                let captures = &self.program.functions[*callee].captures;
                self.observer.callee(*callee)?.present().try_for_each(|slot| match captures.get(slot) {
                    Some(&variable) => self.variable(variable),
                    None => arguments.get(slot - captures.len()).map_or(Ok(()), |&argument| self.source(argument)),
                })
            }
            Expr::Apply(head, operands) => {
                let mut all = SmallVec::<[Source; 8]>::new();
                operands.iter().for_each(|&operand| all.push(Source::Operand(operand)));
                arguments.iter().for_each(|&argument| all.push(argument));
                self.expr(*head, &all)
            }
            Expr::Lambda(parameters, body) => {
                self.sources.extend(parameters.iter().copied().zip(arguments.iter().copied()));
                self.expr(*body, arguments.get(parameters.len()..).unwrap_or_default())
            }
            Expr::Bind(variable, value, body) => {
                self.sources.insert(*variable, Source::Operand(*value));
                self.expr(*body, arguments)
            }
            Expr::Let(_, body) => self.expr(*body, arguments),
            Expr::If(test, yes, no) => self
                .expr(*test, &[])
                .and_then(|()| [*yes, *no].into_iter().try_for_each(|body| self.branch(body, arguments))),
            Expr::Try(first, second) => [*first, *second].into_iter().try_for_each(|body| self.branch(body, arguments)),
            Expr::Case(subject, arms, default) => {
                self.variable(*subject)?;
                arms.iter().map(|arm| arm.body).chain(*default).try_for_each(|body| self.branch(body, arguments))
            }
            Expr::Primitive(Primitive::Seq, operands) => {
                self.expr(operands[0], &[]).and_then(|()| self.branch(operands[1], arguments))
            }
            Expr::Primitive(Primitive::Choose, operands) => {
                operands.iter().try_for_each(|&operand| self.expr(operand, arguments))
            }
            Expr::Unknown(_) | Expr::Primitive(Primitive::Point, _) => {
                arguments.iter().try_for_each(|&argument| self.source(argument))
            }
            Expr::Primitive(primitive @ (Primitive::Cast | Primitive::Veil | Primitive::Delay), operands) => {
                // GHC's code for this function may evaluate what ours does not.
                if *primitive == Primitive::Veil {
                    self.live.insert_all();
                }
                self.expr(operands[0], &[])?;
                arguments.iter().try_for_each(|&argument| self.source(argument))
            }
            Expr::Primitive(_, parts) | Expr::Construct(_, parts) => {
                parts.iter().try_for_each(|&part| self.expr(part, &[]))
            }
            Expr::Literal(_) | Expr::Variable(_) | Expr::FallThrough | Expr::NoMatch(_) => Ok(()),
        }
    }
}
