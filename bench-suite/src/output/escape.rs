//! Keeping names from users as text. SVG needs nothing here, as plotters escapes it.

/// Text for a Markdown table cell or paragraph, on one line.
pub fn markdown(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.trim().chars() {
        if r"\`*_[]<>|&~$@".contains(character) {
            escaped.push('\\');
        }
        escaped.push(if character.is_control() { ' ' } else { character });
    }
    // GitHub turns these into links.
    escaped.replace("://", r"\://").replace("www.", r"www\.")
}

/// Text for a CSV cell. Spreadsheets run a cell that starts like a formula, unless an apostrophe comes first.
pub fn spreadsheet(text: &str) -> String {
    if text.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text.to_owned() }
}

/// Text for a LaTeX table cell, in the default fonts.
pub fn latex(text: &str) -> String {
    let escaped = |character| match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{character}"),
        '\\' => r"\textbackslash{}".into(),
        '~' | '^' => format!("\\{character}{{}}"),
        '<' | '>' | '|' => format!("${character}$"),
        '–' => "--".into(),
        '÷' => r"$\div$".into(),
        'µ' => r"$\mu$".into(),
        _ => character.to_string(),
    };
    text.chars().map(escaped).collect()
}
