//! Following one parameter through a function: what reads it, and what may force it on the way to the next round.

use super::reading::{Call, library_name, value};
use derive_more::{BitOr, BitOrAssign};
use hashbrown::HashMap;
use strictly_base::deep;
use strictly_check::Inspection;
use strictly_check::tree::*;

/// A set of the parts of the parameter: its outermost constructor, and each of its fields.
#[derive(Clone, Copy, Default, PartialEq, Eq, BitOr, BitOrAssign)]
pub struct Parts(u64);

impl Parts {
    pub const NONE: Parts = Parts(0);
    const SHELL: Parts = Parts(1);
    const ALL: Parts = Parts(u64::MAX);

    /// The fields of a very wide record share the last bit.
    pub fn field(place: usize) -> Parts {
        Parts(2 << place.min(62))
    }

    pub fn meets(self, other: Parts) -> bool {
        self.0 & other.0 != 0
    }
}

/// Where the next round starts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    /// At each use of this function.
    Call(DefId),
    /// At each result.
    Result,
    /// At each value that an action returns.
    Returned,
}

/// The expressions that meet a goal, and what may be forced on the way to any of them.
#[derive(Default)]
pub struct Reached {
    pub exprs: Vec<ExprId>,
    pub forced: Parts,
    /// The local definitions that have been searched, each with what was forced on the way there.
    entered: HashMap<DefId, Parts>,
}

pub struct Flow<'a> {
    pub tree: &'a Inspection<'a>,
    pub clauses: &'a [Clause],
    pub place: usize,
    /// Only definitions deeper than this can read the parameter.
    depth: u32,
    names: HashMap<LocalId, Parts>,
    exprs: HashMap<ExprId, Parts>,
    defs: HashMap<DefId, Parts>,
}

impl<'a> Flow<'a> {
    /// None unless every clause has the parameter.
    pub fn new(tree: &'a Inspection, clauses: &'a [Clause], place: usize, depth: u32) -> Option<Flow<'a>> {
        let (names, exprs, defs) = Default::default();
        let mut flow = Flow { tree, clauses, place, depth, names, exprs, defs };
        for clause in clauses {
            flow.bind(*clause.patterns.get(place)?, Parts::ALL);
        }
        Some(flow)
    }

    /// Names the parts that `pattern` takes from `subject`, and gives those that matching may force.
    fn bind(&mut self, pattern: PatternId, subject: Parts) -> Parts {
        let (tree, shell) = (self.tree, if subject == Parts::ALL { Parts::SHELL } else { subject });
        deep(|| match &tree.bodies.patterns[pattern].0 {
            Pattern::Wildcard | Pattern::Unmatched(_) => Parts::NONE,
            &Pattern::Bind(local, inner) => {
                self.names.insert(local, subject);
                inner.map_or(Parts::NONE, |inner| self.bind(inner, subject))
            }
            &Pattern::Typed(inner, _) => self.bind(inner, subject),
            &Pattern::Bang(inner) => shell | self.bind(inner, subject),
            other => match other.constructed() {
                Some((_, fields)) if subject == Parts::ALL => {
                    fields.into_iter().fold(shell, |all, (place, field)| all | self.bind(field, Parts::field(place)))
                }
                _ => subject,
            },
        })
    }

    pub fn is_whole(&self, expr: ExprId) -> bool {
        matches!(self.tree.bodies.exprs[value(self.tree, expr)].0, Expr::Local(one) if self.names.get(&one) == Some(&Parts::ALL))
    }

    /// The parts that `expr` holds on to, and so may force.
    pub fn reads(&mut self, expr: ExprId) -> Parts {
        if let Some(&known) = self.exprs.get(&expr) {
            return known;
        }
        let tree = self.tree;
        let parts = deep(|| match &tree.bodies.exprs[expr].0 {
            Expr::Local(local) => self.names.get(local).copied().unwrap_or_default(),
            &Expr::Def(def) => self.reads_in(Node::Def(def)),
            Expr::Apply(head, arguments)
                if self.is_whole(arguments[0])
                    && let Some(place) = selected(tree, *head) =>
            {
                arguments[1..].iter().fold(Parts::SHELL | Parts::field(place), |all, &one| all | self.reads(one))
            }
            Expr::Case(subject, clauses) if self.is_whole(*subject) => {
                let matched = clauses.iter().fold(Parts::NONE, |all, one| all | self.bind(one.patterns[0], Parts::ALL));
                let alternatives = tree.bodies.children(Node::Expr(expr)).into_iter().skip(1);
                alternatives.fold(matched, |all, one| all | self.reads_in(one))
            }
            _ => self.reads_below(Node::Expr(expr)),
        });
        *self.exprs.entry(expr).or_insert(parts)
    }

    fn reads_in(&mut self, node: Node) -> Parts {
        match node {
            Node::Expr(expr) => self.reads(expr),
            Node::Pattern(_) => deep(|| self.reads_below(node)),
            Node::Def(def) if self.tree.defs[def].depth <= self.depth => Parts::NONE,
            Node::Def(def) => self.defs.get(&def).copied().unwrap_or_else(|| {
                self.defs.insert(def, Parts::NONE);
                let parts = self.reads_below(node);
                self.defs.insert(def, parts);
                parts
            }),
        }
    }

    fn reads_below(&mut self, node: Node) -> Parts {
        self.tree.bodies.children(node).into_iter().fold(Parts::NONE, |all, child| all | self.reads_in(child))
    }

    /// Searches the whole function.
    pub fn reach(&mut self, goal: Goal) -> Reached {
        let mut search = Search { goal, reached: Reached::default(), flow: self };
        search.clauses(search.flow.clauses, Some(search.flow.place), Parts::NONE);
        search.reached
    }

    /// The results of some of its expressions.
    pub fn results(&mut self, exprs: &[ExprId]) -> Reached {
        let mut search = Search { goal: Goal::Result, reached: Reached::default(), flow: self };
        exprs.iter().for_each(|&expr| search.expr(expr, Parts::NONE));
        search.reached
    }
}

/// The field that `function` selects.
fn selected(tree: &Inspection, function: ExprId) -> Option<usize> {
    let Expr::Def(def) = tree.bodies.exprs[function].0 else { return None };
    match tree.defs[def].role {
        Role::Selector(data) => {
            let &[only] = &tree.data(data).constructors[..] else { return None };
            tree.constructors[only].fields.iter().position(|field| field.selector == Some(def))
        }
        _ => ["fst", "snd"].into_iter().position(|name| library_name(tree, function) == Some(name)),
    }
}

/// Each method takes what may have been forced on the way to its code.
struct Search<'f, 'a> {
    flow: &'f mut Flow<'a>,
    goal: Goal,
    reached: Reached,
}

impl Search<'_, '_> {
    /// `column` is the pattern that meets the parameter. What a failed clause or guard forced stays forced.
    fn clauses(&mut self, clauses: &[Clause], column: Option<usize>, mut forced: Parts) {
        for clause in clauses {
            forced |= column.map_or(Parts::NONE, |place| self.flow.bind(clause.patterns[place], Parts::ALL));
            clause.patterns.iter().for_each(|&pattern| forced |= self.flow.reads_in(Node::Pattern(pattern)));
            clause.locals.iter().for_each(|bindings| forced |= self.banged(bindings));
            for branch in &clause.branches {
                for guard in &branch.guards {
                    forced |= match guard {
                        Guard::Test(test) | Guard::Match(_, test) => self.tested(*test, forced),
                        Guard::Let(bindings) => self.banged(bindings),
                    };
                }
                self.expr(branch.result, forced);
            }
        }
    }

    /// What a test or a subject may force. The next round may start inside it, too.
    fn tested(&mut self, expr: ExprId, forced: Parts) -> Parts {
        if let Goal::Call(_) = self.goal {
            self.expr(expr, forced);
        }
        self.flow.reads(expr)
    }

    fn banged(&mut self, bindings: &Bindings) -> Parts {
        bindings.forced.iter().fold(Parts::NONE, |all, &one| all | self.flow.reads(one))
    }

    fn expr(&mut self, expr: ExprId, forced: Parts) {
        let tree = self.flow.tree;
        deep(|| match &tree.bodies.exprs[expr].0 {
            &Expr::Typed(inner, _) => self.expr(inner, forced),
            &Expr::If(test, yes, no) => {
                let forced = forced | self.tested(test, forced);
                [yes, no].into_iter().for_each(|branch| self.expr(branch, forced));
            }
            Expr::Case(subject, clauses) if self.flow.is_whole(*subject) => self.clauses(clauses, Some(0), forced),
            Expr::Case(subject, clauses) => {
                let after = forced | self.tested(*subject, forced);
                self.clauses(clauses, None, after);
            }
            Expr::Let(bindings, body) => {
                let forced = forced | self.banged(bindings);
                self.expr(*body, forced);
            }
            Expr::List(elements) if matches!(self.goal, Goal::Call(_)) => self.side_by_side(elements, forced),
            Expr::Lambda(clauses) if self.goal != Goal::Result => self.clauses(clauses, None, forced),
            _ => self.call(expr, forced),
        })
    }

    fn call(&mut self, expr: ExprId, forced: Parts) {
        let (tree, call) = (self.flow.tree, Call::of(self.flow.tree, expr));
        let local = call.def(tree).filter(|&def| tree.defs[def].depth > self.flow.depth);
        match (self.goal, library_name(tree, call.head), &call.arguments[..]) {
            (Goal::Call(def), _, arguments) if call.def(tree) == Some(def) => {
                self.found(expr, forced);
                self.side_by_side(arguments, forced);
            }
            (Goal::Call(_), _, []) if let Some(def) = local => self.enter(def, forced),
            (Goal::Call(_), _, []) => {}
            (Goal::Call(_), _, arguments) => self.side_by_side(&[&[call.head], arguments].concat(), forced),
            (Goal::Result, _, []) if let Some(def) = local => self.enter(def, forced),
            (Goal::Result, ..) => self.found(expr, forced),
            (Goal::Returned, Some("return" | "pure"), &[value]) => self.found(value, forced),
            (_, Some(">>" | ">>=" | "seq"), &[first, rest]) => {
                let forced = forced | self.flow.reads(first);
                self.expr(rest, forced);
            }
            _ => self.reached.forced |= forced | self.flow.reads(expr),
        }
    }

    fn found(&mut self, expr: ExprId, forced: Parts) {
        self.reached.exprs.push(expr);
        self.reached.forced |= forced;
    }

    /// Once, and again for each part that is newly forced.
    fn enter(&mut self, def: DefId, forced: Parts) {
        let before = self.reached.entered.get(&def).copied();
        let forced = forced | before.unwrap_or_default();
        if before != Some(forced) {
            self.reached.entered.insert(def, forced);
            self.clauses(&self.flow.tree.bodies.defs[def].clauses(), None, forced);
        }
    }

    /// Any of the operands of a call may be evaluated before any other.
    fn side_by_side(&mut self, operands: &[ExprId], forced: Parts) {
        let (mut once, mut twice) = (0, 0);
        for &operand in operands {
            let Parts(own) = self.flow.reads(operand);
            (once, twice) = (once | own, twice | once & own);
        }
        for &operand in operands {
            let others = Parts(twice | once & !self.flow.reads(operand).0);
            self.expr(operand, forced | others);
        }
    }
}
