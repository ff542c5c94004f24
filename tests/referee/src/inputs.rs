//! The partial values on which functions are tried.

use crate::data::{self, Constructor};
use crate::types::Type;
use fastrand::Rng;
use itertools::Itertools;
use std::cell::RefCell;
use std::collections::BTreeMap;

/// Source text, and where in the analyser's lattices it lies.
#[derive(Clone, Default)]
pub struct Input {
    pub text: String,
    pub undefined: bool,
    /// Some part of it, or some result of it, is undefined.
    pub partial: bool,
    pub partial_spine: bool,
    /// It is a finite list with an undefined element.
    pub undefined_element: bool,
    /// Counted from 1, for types with one constructor.
    pub undefined_fields: Vec<usize>,
}

impl Input {
    fn undefined() -> Input {
        Input { text: "undefined".into(), undefined: true, partial: true, partial_spine: true, ..Input::default() }
    }

    fn total(text: impl Into<String>) -> Input {
        Input { text: text.into(), ..Input::default() }
    }
}

/// Up to ten different values. `undefined` is first, and total and partial ones take turns.
pub fn pool(ty: &Type, seed: u64) -> Vec<Input> {
    // Every check asks again, and making pools would take longer than GHC does.
    thread_local!(static MADE: RefCell<(u64, BTreeMap<Type, Vec<Input>>)> = RefCell::default());
    MADE.with_borrow_mut(|(made_with, pools)| {
        if std::mem::replace(made_with, seed) != seed {
            pools.clear();
        }
        pools.entry(ty.clone()).or_insert_with(|| make_pool(ty, seed)).clone()
    })
}

fn make_pool(ty: &Type, seed: u64) -> Vec<Input> {
    const POOL: usize = 10;
    let random = Rng::with_seed(ty.to_string().bytes().fold(seed, |sum, byte| sum.wrapping_mul(31) ^ u64::from(byte)));
    let mut maker = Maker { random, holes: false };
    let mut found = vec![Input::undefined()];
    for attempt in 0..20 * POOL {
        maker.holes = found.len() % 2 == 0;
        let input = maker.defined(ty, 3);
        let wanted = input.partial == maker.holes || attempt % 8 == 7;
        if wanted && found.len() < POOL && found.iter().all(|old| old.text != input.text) {
            found.push(input);
        }
    }
    found
}

struct Maker {
    random: Rng,
    holes: bool,
}

impl Maker {
    fn any(&mut self, ty: &Type, depth: usize) -> Input {
        if self.holes && self.random.u8(..3) == 0 { Input::undefined() } else { self.defined(ty, depth) }
    }

    /// A value that is not undefined as a whole.
    fn defined(&mut self, ty: &Type, depth: usize) -> Input {
        if ty.head() == "->" {
            return self.function(ty);
        }
        if let Some((name, inner)) = data::builder(ty) {
            let inner = self.defined(&inner, depth);
            return Input { text: format!("({name} {})", inner.text), ..inner };
        }
        let all = data::constructors(ty);
        let chosen = match all.len() {
            0 => {
                return Input::total(data::literal(ty, &mut self.random).expect("a type has literals or constructors"));
            }
            _ if depth == 0 => 0,
            count if ty.head() == "[]" => self.random.usize(..2 * count).min(1),
            count => self.random.usize(..count),
        };
        self.built(ty, &all[chosen], depth.saturating_sub(1))
    }

    fn built(&mut self, ty: &Type, constructor: &Constructor, depth: usize) -> Input {
        let erased = data::is_newtype(ty);
        let field = |field: &data::Field| {
            if field.strict || erased { self.defined(&field.ty, depth) } else { self.any(&field.ty, depth) }
        };
        let fields = constructor.fields.iter().map(field).collect_vec();
        let text = constructor.applied(fields.iter().map(|field| field.text.clone()));
        if erased {
            return Input { text, ..fields[0].clone() };
        }
        let partial_spine =
            fields.iter().zip(&constructor.fields).any(|(input, field)| field.ty == *ty && input.partial_spine);
        let undefined_element =
            constructor.name == ":" && !partial_spine && (fields[0].undefined || fields[1].undefined_element);
        let sole = data::constructors(ty).len() == 1;
        Input {
            text,
            undefined: false,
            partial: fields.iter().any(|field| field.partial),
            partial_spine,
            undefined_element,
            undefined_fields: fields.iter().positions(|field| sole && field.undefined).map(|index| index + 1).collect(),
        }
    }

    /// A constant or a projection, which evaluates some of its arguments first.
    fn function(&mut self, ty: &Type) -> Input {
        let (parameters, result) = ty.uncurried();
        let projections = parameters.iter().positions(|parameter| *parameter == result).collect_vec();
        let body = match self.random.choice(projections) {
            Some(index) if self.random.bool() => Input::total(format!("v{index}")),
            _ => self.any(&result, 2),
        };
        let names = (0..parameters.len()).map(|index| format!("v{index}")).collect_vec();
        let forced: String = names.iter().filter(|_| self.random.bool()).map(|name| format!("{name} `seq` ")).collect();
        Input { partial: body.partial, ..Input::total(format!("(\\{} -> {forced}{})", names.join(" "), body.text)) }
    }
}
