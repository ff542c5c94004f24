//! The types that random programs use.

use super::Types;
use derive_more::Display;

#[derive(Clone, PartialEq, Eq, Display)]
pub enum Type {
    Int,
    Bool,
    #[display("({_0} -> {_1})")]
    Function(Box<Type>, Box<Type>),
    #[display("[{_0}]")]
    List(Box<Type>),
    #[display("({_0}, {_1})")]
    Pair(Box<Type>, Box<Type>),
    #[display("(Option {_0})")]
    Option(Box<Type>),
    #[display("(Wrap {_0})")]
    Wrap(Box<Type>),
    Tree,
    Rose,
    Strict,
}

impl Type {
    pub fn function(parameters: &[Type], result: &Type) -> Type {
        parameters.iter().rev().fold(result.clone(), |rest, first| Type::Function(first.clone().into(), rest.into()))
    }

    /// Types with the sizes of their lattices.
    pub(super) fn pool(types: Types) -> Vec<(Type, usize)> {
        use Type::*;
        let to_int = |parameters: &[Type]| Type::function(parameters, &Int);
        let unary = || to_int(&[Int]);
        let (ints, pair) = (|| List(Int.into()), || Pair(Int.into(), Int.into()));
        let mut pool = vec![
            (Int, 2),
            (Int, 2),
            (Bool, 2),
            (unary(), 3),
            (unary(), 3),
            (to_int(&[Int, Int]), 6),
            (to_int(&[unary()]), 4),
            (to_int(&[unary(), Int]), 10),
            (to_int(&[to_int(&[unary()])]), 5),
            (to_int(&[to_int(&[unary()])]), 5),
        ];
        if types == Types::WithData {
            pool.extend([
                (ints(), 4),
                (ints(), 4),
                (pair(), 5),
                (List(pair().into()), 7),
                (List(ints().into()), 6),
                (Option(Int.into()), 3),
                (Option(unary().into()), 3),
                (Wrap(unary().into()), 3),
                (Tree, 4),
                (Rose, 5),
                (Strict, 5),
                (to_int(&[ints()]), 5),
                (Type::function(&[Int], &ints()), 10),
                (Type::function(&[Int], &pair()), 14),
            ]);
        }
        pool
    }

    pub fn order(&self) -> usize {
        match self {
            Type::Function(from, to) => (from.order() + 1).max(to.order()),
            Type::Wrap(inner) => inner.order(),
            _ => 0,
        }
    }

    /// The constructors of a data type, with their fields.
    pub(super) fn constructors(&self) -> Vec<(&'static str, Vec<Type>)> {
        match self {
            Type::Int | Type::Function(..) => Vec::new(),
            Type::Bool => vec![("False", vec![]), ("True", vec![])],
            Type::List(element) => vec![("[]", vec![]), ("(:)", vec![*element.clone(), self.clone()])],
            Type::Pair(left, right) => vec![("(,)", vec![*left.clone(), *right.clone()])],
            Type::Option(inner) => vec![("None", vec![]), ("Some", vec![*inner.clone()])],
            Type::Wrap(inner) => vec![("Wrap", vec![*inner.clone()])],
            Type::Tree => vec![("Leaf", vec![]), ("Node", vec![Type::Tree, Type::Int, Type::Tree])],
            Type::Rose => vec![("Rose", vec![Type::Int, Type::List(Type::Rose.into())])],
            Type::Strict => vec![("Strict", vec![Type::Int, Type::Int])],
        }
    }

    /// The arguments after which this type is `result`.
    pub(super) fn arguments_for(&self, result: &Type) -> Option<Vec<Type>> {
        match self {
            _ if self == result => Some(Vec::new()),
            Type::Function(from, to) => to.arguments_for(result).map(|rest| [vec![*from.clone()], rest].concat()),
            _ => None,
        }
    }
}
