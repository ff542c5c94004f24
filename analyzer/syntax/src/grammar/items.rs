//! What can stand at the top level of a file.

use super::blocks::{block, remainder};
use super::combinators::{commas1, mark, quiet, word};
use super::data::{strategy, type_declaration, via};
use super::declarations::declaration;
use super::expressions::Terms;
use super::headers::{header, import};
use super::names::{WORDS, variable};
use super::reader::Parsed;
use super::types::Types;
use super::{Parse, Rule};
use crate::ast::{Dependency, Item, Name};
use crate::token::{Mark, Token};
use chumsky::prelude::*;

pub(super) fn item(terms: &Terms, types: &Types) -> Rule<Item> {
    let value = declaration(&terms.infix, &terms.expression, &terms.declarations, types).map(Item::Decl);
    let shared = value.or(type_declaration(types));
    let default = quiet(Mark::Default).ignore_then(commas1(variable())).then_ignore(remainder());
    let members = block(shared.clone().or(default.map(Item::DefaultSignature)));
    let members = mark(Mark::Where).ignore_then(members).or_not().map(Option::unwrap_or_default);
    let after = |keyword| quiet(keyword).ignore_then(types.whole.clone());
    let class = group((after(Mark::Class), dependencies(), members.clone()));
    let derived = via(types).or(strategy()).then_ignore(mark(Mark::Instance)).then(types.whole.clone());
    let item = choice((
        synonym(),
        shared,
        import(),
        after(Mark::Instance).then(members).map(|(head, members)| Item::Instance(head, members)),
        header(),
        class.map(|(head, dependencies, members)| Item::Class(head, dependencies, members)),
        quiet(Mark::Deriving).ignore_then(derived).map(|(strategy, head)| Item::Deriving(strategy, head)),
        foreign(types),
        after(Mark::Default).map(Item::Default),
    ));
    item.boxed()
}

fn dependencies() -> impl Parse<Vec<Dependency>> {
    let names = select! { Token::Lower(Name { base, .. }) => base }.repeated().collect();
    let dependency = names.then_ignore(mark(Mark::Arrow)).then(names).map(|(from, to)| Dependency { from, to });
    quiet(Mark::Bar).ignore_then(commas1(dependency)).or_not().map(Option::unwrap_or_default)
}

fn foreign(types: &Types) -> Rule<Item> {
    let defined = variable().then_ignore(mark(Mark::HasType));
    let imported = quiet(Mark::Import).then(any().and_is(defined.clone().not()).repeated());
    let foreign = imported.ignore_then(defined).then(types.whole.clone()).map(Some).or(remainder().to(None));
    quiet(Mark::Foreign).ignore_then(foreign).map(Item::Foreign).boxed()
}

/// A pattern synonym or its signature, as its name and those of its fields.
fn synonym() -> impl Parse<Item> {
    let keyword = word(WORDS.pattern).map_with(|(), parsed| parsed.state().has_synonyms).filter(|&is_on| is_on);
    keyword.ignore_then(remainder().map_with(|(), parsed: &mut Parsed| {
        let (range, tokens) = (parsed.span().into_range(), &parsed.state().tokens);
        let ends_head = |token| matches!(token, Token::Mark(Mark::Equals | Mark::From | Mark::HasType));
        let is_record = matches!(tokens[range.clone()], [_, (Token::Mark(Mark::OpenBrace), _), ..]);
        let declared = |&(token, span)| match token {
            Token::Upper(name) | Token::Operator(name) => Some((name.base, span)),
            Token::Lower(name) if is_record => Some((name.base, span)),
            _ => None,
        };
        Item::Synonym(tokens[range].iter().take_while(|&&(token, _)| !ends_head(token)).filter_map(declared).collect())
    }))
}
