//! Primitives.

use super::heap::{Cell, Ref};
use super::machine::{Frame, Halt, Machine, State};
use super::{characters, floats, integers};
use crate::ir::{Binary, Comparison, Expr, ExprId, Extent, Number, Primitive, Tag, Type, Unary};
use cranelift_entity::EntityRef;
use num_bigint::{BigInt, BigUint};
use num_traits::{ToPrimitive, Zero};
use smallvec::SmallVec;
use std::cmp::Ordering;
use strictly_base::CodePoint;

fn constant(tag: usize) -> Cell {
    Cell::Constructed(Tag::new(tag), Ref::END)
}

impl<'p> Machine<'p> {
    fn primitive(&self, expr: ExprId) -> Result<(Primitive, &'p [ExprId]), Halt> {
        let Expr::Primitive(primitive, operands) = self.code.expr(expr) else { return Err(Halt::ill_typed()) };
        Ok((*primitive, operands))
    }

    /// A type variable's numbers are integers, until something makes them floating.
    fn number(&self, expr: ExprId) -> Number {
        if let Some(&Type::Number(number)) = self.code.type_of(expr) { number } else { Number::Integer }
    }

    /// Goes on after the `seq` that has led to a delayed value, if one has. The thunks between are that value again.
    fn past_seq(&mut self, delayed: ExprId, environment: Ref) -> Option<State> {
        let place = self.stack.iter().rposition(|frame| !matches!(frame, Frame::Update(_)))?;
        let next = match self.stack[place] {
            Frame::First(expr, outer) if let Expr::Primitive(Primitive::Seq, operands) = self.code.expr(expr) => {
                State::Evaluate(operands[1], outer)
            }
            Frame::ThenForce(cell) => State::Force(cell),
            _ => return None,
        };
        for frame in self.stack.drain(place..) {
            if let Frame::Update(cell) = frame {
                self.heap.cells[cell] = Cell::Thunk(delayed, environment);
            }
        }
        Some(next)
    }

    pub fn start_primitive(
        &mut self,
        expr: ExprId,
        primitive: Primitive,
        operands: &[ExprId],
        environment: Ref,
    ) -> Result<State, Halt> {
        let cell = match primitive {
            Primitive::Undefined => return Err(Halt::Failed("Prelude.undefined".into())),
            Primitive::Point => return Err(Halt::Failed("a point stands for many values, so it cannot be run".into())),
            Primitive::Error => {
                self.message = self.delay(operands[0], environment, false);
                return Err(Halt::Raised);
            }
            Primitive::Choose => {
                let is_left = self.choices.pick(Some(&BigUint::from(2u8))).is_zero();
                return Ok(State::Evaluate(operands[usize::from(!is_left)], environment));
            }
            Primitive::Delay if let Some(state) = self.past_seq(expr, environment) => return Ok(state),
            Primitive::Cast | Primitive::Veil | Primitive::Delay => {
                return Ok(State::Evaluate(operands[0], environment));
            }
            Primitive::AnyNat => Cell::from(&self.choices.pick(None).into()),
            Primitive::Extent(extent) => extent_of(extent, self.number(expr)),
            Primitive::Action(effect) => {
                let values: SmallVec<[Ref; 2]> =
                    operands.iter().map(|&operand| self.delay(operand, environment, true)).collect();
                Cell::Action(effect, self.heap.chain(&values, Ref::END))
            }
            _ => {
                self.stack.push(Frame::First(expr, environment));
                return Ok(State::Evaluate(operands[0], environment));
            }
        };
        Ok(State::Return(self.heap.add(cell)))
    }

    pub fn after_first(&mut self, expr: ExprId, value: Ref, environment: Ref) -> Result<State, Halt> {
        let (primitive, operands) = self.primitive(expr)?;
        if primitive.arity() == 2 {
            self.stack.extend((primitive != Primitive::Seq).then_some(Frame::Second(expr, value)));
            return Ok(State::Evaluate(operands[1], environment));
        }
        let (cell, number) = (self.heap.cells[value].clone(), self.number(expr));
        self.burn(cell.words())?;
        let result = match (primitive, &cell) {
            (Primitive::Negate, Cell::Float(value)) => Cell::Float(-value),
            (Primitive::Negate, _) => integers::wrapped(Cell::from(&-&*cell.number()), number),
            (Primitive::Convert, _) if number.is_floating() => Cell::Float(cell.float(number)),
            (Primitive::Convert, Cell::Small(_) | Cell::Big(_)) => integers::wrapped(cell, number),
            (Primitive::Convert, _) => integers::wrapped(Cell::from(&*cell.number()), number),
            (Primitive::Unary(Unary::Digits), _) => {
                self.burn(cell.words().pow(2) / 16)?;
                return Ok(State::Return(self.heap.string(cell.number().to_string().chars(), None)));
            }
            (Primitive::Unary(operation), _) => {
                unary(operation, &cell, self.number(operands[0])).ok_or_else(Halt::ill_typed)?
            }
            _ => self.numbered(expr, &cell).ok_or_else(|| Halt::Failed("toEnum: no value has this number".into()))?,
        };
        Ok(State::Return(self.heap.add(result)))
    }

    /// The value of the type of `expr` whose `fromEnum` is `number`.
    fn numbered(&self, expr: ExprId, number: &Cell) -> Option<Cell> {
        match self.code.type_of(expr)? {
            Type::Char => CodePoint::new(number.number().to_u32()?).map(Cell::Char),
            Type::Data(data) => number.number().to_usize().filter(|&tag| tag < data.constructors.len()).map(constant),
            _ => Some(number.clone()),
        }
    }

    pub fn after_second(&mut self, expr: ExprId, first: Ref, second: Ref) -> Result<State, Halt> {
        let (left, right, number) =
            (self.heap.cells[first].clone(), self.heap.cells[second].clone(), self.number(expr));
        let is_floating = matches!(left, Cell::Float(_)) || matches!(right, Cell::Float(_));
        let result = match self.primitive(expr)?.0 {
            Primitive::Arithmetic(operation) if is_floating => {
                Cell::Float(number.rounded(floats::calculate(operation, left.float(number), right.float(number))))
            }
            Primitive::Arithmetic(operation) => {
                self.burn(integers::cost(operation, &left, &right))?;
                integers::calculate(operation, &left, &right, number).map_err(|message| Halt::Failed(message.into()))?
            }
            Primitive::Binary(operation) => {
                let growth = if operation == Binary::Shift { integers::shift_cost(&right, number) } else { 0 };
                self.make_room(growth).and_then(|()| self.burn(left.words() + right.words()))?;
                floats::combine(operation, &left, &right, number)
                    .map_or_else(|| integers::bitwise(operation, &left, &right, number), Cell::Float)
            }
            Primitive::Random => {
                self.burn(left.words() + right.words())?;
                let count = (&*right.number() - &*left.number() + 1u8).to_biguint().filter(|count| !count.is_zero());
                let count = count.ok_or_else(|| Halt::Failed("random: the range is empty".into()))?;
                Cell::from(&(&*left.number() + BigInt::from(self.choices.pick(Some(&count)))))
            }
            primitive => {
                self.burn(1 + left.words())?;
                let order = match (&left, &right) {
                    (Cell::Small(left), Cell::Small(right)) => Some(left.cmp(right)),
                    (Cell::Char(left), Cell::Char(right)) => Some(left.cmp(right)),
                    (Cell::Constructed(left, _), Cell::Constructed(right, _)) => Some(left.cmp(right)),
                    _ if is_floating => left.float(Number::Double).partial_cmp(&right.float(Number::Double)),
                    _ => Some(left.number().cmp(&right.number())),
                };
                constant(decide(primitive, order))
            }
        };
        Ok(State::Return(self.heap.add(result)))
    }
}

/// The tag of a comparison's result. NaN has no order.
fn decide(primitive: Primitive, order: Option<Ordering>) -> usize {
    let Primitive::Comparison(comparison) = primitive else {
        return order.map_or(2, |order| (order as i8 + 1) as usize);
    };
    order.map_or(comparison == Comparison::NotEqual, |order| comparison.holds(order)).into()
}

/// An unbounded type that stands for `Int` has its bounds.
fn extent_of(extent: Extent, number: Number) -> Cell {
    let (least, greatest) = number.range().unwrap_or((i64::MIN.into(), i64::MAX.into()));
    match (extent, number) {
        (Extent::Least, _) => integers::from_wide(least),
        (Extent::Greatest, _) => integers::from_wide(greatest),
        (Extent::Bits, Number::Float) => Cell::Float(32.0),
        (Extent::Bits, Number::Sized { bits, .. }) => Cell::Small(bits.into()),
        (Extent::Bits, _) => Cell::Small(64),
    }
}

fn unary(operation: Unary, cell: &Cell, number: Number) -> Option<Cell> {
    Some(match (operation, cell) {
        (Unary::Category, &Cell::Char(character)) => Cell::Small(characters::category(character) as i64),
        (Unary::Upper, &Cell::Char(character)) => Cell::Char(characters::recased(character, char::to_uppercase)),
        (Unary::Lower, &Cell::Char(character)) => Cell::Char(characters::recased(character, char::to_lowercase)),
        (Unary::Mantissa, _) => Cell::Small(floats::decode(cell.float(number), number).0),
        (Unary::Exponent, _) => Cell::Small(floats::decode(cell.float(number), number).1),
        _ => Cell::Float(floats::apply(operation, cell.float(number), number)?),
    })
}
