//! `annotate` on folders, as a diff and in place.

use crate::command::command;
use crate::folder::Folder;
use std::fs;

const PRAGMA: &str = "{-# LANGUAGE BangPatterns #-}";

#[test]
fn a_diff_shows_only_what_changes_and_writes_nothing() {
    let folder = Folder::with(&[("src/A.hs", "module A where\nf x = x\n"), ("src/B.hs", "module B where\ng x = 1\n")]);
    let diff = folder.run("annotate src --diff").ok().replace('\\', "/");
    assert_eq!(
        diff,
        format!("--- src/A.hs\n+++ src/A.hs\n@@ -1,2 +1,3 @@\n+{PRAGMA}\n module A where\n-f x = x\n+f !x = x\n")
    );
    assert_eq!(fs::read_to_string(folder.path("src/A.hs")).unwrap(), "module A where\nf x = x\n");
    folder.run("annotate src").fails(2, "--diff or --write");
    folder.run("annotate - --write").fails(2, "standard input");
}

#[test]
fn writing_keeps_the_encoding_and_the_line_ends() {
    let encodings: [fn(&str) -> Vec<u8>; 5] = [
        |text| text.into(),
        |text| format!("\u{feff}{text}\x1a").into(),
        |text| text.chars().map(|one| one as u8).collect(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ];
    for encoded in encodings {
        let folder = Folder::with(&[]);
        fs::write(folder.path("a.hs"), encoded("-- café\r\nf x = x\r\n")).unwrap();
        assert_eq!(folder.run("annotate a.hs ./a.hs --write").ok(), "");
        assert_eq!(fs::read(folder.path("a.hs")).unwrap(), encoded(&format!("{PRAGMA}\r\n-- café\r\nf !x = x\r\n")));
        assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 1);
    }
}

#[test]
fn a_broken_file_and_a_macro_are_left_alone() {
    let text =
        "{-# LANGUAGE CPP, BangPatterns #-}\n#define SAME(v) let { s = v } in s\nf :: Int -> Int\nf x = SAME(x)\n";
    let folder = Folder::with(&[("a.hs", "f x = (x"), ("b.hs", text)]);
    assert_eq!(folder.run("annotate . --write").status, 1);
    assert_eq!(fs::read_to_string(folder.path("a.hs")).unwrap(), "f x = (x");
    assert_eq!(fs::read_to_string(folder.path("b.hs")).unwrap(), text.replace("f x", "f !x"));
}

#[cfg(unix)]
#[test]
fn writing_keeps_permissions_and_links() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = Folder::with(&[("real.lam", "f x = x"), ("fixed.lam", "f x = x")]);
    for (name, mode) in [("real.lam", 0o750), ("fixed.lam", 0o444)] {
        fs::set_permissions(folder.path(name), fs::Permissions::from_mode(mode)).unwrap();
    }
    symlink("real.lam", folder.path("link.lam")).unwrap();
    folder.run("annotate link.lam --write").ok();
    assert!(folder.path("link.lam").is_symlink());
    assert_eq!(fs::read_to_string(folder.path("real.lam")).unwrap(), "f !x = x");
    assert_eq!(folder.path("real.lam").metadata().unwrap().permissions().mode() & 0o777, 0o750);
    folder.run("annotate fixed.lam --write").fails(2, "read-only");
    assert_eq!(fs::read_to_string(folder.path("fixed.lam")).unwrap(), "f x = x");
}

#[test]
fn a_patch_has_the_files_own_bytes_and_ends_a_name_that_has_a_space() {
    let cases: [(&[u8], &[u8]); 2] = [
        (b"\xef\xbb\xbff x = x\n", b"@@ -1 +1 @@\n-\xef\xbb\xbff x = x\n+\xef\xbb\xbff !x = x\n"),
        (b"-- caf\xe9\r\nf x = x\r\n", b"@@ -1,2 +1,2 @@\n -- caf\xe9\r\n-f x = x\r\n+f !x = x\r\n"),
    ];
    for (bytes, hunk) in cases {
        let folder = Folder::with(&[]);
        fs::write(folder.path("a b.lam"), bytes).unwrap();
        let output = command(&["annotate", "a b.lam", "--diff"]).current_dir(folder.path("")).output().unwrap();
        assert_eq!(output.stdout, [b"--- a b.lam\t\n+++ a b.lam\t\n", hunk].concat());
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_write_that_is_killed_leaves_no_copy() {
    let folder = Folder::with(&[("a.lam", "f x = x")]);
    let mut shell = std::process::Command::new("sh");
    // The first byte that is written ends the process with a signal.
    shell.args(["-c", "ulimit -c 0; ulimit -f 0; exec \"$0\" annotate a.lam --write"]).arg(command(&[]).get_program());
    assert!(!shell.current_dir(folder.path("")).output().unwrap().status.success());
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 1);
    assert_eq!(fs::read_to_string(folder.path("a.lam")).unwrap(), "f x = x");
}

#[cfg(unix)]
#[test]
fn a_linked_folder_is_named_and_left_alone() {
    let folder = Folder::with(&[("src/a.lam", "f x = x"), ("other/b.lam", "g x = x")]);
    std::os::unix::fs::symlink("../other", folder.path("src/linked")).unwrap();
    assert!(folder.run("annotate src --write").err.contains("src/linked is a link to a folder"));
    assert_eq!(fs::read_to_string(folder.path("other/b.lam")).unwrap(), "g x = x");
    assert!(folder.run("annotate src/linked --diff").ok().contains("+g !x = x"));
}

#[test]
fn variables_that_the_budget_leaves_unjudged_are_warned_of() {
    let folder = Folder::with(&[("a.lam", "f x = let y = x + 1 in y")]);
    assert!(folder.run("annotate a.lam --budget 1").err.contains("before every local variable was judged"));
    assert_eq!(folder.run("annotate a.lam").err, "");
}
