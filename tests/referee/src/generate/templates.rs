//! Tables of expression forms, such as `templates.txt`.

use crate::syntax::Syntax;
use crate::types::Type;
use std::sync::LazyLock;

#[derive(Clone)]
pub enum Part {
    Fixed(Syntax),
    Expression(Type),
    /// An expression that is annotated even if the result fixes its type.
    Annotated(Type),
    Pattern(Type),
    /// A pattern that needs no `MonadFail`.
    Irrefutable(Type),
    Type(Type),
    Bind,
    /// A string from `defaulting.txt`.
    Defaulted,
}

#[derive(Clone)]
pub struct Template {
    pub weight: usize,
    pub result: Type,
    pub parts: Vec<Part>,
}

pub static TEMPLATES: LazyLock<Vec<Template>> = LazyLock::new(|| table(include_str!("templates.txt")));

pub static PACKAGED: LazyLock<Vec<Template>> =
    LazyLock::new(|| [TEMPLATES.clone(), table(include_str!("packaged.txt"))].concat());

pub fn table(text: &str) -> Vec<Template> {
    let lines = text.lines().filter(|line| !line.is_empty() && !line.starts_with("--"));
    lines.map(|line| template(line).unwrap_or_else(|| panic!("`{line}` is no template"))).collect()
}

fn template(line: &str) -> Option<Template> {
    let mut columns = line.splitn(3, " | ");
    let (weight, result) = (columns.next()?.parse().ok()?, Type::parse(columns.next()?)?);
    let mut pieces = columns.next()?.split("#{");
    let mut parts = vec![Part::Fixed(pieces.next()?.into())];
    for piece in pieces {
        let (hole, text) = piece.split_once('}')?;
        parts.push(match hole.split_once(' ') {
            None if hole == "bind" => Part::Bind,
            None if hole == "defaulted" => Part::Defaulted,
            Some(("pattern", ty)) => Part::Pattern(Type::parse(ty)?),
            Some(("irrefutable", ty)) => Part::Irrefutable(Type::parse(ty)?),
            Some(("annotated", ty)) => Part::Annotated(Type::parse(ty)?),
            Some(("type", ty)) => Part::Type(Type::parse(ty)?),
            _ => Part::Expression(Type::parse(hole)?),
        });
        parts.push(Part::Fixed(text.into()));
    }
    Some(Template { weight, result, parts })
}
