//! The conditions of a package description, for GHC 9.0.2 on 64-bit Linux with every flag at its default.

use hashbrown::HashMap;

const GHC: [u32; 3] = [9, 0, 2];
const DEEPEST: usize = 50;

/// By their names in lower case.
pub type Flags = HashMap<String, bool>;

/// The error is the condition, if it cannot be read.
pub fn holds(condition: &str, flags: &Flags) -> Result<bool, String> {
    let test = |text: &str| match text.split_once('(').map(|(name, rest)| (name, rest.strip_suffix(')'))) {
        Some(("flag", Some(name))) => Some(flags.get(name).copied().unwrap_or(true)),
        Some(("os", Some(name))) => Some(name == "linux"),
        Some(("arch", Some(name))) => Some(name == "x86_64"),
        Some(("impl", Some(compiler))) => {
            match compiler.strip_prefix("ghc").filter(|range| !range.starts_with(char::is_alphabetic)) {
                Some("") => Some(true),
                Some(range) => formula(range, &has_version, 0),
                None => Some(false),
            }
        }
        _ => text.parse().ok(),
    };
    let plain: String = condition.split_whitespace().collect::<String>().to_lowercase();
    formula(&plain, &test, 0).ok_or_else(|| format!("`{}` is not a condition", condition.trim()))
}

/// `||`, `&&`, `!` and parentheses over what `atom` reads.
fn formula(text: &str, atom: &dyn Fn(&str) -> Option<bool>, depth: usize) -> Option<bool> {
    let inner = |part| formula(part, atom, depth + 1).filter(|_| depth < DEEPEST);
    if depth > DEEPEST {
        return None;
    }
    for sign in ["||", "&&"] {
        let parts = outside_parentheses(text, sign);
        if parts.len() > 1 {
            let values: Vec<bool> = parts.into_iter().map(inner).collect::<Option<_>>()?;
            return Some(if sign == "||" { values.contains(&true) } else { !values.contains(&false) });
        }
    }
    match (text.strip_prefix('!'), text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'))) {
        (Some(negated), _) => inner(negated).map(|value| !value),
        (_, Some(enclosed)) => inner(enclosed),
        _ => atom(text),
    }
}

fn outside_parentheses<'a>(text: &'a str, sign: &str) -> Vec<&'a str> {
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0);
    for (at, character) in text.char_indices() {
        depth += i32::from(character == '(') - i32::from(character == ')');
        if depth == 0 && at >= start && text[at..].starts_with(sign) {
            parts.push(&text[start..at]);
            start = at + sign.len();
        }
    }
    parts.push(&text[start..]);
    parts
}

fn has_version(range: &str) -> Option<bool> {
    let (relation, version) = range.split_at(range.find(|first: char| first.is_ascii_digit())?);
    let wanted: Vec<u32> =
        version.trim_end_matches(".*").split('.').map(|part| part.parse().ok()).collect::<Option<_>>()?;
    let order = GHC[..].cmp(&wanted);
    Some(match relation {
        "==" if version.ends_with('*') => GHC.starts_with(&wanted),
        "^>=" => order.is_ge() && GHC.starts_with(&wanted[..wanted.len().min(2)]),
        "==" => order.is_eq(),
        ">=" => order.is_ge(),
        ">" => order.is_gt(),
        "<=" => order.is_le(),
        "<" => order.is_lt(),
        _ => return None,
    })
}
