//! Groups of declarations: the top level, `let` and `where`.

use super::locals::Value;
use super::patterns::Form;
use super::resolver::Resolver;
use crate::tree::*;
use hashbrown::{HashMap, HashSet};
use std::sync::Arc;
use strictly_base::{Problem, Symbol, counted, deep};
use strictly_syntax::ast::{self, Decl, Equation, Feature, Fixity, Ident, Name, Piece, Space};
use strictly_syntax::preprocess::Extension;

/// The equations of one function, each with its parameters.
pub type Equations<'a> = Vec<(Vec<Form<'a>>, &'a Equation)>;

/// A group whose names are in scope and whose bodies are still to be resolved.
pub struct Group<'a> {
    members: Vec<Member<'a>>,
    signatures: Vec<(DefId, ast::TypeId)>,
}

enum Member<'a> {
    Function(DefId, Equations<'a>),
    /// A pattern binding: a hidden definition for the right side, and one for each variable.
    Pattern {
        whole: DefId,
        variables: Vec<DefId>,
        equation: &'a Equation,
    },
}

impl<'a> Resolver<'a, '_> {
    /// Resolves local declarations and leaves their names in scope.
    pub fn local_bindings(&mut self, decls: &'a [Decl]) -> Bindings {
        self.inside.push(None);
        let group = self.declare_group(&decls.iter().collect::<Vec<_>>(), &HashSet::new());
        deep(|| self.define_group(group))
    }

    fn is_top_level(&self) -> bool {
        self.inside.len() == 1
    }

    pub fn named_def(&mut self, name: Ident) -> DefId {
        let def = self.new_def(name, Role::Named);
        if self.is_top_level() {
            self.declare(Space::Values, name, Entity::Def(def));
        } else {
            self.locals.bind(name.0, Value::Def(def));
        }
        def
    }

    /// Reports a problem of the group, which at the top level is no one definition's.
    fn group_problem(&mut self, problem: Problem) {
        if self.is_top_level() { _ = self.declaration(|this| this.report(problem)) } else { self.report(problem) }
    }

    /// Brings a group's names into scope. The `broken` ones may have equations that could not be read.
    pub fn declare_group(&mut self, decls: &[&'a Decl], broken: &HashSet<Symbol>) -> Group<'a> {
        let (mark, mut members, mut defined) = (self.locals.mark(), Vec::new(), HashMap::new());
        let mut declare = |this: &mut Self, (name, span): Ident| {
            if let Some(&earlier) = defined.get(&name).filter(|_| broken.contains(&name)) {
                return earlier;
            }
            let def = this.named_def((name, span));
            if defined.insert(name, def).is_some() && !this.is_top_level() {
                let problem = Problem::error(span, format!("{} is defined twice", this.quoted(name)));
                this.report(problem.help("the equations of one function must stand together"));
            }
            def
        };
        for decl in decls {
            let Decl::Equation(equation) = decl else { continue };
            match (self.function_head(equation.left), members.last_mut()) {
                (Some((name, parameters)), Some(Member::Function(def, clauses)))
                    if self.tree.defs[*def].name == name.0 && !parameters.is_empty() =>
                {
                    clauses.push((parameters, equation));
                }
                (Some((name, parameters)), _) => {
                    members.push(Member::Function(declare(self, name), vec![(parameters, equation)]))
                }
                (None, _) => {
                    let (bound, whole) =
                        (self.pattern_variables(equation.left), self.hidden_def(self.source.exprs[equation.left].1));
                    match bound.is_open {
                        true if self.is_top_level() => self.open_up(),
                        true => {
                            self.locals.veil(mark);
                            self.locals.bind(self.tree.defs[whole].name, Value::Def(whole));
                        }
                        false => {}
                    }
                    let variables = bound.names.into_iter().map(|name| declare(self, name)).collect();
                    members.push(Member::Pattern { whole, variables, equation });
                }
            }
        }
        if self.is_top_level() {
            defined.extend(self.declare_primitives());
        }
        self.fixities(decls, &defined, broken);
        Group { members, signatures: self.signatures(decls, &defined, broken) }
    }

    fn fixities(&mut self, decls: &[&Decl], defined: &HashMap<Symbol, DefId>, broken: &HashSet<Symbol>) {
        for decl in decls {
            let Decl::Fixity(associativity, written, names) = decl else { continue };
            let precedence = written.map_or(Some(9), |(value, _)| {
                u8::try_from(&self.bodies.literals[value]).ok().filter(|&digit| digit <= 9)
            });
            let Some(precedence) = precedence else {
                self.group_problem(Problem::error(written.unwrap_or_default().1, "a precedence is a digit, 0 to 9"));
                continue;
            };
            for &(name, span) in names {
                let fixity = Fixity { associativity: *associativity, precedence };
                let own = |space| self.unit.scope.own.get(&(space, name)).copied().filter(|_| self.is_top_level());
                match defined.get(&name).copied().map(Entity::Def).or(own(Space::Values)) {
                    Some(Entity::Def(def)) => self.tree.defs[def].fixity = fixity,
                    Some(Entity::Constructor(constructor)) => self.tree.constructors[constructor].fixity = fixity,
                    // Its equations are unreadable or spliced, but its users can still be grouped.
                    None if self.is_top_level()
                        && (broken.contains(&name) || self.unit.has_unread_code)
                        && own(Space::Types).is_none() =>
                    {
                        let def = self.declare_unknown((name, span));
                        self.tree.defs[def].fixity = fixity;
                    }
                    None if own(Space::Types).is_none() => {
                        self.group_problem(Problem::error(
                            span,
                            format!("{} has a fixity but no definition beside it", self.quoted(name)),
                        ));
                    }
                    _ => {}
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
                    Some(&def) => {
                        self.within(def, |this| this.error(span, format!("{} has two signatures", this.quoted(name))))
                    }
                    None => {
                        let problem =
                            Problem::error(span, format!("{} has a signature but no definition", self.quoted(name)));
                        let problem = self.suggest(problem, name, |_| defined.keys().copied().collect());
                        self.group_problem(problem);
                    }
                }
            }
        }
        signatures
    }

    /// The name and parameters, if `left` defines a function or a plain variable.
    pub fn function_head(&self, left: ast::ExprId) -> Option<(Ident, Vec<Form<'a>>)> {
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
            ast::Expr::Infix(pieces) => {
                let pieces = self.source.pieces(*pieces);
                (1..pieces.len() - 1).find_map(|place| {
                    let Piece::Operator(name, own) = pieces[place] else { return None };
                    let name = is_variable(name).then_some((name.base, own))?;
                    Some((name, vec![Form::Side(&pieces[..place], span), Form::Side(&pieces[place + 1..], span)]))
                })
            }
            _ => None,
        }
    }

    pub fn define_group(&mut self, group: Group<'a>) -> Bindings {
        let mut scoped = HashMap::new();
        for (def, written) in group.signatures {
            let (signature, is_sound) = self.within(def, |this| (this.signature(written), this.flaw.is_none()));
            // A flawed signature holds stand-ins.
            self.tree.sign(def, is_sound.then_some(signature.scheme));
            self.bodies.defs[def].type_text =
                (self.is_top_level() && !self.unit.is_built_in).then(|| self.type_text(written).into());
            scoped.extend((!signature.scoped.is_empty()).then_some((def, signature.scoped)));
        }
        let mut bindings = Bindings::default();
        for member in group.members {
            match member {
                // It has equations on both sides of one that could not be read.
                Member::Function(def, _) if matches!(self.bodies.defs[def].body, Body::Clauses(_)) => {}
                Member::Function(def, equations) => {
                    self.define(def, |this| {
                        this.locals.types.extend(scoped.remove(&def).into_iter().flatten());
                        this.equations(def, &equations)
                    });
                    bindings.defs.push(def);
                    if self.has(Extension::Strict) && !self.is_top_level() && equations[0].0.is_empty() {
                        self.force(def, &mut bindings);
                    }
                }
                Member::Pattern { whole, variables, equation } => {
                    self.pattern_binding(whole, &variables, equation, &mut scoped, &mut bindings)
                }
            }
        }
        bindings
    }

    /// Whether the signature of `def` makes it a function of a dictionary.
    fn has_context(&mut self, def: DefId) -> bool {
        self.tree.scheme(def).is_some_and(|scheme| !scheme.context.is_empty())
    }

    /// Has a variable evaluated first. That runs nothing if it has a context, which GHC may infer for it.
    fn force(&mut self, def: DefId, bindings: &mut Bindings) {
        if !self.has_context(def) {
            let mention = self.mention(def, self.bodies.defs[def].span);
            bindings.forced.push(self.unless_generalised(&[def], mention));
        }
    }

    fn unless_generalised(&mut self, defs: &[DefId], forced: ExprId) -> ExprId {
        let is_sure =
            self.has(Extension::MonomorphismRestriction) || defs.iter().all(|&def| self.tree.defs[def].is_signed);
        if is_sure { forced } else { self.implied("primVeil", &[forced], self.bodies.exprs[forced].1) }
    }

    pub fn equations(&mut self, def: DefId, equations: &Equations<'a>) -> Arc<[Clause]> {
        let wanted = equations[0].0.len();
        if let Some((other, equation)) = equations.iter().find(|(parameters, _)| parameters.len() != wanted) {
            let name = self.quoted(self.tree.defs[def].name);
            let message = format!(
                "this equation of {name} has {}, but the first has {wanted}",
                counted(other.len(), "parameter")
            );
            self.error(self.source.exprs[equation.left].1, message);
        }
        self.bodies.defs[def].extent = equations[0].1.span.to(equations[equations.len() - 1].1.span);
        equations.iter().map(|(parameters, equation)| self.clause(parameters, equation)).collect()
    }

    fn pattern_binding(
        &mut self,
        whole: DefId,
        variables: &[DefId],
        equation: &'a Equation,
        scoped: &mut HashMap<DefId, Vec<(Symbol, TypeVar)>>,
        bindings: &mut Bindings,
    ) {
        let span = self.bodies.defs[whole].span;
        // GHC takes `!x = e` for the definition of a variable, which may be polymorphic.
        if let (&[variable], &ast::Expr::Bang(inner)) = (variables, &self.source.exprs[equation.left].0)
            && let ast::Expr::Name(_) = self.source.exprs[inner].0
            && !self.is_top_level()
            && self
                .tree
                .scheme(variable)
                .is_some_and(|scheme| !scheme.variables.is_empty() || !scheme.context.is_empty())
        {
            self.define(variable, |this| {
                this.locals.types.extend(scoped.remove(&variable).into_iter().flatten());
                this.equations(variable, &vec![(Vec::new(), equation)])
            });
            bindings.defs.push(variable);
            return self.force(variable, bindings);
        }
        let is_parameter =
            matches!(self.source.exprs[equation.left].0, ast::Expr::Unknown(Feature::ImplicitParameter, _));
        if is_parameter {
            // Whatever uses the parameter evaluates this, and we would not see it.
            self.error(span, "it binds a parameter of ImplicitParams");
        }
        self.define(whole, |this| Arc::new([this.clause(&[], equation)]));
        bindings.defs.push(whole);
        for &variable in variables {
            let name = (self.tree.defs[variable].name, self.bodies.defs[variable].span);
            self.define(variable, |this| {
                let subject = this.mention(whole, span);
                this.selector(equation.left, name, subject)
            });
            self.bodies.defs[variable].extent = equation.span;
            bindings.defs.push(variable);
        }
        let form = |pattern| &self.source.exprs[self.without_brackets(pattern)].0;
        let is_banged = |pattern| matches!(form(pattern), ast::Expr::Bang(_));
        let is_strict = self.has(Extension::Strict) && !self.is_top_level();
        let forced = match *form(equation.left) {
            // Under `Strict` a tilde only takes away the bang that is implied.
            ast::Expr::Lazy(inner) => (is_strict && is_banged(inner)).then_some(inner),
            _ => (is_strict || is_banged(equation.left)).then_some(equation.left),
        };
        match forced {
            Some(_) if self.is_top_level() => {
                self.group_problem(Problem::error(span, "a top-level binding cannot have a bang"))
            }
            Some(pattern) => {
                let subject = self.mention(whole, span);
                let matched = self.matcher(pattern, subject, span);
                bindings.forced.push(self.unless_generalised(variables, matched));
            }
            // No selector will read the pattern, so an unused definition does, for its errors and its type.
            None if variables.is_empty() && !is_parameter => {
                let unused = self.hidden_def(span);
                self.define(unused, |this| {
                    let subject = this.mention(whole, span);
                    Arc::new([Clause::plain([], this.matcher(equation.left, subject, span))])
                });
                bindings.defs.push(unused);
            }
            None => {}
        }
    }
}
