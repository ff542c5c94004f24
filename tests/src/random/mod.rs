//! Seeded, well-typed, recursive programs of type order up to 4.

mod expressions;
mod holding;
mod overloaded;
mod types;

pub use holding::holding;
pub use overloaded::overloaded;
pub use types::Type;

use expressions::Generator;
use fastrand::Rng;

/// A bound on the rows of a function's table, so that the Kleene solver stays quick.
const MOST_ROWS: usize = 400;

const DECLARATIONS: &str = "data Option a = None | Some a deriving Show
data Tree = Leaf | Node Tree Int Tree deriving Show
data Rose = Rose Int [Rose] deriving Show
data Strict = Strict !Int Int deriving Show
newtype Wrap a = Wrap a
";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Types {
    /// Integers, Booleans and functions of them.
    Flat,
    /// Also lists, pairs and declared types.
    WithData,
}

pub struct Function {
    pub name: String,
    /// The first is always an integer that recursion counts down.
    pub parameters: Vec<Type>,
    pub result: Type,
}

pub struct RandomProgram {
    pub text: String,
    pub functions: Vec<Function>,
    /// Some function calls itself with a new closure over one of its own function parameters.
    pub wraps_closure: bool,
    random: Rng,
    types: Types,
}

impl Function {
    fn type_(&self) -> Type {
        Type::function(&self.parameters, &self.result)
    }

    pub fn order(&self) -> usize {
        self.type_().order()
    }
}

impl RandomProgram {
    pub fn new(seed: u64, types: Types) -> RandomProgram {
        let mut random = Rng::with_seed(seed);
        let mut functions: Vec<Function> =
            (0..random.usize(2..=4)).map(|number| signature(&mut random, types, number)).collect();
        let mut generator = Generator::new(&mut random, types, &functions);
        let mut definitions: String = functions.iter().map(|function| generator.definition(function)).collect();
        let client = |callee: &Function| Function {
            name: format!("{}Client", callee.name),
            parameters: vec![Type::Int; 3],
            result: callee.result.clone(),
        };
        let clients: Vec<Function> = functions.iter().map(client).collect();
        definitions.extend(clients.iter().zip(&functions).map(|(client, callee)| generator.client(client, callee)));
        let wraps_closure = generator.wraps_closure;
        functions.extend(clients);
        RandomProgram { text: format!("{DECLARATIONS}{definitions}"), functions, wraps_closure, random, types }
    }

    /// A closed call of one of the functions.
    pub fn call(&mut self) -> String {
        let function = &self.functions[self.random.usize(..self.functions.len())];
        let (count, hole) = (self.random.u8(..3), self.random.usize(..5));
        let mut generator = Generator::new(&mut self.random, self.types, &self.functions);
        let argument = |(place, type_)| {
            if place == hole { " undefined".into() } else { format!(" {}", generator.expression(type_, 2)) }
        };
        let arguments: String = function.parameters[1..].iter().enumerate().map(argument).collect();
        format!("{} {count}{arguments}", function.name)
    }
}

fn signature(random: &mut Rng, types: Types, number: usize) -> Function {
    let pool = Type::pool(types);
    let (mut parameters, mut rows) = (vec![Type::Int], 2);
    for _ in 0..random.usize(1..=3) {
        let (type_, points) = pool[random.usize(..pool.len())].clone();
        if rows * points <= MOST_ROWS {
            rows *= points;
            parameters.push(type_);
        }
    }
    let results: Vec<Type> = pool.into_iter().map(|(type_, _)| type_).filter(|type_| type_.order() == 0).collect();
    let result = if random.bool() { Type::Int } else { results[random.usize(..results.len())].clone() };
    Function { name: format!("f{number}"), parameters, result }
}
