//! What published libraries do with types, and the facts that GHC's semantics gives each case.

use crate::folder::Folder;
use strictly::{Fact, Options};
use strictly_tests::compile;

/// Whether `fact` is proved of `f`, in a program of which nothing is skipped.
#[track_caller]
fn proves(text: &str, fact: Fact) -> bool {
    let program = compile(text);
    assert_eq!(program.skipped(), []);
    program.analyze(&Options::default()).unwrap().function("f").unwrap().proves(&fact)
}

#[test]
fn a_caller_may_meet_a_constraint_with_an_overlapping_instance() {
    let class = "class C a where m :: a -> Int -> Int\ninstance C [a] where m _ n = n\nf x n = m x n";
    assert!(proves(&format!("{class}\nf :: [a] -> Int -> Int"), Fact::Strict(2)));
    assert!(!proves(&format!("{class}\nf :: C [a] => [a] -> Int -> Int"), Fact::Strict(2)));
}

#[test]
fn each_use_of_a_quantified_synonym_has_its_own_variables() {
    let text = "type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s
first :: Lens (a, b) a
first = inner where
  inner :: Lens (a, b) a
  inner k (a, b) = fmap (\\c -> (c, b)) (k a)
f :: Lens ((a, b), c) a
f = first . first";
    assert!(proves(text, Fact::Strict(2)));
}

#[test]
fn polymorphic_recursion_through_a_local_function_leaves_the_others_their_types() {
    let text = "data Nest a = Nil | Cons a (Nest [a]) (Nest (Maybe a))
count :: Nest a -> Int
count Nil = 0
count (Cons _ left right) = one + other where { one = count left; other = count right }
f :: Int -> Int
f x = a1 x";
    // Each step of the chain is instantiated one round later than the last.
    let step = |n| format!("\na{n} :: Num a => a -> a\na{n} x = a{} x", n + 1);
    let chain: String = (1..60).map(step).collect();
    assert!(proves(&format!("{text}{chain}\na60 :: Num a => a -> a\na60 x = x + 1"), Fact::Strict(1)));
}

#[test]
fn coerce_keeps_the_value() {
    let text = "import Data.Coerce\nnewtype Age = Age Int\nf :: Age -> Age\nf = coerce (negate :: Int -> Int)";
    assert!(proves(text, Fact::Strict(1)));
}

#[test]
fn a_view_may_read_the_variables_of_a_lazy_pattern() {
    assert!(proves("f :: (Int, Int) -> Int -> Int\nf ~(a, _) ((== a) -> True) = 1", Fact::Strict(1)));
    assert!(!proves("f :: (Int, Int) -> Int -> Int\nf ~(a, _) (even -> True) = 1", Fact::Strict(1)));
}

#[test]
fn only_a_function_that_may_hold_unboxed_values_loses_absence() {
    let header = "{-# LANGUAGE MagicHash #-}\nimport GHC.Exts\nunbox :: Int -> Int#\nunbox (I# n) = n";
    assert!(proves(&format!("{header}\nf x y = const y x"), Fact::Absent(1)));
    assert!(!proves(&format!("{header}\nf x y = let n = unbox x in y"), Fact::Absent(1)));
    assert!(!proves(&format!("{header}\nf x y = (\\_ -> y) (unbox x)"), Fact::Absent(1)));
}

#[test]
fn unboxed_syntax_is_read() {
    assert!(proves("import GHC.Base (Int (..), and#)\ng (I# x) = x\nf x = x", Fact::Strict(1)));
    assert!(proves("{-# LANGUAGE ExtendedLiterals #-}\nf x = x `seq` const 1 0x20#Word8", Fact::Strict(1)));
}

#[test]
fn the_reports_as_pattern_may_have_a_space_before_it() {
    assert!(proves("f whole @(x : _) = x", Fact::Strict(1)));
}

#[test]
fn an_associated_type_is_exported_with_its_class() {
    let class = "{-# LANGUAGE TypeFamilies #-}\nmodule S (Stream (..)) where\nclass Stream s where\n  type Token s";
    let folder = Folder::with(&[("S.hs", class), ("Main.hs", "import S\nf :: Token s -> Token s\nf x = x")]);
    assert_eq!(folder.strict("Main.hs"), [1]);
}

#[test]
fn unknown_code_may_reach_a_function_through_an_instance() {
    let text = "import Vendor (call)\ndata T = T\ninstance Show T where show _ = other 7
other :: Int -> String\nother _ = \"a\"\nstart :: String\nstart = call T";
    let values = Folder::with(&[("Main.hs", text)]).run("values Main.hs --domain sign --entry start --format json");
    assert!(values.json().to_string().contains("\"other\""));
}

#[test]
fn binary_mode_reads_bytes() {
    let text = "import System.IO\nmain = hSetBinaryMode stdin True >> getContents >>= print . map fromEnum";
    let folder = Folder::with(&[("Main.hs", text)]);
    assert_eq!(folder.run_on("é", "run Main.hs main").json(), serde_json::json!([195, 169]));
}

#[test]
fn library_code_that_differs_from_ghcs_may_evaluate_every_argument() {
    let text = "import Data.Set (Set)\nf :: (Int -> ()) -> Set Int -> ()\nf = foldMap";
    assert!(!proves(text, Fact::Absent(1)));
}

#[test]
fn the_bits_of_an_integer_may_be_decided_by_the_first_operand() {
    for (type_, is_strict) in [("Integer", false), ("Int", true)] {
        for operator in [".&.", ".|."] {
            let text = format!("import Data.Bits\nf :: {type_} -> {type_} -> {type_}\nf x y = x {operator} y");
            assert_eq!(proves(&text, Fact::Strict(2)), is_strict, "{text}");
        }
    }
}

#[test]
fn a_divisor_may_wrap_to_zero_at_a_type_variable() {
    assert!(!proves("f x = x `mod` 256", Fact::Terminates));
    assert!(proves("f x = x `mod` 10", Fact::Terminates));
    assert!(proves("f :: Int -> Int\nf x = x `mod` 256", Fact::Terminates));
}

#[test]
fn the_default_product_may_start_from_either_side() {
    let text = "data Box a = Box a\ninstance Foldable Box where foldr f z ~(Box x) = f x z
data V = V Int\ninstance Num V where { m * _ = m; fromInteger n = V (fromInteger n) }
f :: Box V -> V\nf box = product box";
    assert!(!proves(text, Fact::Strict(1)));
}

#[test]
fn where_int_is_integer_it_has_one_instance_of_each_class() {
    assert!(proves("import Data.Bits\nf :: Integer -> Int\nf x = x .&. 12", Fact::Strict(1)));
}
