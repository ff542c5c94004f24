//! Seeded programs over integers, with loops whose bounds are worth finding.

use fastrand::Rng;

/// Comments that mark, in a program's text, the expression after them as an instance of something.
pub const MARKS: [&str; 5] = ["{-loop-}", "{-refined-}", "{-escape-}", "{-undefined-}", "{-captured-}"];

pub const HELPERS: &str = "data Box = Empty | Box Int (Int -> Int)\napply f x = f x\nsame x = x\n";

pub struct Definition {
    pub name: String,
    pub arity: usize,
    /// Each clause without the name that starts it.
    pub clauses: Vec<String>,
}

impl Definition {
    pub fn written_as(&self, name: &str) -> String {
        let signature = format!("{name} :: {}Int\n", "Int -> ".repeat(self.arity));
        self.clauses.iter().fold(signature, |text, clause| format!("{text}{name} {clause}\n"))
    }
}

/// The last definition is the entry, of one argument. Each calls only itself and those before it.
pub fn definitions(seed: u64) -> Vec<Definition> {
    let mut generator = Generator { random: Rng::with_seed(seed), done: Vec::new(), scope: Vec::new() };
    (0..4).for_each(|_| generator.definition());
    generator.scope = vec!["x".into()];
    // Several results, so that one undefined call does not hide the others.
    let calls: Vec<String> = (0..3).map(|_| generator.call(1)).collect();
    let clauses = vec![format!("x = choose {} (choose {} {})", calls[0], calls[1], calls[2])];
    generator.done.push(Definition { name: "entry".into(), arity: 1, clauses });
    generator.done
}

struct Generator {
    random: Rng,
    done: Vec<Definition>,
    scope: Vec<String>,
}

impl Generator {
    fn pick(&mut self, options: &[&'static str]) -> &'static str {
        options[self.random.usize(..options.len())]
    }

    fn number(&mut self) -> String {
        format!("({})", self.random.i32(-6..=12))
    }

    fn variable(&mut self) -> String {
        self.scope[self.random.usize(..self.scope.len())].clone()
    }

    fn definition(&mut self) {
        let name = format!("f{}", self.done.len());
        self.scope = vec!["a".into(), "b".into()];
        let [second, third] = [(); 2].map(|()| self.expression(2));
        // A branch that leaves `b` alone lets calls with an undefined `b` return.
        self.scope.truncate(self.random.usize(1..=2));
        let first = self.expression(2);
        self.scope = vec!["a".into(), "b".into()];
        let clauses = match self.random.u8(..5) {
            0 | 1 => {
                let (test, step) = [("a <", "+ 1"), ("a <=", "+ 3"), ("negate a <", "- 2")][self.random.usize(..3)];
                let (limit, next) = (self.random.u8(8..30), self.expression(1));
                vec![format!("a b = if {test} {limit} then ({{-loop-}} ({name} (a {step}) {next})) else {first}")]
            }
            2 => vec![
                format!("a@{} b = {first}", self.number()),
                format!("a b | {}, {} = {second}", self.condition(1), self.condition(0)),
                format!("a b = {third}"),
            ],
            3 => vec![format!("a = \\b -> {first}")],
            _ => vec![format!("a b | {} = {first} | otherwise = {second}", self.condition(1))],
        };
        self.done.push(Definition { name, arity: 2, clauses });
    }

    fn condition(&mut self, depth: u8) -> String {
        let comparison = self.pick(&["<", "<=", ">", ">=", "==", "/="]);
        match self.random.u8(if depth == 0 { 3..9 } else { 0..9 }) {
            0 | 1 => {
                format!("({} {} {})", self.condition(depth - 1), self.pick(&["&&", "||"]), self.condition(depth - 1))
            }
            2 => format!("(not {})", self.condition(depth - 1)),
            3 => format!("({} {} {} {comparison} {})", self.atom(), self.pick(&["+", "-"]), self.atom(), self.atom()),
            4 => format!("(Just {} {comparison} Just {})", self.atom(), self.atom()),
            5 => format!("({} {comparison} {})", self.atom(), self.variable()),
            _ => format!("({} {comparison} {})", self.variable(), self.number()),
        }
    }

    fn atom(&mut self) -> String {
        if self.random.bool() { self.number() } else { self.variable() }
    }

    fn callee(&mut self) -> String {
        if self.done.is_empty() { "const".into() } else { self.done[self.random.usize(..self.done.len())].name.clone() }
    }

    fn call(&mut self, depth: u8) -> String {
        let (callee, first, second) = (self.callee(), self.expression(depth - 1), self.expression(depth - 1));
        match self.random.u8(..12) {
            0 => format!("({{-escape-}} (apply ({callee} {first}) {second}))"),
            1 => format!("({{-escape-}} ({} {callee} {first} {second}))", self.pick(&["flip", "same"])),
            2..=4 => format!("({{-undefined-}} ({callee} {first} {}))", self.pick(&["undefined", "(div 1 0)"])),
            5 => format!("({callee} {first} $ {second})"),
            _ => format!("({callee} {first} {second})"),
        }
    }

    /// A new variable, and what `inside` makes with it in scope.
    fn binding(&mut self, inside: impl FnOnce(&mut Self) -> String) -> (String, String) {
        let name = format!("v{}", self.scope.len());
        self.scope.push(name.clone());
        let body = inside(self);
        self.scope.pop();
        (name, body)
    }

    fn expression(&mut self, depth: u8) -> String {
        if depth == 0 {
            return self.atom();
        }
        let (left, right) = (self.expression(depth - 1), self.expression(depth - 1));
        let (name, body) = self.binding(|this| this.expression(depth - 1));
        let variable = self.variable();
        match self.random.u8(..17) {
            0..=2 => format!("({left} {} {right})", self.pick(&["+", "-", "*"])),
            3 => format!("({} {left} {right})", self.pick(&["div", "mod", "quot", "rem"])),
            4 => format!("({} {left} {right})", self.pick(&["min", "max", "choose", "seq", "gcd"])),
            5 => format!("({} {left})", self.pick(&["abs", "signum", "negate", "succ", "random (-7)", "(+) anyNat"])),
            6..=8 => format!("(if {} then ({{-refined-}} {variable}) else {right})", self.condition(1)),
            9 => {
                let (_, test) = self.binding(|this| this.condition(1));
                format!("(let {name} = choose {left} {right} in if {test} then {body} else {name})")
            }
            10 => format!("({}(\\{name} -> {body}) {left})", self.pick(&["", "apply "])),
            11 => format!("(case choose Empty (Box {left} (+ 1)) of {{ Box {name} g -> g {body}; _ -> {right} }})"),
            12 => {
                let go = format!("go{name}");
                let step = format!("if {name} < {variable} && {name} < 9 then {go} ({name} + 1) else {body}");
                format!("(let {go} {name} = {step} in {{-captured-}} ({go} {}))", self.number())
            }
            13 => variable,
            _ => self.call(depth),
        }
    }
}
