//! The output of `explain`.

use super::captions::{Caption, Captions};
use super::json::{JSON_VERSION, json_line};
use super::names::Names;
use itertools::Itertools;
use serde_json::json;
use strictly_analyses::explain::{Explained, Explanation, Verdict};
use strictly_analyses::facts::Fact;
use strictly_base::{Label, clipped, counted, draw, listed, prefix_name};
use strictly_core::ir::{Program, Root};

/// More would not fit on a screen. JSON has them all.
const MOST_DRAWN: usize = 6;
const LONGEST_WITNESS: usize = 400;

pub struct Explainer<'a> {
    program: &'a Program,
    root: &'a Root,
    explained: &'a Explained,
    names: Names,
}

impl<'a> Explainer<'a> {
    pub fn new(program: &'a Program, root: &'a Root, explained: &'a Explained) -> Explainer<'a> {
        Explainer { program, root, explained, names: Names::new(program, root) }
    }

    pub fn text(&self, colour: bool) -> String {
        let all = &self.explained.explanations;
        if all.is_empty() {
            return format!("{} takes no arguments, and may return\n", self.name());
        }
        all.iter().filter(|one| !self.is_repeat(one)).map(|one| self.paragraph(one, colour)).join("\n")
    }

    pub fn json(&self, file: &str) -> String {
        let place = |Caption { place, kind, message }| {
            let source = &self.program.places.sources[place.source];
            json!({
                "file": source.name(), "line": source.line_at(place.span.start()).0, "column": source.column(place.span.start()),
                "text": self.program.places.text(place), "kind": kind, "message": message,
            })
        };
        let explanation = |one: &Explanation| {
            let verdict = match one.verdict {
                Verdict::Proved => "proved",
                Verdict::Lost(_) => "lost",
                Verdict::Unproved => "unproved",
            };
            json!({
                "fact": one.fact.to_string(), "arguments": one.fact.positions(), "verdict": verdict,
                "summary": self.summary(one), "places": self.captions(one).into_iter().map(place).collect_vec(),
                "complete": one.reason.as_ref().is_some_and(|reason| !reason.is_cut), "notes": self.notes(one),
                "witness": one.witness.as_ref().map(|found| &found.call),
                "seed": one.witness.as_ref().and_then(|found| found.seed),
            })
        };
        json_line(&json!({
            "version": JSON_VERSION, "file": file, "variant": self.explained.asked.to_string(), "name": self.root.name,
            "instance": self.root.instance, "line": self.root.line, "exact": self.explained.function.is_exact(),
            "explanations": self.explained.explanations.iter().map(explanation).collect_vec(),
        }))
    }

    /// Another explanation draws the same places.
    fn is_repeat(&self, one: &Explanation) -> bool {
        let has = |fact: Fact| self.explained.explanations.iter().find(|other| other.fact == fact);
        match one.fact {
            Fact::Diverges | Fact::Terminates => false,
            Fact::Absent(position) => has(Fact::Strict(position)).is_some_and(|it| it.verdict == Verdict::Unproved),
            _ => has(Fact::Diverges).is_some_and(|it| it.verdict == one.verdict) || self.is_idle(&one.fact),
        }
    }

    fn is_idle(&self, fact: &Fact) -> bool {
        self.explained.explanations.iter().any(|one| one.fact == Fact::Diverges) && self.is_absent(fact)
    }

    fn is_absent(&self, fact: &Fact) -> bool {
        fact.positions().iter().any(|&position| self.explained.function.proves(&Fact::Absent(position)))
    }

    fn paragraph(&self, one: &Explanation, colour: bool) -> String {
        let (mut text, mut captions) = (self.summary(one) + "\n", self.captions(one));
        let more = captions.len().saturating_sub(MOST_DRAWN);
        // These hold of the whole definition, and a never-ending call has been drawn already.
        let is_drawn =
            one.fact != Fact::Terminates && !(matches!(one.fact, Fact::Absent(_)) && self.is_idle(&one.fact));
        captions.truncate(if is_drawn { MOST_DRAWN } else { 0 });
        for source in captions.iter().map(|caption| caption.place.source).unique() {
            let own = captions.iter().filter(|caption| caption.place.source == source);
            let labels = own.map(|Caption { place, message, .. }| Label {
                line: self.program.places.line(*place),
                span: place.span,
                message,
            });
            text += &draw(&self.program.places.sources[source], labels.collect(), colour);
        }
        if more > 0 && is_drawn {
            text += &format!("  {} not drawn; --format json lists all.\n", counted(more, "further place"));
        }
        if let Some(found) = &one.witness {
            let seed = found.seed.map(|seed| format!(", with --seed {seed}")).unwrap_or_default();
            text += &format!("  This call returns{seed}: {}\n", clipped(&found.call, LONGEST_WITNESS));
        }
        text + &self.notes(one).iter().map(|note| format!("  {note}\n")).join("")
    }

    fn name(&self) -> String {
        let instance = self.root.instance.as_ref().map(|instance| format!(" of {instance}")).unwrap_or_default();
        format!("`{}`{instance}", prefix_name(&self.root.name))
    }

    fn summary(&self, one: &Explanation) -> String {
        let (name, words) = (self.name(), self.names.fact(&one.fact));
        let claim = match one.fact {
            Fact::Strict(_) if self.is_idle(&one.fact) => {
                format!("{name} never returns, whatever {} is", self.subject(one))
            }
            Fact::Strict(_) | Fact::Joint(_) => format!("{name} is {words}"),
            Fact::Spine(_) | Fact::Elements(_) => format!("{name} needs the {words}"),
            Fact::Field(..) => format!("{name} needs {words}"),
            Fact::Terminates => format!("{name} returns whenever its arguments are defined"),
            _ => format!("{name} {words}"),
        };
        match (one.verdict, self.explained.used) {
            (Verdict::Proved, _) => claim,
            (Verdict::Lost(finer), Some(used)) => format!("{used} loses what {finer} proves: {claim}"),
            _ if self.is_absent(&one.fact) => format!("{name} never evaluates {}", self.subject(one)),
            _ if one.witness.is_some() => format!("{name} is not {words}"),
            _ => format!("{name} is not proved {words}"),
        }
    }

    fn subject(&self, one: &Explanation) -> String {
        self.names.list(one.fact.positions())
    }

    /// At least one, if the definition has a place.
    fn captions(&self, one: &Explanation) -> Vec<Caption> {
        let Explained { function, asked, used, .. } = self.explained;
        let fact = if function.proves(&Fact::Diverges) { &Fact::Diverges } else { &one.fact };
        let words =
            Captions { program: self.program, fact, subject: &self.subject(one), variant: used.unwrap_or(*asked) };
        let mut captions = one.reason.as_ref().map(|reason| words.of(reason)).unwrap_or_default();
        // The rest is the finer variant's proof.
        if one.verdict != Verdict::Proved && captions.iter().any(|caption| caption.kind == "loses") {
            captions.retain(|caption| caption.kind == "loses");
        }
        if let Some(place) = self.program.places.functions[self.root.function].filter(|_| captions.is_empty()) {
            captions.push(Caption { place, kind: "definition", message: "defined here".into() });
        }
        captions
    }

    fn notes(&self, one: &Explanation) -> Vec<String> {
        let (Explained { function, asked, used, .. }, mut notes) = (self.explained, Vec::new());
        let is_open = one.verdict == Verdict::Unproved && one.witness.is_none() && !self.is_absent(&one.fact);
        if one.fact == Fact::Terminates {
            notes.push("Nothing that it may evaluate can fail, or recur without end.".into());
        }
        let is_certain = function.assumes().is_empty() || function.certain.iter().any(|fact| fact.entails(&one.fact));
        if one.verdict == Verdict::Proved && !is_certain {
            notes.push(format!("This assumes a strict instance for {}.", listed(function.assumes(), "and")));
        }
        if is_open && one.needs_refined {
            notes.push("--variant refined proves it: that follows functions in data, and knows constructors.".into());
        } else if is_open && self.explained.is_local {
            notes.push("A local function's facts must hold whatever it captures. No run of it is tried.".into());
        } else if is_open {
            notes.push("No run was found that returns without it, so it may be strict all the same.".into());
        }
        if *used != Some(*asked) && (is_open || matches!(one.verdict, Verdict::Lost(_))) {
            let result = used.map_or("nothing is proved".into(), |used| format!("these are the facts of {used}"));
            notes.push(format!("The budget ran out under {asked}, so {result}; --budget raises the limit."));
        }
        match &one.reason {
            None if used.is_some() => notes.push("The budget ran out before the places were found.".into()),
            Some(reason) if reason.is_cut => notes.push("The paths are too long to follow to their ends.".into()),
            _ => {}
        }
        notes
    }
}
