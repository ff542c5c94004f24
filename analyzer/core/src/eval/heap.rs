//! The evaluator's heap: small cells in one arena, with a copying collector.

use crate::ir::{Effect, ExprId, FunctionId, Tag, VarId};
use cranelift_entity::PrimaryMap;
use num_bigint::BigInt;
use std::rc::Rc;
use strictly_base::{CodePoint, id};

id!(Ref);

impl Ref {
    /// The empty environment, and the end of a list of fields.
    pub const END: Ref = Ref(0);
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Name {
    Variable(VarId),
    Function(FunctionId),
    /// Where a failed guard goes on.
    Fallback,
    Field,
}

#[derive(Clone)]
pub enum Cell {
    Small(i64),
    /// Only integers that do not fit `Small`.
    Big(Rc<BigInt>),
    Float(f64),
    Char(CodePoint),
    /// With its fields as a chain of `Link`s.
    Constructed(Tag, Ref),
    /// With an environment that already binds this many of its parameters.
    Lambda(ExprId, Ref, u32),
    Function(FunctionId, Ref, u32),
    Thunk(ExprId, Ref),
    /// With its operands as a chain.
    Action(Effect, Ref),
    /// A mutable reference to this cell.
    Reference(Ref),
    /// The rest of standard input, not yet read.
    Input,
    /// Its evaluation failed with this message, and the failure was caught.
    Failed(Ref),
    /// Being evaluated.
    BlackHole,
    /// Evaluated, to this cell.
    Indirect(Ref),
    /// A name, its value, and the rest of the chain.
    Link(Name, Ref, Ref),
    End,
    /// Copied by the collector.
    Moved(Ref),
}

impl Cell {
    fn for_each_ref(&mut self, mut visit: impl FnMut(&mut Ref)) {
        match self {
            Cell::Constructed(_, only)
            | Cell::Lambda(_, only, _)
            | Cell::Function(_, only, _)
            | Cell::Thunk(_, only)
            | Cell::Action(_, only)
            | Cell::Reference(only)
            | Cell::Failed(only)
            | Cell::Indirect(only) => visit(only),
            Cell::Link(_, first, second) => [first, second].into_iter().for_each(visit),
            Cell::Small(_)
            | Cell::Big(_)
            | Cell::Float(_)
            | Cell::Char(_)
            | Cell::Input
            | Cell::BlackHole
            | Cell::End
            | Cell::Moved(_) => {}
        }
    }
}

pub struct Heap {
    pub cells: PrimaryMap<Ref, Cell>,
}

impl Heap {
    pub fn new() -> Heap {
        Heap { cells: [Cell::End].into_iter().collect() }
    }

    pub fn add(&mut self, cell: Cell) -> Ref {
        self.cells.push(cell)
    }

    pub fn chain(&mut self, values: &[Ref], rest: Ref) -> Ref {
        values.iter().rev().fold(rest, |rest, &value| self.add(Cell::Link(Name::Field, value, rest)))
    }

    pub fn construct(&mut self, tag: Tag, fields: &[Ref]) -> Ref {
        let chain = self.chain(fields, Ref::END);
        self.add(Cell::Constructed(tag, chain))
    }

    /// The list of `characters` and then `rest`, or nothing.
    pub fn string(
        &mut self,
        characters: impl DoubleEndedIterator<Item = impl Into<CodePoint>>,
        rest: Option<Ref>,
    ) -> Ref {
        let rest = rest.unwrap_or_else(|| self.construct(Tag::from_u32(0), &[]));
        characters.rev().fold(rest, |rest, character| {
            let head = self.add(Cell::Char(character.into()));
            self.construct(Tag::from_u32(1), &[head, rest])
        })
    }

    /// The first value of a chain, and the rest.
    pub fn first(&self, chain: Ref) -> Option<(Ref, Ref)> {
        if let Cell::Link(_, value, rest) = self.cells[chain] { Some((value, rest)) } else { None }
    }

    pub fn values(&self, chain: Ref) -> impl Iterator<Item = Ref> {
        std::iter::successors(self.first(chain), |&(_, rest)| self.first(rest)).map(|(value, _)| value)
    }

    /// The head and tail of an evaluated list, unless it is empty.
    pub fn uncons(&self, list: Ref) -> Option<(Ref, Ref)> {
        let Cell::Constructed(_, fields) = self.cells[list] else { return None };
        let (head, rest) = self.first(fields)?;
        Some((head, self.first(rest)?.0))
    }

    /// The value of `name`, and how many links were passed on the way.
    pub fn find(&self, mut environment: Ref, name: Name) -> (Ref, usize) {
        let mut passed = 0;
        loop {
            match self.cells[environment] {
                Cell::Link(bound, value, _) if bound == name => return (value, passed),
                Cell::Link(_, _, rest) => (environment, passed) = (rest, passed + 1),
                _ => unreachable!("the core language has no unbound names"),
            }
        }
    }

    /// Keeps what the roots reach. `roots` must pass each of them to its argument, which updates it.
    pub fn collect(&mut self, roots: impl FnOnce(&mut dyn FnMut(&mut Ref))) {
        let mut old = std::mem::replace(self, Heap::new()).cells;
        old[Ref::END] = Cell::Moved(Ref::END);
        let mut copy = |new: &mut Heap, cell: &mut Ref| {
            if let Cell::Indirect(value) = old[*cell] {
                *cell = value;
            }
            if !matches!(old[*cell], Cell::Moved(_)) {
                new.add(std::mem::replace(&mut old[*cell], Cell::Moved(new.cells.next_key())));
            }
            if let Cell::Moved(to) = old[*cell] {
                *cell = to;
            }
        };
        roots(&mut |root| copy(self, root));
        let mut next = Ref::END;
        while let Some(slot) = self.cells.get_mut(next) {
            let mut cell = std::mem::replace(slot, Cell::End);
            cell.for_each_ref(|inner| copy(self, inner));
            self.cells[next] = cell;
            next = Ref(next.0 + 1);
        }
    }
}
