//! The edit that ends a leak.

use crate::annotate::{BangSite, Kind, lazy_name, unchecked_bangs};
use itertools::Itertools;
use std::cell::OnceCell;
use strictly_base::{Insertion, Span, listed};
use strictly_check::Inspection;
use strictly_check::tree::{DefId, ModuleId, PatternId};
use strictly_syntax::preprocess::{Code, Extension};
use strictly_syntax::{Outline, outline};

pub enum Remedy {
    /// On the variable of this name, in each clause.
    Bang(String, Vec<PatternId>),
    /// The field with this selector.
    StrictField(DefId),
    /// The strict twin of the library function that is named here.
    Twin(DefId, Span),
}

pub struct Cure {
    pub advice: String,
    /// In the source, without the import or pragma that the advice names. A step that only words can give has none.
    pub insertions: Vec<Insertion>,
}

pub struct Editor<'a> {
    tree: &'a Inspection<'a>,
    code: &'a Code,
    outline: OnceCell<Outline>,
}

impl<'a> Editor<'a> {
    pub fn new(tree: &'a Inspection) -> Editor<'a> {
        Editor { tree, code: &tree.unit.code, outline: OnceCell::new() }
    }

    pub fn cure(&self, remedies: &[Remedy]) -> Cure {
        let (mut steps, mut insertions, mut banged, mut places) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for remedy in remedies {
            match *remedy {
                Remedy::Bang(ref name, ref patterns) => {
                    let spans = patterns.iter().filter_map(|&one| lazy_name(self.tree, one, self.code.text()));
                    places.extend(spans.map(|span| BangSite { span, kind: Kind::Parameter }));
                    banged.push(format!("`{name}`"));
                }
                Remedy::StrictField(selector) => {
                    steps.push(format!("make the field `{}` strict", self.tree.name(selector)));
                    insertions.extend(self.strict_field(selector));
                }
                Remedy::Twin(def, span) => {
                    steps.push(self.twin(def));
                    insertions.extend(self.prime(def, span));
                }
            }
        }
        if !banged.is_empty() {
            let has_bangs = self.code.language.has(Extension::BangPatterns) || self.code.source.is_lambda_calculus();
            let pragma = if has_bangs { "" } else { ", with the extension BangPatterns" };
            steps.push(format!("put a bang on {}{pragma}", listed(banged, "and")));
            let outline = self.outline.get_or_init(|| outline(self.code.text(), self.tree.unit.reading()));
            insertions.extend(unchecked_bangs(self.code, outline, &places.into_iter().sorted().collect_vec()));
        }
        Cure { advice: steps.join("; "), insertions }
    }

    fn prime(&self, def: DefId, span: Span) -> Option<Insertion> {
        let name = self.tree.name(def);
        let end = span.start() + self.code.text()[span.range()].rfind(name)? + name.len();
        Some((self.code.copied_from(Span::new(end - 1, end))?.end(), "'".into()))
    }

    /// The bang for a field that is declared here, by itself, with a type of one word.
    fn strict_field(&self, selector: DefId) -> Option<Insertion> {
        let (text, selector) =
            (self.code.text(), (selector.module == self.tree.module).then(|| &self.tree.bodies.defs[selector])?);
        let type_ = text[selector.span.end()..].trim_start().strip_prefix(":: ")?.trim_start();
        let after = type_.trim_start_matches(char::is_alphanumeric).trim_start();
        let (start, is_one_word) = (text.len() - type_.len(), after.starts_with([',', '}']) || after.starts_with("--"));
        let before = text[..selector.span.start()].trim_end();
        let is_alone =
            before.rsplit([',', '{']).nth(1).is_some_and(|last| before.ends_with('{') || last.contains("::"));
        let written = self.code.copied_from(Span::new(start, start + 1))?;
        (is_one_word && is_alone).then(|| (written.start(), "!".into()))
    }

    fn twin(&self, def: DefId) -> String {
        let (name, home) = (self.tree.name(def), strictly_project::library_name(def.module));
        let note = match name {
            "modify" => ", in the monad of Control.Monad.State.Strict".into(),
            _ if def.module == ModuleId::BASE => ", from Data.List".into(),
            _ => format!(", from {home}"),
        };
        format!("use `{name}'`{note}")
    }
}
