//! The chumsky grammar, which builds statements in an arena.

use super::lexer::{Lexeme, SPELLINGS, Token};
use chumsky::error::{RichPattern, RichReason};
use chumsky::input::MappedInput;
use chumsky::prelude::*;
use cranelift_entity::PrimaryMap;
use itertools::Itertools;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use strictly_base::{Limit, Problem, Span, clipped, deep, id, listed};

id! { StatementId }

/// The tokens of a well-formed expression. Only its variables matter, so it needs no tree.
pub type Expression<'t> = &'t [Lexeme];

/// A name is given by its span.
pub enum Statement<'t> {
    Assign(Span, Expression<'t>),
    Goto(Span),
    If(Expression<'t>, StatementId, StatementId),
    Labelled(Vec<Span>, StatementId),
    Sequence(Vec<StatementId>),
}

pub struct Tree<'t> {
    pub statements: PrimaryMap<StatementId, Statement<'t>>,
    pub program: Option<StatementId>,
}

type Tokens<'t> = MappedInput<'t, Token, Span, &'t [Lexeme]>;
type Failure<'t> = Rich<'t, Token, Span>;

trait Rule<'t, O>: Parser<'t, Tokens<'t>, O, extra::Err<Failure<'t>>> + Clone {}
impl<'t, O, P: Parser<'t, Tokens<'t>, O, extra::Err<Failure<'t>>> + Clone> Rule<'t, O> for P {}

/// What the grammar's actions write to. Its copies share their state.
#[derive(Clone, Default)]
struct Builder<'t> {
    statements: Rc<RefCell<PrimaryMap<StatementId, Statement<'t>>>>,
    depth: Rc<Cell<usize>>,
}

impl<'t> Builder<'t> {
    /// Stores the statement that `rule` gives.
    fn stored<R: Rule<'t, Statement<'t>>>(&self, rule: R) -> impl Rule<'t, StatementId> + use<'t, R> {
        let statements = self.statements.clone();
        rule.map(move |statement| statements.borrow_mut().push(statement))
    }

    /// `opening` and then `inside`, one level deeper. Every recursion of the grammar passes through here.
    fn nested<O, R: Rule<'t, O>>(&self, opening: Token, inside: R) -> impl Rule<'t, O> + use<'t, O, R> {
        let depth = self.depth.clone();
        just(opening).ignore_then(custom(move |input| {
            let outer = depth.replace(depth.get() + 1);
            let result = match Limit::Nesting.check(depth.get()) {
                Ok(()) => deep(|| input.parse(&inside)),
                Err(limit) => Err(Rich::custom(input.span_since(&input.cursor()), limit.to_string())),
            };
            depth.set(outer);
            result
        }))
    }

    fn expression(&self) -> impl Rule<'t, Expression<'t>> + use<'t> {
        let form = recursive(|expression| {
            let group = self.nested(Token::Open, expression.then_ignore(just(Token::Close)));
            let atom = just(Token::Name).or(just(Token::Number)).ignored().or(group);
            let operand = just(Token::Minus).repeated().then(atom).labelled("an expression");
            let operator = just(Token::Operator).or(just(Token::Minus)).labelled("an operator");
            operand.clone().then(operator.then(operand).repeated()).ignored()
        });
        form.to_slice()
    }

    fn sequence<R: Rule<'t, StatementId>>(&self, statement: R) -> impl Rule<'t, StatementId> + use<'t, R> {
        let statements = statement.separated_by(just(Token::Semicolon)).at_least(1).allow_trailing();
        self.stored(statements.collect().map(Statement::Sequence))
    }

    fn statement(&self) -> impl Rule<'t, StatementId> + use<'t> {
        let (name, expression) = (just(Token::Name).to_span(), self.expression());
        recursive(|statement| {
            let assignment = name.then_ignore(just(Token::Becomes)).then(expression.clone());
            // `else` closes the first branch, so only the second needs parentheses to hold several statements.
            let conditional = expression
                .then(self.sequence(statement.clone()).delimited_by(just(Token::Then), just(Token::Else)))
                .then(statement.clone());
            let simple = choice((
                assignment.map(|(target, value)| Statement::Assign(target, value)),
                just(Token::Goto).ignore_then(name.labelled("a label")).map(Statement::Goto),
                self.nested(Token::If, conditional).map(|((test, yes), no)| Statement::If(test, yes, no)),
            ));
            let group = self.nested(Token::Open, self.sequence(statement).then_ignore(just(Token::Close)));
            let labels = name.then_ignore(just(Token::Colon)).repeated().collect();
            let labelled = labels.then(self.stored(simple).or(group));
            self.stored(labelled.map(|(labels, inner)| Statement::Labelled(labels, inner)))
        })
    }
}

pub fn tree<'t>(tokens: &'t [Lexeme], text: &str) -> Result<Tree<'t>, Problem> {
    let (builder, end) = (Builder::default(), tokens.last().map_or(0, |(_, span)| span.end()));
    let parsed = builder.sequence(builder.statement()).or_not().parse(tokens.split_token_span(Span::new(end, end)));
    let program = parsed.into_result().map_err(|failures| explain(&failures[0], text))?;
    Ok(Tree { statements: builder.statements.take(), program })
}

fn explain(failure: &Failure, text: &str) -> Problem {
    const END: &str = "the end of the file";
    if let RichReason::Custom(_) = failure.reason() {
        return Problem::limit(*failure.span(), Limit::Nesting);
    }
    let describe = |pattern: &RichPattern<Token>| match pattern {
        // These start a statement. Inside an expression they have been given a label.
        RichPattern::Token(token) if [Token::Name, Token::Goto, Token::If, Token::Open].contains(token) => {
            Some("a statement".into())
        }
        RichPattern::Token(token) => SPELLINGS.iter().find(|one| one.1 == **token).map(|one| format!("`{}`", one.0)),
        RichPattern::Label(label) => Some(label.to_string()),
        RichPattern::EndOfInput => Some(END.into()),
        _ => None,
    };
    let expected = listed(failure.expected().filter_map(describe).unique(), "or");
    let (span, found) = match (*failure.span(), failure.found()) {
        (span, Some(_)) => (span, format!("`{}`", clipped(&text[span.range()], 30))),
        (span, None) => (Span::new(span.end(), span.end()), END.into()),
    };
    Problem::error(span, format!("expected {expected}, found {found}"))
}
