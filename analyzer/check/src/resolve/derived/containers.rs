//! The code of derived `Functor`, `Foldable` and `Traversable` instances.

use super::{Binders, Writer, pattern};
use crate::tree::{Standard, Term, TyConId};
use itertools::Itertools;
use strictly_base::support::deep;

/// How the last parameter stands in a field's type.
enum Holding {
    Nothing,
    Itself,
    Tuple(Vec<Holding>),
    Result(Box<Holding>),
    /// As the last argument of another type.
    Inside(Box<Holding>),
}

impl Writer<'_> {
    fn holding(&self, term: Term, parameter: Term) -> Option<Holding> {
        let terms = &self.tree.terms;
        let mentions = |term| terms.subterms(term, |_| true).any(|part| part == parameter);
        let inner = |term| deep(|| self.holding(term, parameter));
        Some(match (terms.as_con(term), terms.arguments(term)) {
            _ if term == parameter => Holding::Itself,
            _ if !mentions(term) => Holding::Nothing,
            (Some(tuple), parts) if self.tree.is_tuple(tuple) => {
                Holding::Tuple(parts.iter().map(|&part| inner(part)).collect::<Option<_>>()?)
            }
            (_, [others @ .., _]) if others.iter().any(|&other| mentions(other)) => return None,
            (Some(TyConId::ARROW), [_, result]) => Holding::Result(Box::new(inner(*result)?)),
            (_, parts) => Holding::Inside(Box::new(inner(*parts.last()?)?)),
        })
    }

    pub(super) fn container(&self, class: Standard) -> Option<Vec<String>> {
        let (terms, parameter) = (&self.tree.terms, *self.tree.parameter_terms(self.data).last()?);
        // GHC's code for a phantom parameter evaluates nothing. A field of the type itself does not rule that out.
        let mut fields = self.constructors.iter().flat_map(|one| one.fields.iter());
        fields.find(|field| {
            terms.subterms(field.term, |part| terms.as_con(part) != Some(self.data)).any(|part| part == parameter)
        })?;
        let methods: &[&str] = match class {
            Standard::Functor => &["fmap f"],
            Standard::Foldable => &["foldr f z", "foldMap f", "null"],
            _ => &["traverse f"],
        };
        let mut all = Vec::new();
        for (method, constructor) in methods.iter().cartesian_product(&self.constructors) {
            let held: Vec<Holding> =
                constructor.fields.iter().map(|field| self.holding(field.term, parameter)).collect::<Option<_>>()?;
            let body = over_fields(method, &format!("C{}", constructor.index), &held, self.binders)?;
            let body = self.after(&method.split(' ').skip(1).collect_vec(), body);
            all.push(format!("{method} {} = {body}", pattern(constructor, "a")));
        }
        if (class, self.binders) == (Standard::Functor, Binders::Strict) {
            all.push("z <$ a = primVeil (seq z (fmap (\\_ -> z) a))".into());
        }
        Some(all)
    }
}

/// What `method` does to the fields `a0`, `a1` and so on of `constructor`.
fn over_fields(method: &str, constructor: &str, held: &[Holding], binders: Binders) -> Option<String> {
    let places: Vec<usize> = (0..held.len()).filter(|&place| !matches!(held[place], Holding::Nothing)).collect();
    if method == "null" && held.iter().any(is_never_null) {
        return Some("False".into());
    }
    let call = |&place: &usize| Some(format!("({} a{place})", over(method, &held[place], binders)?));
    let calls: Vec<String> = places.iter().map(call).collect::<Option<_>>()?;
    let rebuilt = |field: &dyn Fn(usize) -> String| {
        let fields =
            (0..held.len()).map(|place| places.iter().position(|&own| own == place).map_or(format!("a{place}"), field));
        format!("({constructor} {})", fields.format(" "))
    };
    let nested = |between: &str, empty: &str| {
        calls.iter().rev().cloned().reduce(|rest, one| format!("({between} {one} {rest})")).unwrap_or(empty.into())
    };
    let built = (0..calls.len()).map(|at| format!("b{at}")).collect_vec();
    let builder = format!("(\\{} -> {})", built.join(" "), binders.forcing(&built, rebuilt(&|at| built[at].clone())));
    Some(match (method, &calls[..]) {
        ("fmap f", _) => rebuilt(&|at| calls[at].clone()),
        ("foldr f z", _) => calls.iter().rev().fold("z".into(), |rest, one| format!("({one} {rest})")),
        ("foldMap f", _) => nested("mappend", "mempty"),
        ("null", _) => nested("(&&)", "True"),
        (_, []) => format!("pure {}", rebuilt(&|_| String::new())),
        (_, [only]) => format!("fmap {builder} {only}"),
        (_, [first, second, more @ ..]) => {
            format!("liftA2 {builder} {first} {second}{}", more.iter().map(|one| format!(" <*> {one}")).join(""))
        }
    })
}

fn is_never_null(holding: &Holding) -> bool {
    matches!(holding, Holding::Itself)
        || matches!(holding, Holding::Tuple(parts) if parts.iter().any(|part| deep(|| is_never_null(part))))
}

/// The function that does `method` to one field.
fn over(method: &str, holding: &Holding, binders: Binders) -> Option<String> {
    let inner = |holding| deep(|| over(method, holding, binders));
    Some(match (method, holding) {
        (_, Holding::Itself | Holding::Nothing) => "f".into(),
        (_, Holding::Tuple(parts)) => {
            let (names, constructor) =
                ((0..parts.len()).map(|at| format!("a{at}")).join(", "), format!("({})", ",".repeat(parts.len() - 1)));
            let end = if method == "foldr f z" { " z" } else { "" };
            format!("(\\({names}){end} -> {})", deep(|| over_fields(method, &constructor, parts, binders))?)
        }
        ("fmap f", Holding::Result(result)) => format!("(\\g x -> {} (g x))", inner(result)?),
        (_, Holding::Result(_)) => return None,
        ("foldr f z", Holding::Inside(element)) => format!("(\\t z -> foldr {} z t)", inner(element)?),
        ("null", Holding::Inside(element)) if is_never_null(element) => "null".into(),
        ("null", Holding::Inside(element)) => format!("(all {})", inner(element)?),
        (_, Holding::Inside(element)) => format!("({} {})", method.trim_end_matches(" f"), inner(element)?),
    })
}
