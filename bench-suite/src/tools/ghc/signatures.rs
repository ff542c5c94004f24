//! Reading strict arguments from GHC's dumps of types and demand signatures.

use super::demand::{self, Demands};
use crate::measure::Gap;
use std::collections::HashMap;

/// What GHC found for one function.
#[derive(Debug)]
pub struct Signature {
    demands: Demands,
    /// For each argument and then the result, how many dictionaries come before it in all.
    dictionaries: Vec<usize>,
    returns_io: bool,
}

impl Signature {
    /// Class dictionaries are not counted. GHC says nothing of the arguments past the end of a signature.
    pub fn is_strict(&self, position: usize) -> bool {
        self.demands.diverges || self.demands.strict.get(self.taken(position) + position - 1) == Some(&true)
    }

    /// How many dictionaries come before the argument at this position.
    fn taken(&self, position: usize) -> usize {
        self.dictionaries.iter().take(position).next_back().copied().unwrap_or(0)
    }

    pub fn is_overloaded(&self) -> bool {
        self.taken(usize::MAX) > 0
    }

    /// Behind a synonym, an action still shows by its extra argument, the state of the world.
    pub fn is_action(&self, arity: usize) -> bool {
        self.returns_io || self.demands.strict.len() > self.taken(arity + 1) + arity
    }
}

/// The signatures of the first pass. As in an analysis, the names of all but the main module are qualified.
pub fn parse(dump: &str) -> Result<HashMap<String, Signature>, Gap> {
    let (mut types, mut found, mut main) = (HashMap::new(), HashMap::new(), "");
    let mut lines = dump.lines().peekable();
    while let Some(line) = lines.next() {
        if line == "TYPE SIGNATURES" {
            let typed = std::iter::from_fn(|| lines.next_if(|line| line.starts_with(' ')));
            let declared = typed.filter_map(|line| line.trim().split_once(" :: "));
            types = declared.map(|(name, type_)| (bare(name), type_)).collect();
        } else if line.contains("signatures ==") {
            for (module, name, text) in std::iter::from_fn(|| lines.next_if(|line| !line.is_empty())).filter_map(named)
            {
                // GHC compiles the main module last.
                main = module;
                let Some(type_) = types.get(name) else { continue };
                let unknown = || Gap::Failed(format!("the signature `{text}` of `{name}` is in an unknown notation"));
                let (dictionaries, returns_io) = shape(type_);
                let demands = demand::parse(text).ok_or_else(unknown)?;
                found.entry((module, name)).or_insert(Signature { demands, dictionaries, returns_io });
            }
        }
    }
    if main.is_empty() {
        return Err(Gap::Failed("GHC printed no signatures".into()));
    }
    let key = |(module, name): (&str, &str)| if module == main { name.to_owned() } else { format!("{module}.{name}") };
    Ok(found.into_iter().map(|(name, signature)| (key(name), signature)).collect())
}

fn bare(name: &str) -> &str {
    name.trim_start_matches('(').trim_end_matches(')')
}

/// Splits `Data.Tree.<|>: <S,U>` into the module, the name and the demands.
fn named(line: &str) -> Option<(&str, &str, &str)> {
    let (whole, demands) = line.split_once(' ').unwrap_or((line, ""));
    let whole = whole.strip_suffix(':')?;
    let mut name = whole;
    while name.starts_with(char::is_uppercase) {
        name = name.split_once('.')?.1;
    }
    Some((whole.strip_suffix(name)?.strip_suffix('.')?, name, demands))
}

/// The parts of a text between the separators that are in no bracket.
fn split<'a>(text: &'a str, separator: &str) -> Vec<&'a str> {
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0);
    for (at, character) in text.char_indices() {
        depth += i32::from("([{".contains(character)) - i32::from(")]}".contains(character));
        if depth == 0 && at >= start && text[at..].starts_with(separator) {
            parts.push(&text[start..at]);
            start = at + separator.len();
        }
    }
    parts.push(&text[start..]);
    parts
}

/// How many class constraints a type has up to each argument and its result, and whether that is in `IO`.
fn shape(type_: &str) -> (Vec<usize>, bool) {
    fn unquantified(text: &str) -> &str {
        text.strip_prefix("forall").and_then(|rest| rest.split_once(". ")).map_or(text, |(_, rest)| rest)
    }
    let count = |context: &str| match unquantified(context).strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
        Some(tuple) => split(tuple, ",").len(),
        None => 1,
    };
    let arrows = split(type_, " -> ");
    let mut total = 0;
    let dictionaries = arrows
        .iter()
        .map(|part| {
            total += split(part, " => ").into_iter().rev().skip(1).map(count).sum::<usize>();
            total
        })
        .collect();
    let result = split(arrows[arrows.len() - 1], " => ").pop().unwrap_or_default();
    (dictionaries, unquantified(result).starts_with("IO "))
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
  ranked :: (forall a. Eq a => a -> Bool) -> Int -> IO Bool
  spin :: Int -> Int -> Int
  table :: [Int]
TYPE CONSTRUCTORS
  data type Map{2} :: * -> * -> *

==================== Strictness signatures ====================
Data.Map.$trModule:
Data.Map.<|>: <C(S),1*C1(U)><L,1*C1(U)>
Data.Map..+.: <L,A><S(S),1*U(1*U)>
Data.Map.member: <S,U(A,C(C1(U)))><L,U><L,U><S,1*U>
Data.Map.ranked: <C(C(S)),1*C1(C1(U))><L,U>
Data.Map.same: <L,U><S,U>
Data.Map.spin: <B,A>b
Data.Map.table:
";

    #[test]
    fn dictionaries_operators_and_divergence_are_understood() {
        let signatures = parse(DUMP).unwrap();
        let strict = |name: &str| (1..=3).filter(|&position| signatures[name].is_strict(position)).collect::<Vec<_>>();
        let found = ["<|>", ".+.", "member", "same", "ranked", "spin", "table"].map(strict);
        assert_eq!(found, [vec![1], vec![2], vec![2], vec![1], vec![1], vec![1, 2, 3], vec![]]);
        assert_eq!(signatures.len(), 7);
        assert!(signatures["same"].is_overloaded() && !signatures["ranked"].is_overloaded());
        assert!(signatures["ranked"].is_action(2) && !signatures["member"].is_action(2));
    }

    #[test]
    fn a_context_after_an_argument_takes_its_place_among_the_demands() {
        let dump = "TYPE SIGNATURES\n  late :: Int -> forall a. Show a => a -> Int -> Int\n== Strictness signatures ==\n\
                    Main.late: <S,1*U(U)><L,A><L,A><S,1*U(U)>\n";
        let late = &parse(dump).unwrap()["late"];
        assert_eq!([1, 2, 3].map(|position| late.is_strict(position)), [true, false, true]);
        assert!(late.is_overloaded() && !late.is_action(3));
    }

    #[test]
    fn imported_modules_are_qualified_and_the_first_pass_counts() {
        let main = "\nTYPE SIGNATURES\n  same :: Int -> Int\n== Strictness signatures ==\n:Main.main: <L>\nMain.same: <L>\n\n\
                    == Strictness signatures ==\nMain.same: <1L>\n";
        let signatures = parse(&format!("{DUMP}{main}")).unwrap();
        assert_eq!(["Data.Map.same", "same"].map(|name| signatures[name].is_strict(1)), [true, false]);
    }

    #[test]
    fn an_unknown_notation_or_no_dump_is_refused() {
        let refusal = |dump: &str| parse(dump).unwrap_err().to_string();
        let unknown = DUMP.replace("<B,A>b", "<Z>");
        assert_eq!(refusal(&unknown), "failed: the signature `<Z>` of `spin` is in an unknown notation");
        assert_eq!(refusal("Linking"), "failed: GHC printed no signatures");
    }
}
