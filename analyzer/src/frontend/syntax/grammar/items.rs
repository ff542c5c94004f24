//! What can stand at the top level of a file.

use super::data::{strategy, type_declaration};
use super::expressions::parts;
use super::headers::{header, import};
use super::{Builder, Parse, Rule, block, by_first, commas1, mark, rare, remainder, variable, word};
use crate::frontend::syntax::ast::{Dependency, Item, Strategy, TypeId};
use crate::frontend::syntax::error::Phrase;
use crate::frontend::syntax::token::{Mark, Token};
use chumsky::prelude::*;

pub(super) fn item<'t>(builder: &'t Builder) -> Rule<'t, Item> {
    let parts = parts(builder);
    let (declaration, type_) = (parts.declaration().map(Item::Decl).boxed(), parts.type_);
    let is_keyword = |token| {
        use Mark::*;
        matches!(
            token,
            Token::Mark(Module | Import | Data | Newtype | Type | Class | Instance | Deriving | Foreign | Default)
        ) || builder.has_synonyms && token == Token::Lower(builder.words.pattern.into())
    };
    let keyword_item = keyword_item(builder, declaration.clone(), type_);
    by_first(is_keyword, keyword_item, declaration).labelled(Phrase::Declaration).boxed()
}

fn keyword_item<'t>(builder: &'t Builder, declaration: Rule<'t, Item>, type_: Rule<'t, TypeId>) -> Rule<'t, Item> {
    let type_declaration = type_declaration(builder, type_.clone());
    let default = rare(Mark::Default).ignore_then(commas1(variable(builder))).then_ignore(remainder());
    let member = choice((declaration, type_declaration.clone(), default.map(Item::DefaultSignature)));
    let member = member.labelled(Phrase::Declaration).boxed();
    let members = mark(Mark::Where).ignore_then(block(member)).or_not().map(Option::unwrap_or_default).boxed();

    let names = select! { Token::Lower(name) => name.base }.repeated().collect();
    let dependency = names.then_ignore(mark(Mark::Arrow)).then(names).map(|(from, to)| Dependency { from, to });
    let dependencies = rare(Mark::Bar).ignore_then(commas1(dependency)).or_not().map(Option::unwrap_or_default);
    let class = mark(Mark::Class).ignore_then(type_.clone()).then(dependencies).then(members.clone());
    let instance = mark(Mark::Instance).ignore_then(type_.clone());
    let via = word(builder.words.via).ignore_then(type_.clone()).map(Strategy::Via);
    let deriving = mark(Mark::Deriving).ignore_then(via.or(strategy(builder))).then(instance.clone());

    let defined = variable(builder).then_ignore(mark(Mark::HasType));
    let imported = rare(Mark::Import).then(any().and_is(defined.clone().not()).repeated());
    let foreign = imported.ignore_then(defined).then(type_.clone()).map(Some).or(remainder().to(None));
    choice((
        type_declaration,
        import(builder),
        instance.then(members).map(|(head, members)| Item::Instance(head, members)).boxed(),
        class.map(|((head, dependencies), members)| Item::Class(head, dependencies, members)).boxed(),
        header(builder),
        deriving.map(|(strategy, head)| Item::Deriving(strategy, head)).boxed(),
        mark(Mark::Foreign).ignore_then(foreign).map(Item::Foreign).boxed(),
        mark(Mark::Default).ignore_then(type_).map(Item::Default).boxed(),
        synonym(builder).boxed(),
    ))
    .boxed()
}

/// A pattern synonym or its signature, as its name and those of its fields.
fn synonym<'t>(builder: &'t Builder) -> impl Parse<'t, Item> {
    word(builder.words.pattern).ignore_then(remainder()).map(|tokens| {
        let ends_head = |token| matches!(token, Token::Mark(Mark::Equals | Mark::From | Mark::HasType));
        let is_record = tokens.get(1).is_some_and(|&(token, _)| token == Token::Mark(Mark::OpenBrace));
        let declared = |&(token, span)| match token {
            Token::Upper(name) | Token::Operator(name) => Some((name.base, span)),
            Token::Lower(name) if is_record => Some((name.base, span)),
            _ => None,
        };
        Item::Synonym(tokens.iter().take_while(|&&(token, _)| !ends_head(token)).filter_map(declared).collect())
    })
}
