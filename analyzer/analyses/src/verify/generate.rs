//! Random values of declared types.

use super::sample::Sample;
use cranelift_entity::EntityRef;
use fastrand::Rng;
use strictly_base::{CodePoint, IntegerId, Literals, deep};
use strictly_core::ir::{DataType, Notation, Number, Role, Tag, Type, TypeId, Types};

/// The most nodes in the arguments of one call.
const MOST_NODES: usize = 2000;

/// Each is a `Float` too.
const FLOATS: [f64; 7] = [0.0, 1.0, 0.5, -1.0, 2.0, -0.25, 10.0];

pub struct Generator<'a> {
    pub types: &'a Types,
    pub literals: &'a Literals,
    /// Small numbers first, then the program's own.
    pub integers: &'a [IntegerId],
    pub characters: &'a [CodePoint],
    pub random: Rng,
    /// Whether parts may be undefined.
    pub is_partial: bool,
    /// How many of the first integers and characters are used.
    pub variety: usize,
    pub nodes: usize,
    /// The parameters of the lambdas around.
    pub scope: Vec<TypeId>,
}

impl<'a> Generator<'a> {
    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.random.usize(..items.len().min(self.variety))]
    }

    /// A value about `size` constructors deep. `None` if it must be defined and no small one was found.
    pub fn value(&mut self, type_: TypeId, size: usize) -> Option<Sample> {
        self.nodes += 1;
        if self.nodes > MOST_NODES || self.is_partial && self.random.u8(..6) == 0 {
            return self.is_partial.then_some(Sample::Undefined);
        }
        if let Some(sample) = self.random.bool().then(|| self.parameter(Some(type_), size)).flatten() {
            let increments = matches!(self.types[type_], Type::Number(Number::Integer)) && self.random.bool();
            return Some(if increments { Sample::Successor(Box::new(sample)) } else { sample });
        }
        let types = self.types;
        deep(|| match &types[type_] {
            Type::Number(number) if number.is_floating() => Some(Sample::Float(self.pick(&FLOATS))),
            Type::Number(_) | Type::Opaque => {
                let (integer, number) = (self.pick(self.integers), types.number(type_).unwrap_or(Number::Integer));
                let fits = number.wrapped(self.literals[integer].clone()) == self.literals[integer];
                Some(Sample::Integer(if fits { integer } else { self.integers[0] }))
            }
            // No value of these can be written.
            Type::Unknown | Type::Action => self.is_partial.then_some(Sample::Undefined),
            Type::Data(data) if data.is_sealed || data.constructors.is_empty() => {
                self.is_partial.then_some(Sample::Undefined)
            }
            Type::Char => Some(Sample::Char(self.pick(self.characters))),
            Type::Function(from, to) => self.function(*from, *to, size),
            Type::Data(data) => {
                let tag = self.constructor(data, size);
                self.fields(type_, tag, size, |_, _, _| None)
            }
        })
    }

    /// Past its size, a value takes a constructor with the fewest fields that are data.
    fn constructor(&mut self, data: &DataType, size: usize) -> Tag {
        let weight = |tag: Tag| data.constructors[tag].fields.iter().filter(|field| field.role != Role::Plain).count();
        let lightest = data.constructors.keys().map(weight).min();
        let grows = size > 0 && self.random.u8(..3) > 0;
        let tags: Vec<Tag> = data.constructors.keys().filter(|&tag| (Some(weight(tag)) == lightest) != grows).collect();
        self.random.choice(tags).unwrap_or_else(|| Tag::new(self.random.usize(..data.constructors.len())))
    }

    /// The constructor with the fields that `given` gives, and random ones elsewhere.
    fn fields(
        &mut self,
        type_: TypeId,
        tag: Tag,
        size: usize,
        mut given: impl FnMut(&mut Self, usize, TypeId) -> Option<Sample>,
    ) -> Option<Sample> {
        let mut fields = Vec::new();
        for (place, field) in self.types.data(type_)?.constructors[tag].fields.iter().enumerate() {
            fields.push(
                given(self, place, field.declared).or_else(|| self.value(field.declared, size.saturating_sub(1)))?,
            );
        }
        Some(Sample::Constructed(type_, tag, fields))
    }

    fn function(&mut self, from: TypeId, to: TypeId, size: usize) -> Option<Sample> {
        self.scope.push(from);
        let mut body = self.value(to, size);
        if !self.types.is_function(to) && self.random.bool() {
            body = self
                .parameter(None, size)
                .zip(body.clone())
                .map(|(forced, body)| Sample::Seq(Box::new(forced), Box::new(body)))
                .or(body);
        }
        self.scope.pop();
        body.map(|body| Sample::Lambda(self.scope.len(), Box::new(body)))
    }

    /// A parameter in scope, applied to all its arguments, with the `wanted` type if one is given.
    fn parameter(&mut self, wanted: Option<TypeId>, size: usize) -> Option<Sample> {
        let types = self.types;
        let fits = |&depth: &usize| {
            wanted.is_none_or(|wanted| types.result(self.scope[depth]) == wanted)
                && (size > 0 || !types.is_function(self.scope[depth]))
        };
        let depth = self.random.choice((0..self.scope.len()).filter(fits).collect::<Vec<_>>())?;
        let arguments =
            types.parameters(self.scope[depth]).map(|type_| self.value(type_, size - 1)).collect::<Option<_>>()?;
        Some(Sample::Parameter(depth, arguments))
    }

    /// Builds inside any newtypes around the data type.
    fn inside(
        &mut self,
        type_: TypeId,
        build: impl FnOnce(&mut Self, TypeId, &'a DataType) -> Option<Sample>,
    ) -> Option<Sample> {
        let data = self.types.data(type_)?;
        if data.notation != Notation::Newtype {
            return build(self, type_, data);
        }
        let inner = deep(|| self.inside(data.constructors[Tag::new(0)].fields[0].declared, build))?;
        Some(Sample::Constructed(type_, Tag::new(0), vec![inner]))
    }

    /// A value of a recursive type whose spine ends, somewhere, in `undefined`.
    pub fn partial(&mut self, type_: TypeId, size: usize) -> Option<Sample> {
        self.inside(type_, |this, type_, data| {
            let places = data.constructors.iter().flat_map(|(tag, one)| {
                (0..one.fields.len())
                    .filter(|&place| one.fields[place].role == Role::Recursive)
                    .map(move |place| (tag, place))
            });
            let (tag, hole) = this.random.choice(places.collect::<Vec<_>>())?;
            this.fields(type_, tag, size, |this, place, field| match (place == hole, size) {
                (false, _) => None,
                (true, 0) => Some(Sample::Undefined),
                (true, _) => this.partial(field, size - 1).or(Some(Sample::Undefined)),
            })
        })
    }

    /// A finite list with an undefined element.
    pub fn holed_list(&mut self, type_: TypeId, size: usize) -> Option<Sample> {
        self.inside(type_, |this, type_, _| {
            let (element, hole) = (this.types.element(type_)?, this.random.usize(..=size));
            (0..=size).try_fold(Sample::Constructed(type_, Tag::new(0), Vec::new()), |tail, place| {
                let head = if place == hole { Sample::Undefined } else { this.value(element, size.saturating_sub(1))? };
                Some(Sample::Constructed(type_, Tag::new(1), vec![head, tail]))
            })
        })
    }

    /// A value of a one-constructor type with this field, counted from 0, undefined.
    pub fn holed_product(&mut self, type_: TypeId, hole: usize, size: usize) -> Option<Sample> {
        self.inside(type_, |this, type_, data| {
            data.constructors[Tag::new(0)].fields.get(hole).filter(|_| data.constructors.len() == 1)?;
            this.fields(type_, Tag::new(0), size + 1, |_, place, _| (place == hole).then_some(Sample::Undefined))
        })
    }
}
