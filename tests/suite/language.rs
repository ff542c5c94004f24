//! The forms of Haskell beyond plain functions and data, each with the arguments that it makes strict.

use strictly::{Fact, Options};
use strictly_tests::compile;

/// Checks that nothing is skipped, and that `f` is strict in exactly these arguments.
#[track_caller]
fn strict(text: &str, expected: &[usize]) {
    let program = compile(text);
    assert_eq!(program.skipped(), []);
    let analysis = program.analyze(&Options::default()).unwrap();
    let function = analysis.function("f").unwrap();
    let found: Vec<usize> = (1..=function.arity()).filter(|&place| function.proves(&Fact::Strict(place))).collect();
    assert_eq!(found, expected);
}

#[test]
fn do_blocks_and_their_layout() {
    strict(
        "f b = do\n  let x = 1\n      y = w\n  z <- getLine\n  if b\n  then print z\n  else do\n    print y\n where w = 1",
        &[],
    );
    strict("f x = do { if x; then [1]; else [2] }", &[1]);
    strict("f :: Monad m => m a -> m a\nf x = x", &[1]);
}

#[test]
fn records() {
    for definition in ["f p = px p", "f P { px = x } = x", "f p = p { px = 1 }"] {
        strict(&format!("data P = P {{ px :: Int }}\n{definition}"), &[1]);
    }
    strict("data P = P { run :: Int -> Int }\nP { run = f } = P (const 1)", &[]);
}

#[test]
fn floating_point() {
    for text in ["f x = x * 1.5", "f x = sqrt x / 2", "f (-1.0) = 0", "data Shape = Circle Double\nf (Circle _) = 1"] {
        strict(text, &[1]);
    }
}

#[test]
fn built_in_modules() {
    strict("import Data.List (sort)\nf xs = sort xs", &[1]);
    strict("import qualified Data.Map as M\nf m = M.union m M.empty", &[1]);
    strict("import Prelude hiding (lookup)\nimport Data.Map (lookup)\nf k m = lookup k m", &[1, 2]);
}

#[test]
fn an_unknown_import_may_have_its_own_choose() {
    strict("import Test.QuickCheck\nf x = choose x x", &[]);
}

#[test]
fn unusual_types() {
    strict("newtype Self = Self (Self -> Int)\nf (Self g) = 1", &[]);
    strict("data Nest a = Nest a (Nest [a])\nf (Nest x _) = x", &[1]);
    strict("data T where\n  A :: Int -> T\nf (A x) = x", &[1]);
    strict("data T = forall a. Show a => A a\nf (A x) = 1", &[1]);
    strict("type Pair = (,) Int\nf :: Pair a -> a\nf = snd", &[1]);
}

#[test]
fn foldable_beyond_lists() {
    strict("f x = length (Just x)", &[]);
    strict("f :: Maybe Int -> Int\nf = negate . sum", &[1]);
    strict(
        "data T a = L a\ninstance Foldable T where foldr _ z _ = z\nsize ns = length ns\nf :: T a -> Int\nf t = size t",
        &[],
    );
}

#[test]
fn a_written_instance_is_never_guessed() {
    let eq = "data T = T Int\ninstance Eq T where\n  _ == _ = True\n";
    strict(&format!("{eq}f x = x == T 1"), &[]);
    strict(&format!("{eq}f x = elem x [T 1]"), &[]);
    strict(&format!("{eq}data U = U [T] deriving Eq\nf x = U [x] == U [x]"), &[]);
    strict(&format!("{eq}f (T x) = x == 1"), &[1]);
    strict("data T = T deriving Ord\ninstance Eq T where { _ == _ = True }\nf x = x < T", &[1]);
    strict("data N = Z | S N\ninstance Num N where\n  a + b = S Z\ndouble x = x + x\nf :: N -> N\nf x = double x", &[]);
    strict("data N = N\ninstance Num N where { _ + _ = N }\nn = 1\nm = n :: N\nf x = n + x", &[]);
    strict("instance Num a => Num [a] where { _ + ys = ys }\nf xs = length (xs + [])", &[]);
    strict("data T = T\ninstance Show T where show _ = \"t\"\nf :: T -> String\nf x = show x", &[]);
    strict("class Sized a where\n  size :: a -> Int\n  size a = seq a 0\nf x = size x", &[]);
}

#[test]
fn declarations_that_change_the_meaning_of_other_code() {
    strict("{-# LANGUAGE Strict #-}\nf x = 1", &[1]);
    let converting =
        "data N = N\ninstance Num N where fromInteger _ = N\nf :: Int -> ()\nf x = seq (fromIntegral x) ()";
    strict(&format!("default (N)\n{converting}"), &[]);
    strict(&format!("default (Int, Double)\n{converting}"), &[1]);
}
