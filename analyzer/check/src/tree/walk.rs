//! Visiting the code of a definition.

use super::{Bindings, Bodies, Clause, DefId, Expr, ExprId, Guard, Pattern, PatternId};

/// A piece of code.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Node {
    Def(DefId),
    Expr(ExprId),
    Pattern(PatternId),
}

impl Bodies {
    /// `start` and all that is written inside it, local definitions too.
    pub fn nodes(&self, start: Node) -> impl Iterator<Item = Node> {
        let mut pending = vec![start];
        std::iter::from_fn(move || pending.pop().inspect(|&next| pending.extend(self.children(next))))
    }

    /// The local definitions inside `def`, at any depth.
    pub fn local_defs(&self, def: DefId) -> impl Iterator<Item = DefId> {
        self.nodes(Node::Def(def)).skip(1).filter_map(|node| if let Node::Def(def) = node { Some(def) } else { None })
    }

    pub fn children(&self, node: Node) -> Vec<Node> {
        let exprs = |exprs: &[ExprId]| exprs.iter().copied().map(Node::Expr).collect::<Vec<_>>();
        let patterns = |patterns: &[PatternId]| patterns.iter().copied().map(Node::Pattern).collect::<Vec<_>>();
        match node {
            Node::Def(def) => in_clauses(&self.defs[def].clauses()),
            Node::Expr(expr) => match &self.exprs[expr].0 {
                Expr::Apply(head, arguments) => [exprs(&[*head]), exprs(arguments)].concat(),
                Expr::Specialised(inner, _) | Expr::Typed(inner, _) => exprs(&[*inner]),
                Expr::Lambda(clauses) => in_clauses(clauses),
                Expr::If(test, yes, no) => exprs(&[*test, *yes, *no]),
                Expr::Case(subject, clauses) => [exprs(&[*subject]), in_clauses(clauses)].concat(),
                Expr::Let(bindings, body) => in_bindings(bindings).chain([Node::Expr(*body)]).collect(),
                Expr::List(elements) => exprs(elements),
                _ => Vec::new(),
            },
            Node::Pattern(pattern) => match &self.patterns[pattern].0 {
                Pattern::Wildcard | Pattern::Unmatched(_) | Pattern::Literal(..) => Vec::new(),
                Pattern::Bind(_, inner) => patterns(inner.as_slice()),
                Pattern::Bang(inner) | Pattern::Typed(inner, _) => patterns(&[*inner]),
                Pattern::Constructor(_, fields) => patterns(fields),
                Pattern::Record(_, fields) => fields.iter().map(|&(_, field)| Node::Pattern(field)).collect(),
                Pattern::View(view, inner) => vec![Node::Expr(*view), Node::Pattern(*inner)],
                Pattern::Unknown(matcher, fields) => [exprs(&[*matcher]), patterns(fields)].concat(),
            },
        }
    }
}

fn in_bindings(bindings: &Bindings) -> impl Iterator<Item = Node> {
    bindings.defs.iter().copied().map(Node::Def).chain(bindings.forced.iter().copied().map(Node::Expr))
}

fn in_clauses(clauses: &[Clause]) -> Vec<Node> {
    let mut nodes = Vec::new();
    for clause in clauses {
        nodes.extend(clause.patterns.iter().copied().map(Node::Pattern));
        nodes.extend(clause.locals.iter().flat_map(in_bindings));
        for branch in &clause.branches {
            for guard in &branch.guards {
                match guard {
                    Guard::Test(test) => nodes.push(Node::Expr(*test)),
                    Guard::Match(pattern, subject) => nodes.extend([Node::Expr(*subject), Node::Pattern(*pattern)]),
                    Guard::Let(bindings) => nodes.extend(in_bindings(bindings)),
                }
            }
            nodes.push(Node::Expr(branch.result));
        }
    }
    nodes
}
