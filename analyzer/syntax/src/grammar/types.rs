//! Types, which include contexts, kinds and the constructors of declarations.

use super::combinators::{commas, commas1, mark, rare, rule};
use super::names::{lone_operator, operator, starts_operator, variable};
use super::reader::WORDS;
use super::steps::{Steps, nested};
use super::{Input, Parsed};
use crate::ast::{BareType, Name, Type, TypeId};
use crate::error::Phrase;
use crate::token::{Mark, Token};
use chumsky::prelude::*;
use smallvec::SmallVec;
use strictly_base::Symbol;
use strictly_base::text::Span;

/// Adds a type that reaches from `first` to here.
#[inline]
fn built(input: &mut Input, type_: Type, first: Span) -> TypeId {
    let span = input.since(first);
    input.type_(type_, span)
}

#[inline]
fn is_word(name: Name, word: Symbol) -> bool {
    name.base == word && name.module.is_none()
}

pub(super) fn type_(input: &mut Input) -> Parsed<TypeId> {
    nested(input, arrows)
}

fn arrows(input: &mut Input) -> Parsed<TypeId> {
    let first = input.here();
    if matches!(input.peek(), Some(Token::Lower(name)) if is_word(name, WORDS.forall)) {
        return forall(input).map(|whole| built(input, whole, first));
    }
    let left = infix(input)?;
    let whole = match () {
        () if input.take_rare(Mark::Arrow) => Type::Arrow(left, type_(input)?),
        () if input.take_rare(Mark::Implies) => Type::Qualified(left, type_(input)?),
        () => return Ok(left),
    };
    Ok(built(input, whole, first))
}

fn forall(input: &mut Input) -> Parsed<Type> {
    let point = WORDS.dot;
    let dot = select! {
        Token::Operator(name) if is_word(name, point) => (),
        Token::Mark(Mark::Select | Mark::Arrow) => (),
    };
    // Braces are never a record here, and trying both would double the work at each level.
    let inferred = rule(kinded).delimited_by(rare(Mark::OpenBrace), mark(Mark::CloseBrace));
    let binders = inferred.or(rare(Mark::OpenBrace).not().ignore_then(rule(atom))).repeated().collect::<Vec<_>>();
    let (binders, body) = input.parse(any().ignore_then(binders).then_ignore(dot).then(rule(type_)))?;
    Ok(Type::Forall(binders.into(), body))
}

#[inline]
fn infix(input: &mut Input) -> Parsed<TypeId> {
    let (first, left) = (input.here(), application(input)?);
    if !input.peek().is_some_and(starts_operator) {
        return Ok(left);
    }
    let mut parts = vec![left];
    while input.peek().is_some_and(starts_operator) {
        let (place, name) = (input.here(), operator(input)?);
        parts.extend([built(input, Type::Constructor(name), place), application(input)?]);
    }
    Ok(built(input, Type::Infix(parts.into()), first))
}

fn application(input: &mut Input) -> Parsed<TypeId> {
    let (first, mut arguments) = (input.here(), SmallVec::<[TypeId; 4]>::new());
    let head = match input.peek() {
        Some(Token::Operator(name)) if is_word(name, WORDS.star) => {
            input.skip();
            input.type_(Type::Unknown(Box::default()), first)
        }
        _ => atom(input)?,
    };
    while starts_atom(input) {
        arguments.push(atom(input)?);
    }
    Ok(if arguments.is_empty() { head } else { built(input, Type::Apply(head, arguments[..].into()), first) })
}

#[inline]
fn starts_atom(input: &mut Input) -> bool {
    use Mark::*;
    match input.peek() {
        Some(Token::Mark(mark)) => {
            matches!(mark, OpenParen | OpenBracket | OpenBrace | Underscore | Bang | Tilde | Tick | Splice | TypeAt)
        }
        // Where spaces surround it, the lexer takes `!` for an operator.
        Some(Token::Operator(name)) => is_word(name, WORDS.bang),
        other => other.is_some(),
    }
}

/// A type that may have a kind after it.
pub(super) fn kinded(input: &mut Input) -> Parsed<TypeId> {
    let (first, inner) = (input.here(), type_(input)?);
    if input.take_rare(Mark::HasType) {
        type_(input).map(|_| built(input, Type::Kinded(inner), first))
    } else {
        Ok(inner)
    }
}

pub(super) fn atom(input: &mut Input) -> Parsed<TypeId> {
    use Mark::{Bang, Tick, Tilde, TypeAt};
    let (first, token) = (input.here(), input.peek());
    if !matches!(token, Some(Token::Mark(Bang | Tilde | Tick | TypeAt) | Token::Operator(_))) || !starts_atom(input) {
        return unmarked(input);
    }
    input.skip();
    let marked = match token {
        Some(Token::Mark(Tick)) if input.peek().is_some_and(starts_operator) => {
            operator(input).map(|_| Type::Unknown(Box::default()))?
        }
        Some(Token::Mark(Tick)) => Type::Unknown(Box::new([unmarked(input)?])),
        Some(Token::Mark(Tilde)) => Type::Lazy(unmarked(input)?),
        Some(Token::Mark(TypeAt)) => unmarked(input).map(|_| Type::KindArgument)?,
        _ => Type::Strict(unmarked(input)?),
    };
    Ok(built(input, marked, first))
}

fn unmarked(input: &mut Input) -> Parsed<TypeId> {
    let first = input.here();
    let single = match input.peek() {
        Some(Token::Upper(name)) => Type::Constructor(name),
        Some(Token::Lower(Name { module: None, base })) => Type::Variable(base),
        Some(Token::Mark(Mark::Underscore)) => Type::Wildcard,
        Some(Token::Literal(_) | Token::Unknown(_)) => Type::Unknown(Box::default()),
        Some(Token::Mark(Mark::OpenParen)) => return parentheses(input),
        Some(Token::Mark(Mark::OpenBracket)) => return list(input).map(|list| built(input, list, first)),
        Some(Token::Mark(Mark::OpenBrace)) => return record(input).map(|record| built(input, record, first)),
        Some(Token::Mark(Mark::Splice)) => return Ok(splice(input)),
        _ => return Err(input.lacks(Phrase::Type)),
    };
    input.skip();
    Ok(input.type_(single, first))
}

/// The types up to `closer`, and that.
fn parts(input: &mut Input, closer: Mark) -> Parsed<SmallVec<[TypeId; 4]>> {
    if input.take(closer) {
        return Ok(SmallVec::new());
    }
    let parts = input.commas(kinded)?;
    input.expect(closer).map(|()| parts)
}

fn list(input: &mut Input) -> Parsed<Type> {
    input.skip();
    let parts = parts(input, Mark::CloseBracket)?;
    Ok(match parts[..] {
        [] => Type::Bare(BareType::List),
        [element] => Type::List(element),
        _ => Type::Unknown(parts[..].into()),
    })
}

fn parentheses(input: &mut Input) -> Parsed<TypeId> {
    let first = input.here();
    input.skip();
    let inner = input.here();
    let bare = match input.peek() {
        Some(Token::Mark(Mark::Arrow | Mark::Comma | Mark::Hash)) => Some(bare(input)?),
        Some(token) if starts_operator(token) => lone_operator(input).map(Type::Constructor),
        _ => None,
    };
    if let Some(bare) = bare.map(|bare| built(input, bare, inner)) {
        return input.expect(Mark::CloseParen).map(|()| bare);
    }
    let parts = parts(input, Mark::CloseParen)?;
    Ok(if let [only] = parts[..] { only } else { built(input, Type::Tuple(parts[..].into()), first) })
}

/// The inside of `(->)`, `(,)` or an unboxed tuple.
fn bare(input: &mut Input) -> Parsed<Type> {
    let separator = select! { Token::Mark(Mark::Comma | Mark::Bar) => () };
    input.parse(choice((
        rare(Mark::Arrow).map(|()| Type::Bare(BareType::Arrow)),
        rare(Mark::Comma).repeated().at_least(1).count().map(|commas| Type::Bare(BareType::Tuple(commas + 1))),
        rare(Mark::Hash)
            .ignore_then(rule(kinded).or_not().separated_by(separator).collect::<Vec<_>>())
            .map(|parts| Type::Unknown(parts.into_iter().flatten().collect())),
    )))
}

fn record(input: &mut Input) -> Parsed<Type> {
    let field = commas1(rule(variable)).then_ignore(mark(Mark::HasType)).then(rule(type_));
    let groups = input.parse(commas(field).delimited_by(rare(Mark::OpenBrace), mark(Mark::CloseBrace)))?;
    let each = |(names, type_): (Vec<_>, TypeId)| names.into_iter().map(move |name| (name, type_));
    Ok(Type::Record(groups.into_iter().flat_map(each).collect()))
}

/// A dollar and one token, or all up to the parenthesis that closes that.
fn splice(input: &mut Input) -> TypeId {
    let (first, mut depth) = (input.here(), 0usize);
    input.skip();
    while let Some(token) = input.next() {
        depth += usize::from(token == Token::Mark(Mark::OpenParen));
        depth -= usize::from(token == Token::Mark(Mark::CloseParen) && depth > 0);
        if depth == 0 {
            break;
        }
    }
    built(input, Type::Unknown(Box::default()), first)
}
