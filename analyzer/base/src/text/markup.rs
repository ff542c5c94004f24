//! Keeping names from users as text in Markdown and LaTeX.

use itertools::Itertools;

/// Text for a table cell or a paragraph, on one line.
pub fn markdown(text: &str) -> String {
    let text = text.trim();
    // At the start, a sign before a space would open a list, and a row of dashes is a rule.
    let is_sign =
        |rest: &str| rest.starts_with(['+', '-']) && !rest[1..].starts_with(|next: char| next.is_ascii_digit());
    let mut escaped = String::from(if is_sign(text) { "\\" } else { "" });
    for letter in text.chars() {
        escaped.extend(r"\`*_[]<>|&~$#@".contains(letter).then_some('\\'));
        escaped.push(if letter.is_control() { ' ' } else { letter });
    }
    // GitHub turns these into links.
    escaped.replace("://", r"\://").replace("www.", r"www\.")
}

/// Needs no package. Other letters outside ASCII are left to an engine that reads Unicode.
pub fn latex(text: &str) -> String {
    const MATHEMATICS: &str = "< < > > | | \\ \\backslash ⊥ \\bot ⊤ \\top ∞ \\infty ∈ \\in ↦ \\mapsto ∧ \\wedge ∨ \\vee \
        → \\to × \\times ¬ \\neg ∘ \\circ ≤ \\leq ≥ \\geq ≠ \\neq ⊕ \\oplus ⊗ \\otimes ∀ \\forall ℕ \\mathbf{N} \
        ℤ \\mathbf{Z} 𝔹 \\mathbf{B} α \\alpha β \\beta γ \\gamma δ \\delta λ \\lambda μ \\mu σ \\sigma τ \\tau \
        ‹ \\langle › \\rangle ω \\omega Ω \\Omega Θ \\Theta ÷ \\div µ \\mu";
    let escaped = |(letter, next): (char, char)| match letter {
        '&' | '%' | '$' | '#' | '_' | '{' | '}' => format!("\\{letter}"),
        '~' | '^' => format!("\\{letter}{{}}"),
        // After `\\` a bracket or a star would be its argument, and dashes would join.
        '[' | '*' => format!("{{{letter}}}"),
        '-' if next == '-' => "-{}".into(),
        '–' => "--".into(),
        _ if letter.is_ascii_alphanumeric() => letter.into(),
        _ => match MATHEMATICS.split(' ').tuples().find(|(sign, _)| sign.starts_with(letter)) {
            Some((_, command)) => format!("\\({command}\\)"),
            None => letter.into(),
        },
    };
    text.chars().chain([' ']).tuple_windows().map(escaped).collect()
}
