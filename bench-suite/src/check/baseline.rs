//! The stored facts of a corpus. Every later release must open this format. It holds no costs, so that tuning the
//! solver changes nothing here.

use super::Terms;
use crate::error::{Error, Place, Result};
use crate::facts::{Kind, Spelled};
use crate::input::{self, Header};
use crate::names::{Coverage, named};
use crate::settings::Settings;
use crate::survey::Survey;
use itertools::Itertools;
use serde::de::{self, DeserializeOwned, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};
use std::collections::BTreeMap;
use std::fmt;
use std::path::Path;
use strictly::{Function, Variant};

const VERSION: u64 = 2;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Baseline {
    version: u64,
    pub variants: Variants,
    /// The user named the variants.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub chosen: bool,
    #[serde(default, skip_serializing_if = "Settings::is_default")]
    pub settings: Settings,
    pub programs: Map<String, Functions>,
}

pub type Functions = Map<String, Facts>;
pub type Facts = Map<Spelled, Provers>;

impl Baseline {
    pub fn new(surveys: &[Survey], terms: &Terms) -> Baseline {
        let programs = programs(surveys, &terms.variants, Coverage::All);
        let variants = Variants(terms.variants.clone());
        Baseline { version: VERSION, variants, chosen: terms.is_chosen, settings: terms.settings, programs }
    }

    pub fn coverage(&self) -> Coverage {
        if self.version == 1 { Coverage::TopLevel } else { Coverage::All }
    }

    /// Forgets all that is not under one of `variants`, unless that would leave no variant.
    pub fn narrow(&mut self, variants: &[Variant]) {
        let kept = |all: &[Variant]| all.iter().copied().filter(|variant| variants.contains(variant)).collect_vec();
        if kept(&self.variants.0).is_empty() {
            return;
        }
        self.variants.0 = kept(&self.variants.0);
        let facts = self.programs.0.values_mut().flat_map(|functions| functions.0.values_mut());
        for provers in facts.flat_map(|facts| facts.0.values_mut()) {
            if let Provers::Only(some) = provers {
                some.0 = kept(&some.0);
            }
        }
    }

    pub fn read(path: &Path) -> Result<Baseline> {
        let text = input::read_data(path, input::LARGEST_FILE)?;
        let line_of =
            |needle: &str| Place::new(path, text.lines().position(|line| line.contains(needle)).unwrap_or(0) + 1);
        parse::<Header>(path, &text)?.accept("baseline", VERSION, &line_of("\"version\""))?;
        let baseline: Baseline = parse(path, &text)?;
        // A fact under a variant that is not compared would never be checked.
        let provers =
            baseline.programs.0.values().flat_map(|functions| functions.0.values().flat_map(|facts| facts.0.values()));
        let named = provers.flat_map(|provers| provers.among(&baseline.variants.0)).copied();
        match named.unique().find(|variant| !baseline.variants.0.contains(variant)) {
            Some(stray) => {
                Err(line_of(&stray.to_string()).error(format!("`{stray}` is not one of this baseline's variants")))
            }
            None => Ok(baseline),
        }
    }

    /// The file's text: sorted, with a fact to a line, so that a change makes a small diff.
    pub fn text(&self) -> Result<String> {
        let text = crate::output::json(self);
        if text.len() as u64 > input::LARGEST_FILE.0 {
            return Err(Error::Unusable(format!("the baseline would pass {}; split the corpus", input::LARGEST_FILE)));
        }
        Ok(text)
    }
}

fn parse<T: DeserializeOwned>(path: &Path, text: &str) -> Result<T> {
    serde_json::from_str(text).map_err(|error| {
        let message = error.to_string().replace(&format!(" at line {} column {}", error.line(), error.column()), "");
        Place::new(path, error.line()).error(format!("not a baseline: {message}"))
    })
}

/// The present facts of each program.
pub fn programs(surveys: &[Survey], variants: &[Variant], coverage: Coverage) -> Map<String, Functions> {
    let functions = |survey: &Survey| {
        let columns = variants.iter().map(|&variant| named(survey.under(variant), coverage)).collect_vec();
        let row = |(index, (name, _)): (usize, &(String, _))| {
            (name.clone(), facts(columns.iter().map(|column| column[index].1), variants))
        };
        Map(columns[0].iter().enumerate().map(row).collect())
    };
    Map(surveys.iter().map(|survey| (survey.entry.name.clone(), functions(survey))).collect())
}

/// `analysed` is one function under each of `variants`.
fn facts<'f>(analysed: impl Iterator<Item = &'f Function>, variants: &[Variant]) -> Facts {
    let mut provers = BTreeMap::<Spelled, Vec<Variant>>::new();
    for (function, &variant) in analysed.zip(variants) {
        for fact in function.facts().iter().filter(|fact| Kind::of(fact).is_some()) {
            provers.entry(Spelled(fact.clone())).or_default().push(variant);
        }
    }
    let short = |some: Vec<Variant>| if some == variants { Provers::All } else { Provers::Only(Variants(some)) };
    Map(provers.into_iter().map(|(fact, some)| (fact, short(some))).collect())
}

/// One or more variants, written with spaces between.
#[derive(Clone, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Variants(pub Vec<Variant>);

impl TryFrom<String> for Variants {
    type Error = strictly::Error;

    fn try_from(text: String) -> std::result::Result<Variants, strictly::Error> {
        text.split(' ').map(str::parse).process_results(|variants| Variants(variants.unique().collect()))
    }
}

impl From<Variants> for String {
    fn from(variants: Variants) -> String {
        variants.0.iter().join(" ")
    }
}

/// The variants that report a fact.
#[derive(Clone, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub enum Provers {
    All,
    Only(Variants),
}

impl Provers {
    pub fn among<'a>(&'a self, all: &'a [Variant]) -> &'a [Variant] {
        match self {
            Provers::All => all,
            Provers::Only(some) => &some.0,
        }
    }
}

impl TryFrom<String> for Provers {
    type Error = strictly::Error;

    fn try_from(text: String) -> std::result::Result<Provers, strictly::Error> {
        if text == "all" { Ok(Provers::All) } else { text.try_into().map(Provers::Only) }
    }
}

impl From<Provers> for String {
    fn from(provers: Provers) -> String {
        match provers {
            Provers::All => "all".into(),
            Provers::Only(some) => some.into(),
        }
    }
}

/// A map that refuses a repeated key, such as a bad merge leaves behind.
#[derive(Serialize)]
#[serde(transparent)]
pub struct Map<K, V>(pub BTreeMap<K, V>);

impl<'de, K: Deserialize<'de> + Ord + fmt::Display, V: Deserialize<'de>> Deserialize<'de> for Map<K, V> {
    fn deserialize<D: Deserializer<'de>>(input: D) -> std::result::Result<Self, D::Error> {
        input.deserialize_map(Map(BTreeMap::new()))
    }
}

impl<'de, K: Deserialize<'de> + Ord + fmt::Display, V: Deserialize<'de>> Visitor<'de> for Map<K, V> {
    type Value = Self;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut entries: A) -> std::result::Result<Self, A::Error> {
        while let Some(key) = entries.next_key()? {
            if self.0.contains_key(&key) {
                return Err(de::Error::custom(format!("repeated key `{key}`")));
            }
            self.0.insert(key, entries.next_value()?);
        }
        Ok(self)
    }
}
