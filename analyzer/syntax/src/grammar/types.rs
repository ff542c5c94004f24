//! Types, which include contexts, kinds and the constructors of declarations.

use super::blocks::balanced;
use super::combinators::{commas, commas1, is, many, mark, nested, quiet, token, unboxed, unless, when, word};
use super::names::{WORDS, operator, starts_operator, variable};
use super::reader::add_type;
use super::{Parse, Rule};
use crate::ast::{BareType, Name, Type, TypeId};
use crate::error::Phrase;
use crate::token::{Mark, Token};
use chumsky::prelude::*;
use smallvec::SmallVec;

pub(super) struct Types {
    pub whole: Rule<TypeId>,
    /// A type that may have a kind after it.
    pub kinded: Rule<TypeId>,
    pub atom: Rule<TypeId>,
}

impl Types {
    pub fn new() -> Types {
        Types::around(recursive(|whole| nested(arrows(&Types::around(whole.boxed())))).boxed())
    }

    fn around(whole: Rule<TypeId>) -> Types {
        let kind = when(is(Mark::HasType), any().ignore_then(whole.clone()));
        let kinded = whole.clone().then(kind).map_with(|(inner, kind), parsed| match kind {
            Some(kind) => add_type(Type::Kinded(inner, kind), parsed),
            None => inner,
        });
        let kinded = kinded.boxed();
        Types { atom: atom(unmarked(&whole, &kinded)), whole, kinded }
    }
}

fn arrows(types: &Types) -> impl Parse<TypeId> + use<> {
    let is_arrow = |token| matches!(token, Token::Mark(Mark::Arrow | Mark::Implies));
    let result = when(is_arrow, any().then(types.whole.clone()));
    let arrows = infix(types).then(result).map_with(|(left, result), parsed| match result {
        Some((Token::Mark(Mark::Arrow), right)) => add_type(Type::Arrow(left, right), parsed),
        Some((_, right)) => add_type(Type::Qualified(left, right), parsed),
        None => left,
    });
    unless(|token| token == Token::Lower(WORDS.forall.into())).ignore_then(arrows).or(forall(types))
}

fn forall(types: &Types) -> Rule<TypeId> {
    let dot = select! {
        Token::Operator(name) if name == WORDS.dot.into() => (),
        Token::Mark(Mark::Select | Mark::Arrow) => (),
    };
    // Braces are never a record here, and trying both would double the work at each level.
    let inferred = types.kinded.clone().delimited_by(quiet(Mark::OpenBrace), mark(Mark::CloseBrace));
    let inferred = inferred.map(Type::Inferred).map_with(add_type);
    let binders = inferred.or(quiet(Mark::OpenBrace).not().ignore_then(types.atom.clone())).repeated().collect();
    let whole = binders.delimited_by(word(WORDS.forall), dot).then(types.whole.clone());
    whole.map(|(binders, body)| Type::Forall(binders, body)).map_with(add_type).boxed()
}

fn infix(types: &Types) -> impl Parse<TypeId> + use<> {
    let star = token(is_star).map(|()| Type::Unknown(Box::default()));
    let applied = types.atom.clone().or(star.map_with(add_type)).then(many(starts_atom, types.atom.clone()));
    let operand = applied.map_with(|(head, arguments), parsed| match arguments {
        Some(arguments) => add_type(Type::Apply(head, arguments[..].into()), parsed),
        None => head,
    });
    let operand = operand.boxed();
    let link = group([operator().map(Type::Constructor).map_with(add_type).boxed(), operand.clone()]);
    operand.then(many(starts_operator, link)).map_with(|(left, links), parsed| match links {
        Some(links) => add_type(Type::Infix([left].into_iter().chain(links.into_iter().flatten()).collect()), parsed),
        None => left,
    })
}

fn is_star(token: Token) -> bool {
    token == Token::Operator(WORDS.star.into())
}

/// Where spaces surround it, the lexer takes `!` for an operator.
fn is_bang(token: Token) -> bool {
    token == Token::Mark(Mark::Bang) || token == Token::Operator(WORDS.bang.into())
}

fn starts_atom(token: Token) -> bool {
    use Mark::*;
    match token {
        Token::Mark(mark) => {
            matches!(mark, OpenParen | OpenBracket | OpenBrace | Underscore | Bang | Tilde | Tick | Splice | TypeAt)
        }
        Token::Operator(_) => is_bang(token),
        _ => true,
    }
}

fn atom(unmarked: Rule<TypeId>) -> Rule<TypeId> {
    let promoted = unmarked.clone().map(|inner| Box::from([inner])).or(operator().map(|_| Box::default()));
    let marked = choice((
        token(is_bang).ignore_then(unmarked.clone()).map(Type::Strict),
        quiet(Mark::Tilde).ignore_then(unmarked.clone()).map(Type::Lazy),
        quiet(Mark::TypeAt).then(unmarked.clone()).map(|_| Type::KindArgument),
        quiet(Mark::Tick).ignore_then(promoted).map(Type::Unknown),
    ));
    unmarked.or(marked.map_with(add_type)).boxed()
}

fn unmarked(whole: &Rule<TypeId>, kinded: &Rule<TypeId>) -> Rule<TypeId> {
    let single = select! {
        Token::Upper(name) => Type::Constructor(name),
        Token::Lower(Name { module: None, base }) => Type::Variable(base),
        Token::Mark(Mark::Underscore) => Type::Wildcard,
        Token::Literal(_) | Token::Unknown(_) => Type::Unknown(Box::default()),
    };
    let parts = kinded.clone().separated_by(mark(Mark::Comma)).collect::<SmallVec<[_; 4]>>();
    // `(*)` is an operator, and not the kind of types.
    let open = quiet(Mark::OpenParen).then(token(is_star).then(quiet(Mark::CloseParen)).not());
    let tuple = parts.clone().delimited_by(open, mark(Mark::CloseParen));
    let tuple = tuple.map_with(|parts, parsed| match parts[..] {
        [only] => only,
        _ => add_type(Type::Tuple(parts[..].into()), parsed),
    });
    let list = parts.delimited_by(quiet(Mark::OpenBracket), mark(Mark::CloseBracket)).map(|parts| match parts[..] {
        [] => Type::Bare(BareType::List),
        [element] => Type::List(element),
        _ => Type::Unknown(parts[..].into()),
    });
    let spliced = balanced(is(Mark::OpenParen), is(Mark::CloseParen)).or(any().ignored()).or_not();
    let splice = quiet(Mark::Splice).then(spliced).map(|_| Type::Unknown(Box::default()));
    let rarer = bare(kinded).or(record(whole).or(splice).map_with(add_type)).labelled(Phrase::Type).boxed();
    choice((single.map_with(add_type), tuple, list.map_with(add_type), rarer)).boxed()
}

/// `(->)`, `(,)`, an operator in parentheses or an unboxed tuple.
fn bare(kinded: &Rule<TypeId>) -> impl Parse<TypeId> + use<> {
    let inside = choice((
        quiet(Mark::Arrow).map(|()| Type::Bare(BareType::Arrow)),
        quiet(Mark::Comma).repeated().at_least(1).count().map(|commas| Type::Bare(BareType::Tuple(commas + 1))),
        operator().map(Type::Constructor),
        unboxed(kinded.clone()).map(Type::Unknown),
    ));
    inside.map_with(add_type).delimited_by(quiet(Mark::OpenParen), mark(Mark::CloseParen))
}

fn record(whole: &Rule<TypeId>) -> impl Parse<Type> + use<> {
    let field = commas1(variable()).then_ignore(mark(Mark::HasType)).then(whole.clone());
    let each = |(names, type_): (Vec<_>, TypeId)| names.into_iter().map(move |name| (name, type_));
    let groups = commas(field).delimited_by(quiet(Mark::OpenBrace), mark(Mark::CloseBrace));
    groups.map(move |groups| Type::Record(groups.into_iter().flat_map(each).collect()))
}
