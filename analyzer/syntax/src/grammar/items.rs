//! What can stand at the top level of a file.

use super::combinators::{commas1, mark, rare, remainder, rule, word};
use super::data::{data_declaration, strategy, type_declaration};
use super::declarations::declaration;
use super::headers::{header, import};
use super::names::variable;
use super::reader::WORDS;
use super::steps::Steps;
use super::types::type_;
use super::{Input, Parsed};
use crate::ast::{Dependency, Item, Strategy, TypeId};
use crate::token::{Mark, Token};
use chumsky::prelude::*;

pub(super) fn item(input: &mut Input) -> Parsed<Item> {
    match input.peek() {
        Some(Token::Mark(Mark::Module)) => header(input),
        Some(Token::Mark(Mark::Import)) => import(input),
        Some(Token::Mark(Mark::Data | Mark::Newtype)) => data_declaration(input),
        Some(Token::Mark(Mark::Type)) => type_declaration(input),
        Some(Token::Mark(Mark::Class)) => class(input),
        Some(Token::Mark(Mark::Instance)) => Ok(Item::Instance(instance_head(input)?, members(input)?)),
        Some(Token::Mark(Mark::Deriving)) => deriving(input),
        Some(Token::Mark(Mark::Foreign)) => foreign(input),
        Some(Token::Mark(Mark::Default)) => input.expect(Mark::Default).and_then(|()| type_(input)).map(Item::Default),
        Some(Token::Lower(name)) if input.state().has_synonyms && name == WORDS.pattern.into() => synonym(input),
        _ => declaration(input).map(Item::Decl),
    }
}

fn members(input: &mut Input) -> Parsed<Box<[Item]>> {
    if input.take(Mark::Where) { input.block(member) } else { Ok(Box::default()) }
}

fn member(input: &mut Input) -> Parsed<Item> {
    match input.next_mark() {
        Some(Mark::Data | Mark::Newtype) => data_declaration(input),
        Some(Mark::Type) => type_declaration(input),
        Some(Mark::Default) => {
            input.parse(any().ignore_then(commas1(rule(variable))).then_ignore(remainder())).map(Item::DefaultSignature)
        }
        _ => declaration(input).map(Item::Decl),
    }
}

fn class(input: &mut Input) -> Parsed<Item> {
    let names = select! { Token::Lower(name) => name.base }.repeated().collect();
    let dependency = names.then_ignore(mark(Mark::Arrow)).then(names).map(|(from, to)| Dependency { from, to });
    let dependencies = rare(Mark::Bar).ignore_then(commas1(dependency)).or_not().map(Option::unwrap_or_default);
    let (head, dependencies) = input.parse(any().ignore_then(rule(type_)).then(dependencies))?;
    Ok(Item::Class(head, dependencies, members(input)?))
}

fn instance_head(input: &mut Input) -> Parsed<TypeId> {
    input.expect(Mark::Instance)?;
    type_(input)
}

fn deriving(input: &mut Input) -> Parsed<Item> {
    let via = word(WORDS.via).ignore_then(rule(type_)).map(Strategy::Via);
    let strategy = input.parse(any().ignore_then(via.or(strategy())))?;
    Ok(Item::Deriving(strategy, instance_head(input)?))
}

fn foreign(input: &mut Input) -> Parsed<Item> {
    let defined = rule(variable).then_ignore(mark(Mark::HasType));
    let imported = rare(Mark::Import).then(any().and_is(defined.clone().not()).repeated());
    let foreign = imported.ignore_then(defined).then(rule(type_)).map(Some).or(remainder().to(None));
    input.parse(any().ignore_then(foreign)).map(Item::Foreign)
}

/// A pattern synonym or its signature, as its name and those of its fields.
fn synonym(input: &mut Input) -> Parsed<Item> {
    let tokens = input.parse(any().ignore_then(remainder()))?;
    let ends_head = |token| matches!(token, Token::Mark(Mark::Equals | Mark::From | Mark::HasType));
    let is_record = tokens.get(1).is_some_and(|&(token, _)| token == Token::Mark(Mark::OpenBrace));
    let declared = |&(token, span)| match token {
        Token::Upper(name) | Token::Operator(name) => Some((name.base, span)),
        Token::Lower(name) if is_record => Some((name.base, span)),
        _ => None,
    };
    Ok(Item::Synonym(tokens.iter().take_while(|&&(token, _)| !ends_head(token)).filter_map(declared).collect()))
}
