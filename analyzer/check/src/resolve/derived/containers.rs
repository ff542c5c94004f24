//! Derived `Functor`, `Foldable` and `Traversable`.

use super::{Derivation, Writer};
use crate::tree::{Standard, Term, Tree, TyConId};
use itertools::Itertools;
use strictly_base::deep;
use strictly_syntax::ast::{Expr, ExprId, Item};

/// How the last parameter stands in a field's type.
pub enum Holding {
    Nothing,
    Itself,
    Tuple(Vec<Holding>),
    Result(Box<Holding>),
    /// As the last argument of another type.
    Inside(Box<Holding>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Method {
    Fmap,
    Replace,
    Foldr,
    FoldMap,
    Null,
    Traverse,
}

impl Method {
    /// Its name, and its parameters before the container.
    fn head(self) -> (&'static str, &'static [&'static str]) {
        match self {
            Method::Fmap => ("fmap", &["f"]),
            Method::Replace => ("<$", &["z"]),
            Method::Foldr => ("foldr", &["f", "z"]),
            Method::FoldMap => ("foldMap", &["f"]),
            Method::Null => ("null", &[]),
            Method::Traverse => ("traverse", &["f"]),
        }
    }
}

/// For each field of each constructor. None if the instance cannot be derived.
pub fn holdings(tree: &mut Tree, data: TyConId) -> Option<Vec<Vec<Holding>>> {
    let parameter = *tree.parameter_terms(data).last()?;
    let constructors = tree.data(data).constructors.clone();
    let types = |one| tree.constructors[one].fields.iter().map(|field| tree.terms.read(&field.term)).collect_vec();
    let types = constructors.into_iter().map(types).collect_vec();
    types.iter().map(|fields| fields.iter().map(|&field| holding(tree, field, parameter)).collect()).collect()
}

/// The methods for a last parameter whose role is phantom.
pub fn phantom(write: &Writer, class: Standard) -> Vec<Item> {
    let [f, a] = ["f", "a"].map(|name| write.name(name));
    let coerced = write.call("primCast", &[a]);
    vec![match class {
        Standard::Functor => write.equation("fmap", &[f, a], coerced),
        Standard::Foldable => write.equation("foldMap", &[f, a], write.name("mempty")),
        _ => write.equation("traverse", &[f, a], write.call("pure", &[coerced])),
    }]
}

fn holding(tree: &Tree, term: Term, parameter: Term) -> Option<Holding> {
    let mentions = |term| tree.terms.subterms(term, |_| true).contains(&parameter);
    let inner = |term| deep(|| holding(tree, term, parameter));
    Some(match (tree.terms.as_con(term), tree.terms.arguments(term)) {
        _ if term == parameter => Holding::Itself,
        _ if !mentions(term) => Holding::Nothing,
        (Some(tuple), parts) if tree.is_tuple(tuple) => {
            Holding::Tuple(parts.iter().map(|&part| inner(part)).collect::<Option<_>>()?)
        }
        (_, [others @ .., _]) if others.iter().any(|&other| mentions(other)) => return None,
        (Some(TyConId::ARROW), [_, result]) => Holding::Result(Box::new(inner(*result)?)),
        (_, parts) => Holding::Inside(Box::new(inner(*parts.last()?)?)),
    })
}

fn is_never_null(holding: &Holding) -> bool {
    matches!(holding, Holding::Itself)
        || matches!(holding, Holding::Tuple(parts) if parts.iter().any(|part| deep(|| is_never_null(part))))
}

impl Derivation<'_, '_> {
    pub(super) fn container(&self, class: Standard, holdings: &[Vec<Holding>]) -> Option<Vec<Item>> {
        let methods: &[Method] = match class {
            Standard::Functor if self.is_strict => &[Method::Fmap],
            Standard::Functor => &[Method::Fmap, Method::Replace],
            Standard::Foldable => &[Method::Foldr, Method::FoldMap, Method::Null],
            _ => &[Method::Traverse],
        };
        let (write, mut all) = (self.write, Vec::new());
        for (&method, (constructor, held)) in methods.iter().cartesian_product(self.constructors.iter().zip(holdings)) {
            let ((name, leading), build) = (method.head(), |fields: &[ExprId]| write.construct(constructor, fields));
            let mut parameters = leading.iter().map(|name| write.name(name)).collect_vec();
            let body = self.after(&parameters, self.over_fields(method, &build, held)?);
            parameters.push(write.spread(constructor, 'a').0);
            all.push(write.equation(name, &parameters, body));
        }
        if class == Standard::Functor && self.is_strict {
            let [z, a] = ["z", "a"].map(|name| write.name(name));
            let replaced = write.call("fmap", &[write.lambda(&[write.add(Expr::Wildcard)], z), a]);
            all.push(write.equation("<$", &[z, a], write.call("primVeil", &[self.forcing(&[z], replaced)])));
        }
        Some(all)
    }

    /// What `method` does to the fields `a0`, `a1` and so on of what `build` makes.
    fn over_fields(&self, method: Method, build: &dyn Fn(&[ExprId]) -> ExprId, held: &[Holding]) -> Option<ExprId> {
        let (write, fields) = (self.write, self.write.numbered('a', held.len()));
        if method == Method::Null && held.iter().any(is_never_null) {
            return Some(write.name("False"));
        }
        let places = held.iter().positions(|one| !matches!(one, Holding::Nothing)).collect_vec();
        let call = |&place: &usize| match (method, &held[place]) {
            (Method::Replace, Holding::Itself) => Some(write.name("z")),
            (_, holding) => Some(write.apply(self.over(method, holding)?, &[fields[place]])),
        };
        let calls: Vec<ExprId> = places.iter().map(call).collect::<Option<_>>()?;
        let rebuilt = |values: &[ExprId]| {
            let mut fields = fields.clone();
            places.iter().zip(values).for_each(|(&place, &value)| fields[place] = value);
            build(&fields)
        };
        let builder = || {
            let built = write.numbered('b', calls.len());
            write.lambda(&built, self.forcing(&built, rebuilt(&built)))
        };
        Some(match (method, &calls[..]) {
            (Method::Fmap | Method::Replace, _) => rebuilt(&calls),
            (Method::Foldr, _) => calls.iter().rev().fold(write.name("z"), |rest, &one| write.apply(one, &[rest])),
            (Method::FoldMap, _) => write.chain("mappend", &calls, "mempty"),
            (Method::Null, _) => write.chain("&&", &calls, "True"),
            (Method::Traverse, []) => write.call("pure", &[rebuilt(&[])]),
            (Method::Traverse, &[only]) => write.call("fmap", &[builder(), only]),
            (Method::Traverse, &[first, second, ref more @ ..]) => {
                let start = write.call("liftA2", &[builder(), first, second]);
                more.iter().fold(start, |so_far, &one| write.call("<*>", &[so_far, one]))
            }
        })
    }

    /// The function that does `method` to one field.
    fn over(&self, method: Method, holding: &Holding) -> Option<ExprId> {
        let (write, inner) = (self.write, |holding| deep(|| self.over(method, holding)));
        Some(match (method, holding) {
            (Method::Replace, Holding::Itself) => write.lambda(&[write.add(Expr::Wildcard)], write.name("z")),
            (Method::Replace, Holding::Inside(element)) if let Holding::Itself = **element => {
                write.call("<$", &[write.name("z")])
            }
            (Method::Replace, Holding::Inside(element)) => write.call("fmap", &[inner(element)?]),
            (_, Holding::Itself | Holding::Nothing) => write.name("f"),
            (_, Holding::Tuple(parts)) => {
                let mut parameters = vec![write.tuple(&write.numbered('a', parts.len()))];
                parameters.extend((method == Method::Foldr).then(|| write.name("z")));
                write.lambda(&parameters, deep(|| self.over_fields(method, &|fields| write.tuple(fields), parts))?)
            }
            (Method::Fmap | Method::Replace, Holding::Result(result)) => {
                let [g, x] = ["g", "x"].map(|name| write.name(name));
                write.lambda(&[g, x], write.apply(inner(result)?, &[write.apply(g, &[x])]))
            }
            (_, Holding::Result(_)) => return None,
            (Method::Foldr, Holding::Inside(element)) => {
                let [t, z] = ["t", "z"].map(|name| write.name(name));
                write.lambda(&[t, z], write.call("foldr", &[inner(element)?, z, t]))
            }
            (Method::Null, Holding::Inside(element)) if is_never_null(element) => write.name("null"),
            (Method::Null, Holding::Inside(element)) => write.call("all", &[inner(element)?]),
            (_, Holding::Inside(element)) => write.call(method.head().0, &[inner(element)?]),
        })
    }
}
