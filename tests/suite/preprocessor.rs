//! The C preprocessor.

use crate::folder::Folder;

fn with_cpp(text: &str) -> Folder {
    Folder::with(&[("A.hs", &format!("{{-# LANGUAGE CPP #-}}\n{text}\n"))])
}

const CHOICE: &str = "#if LEVEL > 1\nf x y z = x\n#elif defined(LEVEL)\nf x y z = y\n#else\nf x y z = z\n#endif";

#[test]
fn conditionals_follow_the_defined_macros() {
    let folder = with_cpp(CHOICE);
    assert_eq!(folder.strict("A.hs -D LEVEL=2"), [1]);
    assert_eq!(folder.strict("A.hs -DLEVEL"), [2]);
    assert_eq!(folder.strict("A.hs"), [3]);
}

#[test]
fn it_runs_unasked_only_where_the_file_cannot_be_read_without_it() {
    assert_eq!(Folder::with(&[("A.hs", CHOICE)]).strict("A.hs"), [3]);
    assert_eq!(Folder::with(&[("A.hs", "{-\n#define one two\n-}\nf one two = one")]).strict("A.hs"), [1]);
}

#[test]
fn macros_take_arguments_and_ghcs_own_are_defined() {
    assert_eq!(with_cpp("#define SECOND(a, b) \\\n  (b)\nf x y = SECOND(const x (1, 2), y)").strict("A.hs"), [2]);
    let recent = "#if __GLASGOW_HASKELL__ >= 800 && MIN_VERSION_base(4,9,0)\nf x = x\n#else\nf x = 1\n#endif";
    assert_eq!(with_cpp(recent).strict("A.hs"), [1]);
}

#[test]
fn a_header_is_looked_for_beside_the_file_and_then_in_the_named_folders() {
    let folder = with_cpp(&format!("#include \"level.h\"\n{CHOICE}"));
    folder.write("include/level.h", "#define LEVEL 2\n");
    assert!(folder.run("analyze A.hs").err.contains("`level.h` is not found"));
    assert_eq!(folder.strict("A.hs -I include"), [1]);
    folder.write("level.h", "#define LEVEL 1\n");
    assert_eq!(folder.strict("A.hs -I include"), [2]);
}

#[test]
fn messages_point_into_the_text_as_written() {
    let folder = with_cpp("#include \"long.h\"\n#if 0\nunread\n#endif\nf = N + nowhere");
    folder.write("long.h", "a = 1\nb = 2\n#define N (1000 + 2000)\n");
    folder.run("analyze A.hs").fails(1, "A.hs:6:9");
    with_cpp("f = 1\n#if 1\ng = 2").run("analyze A.hs").fails(1, "has no `#endif`");
    with_cpp("#error too old").run("analyze A.hs").fails(1, "too old");
}

#[test]
fn a_runaway_include_names_its_limit() {
    let folder = with_cpp("#include \"h0.h\"");
    folder.write("h0.h", "#include \"h0.h\"\n");
    folder.run("analyze A.hs").fails(1, "include depth limit");
    (0..40).for_each(|n| folder.write(&format!("h{n}.h"), &format!("#include \"h{}.h\"\n", n + 1).repeat(2)));
    folder.write("h40.h", "\n");
    folder.run("analyze A.hs").fails(1, "preprocessor limit");
}

#[test]
fn a_runaway_macro_names_its_limit() {
    let chain = |count, copies| {
        let define = |n: usize| format!("#define M{n}{}\n", format!(" M{}", n + 1).repeat(copies));
        with_cpp(&((0..count).map(define).collect::<String>() + "f = M0")).run("analyze A.hs")
    };
    chain(60, 2).fails(1, "preprocessor limit");
    chain(1000, 1).fails(1, "macro depth limit");
}

#[test]
fn a_macro_may_have_very_many_parameters() {
    let names = (0..200_000).map(|n| format!("p{n}")).collect::<Vec<_>>().join(",");
    let arguments = "x,".repeat(199_999) + "y";
    let text = format!("#define LAST({names}) p199999\n#define UNUSED({names}) {names}\nf x y = LAST({arguments})");
    assert_eq!(with_cpp(&text).strict("A.hs"), [2]);
}
