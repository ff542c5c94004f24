//! "Is this expression undefined?", with flat data, as a recursion scheme in HorSat2's input format.
//!
//! The scheme builds a tree of `and`, `or`, `one` and `zero`. The automaton accepts the trees that mean 0, and with
//! trivial acceptance it accepts an endless branch too, as the least fixpoint does.

use super::rules::{Rule, Then, rule};
use cranelift_entity::{EntityRef, EntitySet};
use std::fmt::Write;
use strictly_base::{OrderedSet, deep};
use strictly_core::ir::{Expr, ExprId, FreeVariables, FunctionId, Program, TypeId, VarId};

const AUTOMATON: &str = "%BEGINR
and -> 2.
or -> 2.
one -> 0.
zero -> 0.
%ENDR

%BEGINATA
q0 and -> (1,q0) \\/ (2,q0).
q0 or -> (1,q0) /\\ (2,q0).
q0 zero -> true.
q0 one -> false.
%ENDATA
";

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Nonterminal {
    Function(FunctionId),
    /// An expression, lifted out with its free variables as parameters, and `next` if it may fall through.
    Lifted(ExprId, bool),
    /// The body of a `Bind`, with the bound variable as one more parameter.
    Bound(ExprId, bool),
    /// The greatest function of a type.
    Top(TypeId),
}

struct Scheme<'p> {
    program: &'p Program,
    free: FreeVariables,
    nonterminals: OrderedSet<Nonterminal>,
    /// Variables bound to fields, which under flat data are ⊤.
    fields: EntitySet<VarId>,
    /// Clause bodies that several leaves share. Each is written once.
    shared: EntitySet<ExprId>,
}

/// The scheme for `root`, whose type is not a function.
pub fn export(program: &Program, root: FunctionId) -> String {
    let (mut fields, mut shared, mut seen) = (EntitySet::new(), EntitySet::new(), EntitySet::new());
    for expr in program.exprs() {
        expr.for_each_child(|child| shared.extend((!seen.insert(child)).then_some(child)));
        if let Expr::Case(..) = expr {
            expr.for_each_binder(|field| _ = fields.insert(field));
        }
    }
    let mut scheme =
        Scheme { program, free: FreeVariables::default(), nonterminals: OrderedSet::default(), fields, shared };
    let mut text = format!("%BEGING\nS -> {}.\n", scheme.name(Nonterminal::Function(root)));
    let mut done = 0;
    while let Some(&nonterminal) = scheme.nonterminals.get_index(done) {
        scheme.define(nonterminal, &mut text);
        done += 1;
    }
    text + "%ENDG\n\n" + AUTOMATON
}

/// What surrounds a term: arguments still to be applied, each after a space, and what a failed guard becomes.
#[derive(Clone, Copy, Default)]
struct Context<'a> {
    arguments: &'a [String],
    next: Option<&'a str>,
}

impl Scheme<'_> {
    fn name(&mut self, nonterminal: Nonterminal) -> String {
        format!("F{}", self.nonterminals.insert_full(nonterminal).0)
    }

    /// Each of `variables` that is a parameter, after a space.
    fn names(&self, variables: &[VarId]) -> String {
        variables
            .iter()
            .filter(|&&variable| !self.fields.contains(variable))
            .map(|variable| format!(" x{}", variable.index()))
            .collect()
    }

    fn free_names(&mut self, expr: ExprId) -> String {
        let free = self.free.of(self.program, expr);
        self.names(&free)
    }

    fn define(&mut self, nonterminal: Nonterminal, out: &mut String) {
        let program = self.program;
        let (mut head, mut body, type_, has_next) = match nonterminal {
            Nonterminal::Top(type_) => (String::new(), None, type_, false),
            Nonterminal::Function(function) => {
                let function = &program.functions[function];
                (
                    self.names(&function.captures) + &self.names(&function.parameters),
                    Some(function.body),
                    program.type_of(function.body),
                    false,
                )
            }
            Nonterminal::Lifted(expr, has_next) | Nonterminal::Bound(expr, has_next) => (
                self.free_names(expr) + if has_next { " next" } else { "" },
                Some(expr),
                program.type_of(expr),
                has_next,
            ),
        };
        match (nonterminal, body.map(|body| &program[body])) {
            (Nonterminal::Bound(..), Some(Expr::Bind(variable, _, inner))) => {
                (head, body) = (head + &self.names(&[*variable]), Some(*inner))
            }
            (_, Some(Expr::Lambda(parameters, inner))) => (head, body) = (head + &self.names(parameters), Some(*inner)),
            _ => {}
        }
        let remaining = program.types.parameters(body.map_or(type_, |body| program.type_of(body))).count();
        let arguments: Vec<String> = (0..remaining).map(|place| format!(" a{place}")).collect();
        let _ = write!(out, "{}{head}{} -> ", self.name(nonterminal), arguments.concat());
        match body {
            Some(body) => self.inline(body, Context { arguments: &arguments, next: has_next.then_some("next") }, out),
            None => out.push_str("one"),
        }
        out.push_str(".\n");
    }

    /// A call of `expr` as a nonterminal of its own.
    fn lifted(&mut self, expr: ExprId, kind: fn(ExprId, bool) -> Nonterminal, context: Context, out: &mut String) {
        let next = context.next.map(|next| format!(" ({next})")).unwrap_or_default();
        let _ = write!(out, "{}{}{next}", self.name(kind(expr, context.next.is_some())), self.free_names(expr));
    }

    fn operand(&mut self, expr: ExprId, context: Context, out: &mut String) {
        out.push_str(" (");
        self.term(expr, context, out);
        out.push(')');
    }

    fn term(&mut self, expr: ExprId, context: Context, out: &mut String) {
        let is_partial =
            self.program.types.parameters(self.program.type_of(expr)).nth(context.arguments.len()).is_some();
        let is_call = matches!(self.program[expr], Expr::Variable(_) | Expr::Function(_) | Expr::Apply(..));
        if self.shared.contains(expr) || is_partial && !is_call || matches!(self.program[expr], Expr::Lambda(..)) {
            self.lifted(expr, Nonterminal::Lifted, context, out);
            out.push_str(&context.arguments.concat());
        } else {
            deep(|| self.inline(expr, context, out));
        }
    }

    fn variable(&mut self, variable: VarId, out: &mut String) {
        let type_ = self.program.variables[variable].type_;
        out.push_str(&match () {
            () if !self.fields.contains(variable) => format!("x{}", variable.index()),
            () if self.program.types.is_function(type_) => self.name(Nonterminal::Top(type_)),
            () => "one".into(),
        });
    }

    fn inline(&mut self, expr: ExprId, context: Context, out: &mut String) {
        let program = self.program;
        match &program[expr] {
            Expr::Variable(variable) => self.variable(*variable, out),
            Expr::Function(function) => out.push_str(
                &(self.name(Nonterminal::Function(*function)) + &self.names(&program.functions[*function].captures)),
            ),
            Expr::Apply(head, operands) => {
                self.term(*head, Context::default(), out);
                operands.iter().for_each(|&operand| self.operand(operand, Context::default(), out));
            }
            Expr::Bind(_, value, _) => {
                self.lifted(expr, Nonterminal::Bound, context, out);
                self.operand(*value, Context::default(), out);
            }
            Expr::Lambda(..) => return self.term(expr, context, out),
            Expr::Let(_, body) => return self.term(*body, context, out),
            Expr::FallThrough => return out.push_str(context.next.unwrap_or("zero")),
            Expr::Try(first, second) => {
                let mut next = String::new();
                self.lifted(*second, Nonterminal::Lifted, context, &mut next);
                return self.term(
                    *first,
                    Context { next: Some(&(next + &context.arguments.concat())), ..context },
                    out,
                );
            }
            Expr::Case(subject, arms, default) => {
                out.push_str("and ");
                self.variable(*subject, out);
                out.push_str(" (");
                self.by_rule(
                    Rule { forced: &[], then: Then::Join(arms.iter().map(|arm| arm.body).chain(*default).collect()) },
                    context,
                    out,
                );
                return out.push(')');
            }
            _ => return self.by_rule(rule(program, expr), context, out),
        }
        out.push_str(&context.arguments.concat());
    }

    fn by_rule(&mut self, rule: Rule, context: Context, out: &mut String) {
        let forced = rule.forced.iter().filter(|&&operand| !matches!(self.program[operand], Expr::Literal(_)));
        let mut parts: Vec<(&str, ExprId, Context)> =
            forced.map(|&operand| ("and", operand, Context::default())).collect();
        match &rule.then {
            Then::Join(branches) if branches.is_empty() => return out.push_str("zero"),
            Then::Join(branches) => parts.extend(branches.iter().map(|&branch| ("or", branch, context))),
            Then::Top => {}
        }
        let Some((_, last, innermost)) = parts.pop() else { return out.push_str("one") };
        for &(connective, part, context) in &parts {
            out.push_str(connective);
            self.operand(part, context, out);
            out.push_str(" (");
        }
        self.term(last, innermost, out);
        out.push_str(&")".repeat(parts.len()));
    }
}
