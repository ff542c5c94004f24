//! What `strictly values` claims of a function's results.

use serde::Deserialize;

pub const DOMAINS: [&str; 3] = ["interval", "sign", "constant"];

#[derive(Deserialize)]
pub struct Report {
    pub functions: Vec<Entry>,
}

#[derive(Deserialize)]
pub struct Entry {
    pub name: String,
    pub result: String,
}

/// Whether an abstract value allows a printed result. Numbers too long to read are given the benefit of the doubt.
pub fn covers(claim: &str, answer: &str) -> bool {
    if answer == "_" || claim == "any" {
        return true;
    }
    let Ok(number) = answer.parse::<i128>() else { return claim != "none" };
    let interval = claim.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')?.split_once(", "));
    let (low, high) = match claim {
        "none" => return false,
        "neg" => ("-inf", "-1"),
        "zero" => ("0", "0"),
        "pos" => ("1", "+inf"),
        constant => interval.unwrap_or((constant, constant)),
    };
    let bound = |text: &str| text.parse().unwrap_or(if text.starts_with('-') { i128::MIN } else { i128::MAX });
    (bound(low)..=bound(high)).contains(&number)
}

#[cfg(test)]
mod tests {
    use super::covers;

    #[test]
    fn a_claim_covers_its_members_and_the_undefined() {
        assert!(covers("[0, +inf]", "7") && covers("neg", "-1") && covers("3", "3") && covers("none", "_"));
        assert!(!covers("[0, +inf]", "-1") && !covers("pos", "0") && !covers("3", "4") && !covers("none", "True"));
    }
}
