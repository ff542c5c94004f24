//! The marks of a reason, in words.

use crate::Variant;
use itertools::Itertools;
use strictly_analyses::facts::Fact;
use strictly_analyses::strictness::{Loss, Mark, Reason, Role};
use strictly_base::{Span, clipped, listed};
use strictly_core::ir::{FunctionId, Place, Program};

const LONGEST_QUOTE: usize = 30;

pub struct Caption {
    pub place: Place,
    /// A key of the JSON output.
    pub kind: &'static str,
    pub message: String,
}

pub struct Captions<'a> {
    pub program: &'a Program,
    pub fact: &'a Fact,
    /// The names of the arguments in question.
    pub subject: &'a str,
    pub variant: Variant,
}

impl Captions<'_> {
    /// One for each place, those that settle the matter first.
    pub fn of(&self, reason: &Reason) -> Vec<Caption> {
        let rank = |mark: &&Mark| match mark.role {
            Role::Loses(..) | Role::Unknown(_) | Role::Raised | Role::AnyFunction | Role::StoredFunction => 0,
            Role::Recurs { is_hidden: true } => 2,
            _ => 1,
        };
        let is_telling = |mark: &&Mark| *self.fact == Fact::Diverges || mark.role != Role::Recurs { is_hidden: true };
        let marks = reason.marks.iter().filter(is_telling).sorted_by_key(rank);
        marks.unique_by(|mark| mark.place).map(|mark| self.caption(mark)).collect()
    }

    /// With the parentheses around it, which a section needs.
    fn quoted(&self, place: Place) -> String {
        let wider = Place { span: Span::new(place.span.start().saturating_sub(1), place.span.end() + 1), ..place };
        let around = self.program.places.text(wider);
        let place = if around.starts_with('(') && around.ends_with(')') { wider } else { place };
        format!("`{}`", clipped(&self.program.places.text(place).split_whitespace().take(20).join(" "), LONGEST_QUOTE))
    }

    /// The text of a place, if it is one word and not a whole form that stands for a call.
    fn name(&self, place: Place) -> Option<String> {
        let text = self.program.places.text(place).trim_matches('`');
        (!text.contains(char::is_whitespace)).then(|| format!("`{}`", clipped(text, LONGEST_QUOTE)))
    }

    fn caption(&self, &Mark { place, ref role }: &Mark) -> Caption {
        let (subject, variant, this) = (self.subject, self.variant, self.name(place).unwrap_or("this".into()));
        let receiver = |receiver: Option<Place>| receiver.and_then(|head| self.name(head));
        let (kind, message) = match *role {
            Role::Forces(by) => match receiver(by) {
                Some(function) => ("forces", format!("passed to {function}, which needs it")),
                None => ("forces", "evaluated here".into()),
            },
            Role::Opens(by) => match receiver(by) {
                Some(function) => ("passes", format!("passed to {function}")),
                None => ("passes", "looked into here".into()),
            },
            Role::Applies => ("forces", "called here".into()),
            Role::Stores => ("passes", "kept in a field".into()),
            Role::Relays => ("forces", format!("calls a function kept in data, which needs {subject}")),
            Role::Holds => ("passes", "this function is kept in data".into()),
            Role::Uses => ("passes", format!("{this} needs it")),
            Role::Recurs { .. } if *self.fact == Fact::Diverges => ("recurs", "loops here".into()),
            Role::Recurs { .. } => ("recurs", "recurs, and the same holds of that call".into()),
            Role::Fails => ("fails", "fails here".into()),
            Role::NoMatch => ("fails", "fails if nothing matches".into()),
            Role::Loses(function, ref loss) => ("loses", self.loss(function, loss)),
            Role::Passes => ("passes", format!("{this} may return without {subject}")),
            Role::Returns => ("returns", format!("may give this without evaluating {subject}")),
            Role::Delays => ("returns", "this is a value already: its parts wait until they are needed".into()),
            Role::Unknown(name) if self.program.open_methods.contains(&name) => {
                let name = clipped(name.text(), LONGEST_QUOTE);
                ("assumption", format!("the instance for `{name}` is not known, and is not assumed to be strict"))
            }
            Role::Unknown(name) => {
                let name = clipped(name.text(), LONGEST_QUOTE);
                ("unknown", format!("`{name}` is unknown, so it may ignore {subject}"))
            }
            Role::AnyFunction => ("returns", format!("the caller's function may ignore {subject}")),
            Role::StoredFunction => ("returns", format!("a function kept in data may ignore {subject}")),
            Role::ForcesFunction => ("returns", "`seq` on a function is taken to force nothing".into()),
            Role::Raised => ("loses", format!("{variant} takes this for ⊤")),
        };
        Caption { place, kind, message }
    }

    fn loss(&self, function: FunctionId, loss: &Loss) -> String {
        let (variant, name) = (self.variant, clipped(self.program.name(function), LONGEST_QUOTE));
        let quoted = |places: &[Option<Place>]| {
            let all: Option<Vec<String>> = places.iter().map(|place| place.map(|one| self.quoted(one))).collect();
            all.map(|all| listed(all, "and"))
        };
        match loss {
            Loss::Rounded(places) => {
                let what = match quoted(places) {
                    Some(functions) if places.len() == 1 => format!("the function argument {functions}"),
                    Some(functions) => format!("the function arguments {functions}"),
                    None => "a function".into(),
                };
                format!("at this call of `{name}`, {variant} rounds {what} up to ⊤")
            }
            Loss::Widened { .. } | Loss::Skipped if Variant::registered().contains(&variant) => {
                format!("at this call of `{name}`, {variant} follows too few of the arguments")
            }
            Loss::Widened { low, kept } => {
                let what = quoted(low).unwrap_or(format!("{} arguments", low.len()));
                format!("at this call of `{name}`, {variant} widens: it follows {what} only {kept} at a time")
            }
            Loss::Skipped => format!("{variant} takes this call of `{name}` for ⊤, since its arguments all are"),
        }
    }
}

/// Where a function that never returns loops or fails, as in "it loops on line 3".
pub fn endings(program: &Program, function: FunctionId, reason: &Reason) -> Option<String> {
    const MOST_NAMED: usize = 4;
    let own = program.places.functions[function].map(|place| place.source);
    let ending = |mark: &Mark| match mark.role {
        Role::Recurs { .. } => Some((mark.place.source, program.places.line(mark.place), "loops")),
        Role::Fails | Role::NoMatch => Some((mark.place.source, program.places.line(mark.place), "fails")),
        _ => None,
    };
    let words = |(source, line, verb)| {
        let file = (Some(source) != own).then(|| format!(" of {}", program.places.sources[source].name()));
        format!("{verb} on line {line}{}", file.unwrap_or_default())
    };
    let mut all: Vec<String> = reason.marks.iter().filter_map(ending).sorted().dedup().map(words).collect();
    if all.len() > MOST_NAMED || reason.is_cut && !all.is_empty() {
        all.truncate(MOST_NAMED);
        all.push("ends elsewhere".into());
    }
    (!all.is_empty()).then(|| format!("it {}", listed(all, "or")))
}
