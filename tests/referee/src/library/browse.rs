//! Reads the signatures that GHC's `:browse` prints.

use crate::types::Type;
use itertools::Itertools;

pub struct Signature {
    /// With the module that defines it, so that a re-export is seen to be one.
    pub origin: String,
    pub name: String,
    pub context: Vec<Type>,
    pub ty: Type,
}

/// Those of functions and methods whose types `Type` can hold.
pub fn signatures(listing: &str) -> Vec<Signature> {
    let (mut class, mut found) = (None, vec![]);
    for line in listing.lines() {
        if !line.starts_with(' ') {
            let head = line.strip_prefix("class ").and_then(|head| head.rsplit("=> ").next());
            class = head.and_then(|head| head.split(['|']).next()).map(|head| head.trim_end_matches("where"));
        }
        found.extend(signature(line.trim(), class).filter(|_| class.is_some() || !line.starts_with(' ')));
    }
    found
}

fn signature(line: &str, class: Option<&str>) -> Option<Signature> {
    let (origin, rest) = line.split_once(" :: ").filter(|(origin, _)| !origin.contains(' '))?;
    let text = simplified(&class.into_iter().chain([rest]).join(" => "));
    let mut parts = text.split("=>").map(Type::parse).collect::<Option<Vec<_>>>()?;
    let ty = expanded(&parts.pop()?);
    let listed = |part: Type| if part.head().starts_with("(,") { part.arguments().to_vec() } else { vec![part] };
    let name = unqualified(origin.trim_start_matches('(').trim_end_matches(')')).to_owned();
    Some(Signature { origin: origin.into(), name, context: parts.into_iter().flat_map(listed).collect(), ty })
}

/// Without the synonyms that take arguments.
fn expanded(ty: &Type) -> Type {
    let arguments = ty.arguments().iter().map(expanded);
    match ty {
        Type::Fixed(name, _) if name == "ReadS" => {
            Type::of("String -> [(a, String)]").substituted(&('a'..).zip(arguments).collect())
        }
        Type::Fixed(name, _) => Type::named(name).applied(arguments),
        Type::Free(letter, _) => Type::Free(*letter, vec![]).applied(arguments),
    }
}

fn unqualified(name: &str) -> &str {
    let package = name.split_once(':').filter(|(package, _)| package.starts_with(char::is_lowercase));
    let mut name = package.map_or(name, |(_, rest)| rest);
    while let Some((_, rest)) = name.split_once('.').filter(|_| name.starts_with(char::is_uppercase)) {
        name = rest;
    }
    name
}

/// Drops qualifiers and kinds, and gives each type variable one letter.
fn simplified(text: &str) -> String {
    let mut text = text.to_owned();
    while let Some((before, after)) = text.split_once(" :: ") {
        let (Some((before, variable)), Some((_, after))) = (before.rsplit_once('('), after.split_once("*)")) else {
            break;
        };
        text = format!("{before}{variable}{after}");
    }
    let spaced = ["(", ")", "[", "]", ","].iter().fold(text, |text, mark| text.replace(mark, &format!(" {mark} ")));
    let words = spaced.split_whitespace().map(unqualified).collect_vec();
    let variables = words.iter().filter(|word| word.starts_with(char::is_lowercase)).unique().collect_vec();
    let spelled = |word: &&str| match (variables.iter().zip('a'..).find(|(known, _)| **known == word), *word) {
        (Some((_, letter)), _) => letter.to_string(),
        (_, "Map" | "Set" | "Array") => format!("Data.{word}.{word}"),
        (_, "ShowS") => "(String -> String)".into(),
        _ => (*word).into(),
    };
    words.iter().map(spelled).join(" ")
}
