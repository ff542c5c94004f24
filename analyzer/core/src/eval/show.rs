//! Evaluating a value in full, and writing it as a derived instance would. It needs no instance.

use super::heap::{Cell, Ref};
use super::machine::{Halt, Machine};
use crate::ir::{DataType, Notation, Tag, Type, TypeId};
use num_traits::Signed;
use strictly_base::{CodePoint, is_operator_name, prefix_name};

const ARGUMENT: u8 = 11;

/// What is still to be written. Each but `Text` has its value in `Machine::held`.
enum Piece {
    Text(String),
    /// In a context of this precedence.
    Value(TypeId, u8),
    /// The rest of a list of these elements, after this text if it has any.
    Elements(TypeId, &'static str),
}

impl Machine<'_> {
    /// Evaluates a string, handing over each character as it comes.
    pub fn each_character(
        &mut self,
        string: Ref,
        mut take: impl FnMut(&mut Self, char) -> Result<(), Halt>,
    ) -> Result<(), Halt> {
        self.each_code(string, |this, code| take(this, code.char().unwrap_or(char::REPLACEMENT_CHARACTER)))
    }

    fn each_code(
        &mut self,
        mut string: Ref,
        mut take: impl FnMut(&mut Self, CodePoint) -> Result<(), Halt>,
    ) -> Result<(), Halt> {
        loop {
            self.burn(1)?;
            let list = self.force(string)?;
            let Some((head, tail)) = self.heap.uncons(list) else { return Ok(()) };
            self.held.push(tail);
            let head = self.force(head)?;
            let Cell::Char(character) = self.heap.cells[head] else { return Err(Halt::ill_typed()) };
            string = self.held.pop().unwrap_or(Ref::END);
            take(self, character)?;
        }
    }

    pub fn read_string(&mut self, string: Ref, text: &mut String) -> Result<(), Halt> {
        self.each_character(string, |_, character| {
            text.push(character);
            Ok(())
        })
    }

    pub fn show(&mut self, type_: TypeId, value: Ref, text: &mut String) -> Result<(), Halt> {
        let mut pending = vec![Piece::Value(type_, 0)];
        self.held.push(value);
        while let Some(piece) = pending.pop() {
            self.burn(1)?;
            match piece {
                Piece::Text(part) => *text += &part,
                Piece::Value(type_, precedence) => {
                    let value = self.held.pop().unwrap_or(Ref::END);
                    self.start_value(type_, precedence, value, text, &mut pending)?;
                }
                Piece::Elements(element, before) => {
                    let list = self.held.pop().unwrap_or(Ref::END);
                    let list = self.force(list)?;
                    let Some((head, tail)) = self.heap.uncons(list) else { continue };
                    *text += before;
                    pending.extend([Piece::Elements(element, ","), Piece::Value(element, 0)]);
                    self.held.extend([tail, head]);
                }
            }
        }
        Ok(())
    }

    fn start_value(
        &mut self,
        type_: TypeId,
        precedence: u8,
        value: Ref,
        text: &mut String,
        pending: &mut Vec<Piece>,
    ) -> Result<(), Halt> {
        let types = &self.code.program.types;
        match (types.element(type_), types.data(type_)) {
            (Some(element), _) if matches!(types[element], Type::Char) => return self.show_string(value, text),
            (Some(element), _) => {
                text.push('[');
                pending.extend([Piece::Text("]".into()), Piece::Elements(element, "")]);
                self.held.push(value);
                return Ok(());
            }
            (_, Some(data)) if data.notation == Notation::Newtype => {
                self.constructed(data, Tag::from_u32(0), &[value], precedence, pending);
                return Ok(());
            }
            _ => {}
        }
        let value = self.force(value)?;
        let cell = self.heap.cells[value].clone();
        self.burn(cell.words().pow(2) / 16)?;
        let bracketed = |number: String, is_negative: bool| {
            if precedence > 6 && is_negative { format!("({number})") } else { number }
        };
        *text += &match (&types[type_], &cell) {
            (Type::Data(data), &Cell::Constructed(tag, fields))
                if !data.is_sealed && data.constructors.is_valid(tag) =>
            {
                self.constructed(data, tag, &self.heap.values(fields).collect::<Vec<_>>(), precedence, pending);
                return Ok(());
            }
            (_, Cell::Char(character)) => format!("'{}'", character.escaped('\'')),
            (_, Cell::Small(_) | Cell::Big(_)) => bracketed(cell.number().to_string(), cell.number().is_negative()),
            (_, Cell::Float(number)) => bracketed(format!("{number:?}"), *number < 0.0),
            (_, Cell::Lambda(..) | Cell::Function(..)) => "<function>".into(),
            (_, Cell::Action(..)) => "<action>".into(),
            _ => "<value>".into(),
        };
        Ok(())
    }

    fn show_string(&mut self, string: Ref, text: &mut String) -> Result<(), Halt> {
        let mut last = String::new();
        text.push('"');
        self.each_code(string, |_, character| {
            let next = character.escaped('"');
            let is_numeric =
                last.strip_prefix('\\').is_some_and(|code| code.starts_with(|first: char| first.is_ascii_digit()));
            // It would be read as part of the escape before it.
            let clashes =
                is_numeric && next.starts_with(|first: char| first.is_ascii_digit()) || last == "\\SO" && next == "H";
            text.extend([if clashes { "\\&" } else { "" }, &next]);
            last = next;
            Ok(())
        })?;
        text.push('"');
        Ok(())
    }

    fn constructed(&mut self, data: &DataType, tag: Tag, values: &[Ref], context: u8, pending: &mut Vec<Piece>) {
        let constructor = &data.constructors[tag];
        let name = constructor.name.text();
        let (start, between, inner, is_bracketed) = match constructor.infix {
            _ if data.notation == Notation::Tuple => (String::new(), ",".to_owned(), 0, true),
            _ if values.is_empty() => (prefix_name(name), String::new(), 0, false),
            Some(own) if is_operator_name(name) => (String::new(), format!(" {name} "), own + 1, context > own),
            Some(own) => (String::new(), format!(" `{name}` "), own + 1, context > own),
            None => (prefix_name(name) + " ", " ".to_owned(), ARGUMENT, context >= ARGUMENT),
        };
        pending.extend(is_bracketed.then(|| Piece::Text(")".into())));
        for (place, (field, &value)) in constructor.fields.iter().zip(values).enumerate().rev() {
            pending.push(Piece::Value(field.declared, inner));
            pending.extend((place > 0).then(|| Piece::Text(between.clone())));
            self.held.push(value);
        }
        pending.push(Piece::Text(if is_bracketed { format!("({start}") } else { start }));
    }
}
