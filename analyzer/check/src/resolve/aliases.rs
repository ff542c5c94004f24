//! The names and signs of textbooks that stand for those of the base module, and hints at what else was meant.

use super::resolver::Resolver;
use crate::tree::{Entity, Expr, ExprId};
use itertools::Itertools;

use strictly_base::characters::{form_meant, is_capital, is_operator_name};
use strictly_base::{Limit, Problem, Span};
use strictly_syntax::ast::{self, Name, Space, Type, TypeId};

/// The signs that are read as operands.
const OPERANDS: [(&str, &str); 3] = [("⊥", "undefined"), ("⊤", "primTop"), ("¬", "not")];
const OPERATORS: [(&str, &str); 16] = [
    ("≤", "<="),
    ("≥", ">="),
    ("≠", "/="),
    ("≡", "=="),
    ("∧", "&&"),
    ("∨", "||"),
    ("−", "-"),
    ("×", "*"),
    ("·", "*"),
    ("⋅", "*"),
    ("÷", "div"),
    ("∘", "."),
    ("∈", "elem"),
    ("∉", "notElem"),
    ("⊓", "primChoice"),
    ("?", "primChoice"),
];
const WORDS: [(&str, &str); 5] =
    [("true", "True"), ("false", "False"), ("tt", "True"), ("ff", "False"), ("cond", "cond")];
const TYPES: [(&str, &str); 4] = [("Nat", "Base"), ("ℕ", "Base"), ("ℤ", "Base"), ("𝔹", "Bool")];

impl Resolver<'_, '_> {
    /// What a name that nothing defines stands for, in the notation of textbooks.
    pub fn alias(&self, space: Space, name: Name) -> Option<Entity> {
        let (text, is_open) = (name.base.text(), self.unit.scope.open.contains(&None));
        let among = |table: &[(&str, &'static str)]| table.iter().find(|pair| pair.0 == text).map(|pair| pair.1);
        let plain = match (name.module.map(|module| module.text()), space) {
            _ if !self.source.remarks.is_textbook => None,
            (Some(module), _) => (module == strictly_syntax::BASE).then_some(text),
            // No module can export an operand that is a sign, but the program may have meant an unknown operator.
            (None, Space::Values) if is_open => among(&OPERANDS).filter(|_| !self.unit.is_tolerant),
            (None, _) if is_open => None,
            (None, Space::Values) => among(&OPERANDS).or(among(&OPERATORS)).or(among(&WORDS)),
            (None, _) => among(&TYPES),
        }?;
        self.tree.in_base(space, plain)
    }

    /// Whether the lexer took this sign for an operand, which it is not if an unknown import supplies it.
    pub fn is_operand_sign(&self, name: Name) -> bool {
        let text = name.base.text();
        self.source.remarks.is_textbook && (text == "∞" || OPERANDS.iter().any(|pair| pair.0 == text))
    }

    /// Whether operands with these operators between them are the type of a tuple, as `Int × Bool` is.
    pub fn is_product(&self, parts: &[TypeId]) -> bool {
        let is_times = |&part: &TypeId| match self.source.types[part].0 {
            Type::Constructor(name) => name.base.text() == "×" && self.global(Space::Types, name).is_err(),
            _ => false,
        };
        self.source.remarks.is_textbook && parts.iter().skip(1).step_by(2).all(is_times)
    }

    /// McCarthy's `(c → a, b)` or `(c → a, d → b, e)`, which parses as a tuple with view patterns in it.
    pub fn conditional(&mut self, parts: &[Option<ast::ExprId>], span: Span) -> Option<ExprId> {
        let (&last, arms) = parts.split_last().filter(|_| parts.len() > 1 && self.source.remarks.is_textbook)?;
        let arm = |&part: &Option<ast::ExprId>| match self.source.exprs[part?].0 {
            ast::Expr::View(test, value) => Some((test, value)),
            _ => None,
        };
        let arms: Vec<_> = arms.iter().map(arm).collect::<Option<_>>()?;
        Limit::Nesting.check(arms.len()).ok()?;
        let otherwise = self.expression(last?);
        Some(arms.into_iter().rev().fold(otherwise, |no, (test, yes)| {
            let choice = Expr::If(self.expression(test), self.expression(yes), no);
            self.expr(choice, span)
        }))
    }

    /// `unknown` with the form to write, where the name looks like a slip of notation.
    pub fn notation_hint(&self, unknown: &Problem, space: Space, name: Name) -> Option<Problem> {
        let text = name.base.text();
        let is_run = |bound: &&str| {
            (2..=4).contains(&bound.chars().count()) && text.chars().count() == 1 && bound.contains(text)
        };
        let help = match OPERANDS.iter().chain(&OPERATORS).find(|pair| pair.0 == text) {
            _ if let Some(form) = form_meant(text).filter(|_| self.source.remarks.is_textbook) => form.into(),
            _ if space != Space::Values && text.len() == 1 && !is_operator_name(text) => {
                format!("a type variable is a small letter: write `{}`", text.to_lowercase())
            }
            _ if space != Space::Values => return None,
            Some((_, plain)) if !plain.starts_with("prim") => format!("here, write `{plain}`"),
            _ if is_operator_name(text) && !text.is_ascii() => {
                let known = OPERANDS.iter().chain(&OPERATORS).map(|pair| pair.0).join(" ");
                format!("define it, as in `a {text} b = …`; in a .lam file these need no definition: {known}")
            }
            _ if !self.source.remarks.is_textbook => return None,
            _ if text.len() == 1 && text.starts_with(is_capital) => format!("define it, as in `{text} := λx. …`"),
            _ => {
                let run = self.locals.names().map(|bound| bound.text()).filter(is_run).last()?;
                format!("`{run}` is one name; to bind its letters, write `λ{}.`", run.chars().join(" "))
            }
        };
        Some(unknown.clone().help(help))
    }
}
