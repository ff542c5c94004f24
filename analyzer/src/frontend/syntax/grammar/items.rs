//! What can stand at the top level of a file.

use super::expressions::parts;
use super::{Builder, Parse, Rule, block, mark, operator, parenthesized, types, variable, word};
use crate::frontend::syntax::ast::{Constructor, Feature, Import, Imported, Item, Name, TypeBody, TypeDecl, TypeId};
use crate::frontend::syntax::error::Phrase;
use crate::frontend::syntax::token::{Mark, Token};
use crate::ir::Symbol;
use chumsky::prelude::*;

pub fn item<'t>(builder: &'t Builder) -> Rule<'t, Item> {
    let parts = parts(builder);
    let (declaration, type_) = (parts.declaration(), parts.type_);
    let members =
        mark(Mark::Where).ignore_then(block(declaration.clone())).or_not().map(Option::unwrap_or_default).boxed();
    let dependencies = mark(Mark::Bar).then(none_of([Token::Mark(Mark::Where)]).repeated()).or_not();
    let class = mark(Mark::Class).ignore_then(type_.clone()).then_ignore(dependencies).then(members.clone());
    let instance =
        mark(Mark::Deriving).or_not().then(mark(Mark::Instance)).ignore_then(type_.clone()).then_ignore(members);
    let defined = variable(builder).then_ignore(mark(Mark::HasType));
    let foreign = mark(Mark::Import).then(any().and_is(defined.clone().not()).repeated()).ignore_then(defined);
    let keyword_item = choice((
        header(builder),
        import(builder).map(Item::Import),
        type_declaration(builder, type_.clone()).map(Item::Type),
        class.map(|(head, members)| Item::Class(head, members)),
        instance.map(Item::Instance),
        mark(Mark::Foreign).ignore_then(foreign.or_not()).then_ignore(any().repeated()).map(Item::Foreign),
        mark(Mark::Default).ignore_then(type_).map(Item::Default),
    ));
    declaration.map(Item::Decl).or(keyword_item.boxed()).labelled(Phrase::Declaration).boxed()
}

fn module_name<'t>() -> impl Parse<'t, Name> {
    select! { Token::Upper(name) => name }.labelled(Phrase::Name)
}

/// The names in an import or export list.
fn entities<'t>(builder: &'t Builder) -> Rule<'t, Vec<Imported>> {
    let plain = select! { Token::Lower(name) => name, Token::Upper(name) => name };
    let name = plain.or(parenthesized(operator(builder))).map(|name| name.base).labelled(Phrase::Name);
    let parts =
        parenthesized(mark(Mark::Dots).to(None).or(name.clone().separated_by(mark(Mark::Comma)).collect().map(Some)));
    let entity = mark(Mark::Module).or_not().ignore_then(name).then(parts.or_not());
    let entity = entity.map(|(name, parts)| Imported { name, parts: parts.unwrap_or(Some(Vec::new())) });
    parenthesized(entity.separated_by(mark(Mark::Comma)).allow_leading().allow_trailing().collect()).boxed()
}

fn header<'t>(builder: &'t Builder) -> impl Parse<'t, Item> {
    mark(Mark::Module)
        .ignore_then(module_name())
        .then_ignore(entities(builder).or_not())
        .then_ignore(mark(Mark::Where))
        .map(Item::Header)
}

fn import<'t>(builder: &'t Builder) -> Rule<'t, Import> {
    let flag = |symbol| word(symbol).or_not().map(|found| found.is_some());
    let words = &builder.words;
    let alias = word(words.as_).ignore_then(module_name()).or_not();
    let fields = group((
        flag(words.qualified),
        module_name(),
        flag(words.qualified),
        alias,
        flag(words.hiding),
        entities(builder).or_not(),
    ));
    let import = |(before, module, after, alias, hiding, names)| Import {
        module,
        qualified: before || after,
        alias,
        hiding,
        names,
    };
    mark(Mark::Import).ignore_then(fields).map(import).boxed()
}

fn type_declaration<'t>(builder: &'t Builder, type_: Rule<'t, TypeId>) -> Rule<'t, TypeDecl> {
    let atom = types::atom(builder, type_.clone());
    let synonym = mark(Mark::Type)
        .ignore_then(type_.clone())
        .then_ignore(mark(Mark::Equals))
        .then(type_.clone().map(TypeBody::Synonym));

    let mentioned =
        any().repeated().collect::<Vec<Token>>().map(|tokens| tokens.into_iter().filter_map(named).collect::<Vec<_>>());
    let gadt = mark(Mark::Where).ignore_then(mentioned).map(|names| TypeBody::Unsupported(Feature::Gadt, names));
    let forall = Token::Lower(super::unqualified(builder.words.forall));
    // A look-ahead that fails where it starts, so that it does not outrank the real syntax error.
    let has_forall = custom(move |input| {
        let start = input.save();
        let found = std::iter::from_fn(|| input.next()).any(|token| token == forall);
        input.rewind(start);
        Ok(found)
    });
    let existential = has_forall
        .filter(|&found| found)
        .ignore_then(mentioned)
        .map(|names| TypeBody::Unsupported(Feature::Forall, names));

    let constructors =
        constructor(builder, type_.clone(), atom).separated_by(mark(Mark::Bar)).at_least(1).collect::<Vec<_>>();
    let classes = parenthesized(type_.clone().separated_by(mark(Mark::Comma)).collect())
        .or(type_.clone().map(|class| vec![class]));
    let deriving =
        mark(Mark::Deriving).ignore_then(classes).repeated().collect::<Vec<Vec<_>>>().map(|lists| lists.concat());
    let plain = mark(Mark::Equals).ignore_then(constructors).or_not().map(Option::unwrap_or_default).then(deriving);
    let data = |keyword| {
        let plain = plain.clone().map(move |(constructors, deriving)| TypeBody::Data {
            newtype: keyword == Mark::Newtype,
            constructors,
            deriving,
        });
        mark(keyword).ignore_then(type_.clone()).then(choice((gadt.clone(), existential, plain))).boxed()
    };
    choice((synonym, data(Mark::Data), data(Mark::Newtype))).map(|(head, body)| TypeDecl { head, body }).boxed()
}

fn named(token: Token) -> Option<Symbol> {
    match token {
        Token::Upper(name) | Token::Operator(name) | Token::Lower(name) => Some(name.base),
        _ => None,
    }
}

fn constructor<'t>(builder: &'t Builder, type_: Rule<'t, TypeId>, atom: Rule<'t, TypeId>) -> Rule<'t, Constructor> {
    let operand = types::application(builder, atom.clone());
    let between = operator(builder).map_with(|name, extra| (name.base, extra.span()));
    let infix = group((operand.clone(), between, operand));
    let infix =
        infix.map(|(left, name, right)| Constructor { name, fields: vec![left, right], selectors: None, infix: true });

    let name = select! { Token::Upper(name) => name }
        .or(parenthesized(operator(builder)))
        .map_with(|name: Name, extra| (name.base, extra.span()));
    let names = variable(builder).separated_by(mark(Mark::Comma)).at_least(1).collect::<Vec<_>>();
    let record = names.then_ignore(mark(Mark::HasType)).then(type_).separated_by(mark(Mark::Comma)).collect::<Vec<_>>();
    let record = record.delimited_by(mark(Mark::OpenBrace), mark(Mark::CloseBrace)).map(|groups| {
        let (fields, selectors) =
            groups.into_iter().flat_map(|(names, type_)| names.into_iter().map(move |name| (type_, name))).unzip();
        (fields, Some(selectors))
    });
    let fields = record.or(atom.repeated().collect().map(|fields| (fields, None)));
    let prefix =
        name.then(fields).map(|(name, (fields, selectors))| Constructor { name, fields, selectors, infix: false });
    infix.or(prefix).labelled(Phrase::Constructor).boxed()
}
