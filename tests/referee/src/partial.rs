//! The order on printed partial values.

use itertools::Itertools;

/// Whether `more` is `less` with any of its undefined parts filled in, or the same but for rounding.
pub fn approximates(less: &str, more: &str) -> bool {
    is_below(less, more) || less.split(' ').zip_longest(more.split(' ')).all(|pair| pair.both().is_some_and(is_near))
}

/// C libraries differ in the last digit of a `Float`, and versions of GHC in the sign of a zero.
fn is_near((left, right): (&str, &str)) -> bool {
    let number = |text: &str| text.parse::<f64>().ok().filter(|_| text.contains('.'));
    left == right || number(left).zip(number(right)).is_some_and(|(x, y)| (x - y).abs() <= x.abs() * 2e-7)
}

fn is_below(less: &str, more: &str) -> bool {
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

    #[test]
    fn only_floating_numbers_may_be_rounded() {
        assert!(approximates("(: -0.0 _)", "(: 0.0 _)") && approximates("-1.6472312", "-1.6472311"));
        assert!(!approximates("1.5", "1.6") && !approximates("100000000", "100000001"));
    }
}
