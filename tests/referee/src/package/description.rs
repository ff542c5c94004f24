//! Random `.cabal` files, which say a few settings in many ways.

use fastrand::Rng;
use itertools::Itertools;

const SETTINGS: &[&str] = &[
    "default-extensions: Strict",
    "default-extensions: StrictData",
    "GHC-Options: -XNoStrictData",
    "default-extensions: NoMonomorphismRestriction NegativeLiterals",
    "other-extensions: Strict",
    "ghc-options: -XStrict -Wno-tabs",
    "ghc-options: \"-XStrictData\"",
    "ghc-options: -funbox-strict-fields -XNoStrict",
    "cpp-options: -DFIRST",
    "cpp-options: -DLEVEL=2",
    "ghc-options: -optP-DFIRST",
    "x-default-extensions: Strict",
];

const TESTS: &[&str] = &[
    "flag(on)",
    "flag(Off)",
    "flag(two--dashes)",
    "true",
    "False",
    "os(linux)",
    "os(windows)",
    "arch(x86_64)",
    "impl(ghcjs)",
    "impl(ghc >= 8.10)",
    "impl(ghc >= 9.2)",
    "impl(ghc == 9.0.*)",
    "impl(ghc < 9 || > 9.4)",
    "impl(ghc ^>= 9.0)",
];

const FLAGS: &str = "flag on\n  manual: True\nflag off { default: False }\nflag two--dashes\n  default:\n    false\n";

pub fn random(random: &mut Rng, hides_vendor: bool) -> String {
    let common: String = (0..2).map(|place| format!("common c{place}\n{}", body(random, 1, place))).collect();
    let [library, executable] = [(); 2].map(|()| body(random, 1, 2));
    let rest = "  default-language: Haskell2010\n  build-depends: base >=4 && <5, containers, mtl, time, kinds, vendor";
    let inner = |name: &str, module: &str, depends: &str| {
        format!("library {name}\n  hs-source-dirs: {name}\n  exposed-modules: {module}\n  build-depends: {depends}\n")
    };
    let vendor = if hides_vendor { String::new() } else { inner("vendor", "Vendor", "base, kinds") };
    format!(
        "cabal-version: 3.0\nname: p\nversion: 1\n{FLAGS}{common}{}{vendor}\
         library\n{library}{rest}\n  hs-source-dirs: lib\n  exposed-modules: Support, Built, Decoy\n\
         executable e\n{executable}{rest}, p\n  main-is: Main.hs\n",
        inner("kinds", "Kinds", "base")
    )
}

/// The entries of a section, which may import the first `stanzas` common ones.
fn body(random: &mut Rng, depth: usize, stanzas: usize) -> String {
    let indent = "  ".repeat(depth);
    let import = random
        .choice(0..2 * stanzas)
        .filter(|&place| place < stanzas)
        .map(|place| format!("{indent}import: c{place}\n"));
    let entries = (0..random.usize(1..=2)).map(|_| {
        let setting = SETTINGS[random.usize(..SETTINGS.len())];
        match random.usize(..if depth < 3 { 16 } else { 8 }) {
            0..5 => format!("{indent}{setting}\n"),
            5 | 6 => format!("{indent}{}\n", setting.replace(": ", &format!(":\n-- a comment\n{indent}  "))),
            7 => format!("{indent}{} }}\n", setting.replace(": ", ": {\n")),
            8 => format!("{indent}if {} {{ {setting} }}\n", condition(random, 2)),
            9 => {
                let [yes, no] = [(); 2].map(|()| body(random, depth + 1, stanzas));
                format!("{indent}if {} {{\n{yes}{indent}}} else {{\n{no}{indent}}}\n", condition(random, 2))
            }
            _ => ["if", "elif"]
                .map(|word| format!("{indent}{word} {}\n{}", condition(random, 2), body(random, depth + 1, stanzas)))
                .concat(),
        }
    });
    import.into_iter().chain(entries).join("")
}

fn condition(random: &mut Rng, depth: usize) -> String {
    match random.usize(..if depth == 0 { 1 } else { 6 }) {
        3 => format!("!({})", condition(random, depth - 1)),
        choice @ (4 | 5) => {
            [(); 2].map(|()| condition(random, depth - 1)).join(if choice == 4 { " && " } else { " || " })
        }
        _ => TESTS[random.usize(..TESTS.len())].to_owned(),
    }
}
