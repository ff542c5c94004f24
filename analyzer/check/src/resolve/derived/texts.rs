//! Derived `Show` and `Read`.

use super::Derivation;
use crate::tree::Constructor;
use itertools::Itertools;
use strictly_base::is_operator_name;
use strictly_syntax::ast::{Expr, ExprId, Item, Literal};

/// A piece of a constructor's text.
#[derive(Clone, Copy)]
enum Word {
    Token(&'static str),
    Space,
    /// A field, and the precedence at which it stands.
    Field(usize, u8),
}

/// A name between the two `marks`, if it is not of the kind that its place wants.
fn marked(name: &'static str, wants_operator: bool, marks: [&'static str; 2]) -> Vec<Word> {
    let all = if is_operator_name(name) == wants_operator { &[name][..] } else { &[marks[0], name, marks[1]] };
    all.iter().copied().map(Word::Token).collect()
}

impl Derivation<'_, '_> {
    /// The constructor's text, and the precedence above which it is put in parentheses.
    fn words(&self, constructor: &Constructor) -> (Vec<Word>, Option<u8>) {
        use Word::*;
        let (name, count, own) = (constructor.name.text(), constructor.fields.len(), constructor.fixity.precedence);
        if self.data.is_tuple {
            let fields = Itertools::intersperse((0..count).map(|place| Field(place, 0)), Token(","));
            return ([Token("(")].into_iter().chain(fields).chain([Token(")")]).collect(), None);
        }
        if constructor.is_infix {
            let operator = marked(name, true, ["`", "`"]);
            return ([&[Field(0, own + 1), Space], &operator[..], &[Space, Field(1, own + 1)]].concat(), Some(own));
        }
        let mut words = marked(name, false, ["(", ")"]);
        for (place, field) in constructor.fields.iter().enumerate() {
            let Some(selector) = field.selector else {
                words.extend([Space, Field(place, 11)]);
                continue;
            };
            words.extend(if place == 0 { [Space, Token("{")] } else { [Token(","), Space] });
            words.extend(marked(self.tree.name(selector), false, ["(", ")"]));
            words.extend([Space, Token("="), Space, Field(place, 0)]);
            words.extend((place + 1 == count).then_some(Token("}")));
        }
        (words, (count > 0).then_some(10))
    }

    fn is_above(&self, precedence: u8) -> ExprId {
        self.write.call(">", &[self.write.name("d"), self.write.number(precedence)])
    }

    pub(super) fn show(&self, constructor: &Constructor) -> Item {
        let (write, (words, precedence)) = (self.write, self.words(constructor));
        let ([d, s], (pattern, fields)) = (["d", "s"].map(|name| write.name(name)), write.spread(constructor, 'a'));
        let (mut calls, mut text) = (Vec::new(), String::new());
        for word in words {
            match word {
                Word::Token(token) => text += token,
                Word::Space => text += " ",
                Word::Field(place, inner) => {
                    calls.push(("walkText", vec![write.text(&std::mem::take(&mut text))]));
                    calls.push(("showsPrec", vec![write.number(inner), fields[place]]));
                }
            }
        }
        calls.push(("walkText", vec![write.text(&text)]));
        let closed = write.call(":", &[write.add(Expr::Literal(Literal::Char(')'.into()))), s]);
        let rest = precedence.map_or(s, |own| write.choose(self.is_above(own), closed, s));
        let body =
            calls.iter().rev().fold(rest, |rest, (name, first)| write.call(name, &[first, &[rest][..]].concat()));
        let body = precedence.map_or(body, |own| write.call("openIf", &[self.is_above(own), body]));
        write.equation("showsPrec", &[d, pattern, s], self.after(&[d], body))
    }

    pub(super) fn read(&self) -> Item {
        let (write, each) = (self.write, self.constructors.iter().map(|one| self.parses(one)).collect_vec());
        let parameters = ["d", "s"].map(|name| write.name(name));
        write.equation("readsPrec", &parameters, write.call("primVeil", &[write.chain("++", &each, "undefined")]))
    }

    /// The ways to read one constructor from `s`.
    fn parses(&self, constructor: &Constructor) -> ExprId {
        let (write, (mut words, precedence)) = (self.write, self.words(constructor));
        words.retain(|word| !matches!(word, Word::Space));
        let (rests, (value, fields)) = (write.numbered('s', words.len() + 1), write.spread(constructor, 'a'));
        let steps =
            words.iter().zip(rests.iter().zip(&rests[1..])).filter_map(|(word, (&before, &after))| match *word {
                Word::Field(place, inner) => Some((
                    write.tuple(&[fields[place], after]),
                    write.call("readsPrec", &[write.number(inner), before]),
                )),
                Word::Token(token) => Some((write.tuple(&[write.text(token), after]), write.call("lex", &[before]))),
                Word::Space => None,
            });
        let parses = write.lambda(&rests[..1], write.comprehension(write.tuple(&[value, rests[words.len()]]), steps));
        let is_record = constructor.fields.iter().any(|field| field.selector.is_some());
        let needs_brackets = precedence.filter(|_| !is_record).map_or(write.name("False"), |own| self.is_above(own));
        write.call("readParen", &[needs_brackets, parses, write.name("s")])
    }
}
