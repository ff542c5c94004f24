//! What each of GHC's options does to the meaning of a module, in a pragma or in a package's description.
//!
//! An option that is not known to be harmless is never passed over: nothing in the module is then trusted.

pub enum Effect<'a> {
    Extension(&'a str),
    /// A macro's name and its value.
    Define((&'a str, &'a str)),
    Undefine(&'a str),
    IncludeFolder(&'a str),
    SourceFolder(&'a str),
    /// With the option in words.
    Distrust(String),
}

/// What `-fglasgow-exts` turns on, of the extensions that make a difference here.
const GLASGOW: &str = "ExistentialQuantification ImplicitParams LiberalTypeSynonyms MagicHash PostfixOperators \
    RecursiveDo ScopedTypeVariables UnboxedTuples UnicodeSyntax";

/// The older spellings of extensions.
const SPELLINGS: [(&str, &str); 18] = [
    ("-cpp", "CPP"),
    ("-fth", "TemplateHaskell"),
    ("-farrows", "Arrows"),
    ("-fbang-patterns", "BangPatterns"),
    ("-fno-bang-patterns", "NoBangPatterns"),
    ("-fimplicit-params", "ImplicitParams"),
    ("-fimplicit-prelude", "ImplicitPrelude"),
    ("-fno-implicit-prelude", "NoImplicitPrelude"),
    ("-fscoped-type-variables", "ScopedTypeVariables"),
    ("-fno-scoped-type-variables", "NoScopedTypeVariables"),
    ("-fmonomorphism-restriction", "MonomorphismRestriction"),
    ("-fno-monomorphism-restriction", "NoMonomorphismRestriction"),
    ("-fextended-default-rules", "ExtendedDefaultRules"),
    ("-fno-extended-default-rules", "NoExtendedDefaultRules"),
    ("-fallow-overlapping-instances", "OverlappingInstances"),
    ("-fallow-incoherent-instances", "IncoherentInstances"),
    ("-fallow-undecidable-instances", "UndecidableInstances"),
    ("-fparr", "ParallelArrays"),
];

/// How the options start that bear on warnings, optimisation, debugging, linking or profiling alone.
const HARMLESS: &str = "-W -w -O -f -d -g -j -H -v -l -L -m -optc -opta -optl -pgmc -pgma -pgml -threaded -single-threaded \
    -rtsopts -no-rtsopts -with-rtsopts -no-hs-main -haddock -no-haddock -static -shared -prof -auto -no-auto -caf-all -no-caf \
    -eventlog -ticky -keep- -no-keep- -split- -no-split- -pie -no-pie -rdynamic -trust -no-link -Rghc-timing -optP-W -optP-C \
    -optP-P -optF -pgmF -hide-all-packages";

/// Those whose argument may be the next word.
const WITH_ARGUMENT: &str = "-main-is -with-rtsopts -optc -opta -optl -optF -optP -pgmc -pgma -pgml -pgmF -pgmL -pgmP -trust \
    -framework -fplugin -fplugin-opt -this-unit-id -package-name -dumpdir -hidir -odir -hiedir -outputdir -o";

/// Reads `NAME` or `NAME=VALUE`, as `-D` does.
pub fn macro_definition(text: &str) -> (&str, &str) {
    text.split_once('=').unwrap_or((text, "1"))
}

fn is_among(list: &str, test: impl FnMut(&str) -> bool) -> bool {
    list.split_whitespace().any(test)
}

pub fn effects<'a>(words: impl IntoIterator<Item = &'a str>) -> Vec<Effect<'a>> {
    let (mut words, mut effects) = (words.into_iter(), Vec::new());
    while let Some(option) = words.next() {
        let argument = is_among(WITH_ARGUMENT, |one| one == option).then(|| words.next()).flatten();
        // What goes to the C preprocessor means what it does to GHC.
        let passed = option.strip_prefix("-optP").map(|rest| argument.unwrap_or(rest.trim_start_matches('=')));
        let distrust = || Effect::Distrust(format!("the option `{option}`, which is not followed here,"));
        effects.extend(match (option, passed.unwrap_or(option).split_at_checked(2)) {
            (_, Some(("-D", definition))) if !definition.is_empty() => {
                vec![Effect::Define(macro_definition(definition))]
            }
            (_, Some(("-U", name))) if !name.is_empty() => vec![Effect::Undefine(name)],
            (_, Some(("-I", folder))) if !folder.is_empty() => vec![Effect::IncludeFolder(folder)],
            (_, Some(("-W", _))) => continue,
            (_, Some(("-X", name))) => vec![Effect::Extension(name)],
            ("-ignore-package", _) => vec![distrust()],
            (_, Some(("-i", folders))) if passed.is_none() => {
                folders.split_terminator(':').map(Effect::SourceFolder).collect()
            }
            ("-fglasgow-exts", _) => GLASGOW.split_whitespace().map(Effect::Extension).collect(),
            _ if let Some((_, name)) = SPELLINGS.iter().find(|pair| pair.0 == option) => vec![Effect::Extension(name)],
            ("-F", _) => vec![Effect::Distrust("a preprocessor of its own".into())],
            ("+RTS", _) => {
                words.find(|&word| word == "-RTS");
                continue;
            }
            ("-optP" | "-pgmL" | "-pgmP" | "-fplugin" | "-fno-glasgow-exts", _) => vec![distrust()],
            _ if option.starts_with("-fplugin=") || option.starts_with("-fplugin-library") => vec![distrust()],
            _ if option.split_once('=').is_some_and(|(name, _)| {
                name != "-pgmL" && name != "-pgmP" && is_among(WITH_ARGUMENT, |one| one == name)
            }) =>
            {
                continue;
            }
            _ if argument.is_some() || is_among(HARMLESS, |start| option.starts_with(start)) => continue,
            _ => vec![distrust()],
        });
    }
    effects
}
