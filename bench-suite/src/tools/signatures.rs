//! Reading strict arguments from GHC 9.0's dumps of types and demand signatures.

use std::collections::HashMap;

/// What GHC found for one function, with class dictionaries left out.
#[derive(Debug, PartialEq, Eq)]
pub struct Signature {
    diverges: bool,
    strict: Vec<bool>,
}

impl Signature {
    /// A signature may be shorter than the type allows; GHC then says nothing of the later arguments.
    pub fn is_strict(&self, position: usize) -> bool {
        self.diverges || self.strict.get(position - 1) == Some(&true)
    }
}

/// The signatures of the module's own functions, by name.
pub fn parse(dump: &str) -> HashMap<&str, Signature> {
    let types =
        dump.lines().skip_while(|&line| line != "TYPE SIGNATURES").skip(1).take_while(|line| line.starts_with(' '));
    let dictionaries: HashMap<&str, usize> = types
        .filter_map(|line| line.trim().split_once(" :: "))
        .map(|(name, type_)| (name.trim_start_matches('(').trim_end_matches(')'), constraints(type_)))
        .collect();
    let signature = |line| {
        let (name, demands) = named(line)?;
        let mut demands = demands.split('>');
        let diverges = demands.next_back()?.trim().starts_with('b');
        // Strict, strict and called, or never returned from.
        let is_strict = |demand: &str| demand.trim_start_matches('<').starts_with(['S', 'C', 'B']);
        let strict = demands.skip(*dictionaries.get(name)?).map(is_strict);
        Some((name, Signature { diverges, strict: strict.collect() }))
    };
    dump.lines().skip_while(|line| !line.contains("signatures ==")).filter_map(signature).collect()
}

/// Splits `Data.Tree.<|>: <S,U>` into the bare name and the demands.
fn named(line: &str) -> Option<(&str, &str)> {
    let (name, demands) = line.split_once(' ').unwrap_or((line, ""));
    let mut name = name.strip_suffix(':')?;
    while name.starts_with(char::is_uppercase) {
        name = name.split_once('.')?.1;
    }
    Some((name, demands))
}

/// The number of class constraints that a type starts with.
fn constraints(type_: &str) -> usize {
    let Some((context, _)) = type_.rsplit_once(" => ") else { return 0 };
    let (mut depth, mut count) = (0, context.matches(" => ").count() + 1);
    let context = if context.starts_with("forall") {
        context.split_once(". ").map_or(context, |(_, rest)| rest)
    } else {
        context
    };
    for character in context.chars() {
        match character {
            '(' | '[' => depth += 1,
            ')' | ']' => depth -= 1,
            ',' if depth == 1 && context.starts_with('(') => count += 1,
            _ => {}
        }
    }
    count
}

#[cfg(test)]
mod tests {
    use super::*;

    const DUMP: &str = "\
TYPE SIGNATURES
  (<|>) :: forall a. Parser a -> Parser a -> Parser a
  (.+.) :: Int -> Int -> Int
  member :: forall {k} {v}. (Ord k, Show (k, v)) => k -> Map k v -> Bool
  same :: forall a b. Eq (a, b) => (a, b) -> Bool
  spin :: Int -> Int -> Int
  table :: [Int]
TYPE CONSTRUCTORS
  data type Map{2} :: * -> * -> *

==================== Strictness signatures ====================
Data.Map.$trModule:
Data.Map.<|>: <C(S),1*C1(U)><L,1*C1(U)>
Data.Map..+.: <L,A><S(S),1*U(1*U)>
Data.Map.member: <S,U(A,C(C1(U)))><L,U><L,U><S,1*U>
Data.Map.same: <L,U><S,U>
Data.Map.spin: <B,A>b
Data.Map.table:
";

    #[test]
    fn dictionaries_operators_and_divergence_are_understood() {
        let signatures = parse(DUMP);
        let strict = |name: &str| (1..=3).filter(|&position| signatures[name].is_strict(position)).collect::<Vec<_>>();
        let found = ["<|>", ".+.", "member", "same", "spin", "table"].map(strict);
        assert_eq!(found, [vec![1], vec![2], vec![2], vec![1], vec![1, 2, 3], vec![]]);
        assert_eq!(signatures.len(), 6);
    }
}
