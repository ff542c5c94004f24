//! The order on printed partial values.

/// Whether `more` is `less` with any of its undefined parts filled in.
pub fn approximates(less: &str, more: &str) -> bool {
    let mut rest = more;
    for letter in less.chars() {
        match rest.strip_prefix(letter) {
            Some(after) => rest = after,
            None if letter == '_' => rest = after_value(rest),
            None => return false,
        }
    }
    rest.is_empty()
}

fn after_value(text: &str) -> &str {
    let mut depth = 0;
    for (index, letter) in text.char_indices() {
        match letter {
            ' ' | ')' if depth == 0 => return &text[index..],
            '(' => depth += 1,
            ')' => depth -= 1,
            _ => {}
        }
    }
    ""
}

#[cfg(test)]
mod tests {
    use super::approximates;

    #[test]
    fn only_undefined_parts_may_differ() {
        assert!(approximates("_", "(: 1 _)"));
        assert!(approximates("(, _ 2)", "(, (Just (: 1 [])) 2)"));
        assert!(!approximates("(, _ 2)", "(, 1 3)"));
        assert!(!approximates("(: 1 _)", "_"));
        assert!(!approximates("1", "12"));
    }
}
