//! Expressions, which include patterns.

use super::brackets::{parentheses, record, square, viewed};
use super::combinators::{ahead, is, many, nested, quiet, unless, when};
use super::declarations::declarations;
use super::forms::form;
use super::names::{operator, starts_operator};
use super::reader::{Parsed, add_expr, place};
use super::types::Types;
use super::{Parse, Rule};
use crate::ast::{Decl, Expr, ExprId, Feature, Name, Piece};
use crate::error::Phrase;
use crate::token::{Mark, Token};
use chumsky::prelude::*;
use smallvec::SmallVec;

/// The rules for expressions and declarations that refer to each other.
pub(super) struct Terms {
    /// An expression without a type annotation.
    pub infix: Rule<ExprId>,
    pub expression: Rule<ExprId>,
    /// A block of them.
    pub declarations: Rule<Box<[Decl]>>,
}

impl Terms {
    pub fn new(types: &Types) -> Terms {
        let infix = recursive(|infix| nested(chain(application(&Terms::around(infix.boxed(), types), types))));
        Terms::around(infix.boxed(), types)
    }

    fn around(infix: Rule<ExprId>, types: &Types) -> Terms {
        let annotated = infix.clone().then(when(is(Mark::HasType), any().ignore_then(types.whole.clone())));
        let expression = annotated.map_with(|(expr, type_), parsed| match type_ {
            Some(type_) => add_expr(Expr::Typed(expr, type_), parsed),
            None => expr,
        });
        let expression = expression.boxed();
        Terms { declarations: declarations(&infix, &expression, types), infix, expression }
    }
}

/// Operands with operators between them.
fn chain(application: Rule<ExprId>) -> impl Parse<ExprId> {
    let minus = quiet(Mark::Minus).map_with(|(), parsed| place(parsed));
    let operand = when(is(Mark::Minus), minus).then(application);
    // A left section ends with its operator.
    let closes = is(Mark::CloseParen);
    let link = joint().then(unless(closes).ignore_then(operand.clone()).map(Some).or(ahead(closes).to(None)));
    operand.then(many(starts_operator, link)).map_with(|(first, links), parsed| {
        if let ((None, only), None) = (first, &links) {
            return only;
        }
        let mut pieces = SmallVec::<[Piece; 8]>::new();
        let links = links.iter().flatten().map(|&(joint, operand)| (Some(joint), operand));
        for (joint, operand) in [(None, Some(first))].into_iter().chain(links) {
            pieces.extend(joint);
            if let Some((minus, operand)) = operand {
                pieces.extend(minus.map(Piece::Negation));
                pieces.push(Piece::Operand(operand));
            }
        }
        add_expr(Expr::Infix(parsed.state().tree.add_pieces(&pieces)), parsed)
    })
}

/// What stands between two operands.
pub(super) fn joint() -> impl Parse<Piece> {
    operator().map_with(|name, parsed| Piece::Operator(name, place(parsed)))
}

fn application(terms: &Terms, types: &Types) -> Rule<ExprId> {
    let atom = atom(terms, types);
    let argument = atom.clone().or(form(terms, &atom.boxed(), types));
    let applied = argument.clone().then(many(starts_argument, argument));
    let application = applied.map_with(|(head, arguments), parsed| match arguments {
        Some(arguments) => add_expr(Expr::Apply(head, arguments[..].into()), parsed),
        None => head,
    });
    application.boxed()
}

fn starts_argument(token: Token) -> bool {
    use Mark::*;
    match token {
        Token::Mark(OpenParen | OpenBracket | Underscore | Bang | Tilde | TypeAt | Negate | Splice | Tick) => true,
        Token::Mark(mark) => matches!(mark, Lambda | If | Let | Case | Do | OtherDo | Proc),
        other => !matches!(other, Token::Operator(_)),
    }
}

fn single() -> impl Parse<Expr> {
    select! {
        Token::Lower(name) | Token::Upper(name) => Expr::Name(name),
        Token::Literal(literal) => Expr::Literal(literal),
        Token::Mark(Mark::Underscore) => Expr::Wildcard,
        Token::Unknown(feature) => unknown(feature),
    }
}

pub(super) fn unknown(feature: Feature) -> Expr {
    Expr::Unknown(feature, Box::default())
}

fn atom(terms: &Terms, types: &Types) -> impl Parse<ExprId> + use<> {
    let viewed = viewed(terms);
    let atom = recursive(|atom| {
        let prefixed = prefixed(nested(atom).boxed(), types);
        let bare = choice((parentheses(terms, &viewed), square(terms, &viewed), prefixed, single()));
        let field = quiet(Mark::Select).then(any().labelled(Phrase::Name));
        let suffix = record(&viewed).map(Some).or(field.map(|_| None));
        // The atom and each step have the place of the whole.
        bare.then(many(starts_suffix, suffix)).map_with(|(bare, suffixes), parsed: &mut Parsed| {
            suffixes.into_iter().flatten().fold(add_expr(bare, parsed), |inner, suffix| match suffix {
                Some(fields) => add_expr(Expr::Record(inner, fields), parsed),
                None => add_expr(Expr::Unknown(Feature::RecordDot, Box::new([inner])), parsed),
            })
        })
    });
    // Most atoms are one token, and are spared the attempt at everything longer.
    let lone = single().then_ignore(unless(|token| starts_suffix(token) || token == Token::Mark(Mark::At)));
    lone.map_with(add_expr).or(atom)
}

/// A record's braces or a field selection, which bind tighter than application.
fn starts_suffix(token: Token) -> bool {
    matches!(token, Token::Mark(Mark::OpenBrace | Mark::Select))
}

/// The atoms that have a sign before an `inner` one, or before a type.
fn prefixed(inner: Rule<ExprId>, types: &Types) -> Rule<Expr> {
    let name = select! { Token::Lower(Name { base, .. }) => base };
    let prefixed = choice((
        name.then_ignore(quiet(Mark::At)).then(inner.clone()).map(|(name, inner)| Expr::As(name, inner)),
        quiet(Mark::Bang).ignore_then(inner.clone()).map(Expr::Bang),
        quiet(Mark::Tilde).ignore_then(inner.clone()).map(Expr::Lazy),
        quiet(Mark::Negate).ignore_then(inner.clone()).map(Expr::Negate),
        quiet(Mark::TypeAt).ignore_then(types.atom.clone()).map(Expr::TypeArgument),
        quiet(Mark::Splice).then(inner).map(|_| unknown(Feature::Splice)),
        quiet(Mark::Tick).then(name.ignored().or(types.atom.clone().ignored())).map(|_| unknown(Feature::Quote)),
    ));
    // One alternative's label is enough for the whole atom, and here the common ones do not pay for it.
    prefixed.labelled(Phrase::Expression).boxed()
}
