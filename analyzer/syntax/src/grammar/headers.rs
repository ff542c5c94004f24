//! The module header and imports.

use super::combinators::{commas, mark, parenthesized, rare, rule, word};
use super::names::operator;
use super::reader::WORDS;
use super::steps::Steps;
use super::{Input, Parse, Parsed};
use crate::ast::{Entity, Import, Item, Literal, Name, Origin, Space};
use crate::error::Phrase;
use crate::token::{Mark, Token};
use chumsky::prelude::*;
use strictly_base::text::Span;

fn module_name<'t>() -> impl Parse<'t, Name> {
    select! { Token::Upper(name) => name }.labelled(Phrase::Name)
}

/// A name in a list, with its space unless it is an operator that states none.
fn listed_name(input: &mut Input) -> Parsed<(Option<Space>, Name, Span)> {
    let (first, start) = (input.here(), input.save());
    let stated = match input.next() {
        Some(Token::Mark(Mark::Module)) => Some(Space::Modules),
        Some(Token::Mark(Mark::Type)) => Some(Space::Types),
        Some(Token::Mark(Mark::Data)) => Some(Space::Values),
        Some(Token::Lower(name)) if name == WORDS.pattern.into() => {
            let is_keyword =
                matches!(input.peek(), Some(Token::Lower(_) | Token::Upper(_) | Token::Mark(Mark::OpenParen)));
            is_keyword.then_some(Space::Values)
        }
        _ => None,
    };
    if stated.is_none() {
        input.rewind(start);
    }
    let lack = input.lacks(Phrase::Name);
    let (space, name) = match input.next() {
        Some(Token::Lower(name)) => (Some(Space::Values), name),
        Some(Token::Upper(name)) => (Some(Space::Types), name),
        Some(Token::Mark(Mark::OpenParen)) => {
            let name = operator(input)?;
            input.expect(Mark::CloseParen).map(|()| (None, name))?
        }
        _ => return Err(lack),
    };
    Ok((stated.or(space), name, input.since(first)))
}

fn entity(input: &mut Input) -> Parsed<Entity> {
    let (space, name, span) = listed_name(input)?;
    if input.next_mark() != Some(Mark::OpenParen) {
        // Whether an operator without parts is a type, only its first character tells.
        return Ok(Entity {
            space: space.unwrap_or(Space::Values),
            name,
            span,
            parts: Vec::new(),
            has_all_parts: false,
        });
    }
    let part = rare(Mark::Dots).to(None).or(rule(listed_name).map(|(_, name, span)| Some((name.base, span))));
    let parts = input.parse(parenthesized(commas(part).then_ignore(rare(Mark::Comma).or_not())))?;
    let (space, has_all_parts) = (space.unwrap_or(Space::Types), parts.contains(&None));
    Ok(Entity { space, name, span, has_all_parts, parts: parts.into_iter().flatten().collect() })
}

/// An import or export list.
fn entities(input: &mut Input) -> Parsed<Vec<Entity>> {
    input.expect(Mark::OpenParen)?;
    let mut all = Vec::new();
    loop {
        match input.next_mark() {
            Some(Mark::Comma | Mark::CloseParen) => {}
            // Lists are always in scope, and a class's named defaults are not followed.
            Some(Mark::OpenBracket) => {
                _ = input.parse(any().then(mark(Mark::CloseBracket)).then(parenthesized(rare(Mark::Dots)).or_not()))?
            }
            Some(Mark::Default) => _ = input.parse(any().then(module_name()))?,
            _ => {
                let unclosed = input.lacks(Phrase::Name).with_mark(Mark::CloseParen);
                all.push(entity(input).map_err(|error| error.furthest(unclosed))?)
            }
        }
        if !input.take(Mark::Comma) {
            return input.expect(Mark::CloseParen).map(|()| all);
        }
    }
}

pub(super) fn header(input: &mut Input) -> Parsed<Item> {
    let header = any().ignore_then(module_name()).then(rule(entities).or_not()).then_ignore(mark(Mark::Where));
    input.parse(header.map(|(name, exports)| Item::Header(name, exports)))
}

pub(super) fn import(input: &mut Input) -> Parsed<Item> {
    let flag = |symbol| word(symbol).or_not().map(|found| found.is_some());
    let package = select! { Token::Literal(Literal::Text(name)) => Origin::Package(name) }.or_not();
    let before = rare(Mark::Boot).or_not().then_ignore(flag(WORDS.safe)).then(flag(WORDS.qualified)).then(package);
    let ((boot, before), package) = input.parse(any().ignore_then(before))?;
    let (module, span) = input.parse(module_name().map_with(|name, extra| (name, extra.span())))?;
    let alias = word(WORDS.as_).ignore_then(module_name()).or_not();
    let list = flag(WORDS.hiding).then(rule(entities)).or_not();
    let ((after, alias), list) = input.parse(flag(WORDS.qualified).then(alias).then(list))?;
    let origin = boot.map(|()| Origin::BootFile).or(package).unwrap_or(Origin::Search);
    let (hiding, names) = list.map_or((false, None), |(hiding, names)| (hiding, Some(names)));
    Ok(Item::Import(Box::new(Import { module, span, origin, qualified: before || after, alias, hiding, names })))
}
