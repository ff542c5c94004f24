//! GHC's two notations for a demand signature.
//!
//! Up to 9.0 a demand is a pair, `<S(SL),1*U(U,A)>`. From 9.2 it is a cardinality and a sub-demand, `<1!P(L,A)>`: see
//! "Note [Demand notation]" in `GHC.Types.Demand`.

#[derive(Debug, PartialEq, Eq)]
pub struct Demands {
    /// For each argument.
    pub strict: Vec<bool>,
    pub diverges: bool,
}

/// `None` for what is in neither notation. Taking it for lazy would flatter the comparison.
pub fn parse(signature: &str) -> Option<Demands> {
    // Braces hold the demands on free variables.
    let mut rest = signature.split('{').next()?.trim();
    let mut strict = Vec::new();
    while let Some((demand, after)) = rest.strip_prefix('<').and_then(|inner| inner.split_once('>')) {
        [pair, demand_of_9_2].iter().any(|rule| rule(demand) == Some("")).then_some(())?;
        // Evaluated, called, evaluated exactly once, or never returned from.
        strict.push(demand.starts_with(['S', 'C', '1', 'B']));
        rest = after;
    }
    // `x` is a precise exception, which forces nothing. Before 9.0, `m` marks a constructed result.
    let is_constructed = rest.strip_prefix('m').is_some_and(|tag| tag.bytes().all(|byte| byte.is_ascii_digit()));
    (matches!(rest, "" | "b" | "x") || is_constructed).then_some(Demands { strict, diverges: rest == "b" })
}

/// Reads from the start of a text, and gives what is left.
type Rule = fn(&str) -> Option<&str>;

/// `(a,b)`, or with no separator `(ab)`.
fn bracketed<'a>(text: &'a str, item: Rule, separator: &str) -> Option<&'a str> {
    let mut rest = text.strip_prefix('(')?;
    while !rest.starts_with(')') {
        rest = item(rest)?;
        rest = if rest.starts_with(')') { rest } else { rest.strip_prefix(separator)? };
    }
    rest.strip_prefix(')')
}

fn pair(text: &str) -> Option<&str> {
    usage(strictness(text)?.strip_prefix(',')?)
}

fn strictness(text: &str) -> Option<&str> {
    match text.split_at_checked(1)? {
        ("S" | "C", rest) if rest.starts_with('(') => bracketed(rest, strictness, ""),
        ("S" | "L" | "B", rest) => Some(rest),
        _ => None,
    }
}

fn usage(text: &str) -> Option<&str> {
    match text.strip_prefix("1*").unwrap_or(text).split_at_checked(1)? {
        ("C", rest) => bracketed(rest.strip_prefix('1').unwrap_or(rest), usage, ","),
        ("U", rest) if rest.starts_with('(') => bracketed(rest, usage, ","),
        ("U" | "H" | "A", rest) => Some(rest),
        _ => None,
    }
}

fn cardinality(text: &str) -> Option<&str> {
    text.strip_prefix(['B', 'A', 'M', 'L', '1', 'S'])
}

fn demand_of_9_2(text: &str) -> Option<&str> {
    cardinality(text).map(|rest| sub_demand(rest).unwrap_or(rest))
}

fn sub_demand(text: &str) -> Option<&str> {
    let text = text.strip_prefix('!').unwrap_or(text);
    match text.split_at_checked(1)? {
        ("P", rest) => bracketed(rest, demand_of_9_2, ","),
        // `C1(L)`, which later releases write `C(1,L)`.
        ("C", rest) => bracketed(cardinality(rest).unwrap_or(rest), sub_demand, ","),
        _ => cardinality(text),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn strict(signature: &str) -> String {
        parse(signature).unwrap().strict.iter().map(|&is_strict| if is_strict { '!' } else { '~' }).collect()
    }

    #[test]
    fn the_pairs_of_ghc_9_0_are_read() {
        assert_eq!(strict("<S,1*U><L,A><C(C(S)),1*C1(C1(U))><S(S(SL)L),U(1*U(U,A),C(U))><L,1*H><B,A>b"), "!~!!~!");
    }

    #[test]
    fn the_cardinalities_of_later_releases_are_read() {
        assert_eq!(strict("<1L><1!P(L)><SL><S!S><S><B>"), "!!!!!!");
        assert_eq!(strict("<L><A><ML><MP(1L,A)><LCL(C1(L))><L!P()><LC(S,C(1,!P(L,L)))>"), "~~~~~~~");
        assert_eq!(strict("<1C1(L)><SC(S,L)> {x->1L}"), "!!");
    }

    #[test]
    fn only_b_means_divergence() {
        let diverges = ["<B>b", "b", "<L,U>x", "<S,U>m1", ""].map(|signature| parse(signature).unwrap().diverges);
        assert_eq!(diverges, [true, true, false, false, false]);
    }

    #[test]
    fn what_is_neither_is_refused() {
        for signature in ["<Q>", "<>", "<1L", "<S,Z>", "<1P(L>", "<1L,U>", "<2L>", "<L>q", "SLL", "<λ>", "<1P(L)L>"] {
            assert_eq!(parse(signature), None, "{signature}");
        }
    }
}
