//! Expressions of a given type.

use super::patterns::Bound;
use super::templates::{Part, Template};
use super::{Generator, Scope, Variable};
use crate::classes::Class;
use crate::data;
use crate::syntax::{Syntax, syntax};
use crate::types::{Substitution, Type};
use itertools::Itertools;

impl Generator {
    /// `size` is roughly how many operations it may have.
    pub(super) fn expression(&mut self, ty: &Type, scope: &Scope, size: usize) -> Syntax {
        let chosen = match self.random.u8(..20) {
            _ if size == 0 => None,
            _ if !scope.descents.is_empty() && self.random.bool() => self.recursion(ty, scope, size - 1),
            0..3 => Some(self.case(ty, scope, size - 1)),
            3 => {
                let (definitions, inner) = self.local_definitions(scope, size / 2);
                Some(syntax!["(let ", definitions, " in ", self.expression(ty, &inner, size / 2), ")"])
            }
            4..7 => self.application(ty, scope, size - 1),
            7..9 => self.construction(ty, scope, size - 1),
            9..12 => self.template(&self.calls.clone(), ty, scope, size - 1),
            _ if ty.head() == "->" && self.random.bool() => self.construction(ty, scope, size),
            _ => None,
        };
        let chosen = chosen.or_else(|| self.template(self.templates, ty, scope, size.checked_sub(1)?));
        Syntax::Expression(ty.clone(), Box::new(chosen.unwrap_or_else(|| self.leaf(ty, scope))))
    }

    pub(super) fn annotated(&mut self, ty: &Type, scope: &Scope, size: usize) -> Syntax {
        Syntax::Annotated(ty.clone(), Box::new(self.expression(ty, scope, size)))
    }

    fn leaf(&mut self, ty: &Type, scope: &Scope) -> Syntax {
        let fitting = scope.variables.iter().filter(|variable| variable.ty == *ty && !variable.inferred).collect_vec();
        match self.random.choice(fitting) {
            Some(variable) if !self.one_in(8) => Syntax::Use(variable.name),
            _ if self.one_in(25) => "undefined".into(),
            _ if !scope.variables.is_empty() && self.one_in(3) => self.inspection(ty, scope),
            _ => (self.one_in(3).then(|| self.application(ty, scope, 0)).flatten())
                .or_else(|| data::literal(ty, &mut self.random).map(Syntax::from))
                .or_else(|| self.construction(ty, scope, 0))
                .unwrap_or_else(|| "undefined".into()),
        }
    }

    /// Makes a leaf depend on a variable of another type. Otherwise most leaves would be constants.
    fn inspection(&mut self, ty: &Type, scope: &Scope) -> Syntax {
        let mut rest = scope.clone();
        let variable = rest.variables.remove(self.random.usize(..scope.variables.len()));
        let name = Syntax::Use(variable.name);
        if variable.inferred {
            return self.leaf(ty, &rest);
        }
        if ty.head() == "Bool" && Class::Ordered.has(&variable.ty) {
            return syntax!["(", name, " > ", self.expression(&variable.ty, &rest, 0), ")"];
        }
        if self.one_in(4) {
            return syntax!["(seq ", name, " ", self.expression(ty, &rest, 0), ")"];
        }
        let mut bound = Bound::default();
        let pattern = self.pattern(&variable.ty, 1, &mut bound);
        let matched = syntax![pattern, " -> ", self.expression(ty, &Scope::default().with(bound.variables), 0)];
        let other = syntax!["_ -> ", self.expression(ty, &Scope::default(), 0)];
        syntax!["(case ", name, " of ", Syntax::Items(self.block(), vec![matched, other]), ")"]
    }

    fn case(&mut self, ty: &Type, scope: &Scope, size: usize) -> Syntax {
        let subject = self.type_in(Class::Any, scope);
        let effort = if self.random.bool() { 0 } else { size / 2 };
        let scrutinee = self.annotated(&subject, scope, effort);
        syntax!["(case ", scrutinee, " of ", self.alternatives(&subject, ty, scope, size - effort), ")"]
    }

    fn construction(&mut self, ty: &Type, scope: &Scope, size: usize) -> Option<Syntax> {
        if let ("->", [from, to]) = (ty.head(), ty.arguments()) {
            if size > 0 && self.one_in(4) {
                return Some(syntax!["(\\case ", self.alternatives(from, to, scope, size - 1), ")"]);
            }
            let mut bound = Bound::default();
            let depth = usize::from(self.one_in(3));
            let pattern = self.pattern(from, depth, &mut bound);
            return Some(syntax!["(\\", pattern, " -> ", self.expression(to, &scope.with(bound.variables), size), ")"]);
        }
        if let Some((name, inner)) = data::builder(ty) {
            return Some(syntax!["(", name, " ", self.expression(&inner, scope, size), ")"]);
        }
        let all = data::constructors(ty);
        // Without size, the first constructor must be likely enough for trees to end.
        let constructor = if size == 0 && !self.one_in(3) { all.first()? } else { self.random.choice(&all)? };
        let share = size / constructor.fields.len().max(1);
        let fields = constructor.fields.iter().map(|field| self.expression(&field.ty, scope, share));
        Some(Syntax::constructed(constructor, fields))
    }

    /// A call of a parameter or a local function.
    fn application(&mut self, ty: &Type, scope: &Scope, size: usize) -> Option<Syntax> {
        let callable = scope.variables.iter().filter_map(|variable| {
            let (mut parameters, result) = variable.ty.uncurried();
            let count = (1..=parameters.len()).find(|&count| Type::function(&parameters[count..], &result) == *ty)?;
            parameters.truncate(count);
            Some((variable.name, parameters))
        });
        let (name, parameters) = self.random.choice(callable.collect_vec())?;
        // Calls of size 0 nest only as deep as there are functions.
        let mut scope = scope.clone();
        scope.variables.retain(|variable| variable.name != name);
        let arguments = parameters.iter().map(|ty| syntax![" ", self.annotated(ty, &scope, size / parameters.len())]);
        Some(syntax!["(", Syntax::Use(name), Syntax::Sequence(arguments.collect()), ")"])
    }

    fn recursion(&mut self, ty: &Type, scope: &Scope, size: usize) -> Option<Syntax> {
        let descent = self.random.choice(&scope.descents)?;
        let arguments =
            descent.parameters.iter().enumerate().map(|(position, ty)| match position == descent.position {
                true => syntax![" ", Syntax::Use(descent.smaller)],
                false => syntax![" ", self.annotated(ty, &scope.variables_only(), size / 2)],
            });
        let call = syntax!["(", Syntax::Use(descent.function), Syntax::Sequence(arguments.collect()), ")"];
        if descent.result == *ty && self.random.bool() {
            return Some(call);
        }
        let result = Variable { name: self.fresh(), ty: descent.result.clone(), inferred: false };
        let call =
            Syntax::Annotated(result.ty.clone(), Box::new(Syntax::Expression(result.ty.clone(), Box::new(call))));
        let name = Syntax::Bind(result.name);
        Some(syntax![
            "(let ",
            name,
            " = ",
            call,
            " in ",
            self.expression(ty, &scope.variables_only().with([result]), size.max(1)),
            ")"
        ])
    }

    fn template(&mut self, templates: &[Template], ty: &Type, scope: &Scope, size: usize) -> Option<Syntax> {
        let fitting = templates.iter().filter_map(|template| {
            let mut chosen = Substitution::new();
            let fits = template.result.matches(ty, &mut chosen);
            (fits && chosen.iter().all(|(letter, ty)| Class::of(*letter).has(ty))).then_some((template, chosen))
        });
        // Templates for any type would otherwise crowd out those for this one.
        let weight = |template: &Template| match &template.result {
            Type::Free(letter, _) if Class::of(*letter) == Class::Any => template.weight,
            _ => 2 * template.weight,
        };
        let (template, chosen) = self.weighted(fitting.collect(), |(template, _)| weight(template))?;
        Some(self.fill(template, chosen, scope, size))
    }

    fn fill(&mut self, template: &Template, mut chosen: Substitution, scope: &Scope, size: usize) -> Syntax {
        let fixed = template.result.free();
        let holes =
            template.parts.iter().filter(|part| matches!(part, Part::Expression(_) | Part::Annotated(_))).count();
        let (mut scope, mut bound, mut parts) = (scope.clone(), Bound::default(), vec!["(".into()]);
        for part in &template.parts {
            let general = match part {
                Part::Fixed(text) => {
                    parts.push(text.clone());
                    continue;
                }
                Part::Defaulted => {
                    parts.push(self.defaulted());
                    continue;
                }
                Part::Bind => {
                    scope.variables.append(&mut bound.variables);
                    continue;
                }
                Part::Expression(ty)
                | Part::Annotated(ty)
                | Part::Pattern(ty)
                | Part::Irrefutable(ty)
                | Part::Type(ty) => ty,
            };
            self.choose_variables(general, &mut chosen, &scope);
            let (ty, share) = (general.substituted(&chosen), self.random.usize(..=(2 * size / holes.max(1)).min(size)));
            let known = !general.free().is_empty() && general.free().iter().all(|letter| fixed.contains(letter));
            parts.push(match part {
                Part::Pattern(_) => self.pattern(&ty, 2, &mut bound),
                Part::Irrefutable(_) => self.irrefutable(&ty, &mut bound),
                Part::Type(_) => ty.to_string().into(),
                Part::Expression(_) if known || general.head() == "Bool" => self.expression(&ty, &scope, share),
                _ => self.annotated(&ty, &scope, share),
            });
        }
        parts.push(")".into());
        Syntax::Sequence(parts)
    }

    /// Chooses the variables of `general`, if possible so that a variable in scope has that type.
    fn choose_variables(&mut self, general: &Type, chosen: &mut Substitution, scope: &Scope) {
        let fitting = scope.variables.iter().filter_map(|variable| {
            let mut more = chosen.clone();
            let fits = general.matches(&variable.ty, &mut more);
            (fits && more.iter().all(|(letter, ty)| Class::of(*letter).has(ty))).then_some(more)
        });
        if let Some(more) = self.random.choice(fitting.collect_vec()).filter(|_| !self.one_in(4)) {
            *chosen = more;
        }
        for letter in general.free() {
            chosen.entry(letter).or_insert_with(|| self.type_in(Class::of(letter), scope));
        }
    }
}
