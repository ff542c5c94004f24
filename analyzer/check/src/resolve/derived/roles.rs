//! Whether a parameter has the role phantom. GHC then derives methods that match nothing.

use crate::tree::{Head, Kind, Term, Tree, TyConId};
use itertools::Itertools;
use strictly_base::{OrderedMap, deep};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Phantom,
    /// It depends on what we do not follow.
    Unsure,
    Used,
}

/// Of the parameters that have been met, by their types and places. They start as phantoms, and only rise.
type Roles = OrderedMap<(TyConId, usize), Role>;

pub fn of_last_parameter(tree: &mut Tree, data: TyConId) -> Option<Role> {
    let mut roles = Roles::from_iter([((data, tree.data(data).parameters.count().checked_sub(1)?), Role::Phantom)]);
    loop {
        let (mut has_changed, mut next) = (false, 0);
        while let Some((&(tycon, place), &before)) = roles.get_index(next) {
            let role = declared(tree, tycon, place, &mut roles).max(before);
            (roles[next], has_changed, next) = (role, has_changed || role != before, next + 1);
        }
        if !has_changed || roles[0] == Role::Used {
            return Some(roles[0]);
        }
    }
}

fn declared(tree: &mut Tree, tycon: TyConId, place: usize, roles: &mut Roles) -> Role {
    let (parameter, Kind::Data(data)) = (tree.parameter_terms(tycon).get(place).copied(), &tree.tycons[tycon].kind)
    else {
        return Role::Used;
    };
    let is_plain = !data.has_remark && data.constructors.iter().all(|&one| !tree.constructors[one].refines);
    let (least, Some(parameter)) = (if is_plain { Role::Phantom } else { Role::Unsure }, parameter) else {
        return Role::Unsure;
    };
    let fields = tree.fields(tycon).iter().map(|field| tree.terms.read(&field.term)).collect_vec();
    fields.into_iter().map(|field| within(tree, field, parameter, roles)).fold(least, Role::max)
}

fn within(tree: &Tree, term: Term, parameter: Term, roles: &mut Roles) -> Role {
    let holders = tree.terms.arguments(term).iter().copied().enumerate();
    let holders = holders.filter(|&(_, part)| tree.terms.subterms(part, |_| true).contains(&parameter));
    let role = |(place, part): (usize, Term)| match tree.terms.head(term) {
        Head::Con(tycon) if matches!(tycon, TyConId::ARROW | TyConId::LIST) || tree.is_tuple(tycon) => {
            deep(|| within(tree, part, parameter, roles))
        }
        Head::Con(tycon) => match *roles.entry((tycon, place)).or_insert(Role::Phantom) {
            // The place may be nominal, which makes all inside it so.
            Role::Used => deep(|| within(tree, part, parameter, roles)).max(Role::Unsure),
            other => other,
        },
        Head::Apply => Role::Used,
        _ => Role::Unsure,
    };
    holders.map(role).fold(if term == parameter { Role::Used } else { Role::Phantom }, Role::max)
}
