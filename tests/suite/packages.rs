//! Descriptions of packages and projects. Expected values are from the manuals, and from Cabal 3.4 itself.

use crate::folder::Folder;

/// Strict in its second argument under `Strict` alone.
const FIRST: (&str, &str) = ("A.hs", "module A where\nf :: Int -> Int -> Int\nf x y = x");

fn is_strict(files: &[(&str, &str)], options: &str) -> bool {
    let found = Folder::with(&[files, &[FIRST]].concat()).strict(format!("A.hs {options}").trim());
    assert!(found.contains(&1), "{files:?}");
    found.contains(&2)
}

#[test]
fn cabals_grammar_is_followed() {
    for (text, expected) in [
        ("library { default-extensions: Strict }", true),
        ("library\n  if true\n    default-extensions: Strict\n  default-extensions: NoStrict", true),
        ("library\n  if false\n    if true {\n      x-a: b\n    } else {\n      extensions: Strict\n    }", true),
        ("library\n  ghc-options: -Wall -hiedir=.hie -main-is A -XStrict", true),
        ("flag a--b\nlibrary\n  if flag(a--b) -- {\n    default-extensions: Strict", true),
        ("library\n{\ndefault-extensions: {\nCPP,\n-- a comment\nStrict }\n}", true),
        ("Library -- a comment\n  Default-Extensions :\n    CPP\n  -- a comment\n    , Strict", true),
        ("library\n  if os(windows) {\n    ghc-options: -O\n  } else {\n    ghc-options: -XStrict\n  }", true),
        (
            "library\n  if false\n    ghc-options: -O\n  elif true\n    extensions: Strict\n  else\n    extensions: NoStrict",
            true,
        ),
        ("library\n  if true\n    ghc-options: -O\n  elif true\n    extensions: Strict", false),
        ("common a\n  extensions: Strict\ncommon b\n  import: a\nlibrary\n  if arch(x86_64)\n    import: b", true),
        ("library\n  ghc-options: \"-XNoStrict\"\n  default-extensions: Strict", false),
        ("library\n  if impl(ghc ^>= 9.0) && !impl(ghcjs)\n    default-extensions: Strict", true),
        ("library\n  if impl(ghc == 9.0) || impl(ghc <= 9.0)\n    default-extensions: Strict", false),
        ("description: a\n  default-extensions: Strict\nlibrary\n  exposed-modules: A", false),
        ("name: old\nexposed-modules: A\nextensions: Strict\n\nexecutable: e\nmain-is: E.hs", true),
    ] {
        assert_eq!(is_strict(&[("p.cabal", text)], ""), expected, "{text}");
    }
}

#[test]
fn hpacks_includes_and_conditions_are_followed() {
    let list = ("list.yaml", "[Strict]");
    assert!(is_strict(&[("package.yaml", "default-extensions: !include list.yaml"), list], ""));
    let when = "flags:\n  a: {default: false, manual: true}\nwhen:\n- condition: flag(a)\n  then: {}\n  else: {ghc-options: -XStrict}";
    assert_eq!(["", "--flag a"].map(|options| is_strict(&[("package.yaml", when)], options)), [true, false]);
}

#[test]
fn flags_come_from_the_command_line_before_the_project() {
    let package =
        ("p.cabal", "name: p\nflag Eager\n  default: False\nlibrary\n  if flag(eager)\n    extensions: Strict");
    assert_eq!(["", "--flag eager"].map(|options| is_strict(&[package], options)), [false, true]);
    for project in [
        ("cabal.project", "packages: .\npackage p\n  flags: +eager"),
        ("cabal.project.local", "constraints: any.text ==2.1, p +eager"),
        ("stack.yaml", "flags:\n  p: {eager: true}"),
        ("dist-newstyle/cache/plan.json", r#"{"install-plan": [{"pkg-name": "p", "flags": {"eager": true}}]}"#),
    ] {
        assert_eq!(
            ["", "--flag -eager"].map(|options| is_strict(&[package, project], options)),
            [true, false],
            "{project:?}"
        );
    }
    assert!(!is_strict(&[package, ("cabal.project", "package q\n  flags: +eager\n  ghc-options: -XStrict")], ""));
    assert!(is_strict(&[package, ("cabal.project", "program-options\n  ghc-options: -XStrict")], ""));
    Folder::with(&[package, FIRST]).run("analyze A.hs --flag eagre").fails(2, "`eagre`");
}

#[test]
fn the_compiler_comes_from_the_project_and_a_guess_is_warned_of_once() {
    let package = ("p.cabal", "library\n  if impl(ghc >= 9.6)\n    default-extensions: Strict");
    assert_eq!(["", "--ghc 9.4", "--ghc 9.6"].map(|options| is_strict(&[package], options)), [false, false, true]);
    for project in [
        ("cabal.project", "with-compiler: ghc-9.8.2"),
        ("dist-newstyle/cache/plan.json", r#"{"compiler-id": "ghc-9.6.6"}"#),
    ] {
        assert_eq!(["", "--ghc 9.2"].map(|options| is_strict(&[package, project], options)), [true, false]);
    }
    let folder = Folder::with(&[package, FIRST, ("B.hs", "module B where\nb = ()")]);
    assert_eq!(["analyze .", "analyze . --ghc 9.0"].map(|run| folder.run(run).err.matches("--ghc").count()), [1, 0]);
    folder.run("analyze . --ghc 8.10").fails(2, "from 9.0 to 9.12");
}

#[test]
fn a_setting_that_is_not_understood_is_warned_of_and_leaves_no_fact() {
    for (file, text, cause) in [
        ("p.cabal", "library\n  default-rewrites: Strict", "`default-rewrites` on line 2"),
        ("p.cabal", "library\n  ghc-options: -fplugin Lazy", "-fplugin"),
        ("p.cabal", "library\n  default-extensions: Strict NoStrict Strict", "on and off"),
        ("p.cabal", "library\n  cpp-options: -include macros.h", "-include"),
        ("package.yaml", "name: p\ndefaults: someone/defaults@v1", "`defaults` on line 2"),
        ("package.yaml", "verbatim: {default-extensions: Strict}", "`verbatim`"),
    ] {
        let folder = Folder::with(&[(file, text), FIRST]);
        let warning = folder.run("analyze A.hs").err;
        assert!(warning.contains(cause) && !folder.run("analyze A.hs").ok().contains("strict in"), "{text}: {warning}");
    }
}

#[test]
fn a_built_in_module_stands_only_for_that_of_its_own_package() {
    let user = ("A.hs", "module A where\nimport qualified Data.Map as M\nf m = M.size m");
    let with = |depends: &str| {
        Folder::with(&[("p.cabal", &format!("library\n  build-depends: {depends}")), user]).strict("A.hs")
    };
    assert_eq!(["base, containers >=0.6 && <0.8", "base, lazy-maps"].map(with), [vec![1], vec![]]);
}

#[test]
fn a_library_does_not_see_the_modules_of_its_executable() {
    let package =
        "name: p\nlibrary\n  hs-source-dirs: lib\nexecutable e\n  hs-source-dirs: app\n  build-depends: base, p";
    let folder = Folder::with(&[
        ("p.cabal", package),
        ("lib/Util.hs", "module Util where\npick x y = x"),
        ("app/Util.hs", "module Util where\npick x y = y"),
        ("lib/Lib.hs", "module Lib (chosen) where\nimport Util\nchosen x y = pick x y"),
        ("app/Main.hs", "import Lib\nf x y = chosen x y"),
    ]);
    assert_eq!(folder.strict("app/Main.hs"), [1]);
}

#[test]
fn a_description_that_is_cut_short_cyclic_or_enormous_is_refused_at_its_line() {
    let doubling: String = (1..40).map(|n| format!("common c{n}\n  import: c{0}, c{0}\n", n - 1)).collect();
    for (file, text, words) in [
        ("p.cabal", "name: p\nlibrary {\n  exposed-modules: A".into(), "line 2: this `{` is not closed"),
        ("p.cabal", "library\n  exposed-modules: A\n  default-ext".into(), "line 3: `default-ext` is neither"),
        ("p.cabal", "name: p\nversion: 1\n".into(), "line 2: it ends with no library"),
        ("p.cabal", "library\n  if impl(ghc >".into(), "line 2: `impl(ghc >` is not a condition"),
        ("p.cabal", "library\n  build-depends: base >=".into(), "line 2: `base >=` is not a value"),
        ("p.cabal", "library\n  cpp-options: \"-DA".into(), "line 2"),
        ("p.cabal", "common a\n  import: a\nlibrary\n  import: a".into(), "line 2: past the nesting limit"),
        ("p.cabal", format!("common c0\n  x-a: b\n{doubling}library\n  import: c39"), "with stanzas written out"),
        ("p.cabal", "library {".repeat(100_000), "line 1: past the nesting limit"),
        ("p.cabal", "x-a: b\n".repeat(700_000), "line 599187: past the size limit"),
        ("package.yaml", format!("name: p\na: {}", "[".repeat(120_000)), "line 2: more than 1000 brackets"),
        ("package.yaml", "name: p\ndefaults: {local: package.yaml}".into(), "line 2: too many defaults"),
        ("package.yaml", "name: p\nlibrary: !include package.yaml".into(), "line 2: too many files"),
    ] {
        let text: String = text;
        Folder::with(&[(file, &text), FIRST]).run("analyze A.hs").fails(2, words);
    }
    let project = [("p.cabal", "name: p"), ("cabal.project", "\nimport: cabal.project"), FIRST];
    Folder::with(&project).run("analyze A.hs").fails(2, "line 2: too many files");
}
