//! Uses of `fix` as recursive equations, whose iterates can then be shown.

use super::{Expr, ExprId, Function, FunctionId, Program, VarId, find_captures};
use cranelift_entity::{EntityRef, EntitySet};
use hashbrown::HashMap;
use strictly_base::{Few, Limit};

/// Makes each `fix (λf. e)` a local function `f = e`, and any other `fix g` one with `f = g f`. Says if there was any.
pub fn fix_as_equations(program: &mut Program) -> Result<bool, Limit> {
    let (mut selves, mut has_fix, mut next) = (HashMap::new(), false, 0);
    while next < program.functions.len() {
        let owner = FunctionId::new(next);
        next += 1;
        if is_fix(program, owner) {
            continue;
        }
        let (mut pending, mut seen) = (vec![program.functions[owner].body], EntitySet::new());
        while let Some(expr) = pending.pop() {
            if !seen.insert(expr) {
                continue;
            }
            if let Some(function) = equation(program, owner, expr, &mut selves) {
                has_fix = true;
                if function == owner {
                    pending.push(program.functions[owner].body);
                    continue;
                }
            }
            program[expr].for_each_child(|child| pending.push(child));
            let mut bound = Vec::new();
            program[expr].for_each_binder(|variable| bound.push(variable));
            bound.into_iter().for_each(|variable| program.variables[variable].owner = owner);
        }
    }
    for (expr, _) in program.exprs.values_mut() {
        if let Expr::Variable(variable) = *expr
            && let Some(&function) = selves.get(&variable)
        {
            *expr = Expr::Function(function);
        }
    }
    program.functions.values_mut().for_each(|function| function.captures = Few::default());
    find_captures(program).map(|()| has_fix)
}

fn is_fix(program: &Program, function: FunctionId) -> bool {
    built_in(program, function) == Some("fix")
}

fn built_in(program: &Program, function: FunctionId) -> Option<&str> {
    program.functions[function].is_built_in().then(|| program.name(function))
}

/// The function and the arguments of a call, looking through `f $ x`, `x & f` and `flip f y x`.
fn spine(program: &Program, call: ExprId) -> Option<(FunctionId, Vec<ExprId>)> {
    /// Every part of a long chain is tried, so each try must be short.
    const MOST_LINKS: usize = 32;
    // The next argument is the last.
    let (mut head, mut arguments) = (call, Vec::new());
    for _ in 0..MOST_LINKS {
        let count = arguments.len();
        head = match &program[head] {
            Expr::Apply(inner, operands) => {
                arguments.extend(operands.iter().rev());
                *inner
            }
            &Expr::Function(function) => match built_in(program, function) {
                Some("$") if count >= 2 => arguments.remove(count - 1),
                Some("&") if count >= 2 => arguments.remove(count - 2),
                Some("flip") if count >= 3 => {
                    arguments.swap(count - 2, count - 3);
                    arguments.remove(count - 1)
                }
                _ => return Some((function, arguments.into_iter().rev().collect())),
            },
            _ => return None,
        };
    }
    None
}

/// Rewrites `call`, in the body of `owner`, if it is one of `fix`. `selves` gets the variable that names the result.
fn equation(
    program: &mut Program,
    owner: FunctionId,
    call: ExprId,
    selves: &mut HashMap<VarId, FunctionId>,
) -> Option<FunctionId> {
    let (fix, operands) = spine(program, call).filter(|&(function, _)| is_fix(program, function))?;
    let (step, rest) = (*operands.first()?, Few::from(&operands[1..]));
    let (around, type_) = (program.functions[owner].clone(), program.types.after(program.type_of(step), 1));
    // A definition that is nothing but the fixpoint is its own equation.
    let is_whole = around.body == call && around.parameters.is_empty() && rest.is_empty();
    let function = if is_whole { owner } else { program.functions.next_key() };
    let itself = program.exprs.push((Expr::Function(function), type_));
    let (name, parameters, body) = match program[step].clone() {
        // A `case` needs its subject in a variable, so only a function can be put in for one.
        Expr::Lambda(variables, body) if program.types.is_function(type_) => {
            selves.insert(variables[0], function);
            (program.variable_names[variables[0]], variables[1..].into(), body)
        }
        _ => (None, Few::<VarId>::default(), program.exprs.push((Expr::Apply(step, [itself].into()), type_))),
    };
    parameters.iter().for_each(|&parameter| program.variables[parameter].owner = function);
    if is_whole {
        program.functions[owner] = Function { parameters, body, ..around };
    } else {
        let name = name.unwrap_or(program.functions[fix].name);
        program.functions.push(Function { name, type_, parameters, body, parent: Some(owner), ..around });
        program.exprs[call].0 = if rest.is_empty() { Expr::Function(function) } else { Expr::Apply(itself, rest) };
    }
    Some(function)
}
