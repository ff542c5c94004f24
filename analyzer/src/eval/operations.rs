//! Primitives, and comparison as derived instances do it.

use super::heap::{Cell, Ref};
use super::integers::{calculate, cost};
use super::machine::{Frame, Halt, Machine, State};
use crate::ir::{Comparison, Expr, ExprId, Primitive, Tag, Type, TypeId};
use cranelift_entity::EntityRef;
use num_bigint::{BigInt, BigUint};
use num_traits::{ToPrimitive, Zero};
use std::cmp::Ordering;

/// In the order of the constructors of `Ordering`.
const ORDERINGS: [Ordering; 3] = [Ordering::Less, Ordering::Equal, Ordering::Greater];

impl<'p> Machine<'p> {
    fn primitive(&self, expr: ExprId) -> (Primitive, &'p [ExprId]) {
        let Expr::Primitive(primitive, operands) = self.code.expr(expr) else {
            unreachable!("only primitives have operands")
        };
        (*primitive, operands)
    }

    fn give(&mut self, cell: Cell) -> State {
        State::Return(self.heap.add(cell))
    }

    fn constant(&mut self, tag: usize) -> Ref {
        self.heap.construct(Tag::new(tag), &[])
    }

    pub fn start_primitive(
        &mut self,
        expr: ExprId,
        primitive: Primitive,
        operands: &[ExprId],
        environment: Ref,
    ) -> Result<State, Halt> {
        let first = match primitive {
            Primitive::Undefined => return Err(Halt::Failed("Prelude.undefined".into())),
            Primitive::Error => {
                self.held = self.delay(operands[0], environment, false);
                return Err(Halt::Raised);
            }
            Primitive::Choose => {
                let is_left = self.choices.pick(Some(&BigUint::from(2u8))).is_zero();
                return Ok(State::Evaluate(operands[usize::from(!is_left)], environment));
            }
            Primitive::AnyNat => {
                let number = self.choices.pick(None).into();
                return Ok(self.give(Cell::from(&number)));
            }
            Primitive::InRange => operands[1],
            _ => operands[0],
        };
        self.stack.push(Frame::First(expr, environment));
        Ok(State::Evaluate(first, environment))
    }

    pub fn after_first(&mut self, expr: ExprId, value: Ref, environment: Ref) -> Result<State, Halt> {
        let (primitive, operands) = self.primitive(expr);
        let cell = self.heap.cells[value].clone();
        Ok(match primitive {
            Primitive::Seq => State::Evaluate(operands[1], environment),
            Primitive::FromIntegral => State::Return(value),
            Primitive::Negate => self.burn(cell.words()).map(|()| self.give(Cell::from(&-&*cell.number())))?,
            Primitive::FromEnum if matches!(cell, Cell::Small(_) | Cell::Big(_)) => State::Return(value),
            Primitive::FromEnum => self.give(Cell::from(&*cell.number())),
            Primitive::ToEnum => match self.numbered(self.code.program.type_of(expr), &cell) {
                Some(found) => self.give(found),
                None => return Err(Halt::Failed("toEnum: no value has this number".into())),
            },
            Primitive::InRange => {
                let exists = self.numbered(self.code.program.type_of(operands[0]), &cell).is_some();
                State::Return(self.constant(exists.into()))
            }
            _ => {
                self.stack.push(Frame::Second(expr, value));
                State::Evaluate(operands[1], environment)
            }
        })
    }

    /// The value of `type_` whose `fromEnum` is `number`.
    fn numbered(&self, type_: TypeId, number: &Cell) -> Option<Cell> {
        match &self.code.program.types[type_] {
            Type::Char => char::from_u32(number.number().to_u32()?).map(Cell::Char),
            Type::Data(data) => {
                data.constructors.keys().nth(number.number().to_usize()?).map(|tag| Cell::Constructed(tag, Ref::END))
            }
            _ => Some(number.clone()),
        }
    }

    pub fn after_second(&mut self, expr: ExprId, first: Ref, second: Ref) -> Result<State, Halt> {
        let (left, right) = (self.heap.cells[first].clone(), self.heap.cells[second].clone());
        match self.primitive(expr).0 {
            Primitive::Arithmetic(operation) => {
                self.burn(cost(operation, &left, &right))?;
                calculate(operation, &left, &right)
                    .map(|result| self.give(result))
                    .ok_or_else(|| Halt::Failed("divide by zero".into()))
            }
            Primitive::Random => {
                self.burn(left.words() + right.words())?;
                let count = (&*right.number() - &*left.number() + 1u8).to_biguint().filter(|count| !count.is_zero());
                let count = count.ok_or_else(|| Halt::Failed("random: the range is empty".into()))?;
                let number = &*left.number() + BigInt::from(self.choices.pick(Some(&count)));
                Ok(self.give(Cell::from(&number)))
            }
            primitive => {
                self.stack.extend((primitive != Primitive::Compare).then_some(Frame::Decide(expr)));
                self.compare(first, second)
            }
        }
    }

    /// Compares two evaluated values: by constructor, then field by field until one differs.
    pub fn compare(&mut self, left: Ref, right: Ref) -> Result<State, Halt> {
        self.burn(1 + self.heap.cells[left].words())?;
        let order = match (&self.heap.cells[left], &self.heap.cells[right]) {
            (Cell::Small(left), Cell::Small(right)) => left.cmp(right),
            (&Cell::Constructed(left, these), &Cell::Constructed(right, those))
                if left == right && these != Ref::END =>
            {
                return Ok(self.compare_fields(these, those));
            }
            (Cell::Constructed(left, _), Cell::Constructed(right, _)) => left.cmp(right),
            (left, right) => left.number().cmp(&right.number()),
        };
        Ok(State::Return(self.constant((order as i8 + 1) as usize)))
    }

    fn compare_fields(&mut self, these: Ref, those: Ref) -> State {
        let ((left, these), (right, those)) =
            self.heap.first(these).zip(self.heap.first(those)).expect("one constructor has one width");
        self.stack.extend((these != Ref::END).then_some(Frame::CompareRest(these, those)));
        self.stack.push(Frame::CompareTo(right));
        State::Force(left)
    }

    fn ordering(&self, value: Ref) -> Ordering {
        let Cell::Constructed(tag, _) = self.heap.cells[value] else { unreachable!("a comparison gives an Ordering") };
        ORDERINGS[tag.index()]
    }

    pub fn compare_rest(&mut self, so_far: Ref, these: Ref, those: Ref) -> State {
        if self.ordering(so_far).is_eq() { self.compare_fields(these, those) } else { State::Return(so_far) }
    }

    pub fn decide(&mut self, expr: ExprId, order: Ref) -> Ref {
        let Primitive::Comparison(comparison) = self.primitive(expr).0 else { unreachable!("only comparisons decide") };
        let holds = match comparison {
            Comparison::Equal => Ordering::is_eq,
            Comparison::NotEqual => Ordering::is_ne,
            Comparison::Less => Ordering::is_lt,
            Comparison::LessEqual => Ordering::is_le,
            Comparison::Greater => Ordering::is_gt,
            Comparison::GreaterEqual => Ordering::is_ge,
        };
        self.constant(holds(self.ordering(order)).into())
    }
}
