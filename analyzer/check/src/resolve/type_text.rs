//! A written type as text, with even spacing and no more parentheses than it needs.

use super::resolver::Resolver;
use itertools::Itertools;
use strictly_base::deep;
use strictly_syntax::ast::{Type, TypeId};

/// From the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Top,
    Operand,
    Argument,
}

impl Resolver<'_, '_> {
    pub fn type_text(&self, written: TypeId) -> String {
        let mut text = String::with_capacity(self.source.types[written].1.range().len());
        self.write_type(written, Level::Top, &mut text);
        text
    }

    #[inline]
    fn write_types(&self, parts: &[TypeId], separator: &str, level: Level, out: &mut String) {
        for (place, &part) in parts.iter().enumerate() {
            if place > 0 {
                out.push_str(separator);
            }
            self.write_type(part, level, out);
        }
    }

    #[inline]
    fn write_type(&self, written: TypeId, level: Level, out: &mut String) {
        match self.source.types[written] {
            (Type::Constructor(_) | Type::Variable(_), span)
                if let name = &self.unit.code.text()[span.range()]
                    && !name.starts_with('(') =>
            {
                out.push_str(name)
            }
            _ => deep(|| self.write_compound(written, level, out)),
        }
    }

    fn write_compound(&self, written: TypeId, level: Level, out: &mut String) {
        let &(ref type_, span) = &self.source.types[written];
        let text = || &self.unit.code.text()[span.range()];
        let brackets = match type_ {
            Type::List(_) => Some(('[', ']')),
            Type::Kinded(..) | Type::Bare(_) if !text().starts_with(['(', '[']) => Some(('(', ')')),
            Type::Tuple(_) => Some(('(', ')')),
            Type::Arrow(..) | Type::Qualified(..) | Type::Forall(..) | Type::Infix(_) if level > Level::Top => {
                Some(('(', ')'))
            }
            Type::Apply(..) if level > Level::Operand => Some(('(', ')')),
            _ => None,
        };
        if let Some((open, _)) = brackets {
            out.push(open);
        }
        match type_ {
            Type::List(element) => self.write_types(&[*element], "", Level::Top, out),
            Type::Tuple(parts) => self.write_types(parts, ", ", Level::Top, out),
            Type::Apply(head, arguments) => {
                self.write_types(&[&[*head], &arguments[..]].concat(), " ", Level::Argument, out)
            }
            Type::Arrow(left, right) | Type::Qualified(left, right) => {
                self.write_type(*left, Level::Operand, out);
                out.push_str(if matches!(type_, Type::Arrow(..)) { " -> " } else { " => " });
                self.write_type(*right, Level::Top, out);
            }
            Type::Forall(binders, body) => {
                out.push_str("forall ");
                self.write_types(binders, " ", Level::Argument, out);
                out.push_str(". ");
                self.write_types(&[*body], "", Level::Top, out);
            }
            _ => out.push_str(&text().split_whitespace().join(" ")),
        }
        if let Some((_, close)) = brackets {
            out.push(close);
        }
    }
}
