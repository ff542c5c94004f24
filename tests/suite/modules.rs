//! Exports, imports, and where modules are found.

use crate::folder::Folder;

const PICK: &str = "module Data.Pick (first, Box (Box), Sealed, seal) where
data Box = Box Int | Empty
data Sealed = Sealed Int
first, second :: Int -> Int -> Int
first x _ = x
second _ y = y
seal = Sealed";

const USER: &str = "import Data.Pick\nf x y = first x y";

fn importing(main: &str) -> Folder {
    Folder::with(&[("Data/Pick.hs", PICK), ("Main.hs", main)])
}

#[test]
fn only_what_is_exported_is_seen() {
    assert_eq!(importing("import Data.Pick\nf (Box x) y = seal (first x y)").strict("Main.hs"), [1]);
    for (body, name) in [("second 1 2", "`second`"), ("Empty", "`Empty`"), ("Sealed 1", "`Sealed`")] {
        importing(&format!("import Data.Pick\nf = {body}")).run("analyze Main.hs").fails(1, name);
    }
    importing("import Data.Pick (second)\nf = 1").run("analyze Main.hs").fails(1, "`second`");
}

#[test]
fn an_import_brings_the_names_that_it_lists_in_the_form_that_it_asks_for() {
    for (import, seen, unseen) in [
        ("import Data.Pick (first)", "Data.Pick.first", "seal"),
        ("import Data.Pick hiding (seal)", "first", "Data.Pick.seal"),
        ("import qualified Data.Pick", "Data.Pick.first", "first"),
        ("import qualified Data.Pick as P", "P.first", "first"),
    ] {
        assert_eq!(importing(&format!("{import}\nf x y = {seen} x y")).strict("Main.hs"), [1], "{import}");
        importing(&format!("{import}\nf = {unseen}")).run("analyze Main.hs").fails(1, &format!("`{unseen}`"));
    }
}

#[test]
fn a_name_is_ambiguous_only_between_different_definitions() {
    let folder = importing("import Data.Pick\nimport Other\nf x y = first x y");
    folder.write("Other.hs", "module Other (module Data.Pick) where\nimport Data.Pick");
    assert_eq!(folder.strict("Main.hs"), [1]);
    folder.write("Other.hs", "module Other where\nfirst _ y = y");
    folder.run("analyze Main.hs").fails(1, "ambiguous");
}

#[test]
fn a_cycle_is_named() {
    let folder = Folder::with(&[("A.hs", "module A where\nimport B"), ("B.hs", "module B where\nimport A")]);
    folder.run("analyze A.hs").fails(1, "the imports form a cycle: A imports B imports A");
}

#[test]
fn a_fault_in_an_imported_module_is_shown_in_its_own_file() {
    let folder = importing(USER);
    folder.write("Data/Pick.hs", "module Data.Pick where\nfirst x y = nowhere");
    folder.run("analyze Main.hs").fails(1, "Pick.hs:2:13");
    folder.write("Data/Pick.hs", "module Other where\nfirst x y = x");
    folder.run("analyze Main.hs").fails(1, "holds the module `Other`, not `Data.Pick`");
}

#[test]
fn the_modules_own_root_is_searched_and_then_the_named_folders() {
    let folder =
        Folder::with(&[("lib/Data/Pick.hs", PICK), ("src/App/User.hs", &format!("module App.User where\n{USER}"))]);
    assert!(folder.run("analyze src/App/User.hs").err.contains("no source is found for Data.Pick"));
    assert!(folder.strict("src/App/User.hs").is_empty());
    assert_eq!(folder.strict("src/App/User.hs -i lib"), [1]);
    folder.write("src/Data/Pick.lhs", "> module Data.Pick where\n> first _ y = y");
    assert_eq!(folder.strict("src/App/User.hs -i lib"), [2]);
    folder.run("analyze src/App/User.hs -i nowhere").fails(2, "nowhere is not a folder");
}

#[test]
fn a_module_of_the_program_hides_a_built_in_one() {
    let folder = Folder::with(&[("Main.hs", "import Data.Tuple\nf p = swap p")]);
    assert_eq!(folder.strict("Main.hs"), [1]);
    folder.write("Data/Tuple.hs", "module Data.Tuple where\nswap ~(a, b) = (b, a)");
    assert!(folder.strict("Main.hs").is_empty());
}

#[test]
fn an_extension_from_the_command_line_yields_to_the_files_own() {
    let folder = Folder::with(&[("A.hs", "f x y = x"), ("B.hs", "{-# LANGUAGE NoStrict #-}\nf x y = x")]);
    assert_eq!(folder.strict("A.hs"), [1]);
    assert_eq!(folder.strict("A.hs -XStrict"), [1, 2]);
    assert_eq!(folder.strict("B.hs -X Strict"), [1]);
}

#[test]
fn a_package_supplies_source_folders_and_each_components_extensions() {
    let cabal = "name: p\nlibrary\n  hs-source-dirs: lib\n  exposed-modules: Data.Pick\n\n\
                 executable lazy\n  main-is: Main.hs\n  hs-source-dirs: lazy\n\n\
                 executable eager\n  main-is: Main.hs\n  hs-source-dirs: eager\n  default-extensions:\n    Strict\n";
    let yaml = "name: p\nlibrary:\n  source-dirs: lib\nexecutables:\n  lazy:\n    main: Main.hs\n    source-dirs: lazy\n  \
                eager:\n    main: Main.hs\n    source-dirs: [eager]\n    default-extensions:\n    - Strict\n";
    for package in [("p.cabal", cabal), ("package.yaml", yaml)] {
        let folder =
            Folder::with(&[package, ("lib/Data/Pick.hs", PICK), ("lazy/Main.hs", USER), ("eager/Main.hs", USER)]);
        assert_eq!(folder.strict("lazy/Main.hs"), [1], "{}", package.0);
        assert_eq!(folder.strict("eager/Main.hs"), [1, 2], "{}", package.0);
    }
}

#[test]
fn a_package_that_cannot_be_read_is_named() {
    Folder::with(&[("package.yaml", "library: [\n"), ("A.hs", "f x = x")]).run("analyze A.hs").fails(2, "package.yaml");
}

#[test]
fn a_packages_glasgow_extensions_are_followed() {
    let cabal = "name: p\nlibrary\n  exposed-modules: A\n  ghc-options: -fglasgow-exts\n";
    // Without MagicHash this would define the operator `#`.
    let folder = Folder::with(&[("p.cabal", cabal), ("A.hs", "module A where\nf# x = x")]);
    assert_eq!(folder.run("analyze A.hs --format json").json()["functions"][0]["name"], "f#");
}
