//! Files as people save them.

use crate::command::{strictly, strictly_on};

const PROGRAM: &str = "-- café\nmodule M where\ngröße :: Int -> Int -> Int\ngröße x y = go x\n  where\n        go 0 = y\n        go n = go (n - 1)\n";

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

#[test]
fn every_encoding_and_line_end_gives_the_same_result() {
    let expected = strictly_on(PROGRAM, &["analyze", "-"]).ok();
    assert!(expected.contains("größe :: Int -> Int -> Int\n  parameters: x, y\n  strict in x and y"));
    let marked = format!("\u{feff}{PROGRAM}");
    let texts = [
        marked.clone(),
        PROGRAM.replace('\n', "\r\n"),
        PROGRAM.replace('\n', "\r"),
        PROGRAM.replacen("        ", "\t", 1),
        PROGRAM.trim_end().into(),
        PROGRAM.replace(' ', "\u{a0}"),
    ];
    let wide = [
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(PROGRAM, u16::to_le_bytes),
        utf16(PROGRAM, u16::to_be_bytes),
    ];
    for bytes in texts.map(String::into_bytes).into_iter().chain(wide) {
        assert_eq!(strictly_on(&bytes, &["analyze", "-"]).ok(), expected, "{bytes:?}");
    }
}

#[test]
fn windows_1252_is_accepted_in_comments_only() {
    let commented = strictly_on(b"-- caf\xe9 \x93quoted\x94\nf\xa0x = x {- \x85 -}", &["analyze", "-"]);
    assert!(commented.ok().contains("strict in x"));
    strictly_on(b"f = \"caf\xe9\"", &["analyze", "-"]).fails(1, "not valid UTF-8");
    strictly_on(b"caf\xe9 = 1", &["analyze", "-"]).fails(1, "save the file as UTF-8");
}

#[test]
fn pasted_typography_is_named() {
    strictly_on("f = error “no”", &["analyze", "-"]).fails(1, "curly quote");
    strictly_on("f x = x ‘div‘ 2", &["analyze", "-"]).fails(1, "curly quote");
    strictly_on("f x = x − 1", &["analyze", "-"]).fails(1, "type - for minus");
    strictly_on("f\u{200b} x = x", &["analyze", "-"]).fails(1, "invisible character");
}

#[test]
fn errors_count_lines_at_every_line_end() {
    for end in ["\n", "\r\n", "\r"] {
        strictly_on(["a = 1", "", "b = nope"].join(end), &["analyze", "-"]).fails(1, "-:3:5");
    }
}

#[test]
fn literate_files_in_a_path_with_spaces() {
    let directory = tempfile::Builder::new().prefix("my programs ").tempdir().unwrap();
    let analyze = |text: &str| {
        let path = directory.path().join("notes é.lhs");
        std::fs::write(&path, text).unwrap();
        strictly(&["analyze", path.to_str().unwrap()])
    };
    let expected = strictly_on("f x = y\n  where y = x", &["analyze", "-"]).ok();
    assert_eq!(analyze("Prose with “quotes” {-\n\n> f x = y\n\nmore\n\n>   where y = x\n").ok(), expected);
    assert_eq!(analyze("g = (\r\n\\begin{code}\r\nf x = y\r\n  where y = x\r\n\\end{code}\r\n)").ok(), expected);
    analyze("f x = x\n").fails(1, "no code");
}
