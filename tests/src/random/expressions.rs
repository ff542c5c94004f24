//! Random expressions of a given type. Each is an atom or in parentheses.

use super::{Function, Type, Types};
use fastrand::Rng;

pub struct Generator<'a> {
    random: &'a mut Rng,
    types: Types,
    functions: &'a [Function],
    scope: Vec<(String, Type)>,
    names: usize,
    /// The counter that a call must count down, so that most runs end. `None` where no call may be made.
    counter: Option<String>,
    pub wraps_closure: bool,
}

impl<'a> Generator<'a> {
    pub fn new(random: &'a mut Rng, types: Types, functions: &'a [Function]) -> Generator<'a> {
        Generator { random, types, functions, scope: Vec::new(), names: 0, counter: None, wraps_closure: false }
    }

    fn bind(&mut self, type_: &Type) -> String {
        self.names += 1;
        self.scope.push((format!("v{}", self.names), type_.clone()));
        format!("v{}", self.names)
    }

    fn scoped<R>(&mut self, work: impl FnOnce(&mut Self) -> R) -> R {
        let mark = self.scope.len();
        let result = work(self);
        self.scope.truncate(mark);
        result
    }

    pub fn definition(&mut self, function: &Function) -> String {
        self.scoped(|this| {
            let names: Vec<String> = function.parameters.iter().map(|type_| this.bind(type_)).collect();
            this.counter = None;
            let base = this.expression(&function.result, 3);
            this.counter = Some(names[0].clone());
            let step =
                if this.random.bool() { this.own_call(function, &names) } else { this.expression(&function.result, 3) };
            let (name, counter) = (&function.name, &names[0]);
            // Sometimes the last parameters come as a lambda.
            let (written, rest) = names.split_at(if this.random.u8(..5) == 0 { 1 } else { names.len() });
            let lambda = if rest.is_empty() { String::new() } else { format!("\\{} -> ", rest.join(" ")) };
            let test =
                if this.random.u8(..4) == 0 { "choose True False".to_owned() } else { format!("{counter} <= 0") };
            let (type_, written) = (function.type_(), written.join(" "));
            format!("{name} :: {type_}\n{name} {written} = {lambda}if {test} then {base} else {step}\n")
        })
    }

    /// A function of integers that calls `callee` with closures over them, so that its facts depend on the closures.
    pub fn client(&mut self, client: &Function, callee: &Function) -> String {
        self.scoped(|this| {
            this.counter = None;
            let names: Vec<String> = client.parameters.iter().map(|type_| this.bind(type_)).collect();
            this.scope.remove(0);
            let arguments: String =
                callee.parameters[1..].iter().map(|type_| format!(" {}", this.forcing(type_))).collect();
            format!(
                "{0} :: {1}\n{0} {2} = {3} {4}{arguments}\n",
                client.name,
                client.type_(),
                names.join(" "),
                callee.name,
                names[0]
            )
        })
    }

    /// A value that, if it is a function, tends to need its arguments.
    fn forcing(&mut self, type_: &Type) -> String {
        let Type::Function(from, to) = type_ else { return self.expression(type_, 1) };
        self.scoped(|this| {
            let name = this.bind(from);
            let (mut result, mut arguments) = (&**from, String::new());
            while let Type::Function(first, rest) = result {
                arguments += &format!(" {}", this.forcing(first));
                result = rest;
            }
            let forced = if this.random.u8(..5) > 0 { format!("seq ({name}{arguments}) ") } else { String::new() };
            format!("(\\{name} -> {forced}{})", this.forcing(to))
        })
    }

    /// A recursive call that passes on each function parameter inside a new closure.
    fn own_call(&mut self, function: &Function, names: &[String]) -> String {
        let mut call = format!("({} ({} - 1)", function.name, names[0]);
        for (name, type_) in names.iter().zip(&function.parameters).skip(1) {
            self.wraps_closure |= matches!(type_, Type::Function(..));
            call += &format!(
                " {}",
                if matches!(type_, Type::Function(..)) {
                    self.wrapper(name.clone(), type_)
                } else {
                    self.expression(type_, 2)
                }
            );
        }
        call + ")"
    }

    fn wrapper(&mut self, inner: String, type_: &Type) -> String {
        self.scoped(|this| {
            let (mut rest, mut parameters, mut wanted) = (type_, Vec::new(), Vec::new());
            while let Type::Function(from, to) = rest {
                parameters.push(this.bind(from));
                wanted.push(*from.clone());
                rest = to;
            }
            format!("(\\{} -> {})", parameters.join(" "), this.applied(inner, &wanted, 3))
        })
    }

    fn applied(&mut self, head: String, arguments: &[Type], depth: usize) -> String {
        let arguments: String =
            arguments.iter().map(|type_| format!(" {}", self.expression(type_, depth.saturating_sub(1)))).collect();
        format!("({head}{arguments})")
    }

    pub fn expression(&mut self, type_: &Type, depth: usize) -> String {
        let inner = depth.saturating_sub(1);
        let choice = match self.random.u8(..if depth == 0 { 9 } else { 24 }) {
            0 if self.random.u8(..3) == 0 => Some(format!("(undefined :: {type_})")),
            0..=7 | 9..=11 => self.variable(type_, depth),
            12 | 13 => self.call(type_, depth),
            14 => Some(format!(
                "(if {} then {} else {})",
                self.expression(&Type::Bool, inner),
                self.expression(type_, inner),
                self.expression(type_, inner)
            )),
            15 => Some(self.applied("choose".into(), &[type_.clone(), type_.clone()], depth)),
            16 => {
                let forced = self.any_type();
                Some(self.applied("seq".into(), &[forced, type_.clone()], depth))
            }
            17 => Some(self.local(type_, inner)),
            18..=20 => Some(self.case(type_, inner)),
            21 => Some(self.combinator(type_, depth)),
            _ => None,
        };
        choice.unwrap_or_else(|| self.introduce(type_, depth))
    }

    fn any_type(&mut self) -> Type {
        let in_scope =
            self.random.choice(&self.scope).map(|(_, type_)| type_.clone()).filter(|_| self.random.u8(..4) > 0);
        in_scope.or_else(|| self.random.choice(Type::pool(self.types)).map(|(type_, _)| type_)).unwrap_or(Type::Int)
    }

    fn variable(&mut self, type_: &Type, depth: usize) -> Option<String> {
        let fitting = self.scope.iter().filter_map(|(name, own)| Some((name.clone(), own.arguments_for(type_)?)));
        let (name, arguments) = self
            .random
            .choice(fitting.filter(|(_, arguments)| depth > 0 || arguments.is_empty()).collect::<Vec<_>>())?;
        Some(self.applied(name, &arguments, depth))
    }

    fn call(&mut self, type_: &Type, depth: usize) -> Option<String> {
        let fitting = self.functions.iter().filter_map(|function| {
            Some((&function.name, Type::function(&function.parameters[1..], &function.result).arguments_for(type_)?))
        });
        let (name, arguments) = self.random.choice(fitting.collect::<Vec<_>>())?;
        let head = format!("{name} ({} - 1)", self.counter.as_ref()?);
        Some(self.applied(head, &arguments, depth))
    }

    /// A value built by the type's own means.
    fn introduce(&mut self, type_: &Type, depth: usize) -> String {
        let ints = [Type::Int, Type::Int];
        match type_ {
            Type::Int if depth == 0 => format!("({} :: Int)", self.random.u8(..3)),
            Type::Int => {
                let operator = ["(+)", "(+)", "(-)", "(*)", "div"][self.random.usize(..5)];
                self.applied(operator.into(), &ints, depth)
            }
            Type::Bool if depth > 0 => self.applied("(<)".into(), &ints, depth),
            Type::Function(from, to) => {
                self.scoped(|this| format!("((\\{} -> {}) :: {type_})", this.bind(from), this.expression(to, depth)))
            }
            _ => {
                let constructors = type_.constructors();
                let (name, fields) = &constructors
                    [if depth == 0 && *type_ != Type::Bool { 0 } else { self.random.usize(..constructors.len()) }];
                format!("({} :: {type_})", self.applied((*name).into(), fields, depth))
            }
        }
    }

    /// A `let`: of a value, or of a recursive function that may capture what is in scope.
    fn local(&mut self, type_: &Type, depth: usize) -> String {
        self.scoped(|this| {
            if this.random.bool() {
                let bound = this.any_type();
                let value = this.expression(&bound, depth);
                return format!("(let {{ {} = {value} }} in {})", this.bind(&bound), this.expression(type_, depth));
            }
            let definition = this.scoped(|this| {
                let (count, other) = (this.bind(&Type::Int), this.bind(&Type::Int));
                let (base, next) = (this.expression(type_, depth), this.expression(&Type::Int, depth));
                format!("{count} {other} | {count} <= 0 = {base} | otherwise = @ ({count} - 1) {next}")
            });
            let ints = [Type::Int, Type::Int];
            let (signature, name) = (Type::function(&ints, type_), this.bind(&Type::function(&ints, type_)));
            let body = this.applied(name.clone(), &ints, depth + 1);
            format!("(let {{ {name} :: {signature}; {name} {} }} in {body})", definition.replace('@', &name))
        })
    }

    fn case(&mut self, type_: &Type, depth: usize) -> String {
        let matched = self.any_type();
        let subject = self.expression(&matched, depth.min(1));
        let mut alternatives: Vec<String> = (0..self.random.usize(1..=2))
            .map(|_| self.scoped(|this| this.alternative(&matched, type_, depth)))
            .collect();
        if self.random.u8(..6) > 0 {
            alternatives.push(format!("_ -> {}", self.expression(type_, depth)));
        }
        format!("(case {subject} of {{ {} }})", alternatives.join("; "))
    }

    fn alternative(&mut self, matched: &Type, type_: &Type, depth: usize) -> String {
        let pattern = self.pattern(matched, 2);
        let guard =
            if self.random.u8(..4) == 0 { format!(" | {}", self.expression(&Type::Bool, 1)) } else { String::new() };
        format!("{pattern}{guard} -> {}", self.expression(type_, depth))
    }

    fn pattern(&mut self, type_: &Type, depth: usize) -> String {
        let constructor =
            self.random.choice(type_.constructors()).filter(|_| depth == 2 || depth == 1 && self.random.u8(..3) == 0);
        let pattern = match constructor {
            Some((name, fields)) => format!(
                "({name}{})",
                fields.iter().map(|field| format!(" {}", self.pattern(field, depth - 1))).collect::<String>()
            ),
            None if *type_ == Type::Int && self.random.u8(..5) == 0 => self.random.u8(..2).to_string(),
            None => self.bind(type_),
        };
        match self.random.u8(..12) {
            0 => format!("(~{pattern})"),
            1 => format!("(!{pattern})"),
            _ => pattern,
        }
    }

    /// A call of a polymorphic, higher-order function of the prelude.
    fn combinator(&mut self, type_: &Type, depth: usize) -> String {
        let step = Type::function(&[Type::Int], type_);
        let (name, arguments) = match self.random.u8(..3) {
            0 if self.types == Types::WithData && *type_ == Type::Int => (
                if self.random.bool() { "foldr" } else { "foldl" },
                vec![Type::function(&[Type::Int], &step), Type::Int, Type::List(Type::Int.into())],
            ),
            1 if type_.order() == 0 => ("(.)", vec![step, Type::function(&[Type::Int], &Type::Int), Type::Int]),
            _ => ("const", vec![type_.clone(), Type::Int]),
        };
        self.applied(name.into(), &arguments, depth)
    }
}
