//! Generated arguments, as source text and as code.

use cranelift_entity::EntityRef;
use itertools::Itertools;
use strictly_base::{CodePoint, Few, IntegerId, deep, prefix_name};
use strictly_core::ir::{Arithmetic, Expr, ExprId, Literal, Notation, Primitive, Program, Tag, TypeId, VarId};

/// The message of the error that stands in for an absent argument.
pub const TRIPPED: &str = "absent argument evaluated";

#[derive(Clone)]
pub enum Sample {
    Undefined,
    /// Fails with `TRIPPED`.
    Tripwire,
    Integer(IntegerId),
    Float(f64),
    Char(CodePoint),
    /// A constructor of a declared type.
    Constructed(TypeId, Tag, Vec<Sample>),
    /// A function of one argument, named by its depth.
    Lambda(usize, Box<Sample>),
    /// The argument at this depth, applied to these.
    Parameter(usize, Vec<Sample>),
    Seq(Box<Sample>, Box<Sample>),
    Successor(Box<Sample>),
}

/// Writes samples as the language reads them.
pub struct Writer<'p> {
    pub program: &'p Program,
}

impl Writer<'_> {
    /// A prelude name, qualified if the file has its own.
    pub fn prelude(&self, name: &str) -> String {
        if self.program.root(name).is_some() { format!("Prelude.{name}") } else { name.to_owned() }
    }

    /// `sample` in a form that can stand as an argument.
    pub fn atom(&self, sample: &Sample) -> String {
        let (text, is_atomic) = deep(|| self.text(sample));
        if is_atomic { text } else { format!("({text})") }
    }

    fn applied(&self, head: String, arguments: &[Sample]) -> (String, bool) {
        ([head].into_iter().chain(arguments.iter().map(|argument| self.atom(argument))).join(" "), arguments.is_empty())
    }

    fn text(&self, sample: &Sample) -> (String, bool) {
        match sample {
            Sample::Undefined => (self.prelude("undefined"), true),
            Sample::Tripwire => (format!("{} \"{TRIPPED}\"", self.prelude("error")), false),
            Sample::Integer(value) => {
                let text = self.program.literals[*value].to_string();
                let is_atomic = !text.starts_with('-');
                (text, is_atomic)
            }
            Sample::Float(value) => (format!("{value:?}"), *value >= 0.0),
            Sample::Char(character) => (format!("'{}'", character.escaped('\'')), true),
            Sample::Constructed(type_, tag, fields) => self.constructed(*type_, *tag, fields),
            Sample::Lambda(depth, body) => (format!("\\v{depth} -> {}", deep(|| self.text(body)).0), false),
            Sample::Parameter(depth, arguments) => self.applied(format!("v{depth}"), arguments),
            Sample::Seq(first, then) => {
                (format!("{} {} {}", self.prelude("seq"), self.atom(first), self.atom(then)), false)
            }
            Sample::Successor(inner) => (format!("{} {} 1", self.atom(inner), self.prelude("+")), false),
        }
    }

    fn constructed(&self, type_: TypeId, tag: Tag, fields: &[Sample]) -> (String, bool) {
        let data = self.program.types.data(type_).expect("a constructor has a data type");
        let inner = |sample: &Sample| deep(|| self.text(sample)).0;
        match (data.notation, fields) {
            (Notation::Tuple, _) => (format!("({})", fields.iter().map(inner).join(", ")), true),
            (Notation::List, [head, tail]) => match inner(tail).strip_prefix('[').filter(|_| is_finite_list(tail)) {
                Some("]") => (format!("[{}]", inner(head)), true),
                Some(rest) => (format!("[{}, {rest}", inner(head)), true),
                None => (format!("{} : {}", self.atom(head), self.atom(tail)), false),
            },
            (Notation::List, _) => ("[]".into(), true),
            _ => self.applied(prefix_name(data.constructors[tag].name.text()), fields),
        }
    }
}

fn is_finite_list(mut list: &Sample) -> bool {
    while let Sample::Constructed(_, _, fields) = list {
        let Some(tail) = fields.last() else { return true };
        list = tail;
    }
    false
}

/// Builds the expressions that follow a program's own.
pub struct Assembler<'p> {
    program: &'p Program,
    pub extra: Vec<Expr>,
    one: IntegerId,
}

impl<'p> Assembler<'p> {
    pub fn new(program: &'p Program, one: IntegerId) -> Assembler<'p> {
        Assembler { program, extra: Vec::new(), one }
    }

    pub fn add(&mut self, expr: Expr) -> ExprId {
        self.extra.push(expr);
        ExprId::new(self.program.exprs().len() + self.extra.len() - 1)
    }

    pub fn applied(&mut self, head: Expr, arguments: &[Sample]) -> ExprId {
        let (head, arguments) = (self.add(head), self.all(arguments));
        if arguments.is_empty() { head } else { self.add(Expr::Apply(head, arguments)) }
    }

    fn all(&mut self, samples: &[Sample]) -> Few<ExprId> {
        samples.iter().map(|sample| self.sample(sample)).collect()
    }

    fn sample(&mut self, sample: &Sample) -> ExprId {
        deep(|| {
            let expr = match sample {
                Sample::Undefined => Expr::Primitive(Primitive::Undefined, Few::default()),
                Sample::Tripwire => {
                    let nil = self.add(Expr::Construct(Tag::new(0), Few::default()));
                    let cons = |rest, character: char| {
                        let head = self.add(Expr::Literal(Literal::Char(character.into())));
                        self.add(Expr::Construct(Tag::new(1), [head, rest].into()))
                    };
                    Expr::Primitive(Primitive::Error, [TRIPPED.chars().rev().fold(nil, cons)].into())
                }
                Sample::Integer(value) => Expr::Literal(Literal::Integer(*value)),
                Sample::Float(value) => Expr::Literal(Literal::Float(value.to_bits())),
                Sample::Char(character) => Expr::Literal(Literal::Char(*character)),
                Sample::Constructed(type_, tag, fields) => return self.constructed(*type_, *tag, fields),
                // A sample is closed, so its variables cannot meet the program's.
                Sample::Lambda(depth, body) => Expr::Lambda([VarId::new(*depth)].into(), self.sample(body)),
                Sample::Parameter(depth, arguments) => {
                    return self.applied(Expr::Variable(VarId::new(*depth)), arguments);
                }
                Sample::Seq(first, then) => {
                    Expr::Primitive(Primitive::Seq, [self.sample(first), self.sample(then)].into())
                }
                Sample::Successor(inner) => Expr::Primitive(
                    Primitive::Arithmetic(Arithmetic::Add),
                    [self.sample(inner), self.sample(&Sample::Integer(self.one))].into(),
                ),
            };
            self.add(expr)
        })
    }

    fn constructed(&mut self, type_: TypeId, tag: Tag, fields: &[Sample]) -> ExprId {
        let (data, values) = (self.program.types.data(type_).expect("a constructor has a data type"), self.all(fields));
        if data.notation == Notation::Newtype {
            return values[0];
        }
        // Samples make no choices, so evaluating a strict field twice changes nothing.
        let mut result = self.add(Expr::Construct(tag, values.clone()));
        for (_, &value) in data.constructors[tag].fields.iter().zip(&values).rev().filter(|(field, _)| field.is_strict)
        {
            result = self.add(Expr::Primitive(Primitive::Seq, [value, result].into()));
        }
        result
    }
}
