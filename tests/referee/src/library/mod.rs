//! A case for each function of the built-in modules, at each instance of its classes.

mod browse;
mod instances;

use crate::case::{Case, Function};
use crate::facts::Report;
use crate::program;
use crate::setting::Setting;
use crate::syntax::{Name, Syntax, syntax};
use crate::tools::{FILE, Tools};
use crate::types::Type;
use itertools::Itertools;
use std::collections::BTreeSet;
use std::path::Path;
use std::{fs, io};

/// These loop, or have no specified result, on many inputs.
const UNRULY: &[&str] = &[
    "until",
    "fix",
    "mfix",
    "forever",
    "some",
    "many",
    "cycle1",
    "some1",
    "popCountDefault",
    "bitDefault",
    "floatToDigits",
    "unsafeShiftL",
    "unsafeShiftR",
];

/// The time or the memory that these take grows with an integer, so they get small ones.
const COUNTING: &[&str] = &[
    "^",
    "^^",
    "replicateM",
    "replicateM_",
    "stimes",
    "stimesMonoid",
    "mtimesDefault",
    "shift",
    "shiftL",
    "shiftR",
    "rotate",
    "rotateL",
    "rotateR",
    "bit",
    "setBit",
    "clearBit",
    "complementBit",
    "testBit",
    "testBitDefault",
    "encodeFloat",
];

/// Not tried at these types, where `run` follows GHC's specification and not its code. GHC compares partial keys in
/// another order, and compares a base with 16 at the result's type.
const UNFAITHFUL: &[(&str, &str)] =
    &[("isSubsetOf", "[Int]"), ("disjoint", "[Int]"), ("readHex", "Nat"), ("readHex", "Vague")];

/// The modules in the analyser's library folder, the prelude first.
pub fn modules(folder: &Path) -> io::Result<Vec<String>> {
    let mut found = vec![];
    for entry in fs::read_dir(folder).map_err(|error| io::Error::other(format!("{}: {error}", folder.display())))? {
        let path = entry?.path();
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        if !name.starts_with(char::is_uppercase) || name == "Strictly" {
            continue;
        }
        if path.is_dir() {
            found.extend(modules(&path)?.iter().map(|inner| format!("{name}.{inner}")));
        } else {
            found.push(name.into_owned());
        }
    }
    found.sort_by_key(|name| (name != "Prelude", name.clone()));
    Ok(found)
}

#[derive(Default)]
pub struct Library {
    seen: BTreeSet<String>,
    /// Names that GHC has and the analyser takes as unknown.
    pub unknown: BTreeSet<String>,
    /// Names with no type at which inputs can be made, such as actions of `IO`.
    pub untried: BTreeSet<String>,
}

impl Library {
    /// Leaves out what an earlier module exported.
    pub fn cases(&mut self, tools: &Tools, module: &str, seed: u64) -> io::Result<Vec<Case>> {
        let mut named = vec![];
        for signature in browse::signatures(&tools.browse(module)?) {
            // A class is listed with all its methods. Those that the prelude hides are the qualified ones.
            let hidden = module == "Prelude" && signature.origin.trim_matches(['(', ')']) != signature.name;
            if hidden || !self.seen.insert(signature.origin.clone()) {
                continue;
            }
            let short = signature.name.as_str();
            let name = if module == "Prelude" { short.into() } else { format!("{module}.{short}") };
            let types = if UNRULY.contains(&short) { vec![] } else { instances::instances(&signature, seed) };
            self.untried.extend(types.is_empty().then(|| name.clone()));
            let is_faithful =
                |ty: &Type| !UNFAITHFUL.iter().any(|&(name, part)| name == short && ty.to_string().contains(part));
            for ty in types.into_iter().filter(is_faithful) {
                let functions = vec![function(&name, COUNTING.contains(&short), ty)];
                named.push((name.clone(), Case { number: named.len(), seed, setting: Setting::of(seed), functions }));
            }
        }
        let unknown = unknown_functions(tools, &named.iter().map(|(_, case)| case.clone()).collect_vec())?;
        let lacking = named.extract_if(.., |(_, case)| case.names().any(|name| unknown.contains(&name)));
        self.unknown.extend(lacking.map(|(name, _)| name));
        Ok(named.into_iter().map(|(_, case)| case).collect())
    }
}

fn unknown_functions(tools: &Tools, cases: &[Case]) -> io::Result<BTreeSet<String>> {
    let output = tools.strictly(&program::source(cases), &["analyze", FILE, "--format", "json", "--budget", "1"])?;
    if !output.success {
        // The checks report the case that is to blame.
        if cases.len() < 2 {
            return Ok(BTreeSet::new());
        }
        let (front, back) = cases.split_at(cases.len() / 2);
        return Ok(&unknown_functions(tools, front)? | &unknown_functions(tools, back)?);
    }
    let report: Report = serde_json::from_str(&output.out)?;
    Ok(report.functions.into_iter().filter(|entry| !entry.unknown.is_empty()).map(|entry| entry.name).collect())
}

fn function(library_name: &str, counting: bool, ty: Type) -> Function {
    let name = Name::Top('a');
    let parameters = if counting { ty.uncurried().0 } else { vec![] };
    let patterns: String = (0..parameters.len()).map(|index| format!(" x{index}")).collect();
    let argument = |(index, ty): (usize, &Type)| match ty.head() {
        "Int" | "Integer" | "Word" | "Data.Int.Int8" | "Data.Word.Word8" => format!(" (x{index} `rem` 4)"),
        _ => format!(" x{index}"),
    };
    let arguments: String = parameters.iter().enumerate().map(argument).collect();
    let equation = syntax![Syntax::Bind(name), format!("{patterns} = ({library_name}){arguments}")];
    let definition = syntax![Syntax::Use(name), format!(" :: {ty}\n"), equation];
    Function { name, ty, meets_assumptions: true, alias: None, is_method: false, definition }
}
