//! Building syntax trees without a text.

use crate::tree::Constructor;
use std::cell::RefCell;
use std::fmt::Display;
use strictly_base::{Literals, Span, Symbol};
use strictly_syntax::ast::{Decl, Equation, Expr, ExprId, Item, Literal, Tree};

/// Patterns are expressions here too. A node may be used any number of times.
pub struct Writer<'a> {
    tree: RefCell<Tree>,
    literals: RefCell<&'a mut Literals>,
}

/// What the constructor at this place is called, since its own name need not be in scope.
pub fn alias(index: usize) -> String {
    format!("C{index}")
}

impl<'a> Writer<'a> {
    pub fn new(literals: &'a mut Literals) -> Writer<'a> {
        Writer { tree: RefCell::default(), literals: literals.into() }
    }

    pub fn finish(self) -> Tree {
        self.tree.into_inner()
    }

    pub fn add(&self, expr: Expr) -> ExprId {
        self.tree.borrow_mut().exprs.push((expr, Span::default()))
    }

    pub fn name(&self, name: &str) -> ExprId {
        self.add(Expr::Name(Symbol::new(name).into()))
    }

    /// `a0`, `a1` and so on.
    pub fn numbered(&self, letter: impl Display, count: usize) -> Vec<ExprId> {
        (0..count).map(|place| self.name(&format!("{letter}{place}"))).collect()
    }

    pub fn number(&self, value: u8) -> ExprId {
        self.add(Expr::Literal(Literal::Integer(self.literals.borrow_mut().intern_integer(value))))
    }

    pub fn text(&self, text: &str) -> ExprId {
        self.add(Expr::Literal(Literal::Text(self.literals.borrow_mut().intern_text(text.chars()))))
    }

    pub fn apply(&self, head: ExprId, arguments: &[ExprId]) -> ExprId {
        if arguments.is_empty() { head } else { self.add(Expr::Apply(head, arguments.into())) }
    }

    pub fn call(&self, name: &str, arguments: &[ExprId]) -> ExprId {
        self.apply(self.name(name), arguments)
    }

    /// The operands grouped to the right, or `empty`.
    pub fn chain(&self, operator: &str, operands: &[ExprId], empty: &str) -> ExprId {
        let chain = operands.iter().copied().rev().reduce(|rest, one| self.call(operator, &[one, rest]));
        chain.unwrap_or_else(|| self.name(empty))
    }

    pub fn construct(&self, constructor: &Constructor, fields: &[ExprId]) -> ExprId {
        self.call(&alias(constructor.index), fields)
    }

    /// The constructor with a variable for each field, and those.
    pub fn spread(&self, constructor: &Constructor, letter: char) -> (ExprId, Vec<ExprId>) {
        let fields = self.numbered(letter, constructor.fields.len());
        (self.construct(constructor, &fields), fields)
    }

    pub fn tuple(&self, parts: &[ExprId]) -> ExprId {
        self.add(Expr::Tuple(parts.iter().copied().map(Some).collect()))
    }

    pub fn lambda(&self, parameters: &[ExprId], body: ExprId) -> ExprId {
        self.add(Expr::Lambda(parameters.into(), body))
    }

    pub fn choose(&self, test: ExprId, yes: ExprId, no: ExprId) -> ExprId {
        self.add(Expr::If(test, yes, no))
    }

    pub fn case(&self, subject: ExprId, alternatives: &[(&str, ExprId)]) -> ExprId {
        let alternatives = alternatives.iter().map(|&(constructor, result)| plain(self.name(constructor), result));
        self.add(Expr::Case(subject.into(), alternatives.collect()))
    }

    /// Each generator is a pattern and its list. A written comprehension becomes local functions that all call each
    /// other and capture every variable, which is dear for a wide record.
    pub fn comprehension(
        &self,
        element: ExprId,
        generators: impl DoubleEndedIterator<Item = (ExprId, ExprId)>,
    ) -> ExprId {
        let (item, none) = (self.name("item"), self.add(Expr::List(Default::default())));
        generators.rfold(self.call(":", &[element, none]), |rest, (pattern, list)| {
            let matched = self.add(Expr::Case(item.into(), [plain(pattern, rest), plain(item, none)].into()));
            self.call("concatMap", &[self.lambda(&[item], matched), list])
        })
    }

    pub fn equation(&self, method: &str, parameters: &[ExprId], result: ExprId) -> Item {
        Item::Decl(Decl::Equation(plain(self.call(method, parameters), result)))
    }

    /// Each method as another name for a function.
    pub fn synonyms(&self, pairs: &[(&str, &str)]) -> Vec<Item> {
        pairs.iter().map(|&(method, function)| self.equation(method, &[], self.name(function))).collect()
    }
}

fn plain(left: ExprId, result: ExprId) -> Equation {
    Equation { span: Span::default(), left, branches: Box::new([(Vec::new(), result)]), locals: Box::default() }
}
