//! Seeded programs whose strictness hangs on their declarations: instances, newtypes, strict fields and fixities.

use fastrand::Rng;

/// Each form has `#I`, `#N`, `#W` or `#B` where an expression of type `Int`, `Nat`, `Wrap` or `Bool` goes.
const INT: &[&str] = &[
    "(#I + #I)",
    "(#I <? #I + #I)",
    "(#I * #I <? #I)",
    "(if #B then #I else #I)",
    "(size #N)",
    "(size #W)",
    "(length (Two #I #I))",
    "(sum (Two #I #I))",
    "(seq #N #I)",
    "(seq #W #I)",
    "(case #W of Wrap _ -> #I)",
    "(case #W of Wrap { inner = v } -> v + #I)",
    "(case #N of { Z -> #I; S _ -> #I })",
    "(case #N of { 0 -> #I; _ -> #I })",
    "(inner #W)",
    "(seq (fromIntegral #I + zero) #I)",
];
const NAT: &[&str] = &["(S #N)", "(#N + #N)", "(double #N)", "(fromIntegral #I `asTypeOf` zero)"];
const WRAP: &[&str] = &["(Wrap #I)", "Wrap { inner = #I }", "(#W { inner = #I })"];
const BOOL: &[&str] = &["(#I < #I)", "(#N == #N)", "(#W == #W)", "([#N] == [#N])", "(#N `elem` [#N])", "(#B && #B)"];

/// A program has one declaration of each row.
const DECLARATIONS: &[&[&str]] = &[
    &["data Nat = Z | S Nat", "data Nat = Z | S !Nat"],
    &[
        "newtype Wrap = Wrap { inner :: Int }",
        "data Wrap = Wrap { inner :: Int }",
        "data Wrap = Wrap { inner :: !Int }",
    ],
    &["data Two a = Two a a", "data Two a = Two !a a"],
    &["type Count = Int"],
    &[
        "class Sized a where { size :: a -> Int; size _ = 0 }",
        "class Sized a where { size :: a -> Int; size a = seq a 0 }",
    ],
    &["instance Sized Nat", "instance Sized Nat where { size Z = 0; size (S n) = 1 + size n }"],
    &["instance Sized Wrap", "instance Sized Wrap where size (Wrap n) = n"],
    &["instance Eq Nat where _ == _ = True", "instance Eq Nat where a == b = seq a (seq b False)"],
    &["instance Eq Wrap where _ == _ = False", "instance Eq Wrap where a == b = inner a == inner b"],
    &[
        "instance Num Nat where { _ + _ = Z; fromInteger _ = Z }",
        "instance Num Nat where { Z + n = n; S m + n = S (m + n); fromInteger n = seq n Z }",
    ],
    &["instance Foldable Two where foldr _ z _ = z", "instance Foldable Two where foldr f z (Two a b) = f a (f b z)"],
    // One line, since an operator that is hidden takes its fixity with it.
    &["infixr 1 <?; x <? _ = x :: Int", "infixl 8 <?; x <? _ = x :: Int", "infixl 6 <?; _ <? y = y :: Int"],
    &["zero :: Nat\nzero = Z"],
    &["double :: Num a => a -> a\ndouble x = x + x"],
];

/// A well-typed program. Each function has a signature, and calls only those before it.
pub fn overloaded(seed: u64) -> String {
    let mut random = Rng::with_seed(seed);
    let mut text: String = DECLARATIONS.iter().map(|row| format!("{}\n", row[random.usize(..row.len())])).collect();
    for number in 0..6 {
        let body = expression(&mut random, 'I', 3, number);
        text += &format!("f{number} :: Int -> Count -> Nat -> Wrap -> Int\nf{number} x y n w = {body}\n");
    }
    text
}

fn expression(random: &mut Rng, type_: char, depth: usize, callable: usize) -> String {
    let (leaves, forms): (&[&str], _) = match type_ {
        'I' => (&["x", "y", "x", "y", "(1 :: Int)"], INT),
        'N' => (&["n", "n", "zero"], NAT),
        'W' => (&["w"], WRAP),
        _ => (&["True"], BOOL),
    };
    let form = match random.usize(..6) {
        roll if depth == 0 || roll < 3 && matches!(type_, 'N' | 'W') => leaves[random.usize(..leaves.len())].into(),
        0 if type_ == 'I' && callable > 0 => format!("(f{} #I #I #N #W)", random.usize(..callable)),
        _ => forms[random.usize(..forms.len())].to_owned(),
    };
    let mut parts = form.split('#');
    let start = parts.next().unwrap_or_default().to_owned();
    parts.fold(start, |text, part| {
        let hole = part.chars().next().expect("a type follows the mark");
        text + &expression(random, hole, depth - 1, callable) + &part[1..]
    })
}
