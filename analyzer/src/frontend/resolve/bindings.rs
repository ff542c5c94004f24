//! Groups of declarations: the top level, `let` and `where`.

use super::patterns::Form;
use super::resolver::Resolver;
use super::scope::{Mark, Value};
use super::tree::{Bindings, Body, Clause, Def, DefId, Origin};
use super::{Flaw, Primitive};
use crate::frontend::syntax::ast::{self, Decl, Equation, Fixity, Ident, Name, Piece};
use crate::ir::Symbol;
use crate::support::{counted, deep};
use crate::text::{Problem, Span};
use hashbrown::{HashMap, HashSet};

/// A group whose names are in scope and whose bodies are still to be resolved.
pub struct Group<'a> {
    members: Vec<Member<'a>>,
    signatures: Vec<(DefId, ast::TypeId)>,
}

enum Member<'a> {
    Function(DefId, Vec<(Vec<Form<'a>>, &'a Equation)>),
    /// A pattern binding: a hidden definition for the right side, and one for each variable.
    Pattern {
        whole: DefId,
        variables: Vec<DefId>,
        equation: &'a Equation,
    },
    Primitive(DefId),
}

impl<'a> Resolver<'a> {
    /// Resolves local declarations and leaves their names in scope.
    pub fn local_bindings(&mut self, decls: &'a [Decl]) -> Bindings {
        let group = self.declare_group(&decls.iter().collect::<Vec<_>>(), &self.scope.mark(), &HashSet::new());
        deep(|| self.define_group(group))
    }

    pub fn hidden_def(&mut self, span: Span) -> DefId {
        let name = self.tree.lexicon.intern("_");
        self.new_def((name, span), true)
    }

    pub fn named_def(&mut self, name: Ident) -> DefId {
        let def = self.new_def(name, false);
        self.scope.bind(name.0, Value::Def(def));
        def
    }

    fn new_def(&mut self, (name, span): Ident, is_hidden: bool) -> DefId {
        let (depth, body) = (self.inside.len() as u32 - 1, Body::Clauses(Box::default()));
        self.tree.defs.push(Def {
            name,
            span,
            origin: self.origin,
            depth,
            is_hidden,
            signature: None,
            body,
            uses: Vec::new(),
            flaw: None,
        })
    }

    pub fn define(&mut self, def: DefId, clauses: impl FnOnce(&mut Self) -> Box<[Clause]>) {
        self.tree.defs[def].body = Body::Clauses(self.within(def, clauses));
    }

    /// Does `work` as part of `def`. A flaw anywhere in a top-level definition is that definition's.
    fn within<R>(&mut self, def: DefId, work: impl FnOnce(&mut Self) -> R) -> R {
        let depth = self.tree.defs[def].depth as usize;
        if depth == 0 {
            (self.flaw, self.binds_unknown) = (self.tree.defs[def].flaw, false);
            self.flexible.clear();
        }
        self.inside[depth] = Some(def);
        let result = work(self);
        self.inside[depth] = None;
        if depth == 0 {
            self.tree.defs[def].flaw = self.flaw.take();
        }
        result
    }

    /// Brings a group's names into scope. Names bound since `own` belong to it too; `broken` ones had syntax errors.
    pub fn declare_group(&mut self, decls: &[&'a Decl], own: &Mark, broken: &HashSet<Symbol>) -> Group<'a> {
        self.inside.push(None);
        let mut defined: HashMap<Symbol, DefId> = HashMap::new();
        let mut declare = |this: &mut Self, (name, span): Ident| {
            let def = this.named_def((name, span));
            if broken.contains(&name) {
                this.tree.defs[def].flaw = Some(Flaw::Broken);
            } else if defined.contains_key(&name) {
                let problem = Problem::error(span, format!("{} is defined twice", this.quoted(name)));
                this.report(problem.help("the equations of one function must stand together"));
            }
            defined.insert(name, def);
            def
        };
        let mut members = Vec::new();
        for decl in decls {
            match decl {
                Decl::Equation(equation) => match (self.function_head(equation.left), members.last_mut()) {
                    (Some((name, parameters)), Some(Member::Function(def, clauses)))
                        if self.tree.defs[*def].name == name.0 && !parameters.is_empty() =>
                    {
                        clauses.push((parameters, equation));
                    }
                    (Some((name, parameters)), _) => {
                        members.push(Member::Function(declare(self, name), vec![(parameters, equation)]))
                    }
                    (None, _) => {
                        let variables =
                            self.pattern_variables(equation.left).into_iter().map(|name| declare(self, name)).collect();
                        members.push(Member::Pattern {
                            whole: self.hidden_def(self.source.exprs[equation.left].1),
                            variables,
                            equation,
                        });
                    }
                },
                Decl::Signature(names, _) if self.origin == Origin::Prelude && self.inside.len() == 1 => {
                    for &name in names {
                        if let Some(primitive) = Primitive::named(self.text(name.0)) {
                            let def = declare(self, name);
                            self.tree.defs[def].body = Body::Primitive(primitive);
                            members.push(Member::Primitive(def));
                        }
                    }
                }
                Decl::Signature(..) | Decl::Fixity(..) => {}
            }
        }
        self.fixities(decls, own);
        Group { members, signatures: self.signatures(decls, &defined, broken) }
    }

    fn fixities(&mut self, decls: &[&Decl], own: &Mark) {
        let mut bound: Option<HashSet<Symbol>> = None;
        for decl in decls {
            let Decl::Fixity(associativity, written, names) = decl else { continue };
            let fixity = Fixity { associativity: *associativity, precedence: self.precedence(*written) };
            for &(name, span) in names {
                if bound.get_or_insert_with(|| self.scope.since(own).collect()).contains(&name) {
                    self.scope.set_fixity(name, fixity);
                } else {
                    self.error(span, format!("{} has a fixity but no definition beside it", self.quoted(name)));
                }
            }
        }
    }

    fn signatures(
        &mut self,
        decls: &[&Decl],
        defined: &HashMap<Symbol, DefId>,
        broken: &HashSet<Symbol>,
    ) -> Vec<(DefId, ast::TypeId)> {
        let (mut signatures, mut signed) = (Vec::new(), HashSet::new());
        for decl in decls {
            let Decl::Signature(names, type_) = decl else { continue };
            for &(name, span) in names.iter().filter(|(name, _)| !broken.contains(name)) {
                match defined.get(&name) {
                    Some(&def) if signed.insert(def) => signatures.push((def, *type_)),
                    Some(_) => self.error(span, format!("{} has two signatures", self.quoted(name))),
                    None => {
                        let problem =
                            Problem::error(span, format!("{} has a signature but no definition", self.quoted(name)));
                        self.report(self.suggest(problem, name, defined.keys().copied()));
                    }
                }
            }
        }
        signatures
    }

    /// The name and parameters, if `left` defines a function or a plain variable.
    fn function_head(&self, left: ast::ExprId) -> Option<(Ident, Vec<Form<'a>>)> {
        let is_variable = |name: Name| name.module.is_none() && !self.is_constructor(name);
        let &(ref expr, span) = &self.source.exprs[left];
        match expr {
            ast::Expr::Name(name) if is_variable(*name) => Some(((name.base, span), Vec::new())),
            ast::Expr::Apply(head, arguments) => {
                let head = if let ast::Expr::Paren(inner) = self.source.exprs[*head].0 { inner } else { *head };
                let (name, mut parameters) = deep(|| self.function_head(head))?;
                parameters.extend(arguments.iter().map(|&argument| Form::Whole(argument)));
                Some((name, parameters))
            }
            ast::Expr::Infix(pieces) => (1..pieces.len() - 1).find_map(|place| {
                let name = match (pieces[place - 1], pieces[place]) {
                    (_, Piece::Operator(name, span)) if is_variable(name) => (name.base, span),
                    (Piece::Operand(_), Piece::Minus(span)) => (self.tree.lexicon.find("-")?, span),
                    _ => return None,
                };
                Some((name, vec![Form::Side(&pieces[..place], span), Form::Side(&pieces[place + 1..], span)]))
            }),
            _ => None,
        }
    }

    pub fn define_group(&mut self, group: Group<'a>) -> Bindings {
        for (def, written) in group.signatures {
            self.tree.defs[def].signature = self.within(def, |this| {
                let signature = this.signature(written);
                // A flawed signature holds stand-ins, which would make type errors elsewhere.
                this.flaw.is_none().then(|| Box::new(signature))
            });
        }
        let mut bindings = Bindings::default();
        for member in group.members {
            match member {
                Member::Primitive(def) => bindings.defs.push(def),
                Member::Function(def, equations) => {
                    self.define(def, |this| this.equations(def, &equations));
                    bindings.defs.push(def);
                }
                Member::Pattern { whole, variables, equation } => {
                    self.pattern_binding(whole, &variables, equation, &mut bindings)
                }
            }
        }
        bindings
    }

    fn equations(&mut self, def: DefId, equations: &[(Vec<Form<'a>>, &'a Equation)]) -> Box<[Clause]> {
        let wanted = equations[0].0.len();
        if let Some((other, equation)) = equations.iter().find(|(parameters, _)| parameters.len() != wanted) {
            let name = self.quoted(self.tree.defs[def].name);
            let message = format!(
                "this equation of {name} has {}, but the first has {wanted}",
                counted(other.len(), "parameter")
            );
            self.error(self.source.exprs[equation.left].1, message);
        }
        equations.iter().map(|(parameters, equation)| self.clause(parameters, equation)).collect()
    }

    fn pattern_binding(&mut self, whole: DefId, variables: &[DefId], equation: &'a Equation, bindings: &mut Bindings) {
        let span = self.tree.defs[whole].span;
        if variables.is_empty() {
            // No selector will read the pattern, so read it here for its errors.
            self.within(whole, |this| this.scoped(|this| this.patterns(&[Form::Whole(equation.left)])));
        }
        self.define(whole, |this| Box::new([this.clause(&[], equation)]));
        bindings.defs.push(whole);
        for &variable in variables {
            let name = (self.tree.defs[variable].name, self.tree.defs[variable].span);
            // So that a skipped variable names the real cause and not the hidden definition.
            self.tree.defs[variable].flaw = self.tree.defs[variable].flaw.or(self.tree.defs[whole].flaw);
            self.define(variable, |this| {
                let subject = this.mention(whole, span);
                this.selector(equation.left, name, subject)
            });
            bindings.defs.push(variable);
        }
        if let ast::Expr::Bang(inner) = self.source.exprs[equation.left].0 {
            if self.inside.len() == 1 {
                return self.error(span, "a top-level binding cannot have a bang");
            }
            let subject = self.mention(whole, span);
            bindings.forced.push(self.matcher(inner, subject, span));
        }
    }
}
