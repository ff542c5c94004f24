//! The types at which a library function is tried.

use super::browse::Signature;
use crate::data;
use crate::types::{Substitution, Type};
use itertools::Itertools;

const INTEGRAL: &str = "Int; Integer; Word; Data.Int.Int8; Data.Word.Word8";
const KEYED: [&str; 2] = ["Data.Map.Map", "Data.Set.Set"];
/// Lawfully ordered, or the shape of a tree would show.
const KEYS: [&str; 4] = ["Int", "Bool", "[Int]", "Sum Int"];
const FLOATING: &str = "Double; Float";
const STRUCTURES: &str = "[Int]; Maybe Int; Either Int Bool; (Int, Bool); (Int, Int, Bool); NonEmpty Int; Identity Int; \
    Sum Int; Down Int; First Int; Data.Map.Map Int Int; Data.Set.Set Int; Data.Array.Array Ordering Int";
const ENUMERATIONS: &str = "Bool; Char; (); Ordering; Colour";
const MONOIDS: &str = "[Int]; Maybe [Int]; (); Ordering; ([Int], Any); Int -> [Int]; Sum Int; Product Int; Any; All; \
    First Int; Last Int; Dual [Int]; Identity [Int]; Data.Map.Map Int Int; Data.Set.Set Int; Vague";
const MONADS: &str = "Maybe; []; Identity; Either Int; NonEmpty; (,) [Int]; State Int; Reader Int; Writer [Int]; \
    StateT Int Maybe; ReaderT Int Maybe; WriterT [Int] Maybe; Box";
const CONTAINERS: &str =
    "[]; Maybe; Either Int; (,) Int; NonEmpty; Identity; Data.Map.Map Int; Data.Array.Array Ordering; Tree";

/// Lists of the instances of a class, in its last parameter.
fn members(class: &str) -> Option<&'static [&'static str]> {
    Some(match class {
        "Eq" | "Ord" | "Show" => &[INTEGRAL, FLOATING, ENUMERATIONS, STRUCTURES, "Rational; String; Nat; Vague"],
        "NFData" => &[INTEGRAL, "Double; Bool; [Int]; Maybe Int; Either Int Bool; (Int, Bool); Data.Map.Map Int Int"],
        "Read" => &["Int; Double; Bool; [Int]; Char"],
        "Num" => &[INTEGRAL, FLOATING, "Rational; Complex Double; Sum Int; Nat; Vague"],
        "Real" => &[INTEGRAL, FLOATING, "Rational"],
        "Integral" | "Bits" => &[INTEGRAL],
        "FiniteBits" => &["Int; Data.Word.Word8"],
        "Fractional" => &[FLOATING, "Rational; Complex Double"],
        "RealFrac" => &[FLOATING, "Rational"],
        "Floating" | "RealFloat" => &[FLOATING],
        "Enum" => &[INTEGRAL, ENUMERATIONS, "Double; Rational"],
        "Bounded" => &[ENUMERATIONS, "Int; Word; Data.Int.Int8; (Int, Bool)"],
        // An array over integers could fill the memory.
        "Ix" => &["Ordering; Bool; (Bool, Ordering)"],
        "Semigroup" => &[MONOIDS, "NonEmpty Int; Either Int Bool"],
        "Monoid" => &[MONOIDS],
        "Functor" => &[MONADS, CONTAINERS],
        "Applicative" | "Monad" => &[MONADS],
        "Alternative" | "MonadPlus" | "MonadFail" => &["Maybe; []; StateT Int Maybe"],
        "Foldable" => &[CONTAINERS, "Data.Set.Set"],
        "Traversable" => &[CONTAINERS],
        "Bifunctor" => &["(,); Either"],
        "MonadState" => &["State Int; StateT Int Maybe"],
        "MonadReader" => &["Reader Int; ReaderT Int Maybe"],
        "MonadWriter" => &["Writer [Int]; WriterT [Int] Maybe"],
        "MonadTrans" => &["StateT Int; ReaderT Int; WriterT [Int]"],
        _ => return None,
    })
}

fn choices(letter: char, signature: &Signature) -> Option<Vec<Type>> {
    let variable = Type::Free(letter, vec![]);
    let mut found = is_first_of(&KEYED, &variable, &signature.ty).then(|| KEYS.map(Type::of).to_vec());
    for constraint in &signature.context {
        let lists = match constraint.arguments() {
            [.., last] if *last == variable => members(constraint.head())?,
            [first, _] if *first == variable && constraint.head() == "MonadWriter" => &["[Int]"],
            _ => continue,
        };
        let listed = lists.iter().flat_map(|list| list.split(';')).map(Type::of);
        found = Some(listed.filter(|ty| found.as_ref().is_none_or(|found| found.contains(ty))).collect());
    }
    let unconstrained = match &signature.ty {
        ty if is_applied(letter, ty) => "Maybe",
        ty if is_first_of(&["Writer", "WriterT"], &variable, ty) => "[Int]",
        _ => "Int",
    };
    Some(found.unwrap_or_else(|| vec![Type::of(unconstrained)]))
}

fn first_of<'a>(heads: &[&str], ty: &'a Type) -> Option<&'a Type> {
    ty.arguments().first().filter(|_| heads.contains(&ty.head()))
}

fn is_first_of(heads: &[&str], variable: &Type, ty: &Type) -> bool {
    first_of(heads, ty) == Some(variable)
        || ty.arguments().iter().any(|argument| is_first_of(heads, variable, argument))
}

fn is_applied(letter: char, ty: &Type) -> bool {
    match ty {
        Type::Free(own, arguments) if *own == letter => !arguments.is_empty(),
        Type::Fixed(name, arguments)
            if name.ends_with('T') && arguments.get(1) == Some(&Type::Free(letter, vec![])) =>
        {
            true
        }
        _ => ty.arguments().iter().any(|argument| is_applied(letter, argument)),
    }
}

/// Enough types for each variable to take each of its choices once. The seed decides which meet.
pub fn instances(signature: &Signature, seed: u64) -> Vec<Type> {
    let mut random = fastrand::Rng::with_seed(seed);
    let letters = signature.ty.free().into_iter().unique().map(|letter| {
        let mut all = choices(letter, signature).filter(|all| !all.is_empty())?;
        random.shuffle(&mut all);
        Some((letter, all))
    });
    let Some(letters) = letters.collect::<Option<Vec<_>>>() else { return vec![] };
    let count = letters.iter().map(|(_, all)| all.len()).max().unwrap_or(1);
    let chosen = |index: usize| -> Substitution {
        letters.iter().map(|(letter, all)| (*letter, all[index % all.len()].clone())).collect()
    };
    (0..count).map(|index| signature.ty.substituted(&chosen(index))).filter(has_values).sorted().dedup().collect()
}

fn has_values(ty: &Type) -> bool {
    // A type constructor that is an argument, as the monad of a transformer is, has none of its own.
    let complete = |inner: &&Type| !ty.head().ends_with('T') || Some(*inner) != ty.arguments().get(1);
    // The library's own actions would read the input and write files.
    let known = ty.head() == "->"
        || data::builder(ty).is_some() && ty.head() != "IO"
        || !data::constructors(ty).is_empty()
        || !data::literals(ty).is_empty();
    let ordered = first_of(&KEYED, ty).is_none_or(|key| KEYS.map(Type::of).contains(key));
    known && ordered && ty.arguments().iter().filter(complete).all(has_values)
}
