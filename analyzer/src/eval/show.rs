//! `show`, as lazy as Haskell's derived instances.

use super::heap::{Cell, Ref};
use super::machine::{Halt, Machine, State};
use crate::ir::{DataType, Notation, Tag, Type, TypeId};
use crate::text::{CONTROL_NAMES, is_operator_name, prefix_name};
use cranelift_entity::EntityRef;
use num_traits::Signed;

const ARGUMENT: u8 = 11;

/// Which part of a value's text a cell stands for.
#[derive(Clone, Copy)]
pub enum Style {
    /// The whole, in a context of this precedence.
    Whole(u8),
    /// A list after its first element.
    ListRest,
    /// A string after its opening quote or one of its characters.
    StringRest(Clash),
    StringChar(Clash),
}

/// What would be read as part of the escape before it, and so needs `\&` between.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Clash {
    None,
    Digit,
    LetterH,
}

enum Piece {
    Text(String),
    Value(TypeId, Style, Ref),
}

fn text(text: &str) -> Piece {
    Piece::Text(text.to_owned())
}

pub fn character_literal(character: char) -> String {
    format!("'{}'", escaped(character, '\'').0)
}

fn escaped(character: char, quote: char) -> (String, Clash) {
    let code = character as usize;
    match character {
        _ if character == quote || character == '\\' => (format!("\\{character}"), Clash::None),
        ' '..='~' => (character.to_string(), Clash::None),
        '\x07'..='\r' => (format!("\\{}", &"abtnvfr"[code - 7..][..1]), Clash::None),
        '\0'..='\x1f' => (
            format!("\\{}", CONTROL_NAMES[code]),
            if CONTROL_NAMES[code] == "SO" { Clash::LetterH } else { Clash::None },
        ),
        '\x7f' => ("\\DEL".into(), Clash::None),
        _ => (format!("\\{code}"), Clash::Digit),
    }
}

impl Machine<'_> {
    /// The unevaluated string that shows `value`.
    pub fn shown(&mut self, type_: TypeId, value: Ref) -> Ref {
        let nil = self.heap.construct(Tag::new(0), &[]);
        self.heap.add(Cell::Show(type_, Style::Whole(0), value, nil))
    }

    pub fn prepend(&mut self, text: &str, rest: Ref) -> Result<Ref, Halt> {
        self.burn(text.len())?;
        Ok(text.chars().rev().fold(rest, |rest, character| {
            let head = self.heap.add(Cell::Char(character));
            self.heap.construct(Tag::new(1), &[head, rest])
        }))
    }

    fn is_string(&self, type_: TypeId) -> bool {
        let types = &self.code.program.types;
        types.element(type_).is_some_and(|element| matches!(types[element], Type::Char))
    }

    /// A string's quote and a newtype's constructor come before the value is needed.
    pub fn start_show(&self, type_: TypeId, style: Style, value: Ref) -> State {
        let is_newtype = self.code.program.types.data(type_).is_some_and(|data| data.notation == Notation::Newtype);
        if matches!(style, Style::Whole(_)) && (is_newtype || self.is_string(type_)) {
            State::Return(value)
        } else {
            State::Force(value)
        }
    }

    /// The text of `value`, as far as it is known without evaluating more, followed by `rest`.
    pub fn show(&mut self, type_: TypeId, style: Style, value: Ref, rest: Ref) -> Result<Ref, Halt> {
        self.burn(1 + self.heap.cells[value].words().pow(2) / 16)?;
        let pieces = match (style, self.heap.cells[value].clone()) {
            (Style::Whole(precedence), _) => self.whole(type_, precedence, value),
            (Style::ListRest, _) => self.elements(type_, value, ",", "]"),
            (Style::StringRest(clash), _) => match self.heap.uncons(value) {
                Some((head, tail)) => vec![
                    Piece::Value(type_, Style::StringChar(clash), head),
                    Piece::Value(type_, Style::StringRest(Clash::None), tail),
                ],
                None => vec![text("\"")],
            },
            (Style::StringChar(before), Cell::Char(character)) => {
                let (shown, after) = escaped(character, '"');
                // Only now is it known what the next character must not be.
                if let Cell::Show(_, Style::StringRest(clash), ..) = &mut self.heap.cells[rest] {
                    *clash = after;
                }
                let clashes = before == Clash::Digit && character.is_ascii_digit()
                    || before == Clash::LetterH && character == 'H';
                vec![text(if clashes { "\\&" } else { "" }), Piece::Text(shown)]
            }
            (Style::StringChar(_), _) => unreachable!("a string holds characters"),
        };
        pieces.into_iter().rev().try_fold(rest, |rest, piece| match piece {
            Piece::Text(text) => self.prepend(&text, rest),
            Piece::Value(type_, style, value) => Ok(self.heap.add(Cell::Show(type_, style, value, rest))),
        })
    }

    fn elements(&self, type_: TypeId, list: Ref, before: &str, empty: &str) -> Vec<Piece> {
        match self.heap.uncons(list).zip(self.code.program.types.element(type_)) {
            Some(((head, tail), element)) => vec![
                text(before),
                Piece::Value(element, Style::Whole(0), head),
                Piece::Value(type_, Style::ListRest, tail),
            ],
            None => vec![text(empty)],
        }
    }

    fn whole(&self, type_: TypeId, precedence: u8, value: Ref) -> Vec<Piece> {
        match (&self.code.program.types[type_], &self.heap.cells[value]) {
            (Type::Function(..), _) => vec![text("<function>")],
            _ if self.is_string(type_) => vec![text("\""), Piece::Value(type_, Style::StringRest(Clash::None), value)],
            (Type::Data(data), _) if data.notation == Notation::List => self.elements(type_, value, "[", "[]"),
            (Type::Data(data), _) if data.notation == Notation::Newtype => {
                self.constructed(data, Tag::new(0), &[value], precedence)
            }
            (Type::Data(data), &Cell::Constructed(tag, fields)) => {
                self.constructed(data, tag, &self.heap.values(fields).collect::<Vec<_>>(), precedence)
            }
            (_, &Cell::Char(character)) => vec![Piece::Text(character_literal(character))],
            (_, cell) if precedence > 6 && cell.number().is_negative() => {
                vec![Piece::Text(format!("({})", cell.number()))]
            }
            (_, cell) => vec![Piece::Text(cell.number().to_string())],
        }
    }

    fn constructed(&self, data: &DataType, tag: Tag, values: &[Ref], context: u8) -> Vec<Piece> {
        let constructor = &data.constructors[tag];
        let name = &self.code.program.lexicon[constructor.name];
        let (start, between, inner, is_bracketed) = match constructor.infix {
            _ if data.notation == Notation::Tuple => (String::new(), ",".to_owned(), 0, true),
            _ if values.is_empty() => return vec![Piece::Text(prefix_name(name))],
            Some(own) if is_operator_name(name) => (String::new(), format!(" {name} "), own + 1, context > own),
            Some(own) => (String::new(), format!(" `{name}` "), own + 1, context > own),
            None => (prefix_name(name) + " ", " ".to_owned(), ARGUMENT, context >= ARGUMENT),
        };
        let mut pieces = vec![text(if is_bracketed { "(" } else { "" }), Piece::Text(start)];
        for (place, (field, &value)) in constructor.fields.iter().zip(values).enumerate() {
            pieces.extend((place > 0).then(|| text(&between)));
            pieces.push(Piece::Value(field.declared, Style::Whole(inner), value));
        }
        pieces.extend(is_bracketed.then(|| text(")")));
        pieces
    }
}
