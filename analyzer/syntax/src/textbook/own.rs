//! What a text defines for itself, which wins over the notation of textbooks.

use super::Taken;
use crate::lexer::{Lexer, Reading};
use crate::token::{Mark, Token};
use hashbrown::{HashMap, HashSet};
use strictly_base::characters::is_capital;
use strictly_base::{Literals, Span, Symbol};

#[derive(Default)]
pub struct Own {
    /// The variables and infix operators on the left of a definition or after a lambda, in any scope.
    pub names: HashSet<Symbol>,
    /// All that declarations of data types mention.
    pub constructors: HashSet<Symbol>,
    /// All that declarations of types and classes mention.
    pub types: HashSet<Symbol>,
    /// The functions that are defined as `f(x, y) ≡ e`.
    pub equations: HashSet<Symbol>,
    /// The offsets of the definitions `f(x, y) = e` that may have been meant so.
    pub tupled: HashSet<usize>,
    pub has_imports: bool,
    /// Its equations are over the lattice 0 < 1.
    pub is_abstract: bool,
    /// Some `letrec` starts a definition that an `in` ends, which no function of that name could.
    pub has_letrec: bool,
    /// In a question whose types must decide: how to take the point at each offset. Any other is open.
    pub points: Option<HashMap<usize, Taken>>,
}

impl Own {
    /// Looks through the tokens of `text`, which need not parse.
    pub fn of(text: &str, reading: Reading, literals: &mut Literals) -> Own {
        use Mark::*;
        let (letrec, assign) = (Token::Lower(Symbol::new("letrec").into()), Symbol::new(":=").into());
        let (mut own, mut lexer) = (Own::default(), Lexer::new(text, reading, None, literals));
        // `lets` has each `let` that awaits its `in`, and whether it is a `letrec`.
        let (mut head, mut lets, mut in_data, mut margin) = (None::<Vec<Token>>, Vec::new(), false, None);
        let (mut lexemes, mut in_type) = (Vec::new(), false);
        while let Some(lexeme) = lexer.next() {
            let token = lexeme.token;
            lexemes.push(lexeme);
            lexer.problems.clear();
            if lexeme.starts_line && lexeme.column <= *margin.get_or_insert(lexeme.column) && token != Token::Mark(In) {
                (in_data, in_type) = (false, false);
                lets.clear();
            }
            match token {
                Token::Mark(Data | Newtype | Type | Class) => in_type = true,
                Token::Upper(name) if in_type => _ = own.types.insert(name.base),
                _ => {}
            }
            if lexeme.starts_line || token == letrec && head.is_none() {
                head = Some(Vec::new());
            }
            match token {
                Token::Mark(Data | Newtype) => (in_data, head) = (true, None),
                Token::Upper(name) | Token::Operator(name) if in_data => _ = own.constructors.insert(name.base),
                Token::Mark(Import) => own.has_imports = true,
                Token::Mark(Let | Where | Semicolon | Lambda) => {
                    lets.extend((token == Token::Mark(Let)).then_some(false));
                    head = Some(vec![token]).filter(|_| !in_data);
                }
                Token::Mark(In) => (own.has_letrec, head) = (lets.pop() == Some(true) || own.has_letrec, None),
                Token::Mark(If | Then | Else | Case) => head = None,
                Token::Mark(Arrow) if head.as_ref().is_some_and(|head| head.first() != Some(&Token::Mark(Lambda))) => {
                    head = None
                }
                // An `=` after `f(x) ≡` is a test.
                Token::Operator(name) if name.base.text() == "≡" && head.as_deref().is_some_and(is_call) => {
                    head = None
                }
                // A test, a comprehension or the alternatives of a point end no left side.
                Token::Mark(Equals | Bar) if head.as_deref().is_some_and(is_in_brackets) => head = None,
                Token::Mark(Bar) if is_alternative(text, lexeme.span) => {}
                _ if matches!(token, Token::Mark(Equals | Bar | BinderDot | BinderColon | Arrow))
                    || token == Token::Operator(assign) =>
                {
                    let head = head.take().unwrap_or_default();
                    lets.extend((head.first() == Some(&letrec)).then_some(true));
                    own.add(&head);
                }
                _ => head.iter_mut().for_each(|head| head.push(token)),
            }
        }
        own.find_heads(&lexemes);
        Own { is_abstract: reading.language.is_abstract, ..own }
    }

    fn add(&mut self, head: &[Token]) {
        let start = head
            .iter()
            .take_while(|token| matches!(token, Token::Mark(Mark::Let | Mark::Where | Mark::Semicolon)))
            .count();
        for (place, token) in head.iter().enumerate() {
            match token {
                Token::Lower(name) => _ = self.names.insert(name.base),
                // One that comes first, as in `⊥ = …`, is defined as a plain name.
                Token::Operator(name) if place > start => _ = self.names.insert(name.base),
                _ => {}
            }
        }
    }

    pub fn defines(&self, word: &str) -> bool {
        let name = Symbol::new(word);
        self.names.contains(&name) || self.constructors.contains(&name)
    }
}

fn is_call(head: &[Token]) -> bool {
    let head = head.strip_prefix(&[Token::Mark(Mark::Semicolon)]).unwrap_or(head);
    matches!(head, [Token::Lower(_), Token::Mark(Mark::OpenParen), .., Token::Mark(Mark::CloseParen)])
}

fn is_in_brackets(head: &[Token]) -> bool {
    let count = |marks: [Mark; 2]| head.iter().filter(|token| marks.map(Token::Mark).contains(token)).count();
    count([Mark::OpenParen, Mark::OpenBracket]) > count([Mark::CloseParen, Mark::CloseBracket])
}

/// Whether this bar is as in `Nothing|Just(0)`.
fn is_alternative(text: &str, bar: Span) -> bool {
    let after = &text[bar.end()..];
    !text[..bar.start()].ends_with(char::is_whitespace)
        && (after.starts_with(is_capital) || after.starts_with("(:") || after.starts_with("[]"))
}
