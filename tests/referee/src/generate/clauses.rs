//! Equations, alternatives, guards and local definitions.

use super::patterns::Bound;
use super::{Descent, Generator, Scope, Variable};
use crate::classes::Class;
use crate::data;
use crate::syntax::{Name, Separator, Syntax, syntax};
use crate::types::Type;
use itertools::Itertools;

/// What a group of equations defines.
#[derive(Clone)]
pub(super) struct Heading {
    pub name: Name,
    pub parameters: Vec<Type>,
    pub result: Type,
}

impl Heading {
    pub fn ty(&self) -> Type {
        Type::function(&self.parameters, &self.result)
    }
}

impl Generator {
    /// Overlapping equations. The last one usually matches everything.
    pub(super) fn equations(&mut self, heading: &Heading, scope: &Scope, count: usize, size: usize) -> Vec<Syntax> {
        // Every recursive call shrinks the same argument, or two of them could undo each other.
        let recursive = heading.parameters.iter().positions(data::is_recursive).collect_vec();
        let shrinking = self.random.choice(recursive);
        let mut equation = |index| {
            let depth = if index + 1 == count && !self.one_in(4) { 0 } else { 2 };
            let (mut scope, mut patterns) = (scope.clone(), vec![]);
            for (position, ty) in heading.parameters.iter().enumerate() {
                let mut bound = Bound::default();
                patterns.push(match Some(position) == shrinking && index == 0 && self.random.bool() {
                    true => self.deconstruction(ty, &mut bound),
                    // With nothing on the right, the interest is in which clause looks at which argument.
                    false if size == 0 && self.one_in(3) => "_".into(),
                    false => self.pattern(ty, depth, &mut bound),
                });
                let smaller =
                    bound.variables.iter().filter(|part| part.ty == *ty && bound.smaller.contains(&part.name));
                scope.descents.extend(smaller.filter(|_| Some(position) == shrinking).map(|part| Descent {
                    function: heading.name,
                    parameters: heading.parameters.clone(),
                    result: heading.result.clone(),
                    position,
                    smaller: part.name,
                }));
                scope.variables.extend(bound.variables);
            }
            let left = match patterns.as_slice() {
                [left, right] if self.one_in(8) => {
                    syntax![left.clone(), " `", Syntax::Bind(heading.name), "` ", right.clone()]
                }
                _ => {
                    let spaced = patterns.into_iter().map(|it| syntax![" ", it]);
                    Syntax::Sequence(itertools::chain([Syntax::Bind(heading.name)], spaced).collect())
                }
            };
            syntax![left, self.right_side("=", &heading.result, &scope, size.div_ceil(count))]
        };
        (0..count).map(&mut equation).collect()
    }

    pub(super) fn alternatives(&mut self, subject: &Type, result: &Type, scope: &Scope, size: usize) -> Syntax {
        let (count, block) = (self.random.usize(1..=3), self.block());
        let alternative = |index| {
            let mut bound = Bound::default();
            let depth = if index > 0 && index + 1 == count && !self.one_in(4) { 0 } else { 2 };
            let pattern = self.pattern(subject, depth, &mut bound);
            syntax![pattern, self.right_side("->", result, &scope.with(bound.variables), size / count)]
        };
        Syntax::Items(block, (0..count).map(alternative).collect())
    }

    fn right_side(&mut self, sign: &str, result: &Type, scope: &Scope, size: usize) -> Syntax {
        if size > 1 && self.one_in(6) {
            let (definitions, inner) = self.local_definitions(scope, size / 2);
            return syntax![self.guarded(sign, result, &inner, size / 2), syntax![" where ", definitions].optional()];
        }
        self.guarded(sign, result, scope, size)
    }

    fn guarded(&mut self, sign: &str, result: &Type, scope: &Scope, size: usize) -> Syntax {
        if size == 0 || !self.one_in(4) {
            return syntax![format!(" {sign} "), self.expression(result, scope, size)];
        }
        let count = self.random.usize(1..=2);
        let branch = |index| {
            let mut scope = scope.clone();
            let guards = match index > 0 && self.random.bool() {
                true => vec!["otherwise".into()],
                false => (0..self.random.usize(1..=2)).map(|_| self.guard(&mut scope, size / 3)).collect(),
            };
            let body = self.expression(result, &scope, size / 2);
            syntax!["| ", Syntax::Items(Separator::Comma, guards), format!(" {sign} "), body]
        };
        syntax![" ", Syntax::Items(Separator::Space, (0..count).map(branch).collect())]
    }

    fn guard(&mut self, scope: &mut Scope, size: usize) -> Syntax {
        if !self.one_in(3) {
            return self.expression(&Type::named("Bool"), scope, size);
        }
        let (ty, mut bound) = (self.type_in(Class::Any, scope), Bound::default());
        let (pattern, subject) = (self.pattern(&ty, 2, &mut bound), self.annotated(&ty, scope, size));
        scope.variables.extend(bound.variables);
        if self.one_in(4) {
            syntax!["let { ", pattern, " = ", subject, " }"]
        } else {
            syntax![pattern, " <- ", subject]
        }
    }

    /// A block for `let` or `where`, and the scope inside it.
    pub(super) fn local_definitions(&mut self, scope: &Scope, size: usize) -> (Syntax, Scope) {
        let ty = self.type_in(Class::Any, scope);
        if self.one_in(3) {
            let mut bound = Bound::default();
            let binding = syntax![self.pattern(&ty, 2, &mut bound), " = ", self.annotated(&ty, scope, size)];
            return (Syntax::Items(self.block(), vec![binding]), scope.with(bound.variables));
        }
        let parameters = (0..self.random.usize(1..=2)).map(|_| self.type_in(Class::Any, scope)).collect_vec();
        let heading = Heading { name: self.fresh(), parameters, result: ty };
        let inferred = self.random.bool();
        let count = self.random.usize(1..=2);
        let mut items = self.equations(&heading, scope, count, size);
        if !inferred {
            items.insert(0, syntax![Syntax::Use(heading.name), format!(" :: {}", heading.ty())]);
        }
        (Syntax::Items(self.block(), items), scope.with([Variable { name: heading.name, ty: heading.ty(), inferred }]))
    }
}
