//! The module header and imports.

use super::combinators::{commas, flag, mark, parenthesized, quiet, word};
use super::names::{WORDS, operator_in_parentheses};
use super::reader::{place, with_place};
use super::{Parse, Rule};
use crate::ast::{Entity, Import, Item, Literal, Name, Origin, Space};
use crate::error::Phrase;
use crate::token::{Mark, Token};
use chumsky::prelude::*;
use strictly_base::Span;

fn module_name() -> impl Parse<Name> {
    select! { Token::Upper(name) => name }.labelled(Phrase::Name)
}

/// A name in a list, with its space unless it is an operator that states none.
fn listed_name() -> Rule<(Option<Space>, Name, Span)> {
    let keyword = select! {
        Token::Mark(Mark::Module) => Space::Modules,
        Token::Mark(Mark::Type) => Space::Types,
        Token::Mark(Mark::Data) => Space::Values,
    };
    let starts_name = select! { Token::Lower(_) | Token::Upper(_) | Token::Mark(Mark::OpenParen) => () };
    let stated = keyword.or(word(WORDS.pattern).then(starts_name.rewind()).to(Space::Values));
    let name = select! {
        Token::Lower(name) => (Some(Space::Values), name),
        Token::Upper(name) => (Some(Space::Types), name),
    };
    let name = name.or(operator_in_parentheses().map(|name| (None, name))).labelled(Phrase::Name);
    let listed = stated.or_not().then(name);
    listed.map_with(|(stated, (space, name)), parsed| (stated.or(space), name, place(parsed))).boxed()
}

fn entity() -> impl Parse<Entity> {
    let part = quiet(Mark::Dots).to(None).or(listed_name().map(|(_, name, span)| Some((name.base, span))));
    let parts = commas(part).then_ignore(quiet(Mark::Comma).or_not());
    let parts = parts.delimited_by(quiet(Mark::OpenParen), mark(Mark::CloseParen));
    listed_name().then(parts.or_not()).map(|((space, name, span), parts)| {
        // Whether an operator without parts is a type, only its first character tells.
        let space = space.unwrap_or(if parts.is_some() { Space::Types } else { Space::Values });
        let parts = parts.unwrap_or_default();
        Entity { space, name, span, has_all_parts: parts.contains(&None), parts: parts.into_iter().flatten().collect() }
    })
}

/// An import or export list.
fn entities() -> Rule<Vec<Entity>> {
    // Lists are always in scope, and a class's named defaults are not followed.
    let list = quiet(Mark::OpenBracket).then(mark(Mark::CloseBracket)).then(parenthesized(quiet(Mark::Dots)).or_not());
    let unused = list.ignored().or(quiet(Mark::Default).then_ignore(module_name()));
    let entry = entity().map(Some).or(unused.or_not().map(|_| None));
    parenthesized(commas(entry)).map(|entries| entries.into_iter().flatten().collect()).boxed()
}

pub(super) fn header() -> Rule<Item> {
    let header = module_name().then(entities().or_not()).delimited_by(quiet(Mark::Module), mark(Mark::Where));
    header.map(|(name, exports)| Item::Header(name, exports)).boxed()
}

pub(super) fn import() -> Rule<Item> {
    let boot = quiet(Mark::Boot).to(Origin::BootFile).or_not().then_ignore(word(WORDS.safe).or_not());
    let package = select! { Token::Literal(Literal::Text(name)) => Origin::Package(name) }.or_not();
    let (qualified, module) = (flag(word(WORDS.qualified)), module_name().map_with(with_place));
    let alias = word(WORDS.as_).ignore_then(module_name()).or_not();
    let list = flag(word(WORDS.hiding)).then(entities()).or_not();
    let parts =
        quiet(Mark::Import).ignore_then(group((boot, qualified.clone(), package, module, qualified, alias, list)));
    let import = parts.map(|(boot, before, package, (module, span), after, alias, list)| {
        let origin = boot.or(package).unwrap_or(Origin::Search);
        let (hiding, names) = list.map_or((false, None), |(hiding, names)| (hiding, Some(names)));
        Item::Import(Box::new(Import { module, span, origin, qualified: before || after, alias, hiding, names }))
    });
    import.boxed()
}
