//! The Unicode properties of characters.

use itertools::Itertools;
use strictly_base::CodePoint;
use unicode_general_category::get_general_category;

/// In the order of the constructors of Haskell's `GeneralCategory`.
const CATEGORIES: &str = "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Zl Zp Cc Cf Cs Co Cn";

pub fn category(character: CodePoint) -> usize {
    let short = character.char().map_or("Cs", |character| get_general_category(character).abbreviation());
    CATEGORIES.find(short).map_or(0, |offset| offset / 3)
}

/// A character whose other case is several stays as it is.
pub fn recased<I: Iterator<Item = char>>(character: CodePoint, mapping: fn(char) -> I) -> CodePoint {
    character.char().and_then(|character| mapping(character).exactly_one().ok()).map_or(character, CodePoint::from)
}
