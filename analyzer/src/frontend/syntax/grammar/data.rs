//! The declarations that start with `data`, `newtype` or `type`.

use super::{Builder, Parse, Rule, block, commas1, mark, rare, remainder, types, variable, word};
use crate::frontend::syntax::ast::{Constructor, Data, Item, Name, Strategy, Type, TypeBody, TypeId};
use crate::frontend::syntax::error::Phrase;
use crate::frontend::syntax::token::{Mark, Token};
use chumsky::prelude::*;

pub(super) fn type_declaration<'t>(builder: &'t Builder, type_: Rule<'t, TypeId>) -> Rule<'t, Item> {
    let family = word(builder.words.family).ignore_then(type_.clone()).then_ignore(remainder());
    let family = family.map(|head| Item::Type(head, TypeBody::Family)).boxed();
    let remark = rare(Mark::Instance).or(word(builder.words.role)).ignore_then(type_.clone()).then_ignore(remainder());
    let body = mark(Mark::Equals).ignore_then(types::kinded(builder, type_.clone())).map(TypeBody::Synonym);
    // In a class, this is a family. An injective one goes on after its result.
    let body = body.then_ignore(rare(Mark::Bar).then(remainder()).or_not());
    let rest = rare(Mark::HasType).then(remainder()).map(|_| TypeBody::Remark);
    let synonym = type_.clone().then(body.or(rest).or_not());
    let synonym = synonym.map(|(head, body)| Item::Type(head, body.unwrap_or(TypeBody::Family)));
    let data = data(builder, type_);
    let promoted = rare(Mark::Data).ignore_then(data.clone()).map(|(head, _)| Item::Type(head, TypeBody::Family));
    let after_type = choice((family.clone(), remark.map(|head| Item::Type(head, TypeBody::Remark)), promoted, synonym));

    let keyword = select! { Token::Mark(Mark::Data) => false, Token::Mark(Mark::Newtype) => true };
    let declared =
        keyword.then(rare(Mark::Instance).or_not()).then(data).map(|((is_newtype, instance), (head, data))| {
            let data = Data { is_newtype, ..data };
            Item::Type(head, if instance.is_some() { TypeBody::Instance(data) } else { TypeBody::Data(data) })
        });
    choice((mark(Mark::Type).ignore_then(after_type), mark(Mark::Data).ignore_then(family), declared)).boxed()
}

fn data<'t>(builder: &'t Builder, type_: Rule<'t, TypeId>) -> Rule<'t, (TypeId, Data)> {
    let plain = type_.clone().labelled(Phrase::Constructor).map(Constructor::Plain);
    let plain = mark(Mark::Equals).ignore_then(plain.separated_by(mark(Mark::Bar)).at_least(1).collect::<Vec<_>>());
    let name =
        select! { Token::Upper(Name { module: None, base }) = extra => (base, extra.span()) }.or(variable(builder));
    let signed = commas1(name).then_ignore(mark(Mark::HasType)).then(type_.clone());
    let signed = signed.map(|(names, type_)| names.into_iter().map(|name| Constructor::Signed(name, type_)).collect());
    // A deriving clause may line up with the constructors.
    let deriving = deriving(builder, type_.clone());
    let entry = signed.or_not().map(Option::unwrap_or_default).then(deriving.clone());
    let entry =
        entry.filter(|(constructors, deriving): &(Vec<_>, Vec<_>)| !constructors.is_empty() || !deriving.is_empty());
    let signed = rare(Mark::Where).ignore_then(block(entry)).map(|entries| {
        let (constructors, deriving): (Vec<_>, Vec<_>) = entries.into_iter().unzip();
        (constructors.into_iter().flatten().collect(), deriving.concat())
    });
    let kind = rare(Mark::HasType).then(type_.clone()).or_not();
    let body = plain.map(|constructors| (constructors, Vec::new())).or(signed).or_not().map(Option::unwrap_or_default);
    let whole = type_.then(kind).then(body).then(deriving).map(|(((head, kind), (constructors, inner)), outer)| {
        (head, Data { is_newtype: false, has_kind: kind.is_some(), constructors, deriving: [inner, outer].concat() })
    });
    whole.boxed()
}

pub(super) fn strategy<'t>(builder: &'t Builder) -> impl Parse<'t, Strategy> {
    let words = &builder.words;
    let stated = select! {
        Token::Lower(name) if name.base == words.stock => Strategy::Stock,
        Token::Lower(name) if name.base == words.anyclass => Strategy::AnyClass,
        Token::Mark(Mark::Newtype) => Strategy::Newtype,
    };
    stated.or_not().map(|stated| stated.unwrap_or(Strategy::Unstated))
}

fn deriving<'t>(builder: &'t Builder, type_: Rule<'t, TypeId>) -> Rule<'t, Vec<(Strategy, TypeId)>> {
    let via = word(builder.words.via).ignore_then(type_.clone()).map(Strategy::Via).or_not();
    let clause = mark(Mark::Deriving).ignore_then(strategy(builder)).then(types::atom(builder, type_)).then(via);
    let clause = clause.map(|((strategy, classes), via)| {
        let each = |&class: &TypeId| (via.unwrap_or(strategy), class);
        match &builder.tree.borrow().types[classes].0 {
            Type::Tuple(several) => several.iter().map(each).collect(),
            _ => vec![each(&classes)],
        }
    });
    clause.repeated().collect::<Vec<Vec<_>>>().map(|clauses| clauses.concat()).boxed()
}
