//! Whether a type is in a class.

use super::unify::{Checker, Clash};
use crate::frontend::resolve::{Cause, Class, Head, Term, TypeHead};
use crate::ir::Symbol;
use crate::support::deep;

/// Finding a field's instance takes about as long as this many steps of unification.
const FIELD_COST: usize = 25;

impl Checker<'_> {
    pub fn require(&mut self, class: Class, term: Term) -> Result<(), Clash> {
        let term = self.find(term);
        let head = self.terms.head(term);
        if let Head::Var(variable) = head {
            let state = &mut self.typing.variables[variable];
            if state.is_rigid
                && !state.classes.implies(class)
                && !self.tree.instances.contains(&(class, TypeHead::Every))
            {
                return Err(Clash::NoInstance(class, term));
            }
            if !state.is_rigid {
                state.classes = state.classes.union(class.into());
            }
            return self.standard(class, TypeHead::Every, head);
        }
        self.standard(class, TypeHead::Every, head)?;
        self.standard(class, TypeHead::One(head), head)?;
        let data = match head {
            Head::Int | Head::Opaque => return Ok(()),
            Head::Char if !matches!(class, Class::Num | Class::Integral) => return Ok(()),
            Head::Data(data) if self.tree.datas[data].derived.has(class) => &self.tree.datas[data],
            _ => return Err(Clash::NoInstance(class, term)),
        };
        if class == Class::Show && data.is_record {
            return Err(Clash::Outside(Cause::ShowRecord(data.name)));
        }
        if !self.instances.insert((class, term)) {
            return Ok(());
        }
        // A derived instance uses those of its fields.
        let arguments = self.terms.parts(term);
        for &constructor in &data.constructors {
            for field in self.tree.field_terms(self.terms, constructor, &arguments) {
                self.spend(FIELD_COST).map_err(Clash::Limit)?;
                deep(|| self.require(class, field))?;
            }
        }
        Ok(())
    }

    /// Fails if the file has its own instance. A derived `Ord` may use a written `Eq`, so that counts too.
    fn standard(&self, class: Class, subject: TypeHead, head: Head) -> Result<(), Clash> {
        if self.tree.instances.is_empty() {
            return Ok(());
        }
        let related = [class].into_iter().chain((class == Class::Ord).then_some(Class::Eq));
        match related.into_iter().find(|&class| self.tree.instances.contains(&(class, subject))) {
            Some(class) => Err(Clash::Outside(Cause::Instance(class, self.head_name(head)))),
            None => Ok(()),
        }
    }

    fn head_name(&self, head: Head) -> Symbol {
        let name = match head {
            Head::Data(data) => return self.tree.datas[data].name,
            Head::Int => "Int",
            Head::Char => "Char",
            Head::Arrow => "->",
            Head::Var(_) | Head::Opaque => "a",
        };
        self.tree.lexicon.find(name).expect("the environment interns these names")
    }

    /// Whether Haskell could fold over a type with this head, which is not the list.
    pub fn is_other_foldable(&self, head: Head) -> bool {
        let Head::Data(data) = head else { return false };
        let declared = &self.tree.datas[data];
        let is_standard = ["Maybe", "Either", "(,)"].contains(&&self.tree.lexicon[declared.name]);
        is_standard || self.tree.instances.contains(&(Class::Foldable, TypeHead::One(head)))
    }
}
