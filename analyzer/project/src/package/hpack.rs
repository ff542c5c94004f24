//! `package.yaml` files, as the entries of the `.cabal` file that hpack would write.

use super::entries::{DEEPEST, Entry, Fault};
use super::yaml::{self, items, line_with, pairs};
use itertools::Itertools;
use serde_yaml::Value;
use std::path::Path;

/// hpack's names for Cabal's fields, where they differ.
const RENAMED: [(&str, &str); 4] = [
    ("source-dirs", "hs-source-dirs"),
    ("language", "default-language"),
    ("main", "main-is"),
    ("dependencies", "build-depends"),
];

/// Its own keys that bear on no module, or that are read apart from a component's fields.
const PASSED: &str = "spec-version github git custom-setup flags library internal-libraries executable executables tests \
    benchmarks generated-exposed-modules generated-other-modules system-build-tools extra-frameworks-dirs defaults when \
    condition";

pub fn read(file: &Path) -> Result<Vec<Entry>, String> {
    let (text, package) = yaml::read(file)?;
    let mut reader = Reader { file, text: &text, files_read: &mut 0 };
    if !package.is_mapping() {
        return Err(Fault { line: 1, message: "a package is a mapping of fields".into() }.within(file));
    }
    let mut entries = vec![Entry::field(1, "name", &scalar(&package["name"]))];
    for (name, flag) in pairs(&package["flags"]) {
        let line = line_with(&text, name);
        entries.push(Entry::section(
            line,
            "flag",
            name,
            vec![Entry::field(line, "default", &scalar(&flag["default"]))],
        ));
    }
    let shared = [vec![Entry::field(1, "default-language", "Haskell2010")], reader.fields(&package)?].concat();
    entries.push(Entry::section(1, "common", "shared", shared));
    let single = |key| package.get(key).map(|section| ("", section));
    let libraries =
        single("library").into_iter().chain(pairs(&package["internal-libraries"])).map(|one| ("library", one));
    let others = ["executables", "tests", "benchmarks"]
        .into_iter()
        .flat_map(|key| pairs(&package[key]))
        .chain(single("executable"));
    let mut sections = libraries.chain(others.map(|one| ("executable", one))).collect_vec();
    sections.extend(sections.is_empty().then_some(("library", ("", &Value::Null))));
    for (keyword, (name, section)) in sections {
        entries.push(Entry::section(
            1,
            keyword,
            name,
            [vec![Entry::field(1, "import", "shared")], reader.fields(section)?].concat(),
        ));
    }
    Ok(entries)
}

struct Reader<'a> {
    file: &'a Path,
    text: &'a str,
    files_read: &'a mut usize,
}

impl Reader<'_> {
    /// A section's defaults, its own fields and its conditionals, in that order.
    fn fields(&mut self, section: &Value) -> Result<Vec<Entry>, String> {
        let mut entries = Vec::new();
        for defaults in items(&section["defaults"]) {
            let line = line_with(self.text, "defaults");
            let Some(file) = defaults["local"].as_str().map(|name| self.file.with_file_name("").join(name)) else {
                // Nothing is fetched, and a field that is not known is not trusted.
                entries.push(Entry::field(line, "defaults", ""));
                continue;
            };
            *self.files_read += 1;
            if *self.files_read > DEEPEST {
                return Err(
                    Fault { line, message: "too many defaults are read, as in a cycle".into() }.within(self.file)
                );
            }
            let (text, value) = yaml::read(&file)?;
            entries.extend(Reader { file: &file, text: &text, files_read: self.files_read }.fields(&value)?);
        }
        for (key, value) in
            pairs(section).filter(|(key, _)| !key.starts_with('_') && !PASSED.split_whitespace().contains(key))
        {
            let (line, name) = (
                line_with(self.text, &format!("{key}:")),
                RENAMED.iter().find(|pair| pair.0 == key).map_or(key, |pair| pair.1),
            );
            let mut texts = items(value).iter().map(scalar);
            match key {
                "dependencies" => entries.extend(dependencies(value, line)),
                "source-dirs" | "include-dirs" => {
                    entries.push(Entry::field(line, name, &texts.map(|folder| format!("{folder:?}")).join(" ")))
                }
                _ => entries.push(Entry::field(line, name, &texts.join(" "))),
            }
        }
        for conditional in items(&section["when"]) {
            let condition = scalar(&conditional["condition"]);
            let line = line_with(self.text, if condition.is_empty() { "when" } else { &condition });
            entries.push(Entry::section(
                line,
                "if",
                &condition,
                self.fields(conditional.get("then").unwrap_or(conditional))?,
            ));
            entries.push(Entry::section(line, "else", "", self.fields(&conditional["else"])?));
        }
        Ok(entries)
    }
}

fn scalar(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Bool(truth) => truth.to_string(),
        Value::Number(number) => number.to_string(),
        _ => String::new(),
    }
}

/// They are a list of texts or of objects with a name, or a mapping from names to versions or to such objects.
fn dependencies(value: &Value, line: usize) -> Vec<Entry> {
    let listed = items(value).iter().map(|item| match item.get("name") {
        Some(name) => (scalar(name), item),
        None => (scalar(item), &Value::Null),
    });
    let named = if value.is_mapping() {
        pairs(value).map(|(name, item)| (name.to_owned(), item)).collect_vec()
    } else {
        listed.collect()
    };
    let entries = named.into_iter().flat_map(|(name, item)| {
        // A bare number is an exact version, which YAML may have rounded.
        let range = item.get("version").unwrap_or(item).as_str().filter(|range| !range.starts_with(char::is_numeric));
        let mixins = items(&item["mixin"]).iter().map(|one| format!("{name} {}", scalar(one))).join(",");
        [
            Entry::field(line, "build-depends", &format!("{name} {}", range.unwrap_or_default())),
            Entry::field(line, "mixins", &mixins),
        ]
    });
    entries.collect()
}
