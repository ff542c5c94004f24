//! Which fields lead back to the type that holds them.

use super::resolver::Resolver;
use crate::tree::{Head, Term, Terms, TyConId};
use hashbrown::{HashMap, HashSet};
use strictly_base::{components, deep};

impl Resolver<'_, '_> {
    /// Sets `Field::leads_back` and `Field::kept` for the module's types, among which every cycle lies.
    pub fn find_recursion(&mut self, declared: &[TyConId]) {
        let tree = &mut *self.tree;
        let datas: Vec<TyConId> = declared.iter().copied().filter(|&tycon| tree.as_data(tycon).is_some()).collect();
        let places: HashMap<TyConId, usize> = datas.iter().copied().zip(0..).collect();
        let mut edges = Vec::new();
        for (from, &data) in datas.iter().enumerate() {
            for field in tree.fields(data) {
                let term = tree.terms.read(&field.term);
                edges.extend(mentioned(&tree.terms, term).filter_map(|tycon| Some((from, *places.get(&tycon)?))));
            }
        }
        let looping: HashSet<usize> = edges.iter().filter(|(from, to)| from == to).map(|edge| edge.0).collect();
        let is_cycle = |component: &Vec<usize>| component.len() > 1 || looping.contains(&component[0]);
        for component in components(datas.len(), edges).into_iter().filter(is_cycle) {
            let group: HashSet<TyConId> = component.into_iter().map(|place| datas[place]).collect();
            let mut constructors: Vec<_> =
                group.iter().flat_map(|&data| &tree.data(data).constructors).copied().collect();
            constructors.sort_unstable();
            for constructor in constructors {
                let mut fields = tree.constructors[constructor].fields.to_vec();
                for field in &mut fields {
                    let term = tree.terms.read(&field.term);
                    field.leads_back = mentioned(&tree.terms, term).any(|tycon| group.contains(&tycon));
                    if field.leads_back {
                        let kept = cut(&mut tree.terms, term, &group);
                        field.kept = tree.terms.keep(kept);
                    }
                }
                tree.constructors[constructor].fields = fields.into();
            }
        }
    }
}

fn mentioned(terms: &Terms, term: Term) -> impl Iterator<Item = TyConId> {
    terms.subterms(term, |_| true).filter_map(|part| terms.as_con(part))
}

/// `term` with the unknown type for each argument of a type of `group` that would grow at every turn.
fn cut(terms: &mut Terms, term: Term, group: &HashSet<TyConId>) -> Term {
    let (head, mut parts) = (terms.head(term), terms.parts(term));
    if terms.is_closed(term) || parts.is_empty() {
        return term;
    }
    let recurs = matches!(head, Head::Con(tycon) if group.contains(&tycon));
    for part in &mut parts {
        let grows = recurs && !terms.is_closed(*part) && terms.as_variable(*part).is_none();
        *part = if grows { terms.unknown() } else { deep(|| cut(terms, *part, group)) };
    }
    terms.make(head, &parts)
}
