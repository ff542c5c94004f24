//! What `refined` adds to the semantics: building and splitting its data points, and `seq` on functions.

use super::semantics::{Backend, Evaluated, Semantics};
use cranelift_entity::EntityRef;
use smallvec::smallvec;
use strictly_base::{Few, TextId, deep};
use strictly_core::ir::{Expr, ExprId, Literal, Number, Primitive, Tag, TypeId};
use strictly_core::lattice::{Kept, Parts, Point, Shape, Storage, Tuple};

impl<B: Backend> Semantics<'_, B> {
    /// Whether an expression of function type may have a value. A partial call is taken to have one if its head has.
    pub fn is_defined(&mut self, expr: ExprId) -> Evaluated<bool> {
        let program = self.program;
        if !program.types.is_function(program.type_of(expr)) {
            return self.returns(expr, &[]);
        }
        self.meter.spend(1)?;
        deep(|| match &program[expr] {
            Expr::Variable(variable) => Ok(self.environment[*variable] != Point::BOTTOM),
            Expr::NoMatch(_) | Expr::Primitive(Primitive::Error | Primitive::Undefined, _) => Ok(false),
            Expr::Apply(inner, _) | Expr::Let(_, inner) => self.is_defined(*inner),
            Expr::Primitive(Primitive::Seq | Primitive::Cast, operands) => {
                operands.iter().try_fold(true, |all, &operand| Ok(all && self.is_defined(operand)?))
            }
            _ => Ok(true),
        })
    }

    /// What the other variants know of `point`, where a function is one bit.
    pub fn plain(&mut self, type_: TypeId, point: Point) -> Evaluated {
        if point == Point::TOP || point == Point::BOTTOM {
            return Ok(point);
        }
        let Some(shape) = self.space.shape(type_) else {
            let result = self.apply(point, type_, &self.constant_arguments(type_, Point::TOP))?;
            return Ok(Point::from_bit(result != Point::BOTTOM));
        };
        if shape.layout.is_recursive {
            return Ok(self.space.points.plain(point));
        }
        let Parts { plain, flags, mut slots } = shape.parts(&self.space.points, point);
        if flags.iter().filter(|&&flag| flag == Point::TOP).count() > 1 {
            return Ok(plain);
        }
        for (slot, value) in shape.slots.iter().zip(&mut slots) {
            let is_filled = flags[slot.owner.index()] == Point::TOP;
            *value = if is_filled { deep(|| self.plain(slot.type_, *value))? } else { Point::TOP };
        }
        Ok(self.space.points.with_slots(&slots))
    }

    pub fn construct_shaped(&mut self, shape: &Shape, tag: Tag, fields: &[ExprId]) -> Evaluated {
        let (layout, mut values, mut plain) = (&shape.layout, Tuple::new(), Tuple::new());
        for (&place, &field) in layout.constructors[tag].iter().zip(fields) {
            let type_ = self.program.type_of(field);
            let value = match place {
                Storage::Slot(slot) if layout.slots[slot].is_none() && shape.slots[slot].kept != Kept::Whole => {
                    let bit = self.bit(field)?;
                    let is_idle = bit == Point::BOTTOM && self.program.types.is_function(type_);
                    if is_idle && self.is_defined(field)? { Point::UNSAMPLED } else { bit }
                }
                _ => self.value(field).and_then(|value| B::comparable(self, value))?,
            };
            values.push(value);
            if layout.is_recursive {
                plain.push(self.plain(type_, value)?);
            }
        }
        let plain = layout.construct(&mut self.space.points, tag, &plain);
        Ok(shape.construct(&mut self.space.points, tag, &values, plain))
    }

    /// A field of the subject, whose plain split gives it `plain`.
    pub fn field(&mut self, shape: &Shape, subject: &Parts, place: Storage, plain: Point) -> Point {
        match place {
            Storage::Slot(slot) => {
                self.space.restricted(shape.slots[slot].type_, subject.slots[slot], plain, Point::UNSAMPLED)
            }
            Storage::Recursive => {
                let flags = smallvec![Point::TOP; subject.flags.len()];
                Parts { plain, flags, slots: subject.slots.clone() }.point(&mut self.space.points)
            }
        }
    }

    /// The branches of an `if` that its test allows.
    pub fn taken(&mut self, test: ExprId, branches: [ExprId; 2]) -> Evaluated<Few<ExprId>> {
        let outcome = self.whole(test)?;
        let shape = self.space.shape(self.program.type_of(test)).filter(|_| outcome != Point::BOTTOM);
        let flags = shape.map_or(smallvec![outcome; 2], |shape| shape.parts(&self.space.points, outcome).flags);
        let allowed = branches.into_iter().zip(flags.into_iter().rev()).filter(|&(_, flag)| flag == Point::TOP);
        Ok(allowed.map(|(branch, _)| branch).collect())
    }

    /// Whether `expr` is a `seq` or a cast of a function that is undefined.
    #[inline]
    pub fn forces_undefined_function(&mut self, expr: ExprId) -> Evaluated<bool> {
        let Expr::Primitive(Primitive::Seq | Primitive::Cast, operands) = &self.program[expr] else { return Ok(false) };
        Ok(self.program.types.is_function(self.program.type_of(operands[0]))
            && self.is_undefined_function(operands[0])?)
    }

    #[inline]
    pub fn is_undefined_function(&mut self, function: ExprId) -> Evaluated<bool> {
        Ok(self.space.points.lifts_functions() && !self.is_defined(function)?)
    }

    /// A comparison of two integer literals, which is known unless their type is a variable.
    pub fn compared(&mut self, expr: ExprId) -> Option<Point> {
        let program = self.program;
        let Expr::Primitive(Primitive::Comparison(comparison), operands) = &program[expr] else { return None };
        let shape = self.space.shape(program.type_of(expr))?;
        program.types.number(program.type_of(operands[0])).filter(|&number| number != Number::Whole)?;
        let [left, right] = [0, 1].map(|place| match program[operands[place]] {
            Expr::Literal(Literal::Integer(value)) => Some(&program.literals[value]),
            _ => None,
        });
        let holds = comparison.holds(left?.cmp(right?));
        Some(shape.construct(&mut self.space.points, Tag::new(holds.into()), &[], Point::TOP))
    }

    /// A string literal, which is known to be empty or not.
    #[inline(never)]
    pub fn text(&mut self, literal: ExprId, text: TextId) -> Point {
        let (type_, is_empty) = (self.program.type_of(literal), self.program.literals[text].is_empty());
        let (tag, fields) = (Tag::new(usize::from(!is_empty)), [Point::TOP; 2]);
        let shape = self.space.shape(type_);
        shape.map_or(Point::TOP, |shape| shape.construct(&mut self.space.points, tag, &fields, Point::TOP))
    }
}
