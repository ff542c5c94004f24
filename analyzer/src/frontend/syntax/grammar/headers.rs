//! The module header and imports.

use super::{Builder, Parse, Rule, commas, mark, operator, parenthesized, rare, word};
use crate::frontend::syntax::ast::{Entity, Import, Item, Literal, Name, Origin, Space};
use crate::frontend::syntax::error::Phrase;
use crate::frontend::syntax::token::{Mark, Token};
use chumsky::prelude::*;

fn module_name<'t>() -> impl Parse<'t, Name> {
    select! { Token::Upper(name) => name }.labelled(Phrase::Name)
}

/// An import or export list.
fn entities<'t>(builder: &'t Builder) -> Rule<'t, Vec<Entity>> {
    let plain =
        select! { Token::Lower(name) => (Some(Space::Values), name), Token::Upper(name) => (Some(Space::Types), name) };
    let name = plain.or(parenthesized(operator(builder)).map(|name| (None, name))).labelled(Phrase::Name).boxed();
    let stated = select! {
        Token::Mark(Mark::Module) => Space::Modules,
        Token::Mark(Mark::Type) => Space::Types,
        Token::Mark(Mark::Data) => Space::Values,
        Token::Lower(name) if name == builder.words.pattern.into() => Space::Values,
    };
    let name = stated.then(name.clone()).map(|(space, (_, name))| (Some(space), name)).or(name);
    let name = name.map_with(|(space, name), extra| (space, name, extra.span())).boxed();
    let part = rare(Mark::Dots).to(None).or(name.clone().map(|(_, name, span)| Some((name.base, span))));
    let parts = parenthesized(commas(part).then_ignore(rare(Mark::Comma).or_not())).or_not();
    let entity = name.then(parts).map(|((space, name, span), parts)| {
        // An operator with parts is a type. Whether one without is, only its first character tells.
        let space = space.unwrap_or(if parts.is_some() { Space::Types } else { Space::Values });
        let parts = parts.unwrap_or_default();
        Entity { space, name, span, has_all_parts: parts.contains(&None), parts: parts.into_iter().flatten().collect() }
    });
    // Lists are always in scope, and a class's named defaults are not followed.
    let list = rare(Mark::OpenBracket).then(mark(Mark::CloseBracket)).then(parenthesized(rare(Mark::Dots)).or_not());
    let ignored = list.ignored().or(rare(Mark::Default).then(module_name()).ignored());
    let entry = ignored.map(|()| None).or(entity.or_not()).boxed();
    parenthesized(commas(entry)).map(|entities| entities.into_iter().flatten().collect()).boxed()
}

pub(super) fn header<'t>(builder: &'t Builder) -> Rule<'t, Item> {
    mark(Mark::Module)
        .ignore_then(module_name())
        .then(entities(builder).or_not())
        .then_ignore(mark(Mark::Where))
        .map(|(name, exports)| Item::Header(name, exports))
        .boxed()
}

pub(super) fn import<'t>(builder: &'t Builder) -> Rule<'t, Item> {
    let words = &builder.words;
    let flag = |symbol| word(symbol).or_not().map(|found| found.is_some());
    let package = select! { Token::Literal(Literal::Text(name)) => Origin::Package(name) }.or_not();
    let before = rare(Mark::Boot).or_not().then_ignore(flag(words.safe)).then(flag(words.qualified)).then(package);
    let alias = word(words.as_).ignore_then(module_name()).or_not();
    let after = flag(words.qualified).then(alias).then(flag(words.hiding).then(entities(builder)).or_not());
    let module = module_name().map_with(|name, extra| (name, extra.span()));
    let import = mark(Mark::Import).ignore_then(before.boxed()).then(module).then(after.boxed());
    let import = import.map(|((((boot, before), package), (module, span)), ((after, alias), list))| {
        let origin = boot.map(|()| Origin::BootFile).or(package).unwrap_or(Origin::Search);
        let (hiding, names) = list.map_or((false, None), |(hiding, names)| (hiding, Some(names)));
        Item::Import(Import { module, span, origin, qualified: before || after, alias, hiding, names })
    });
    import.boxed()
}
