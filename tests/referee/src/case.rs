//! A case: a few functions that depend on no other case, and the calls that try them.

use crate::data;
use crate::inputs::{self, Input};
use crate::setting::Setting;
use crate::syntax::{Name, Syntax};
use crate::types::Type;
use itertools::Itertools;

#[derive(Clone)]
pub struct Function {
    pub name: Name,
    /// The type at which it is tried.
    pub ty: Type,
    /// Whether it is tried at instances that are as strict as the analyser assumes.
    pub meets_assumptions: bool,
    pub alias: Option<Alias>,
    pub is_method: bool,
    pub definition: Syntax,
}

/// A local function that a top-level one is defined to be, so that the answers test its facts too.
#[derive(Clone, Copy)]
pub struct Alias {
    pub name: Name,
    /// How many of the first arguments it captures instead of taking them.
    pub captured: usize,
}

#[derive(Clone)]
pub struct Case {
    /// Unique in a program.
    pub number: usize,
    /// Decides the inputs. The cases of one program share it.
    pub seed: u64,
    pub setting: Setting,
    pub functions: Vec<Function>,
}

/// One step from a function towards a result that can be printed.
pub enum Step {
    Apply(Type),
    Unwrap(&'static str),
}

impl Function {
    /// A call has every argument that the type allows once newtypes are erased.
    pub fn steps(&self) -> Vec<Step> {
        let (mut steps, mut rest) = (vec![], self.ty.clone());
        loop {
            let (parameters, result) = rest.uncurried();
            steps.extend(parameters.into_iter().map(Step::Apply));
            let Some((name, inner)) = data::runner(&result) else { return steps };
            steps.push(Step::Unwrap(name));
            rest = inner;
        }
    }

    pub fn parameters(&self) -> Vec<Type> {
        self.steps().into_iter().filter_map(|step| if let Step::Apply(ty) = step { Some(ty) } else { None }).collect()
    }

    /// How many values each argument takes. Every combination is tried.
    pub fn width(&self) -> usize {
        match self.parameters().len() {
            0 | 1 => 10,
            2 => 7,
            3 => 4,
            4 => 3,
            _ => 2,
        }
    }

    /// The values of each argument.
    pub fn inputs(&self, seed: u64) -> Vec<Vec<Input>> {
        self.parameters().iter().map(|ty| inputs::pool(ty, seed).into_iter().take(self.width()).collect()).collect()
    }

    /// A call as source text.
    pub fn call(&self, case: usize, arguments: &[&Input]) -> String {
        let mut arguments = arguments.iter();
        self.steps().iter().fold(self.name.spelled(case), |call, step| match step {
            Step::Apply(_) => format!("{call} {}", arguments.next().expect("each parameter has an argument").text),
            Step::Unwrap(name) => format!("{name} ({call})"),
        })
    }
}

/// Every combination of arguments, in the order of the answers.
pub fn rows(inputs: &[Vec<Input>]) -> Vec<Vec<&Input>> {
    inputs.iter().multi_cartesian_product().collect()
}

impl Case {
    pub fn definitions(&self) -> String {
        let mut out = String::new();
        for function in &self.functions {
            function.definition.write(self.number, &mut out);
            out.push('\n');
        }
        out
    }

    pub fn names(&self) -> impl Iterator<Item = String> {
        self.functions.iter().map(|function| function.name.spelled(self.number))
    }
}
