//! Which local variables the body of their `let` is certain to need.
//!
//! That is a question about an argument, once `let x = e in b` is read as `(\s -> let x = seq s e in b) ()`: the body
//! needs `x` if the lambda is strict in the *switch* `s`. The solver then follows `x` through other local functions.

use super::Driver;
use crate::facts::Fact;
use crate::options::{Options, Solver};
use hashbrown::HashSet;
use strictly_base::Error;
use strictly_core::ir::{
    Expr, ExprId, FreeVariables, Function, FunctionId, Primitive, Program, Type, TypeId, VarId, Variable, find_captures,
};

type Bindings = HashSet<FunctionId>;

struct Switch {
    binding: FunctionId,
    variable: VarId,
    /// The `let`, inside the binders of its switches.
    scope: ExprId,
}

/// Those of `bindings` without which their `let` is undefined, whatever is around it, though it may return with them.
pub fn needed_bindings(program: &Program, bindings: &Bindings, options: &Options) -> Result<Bindings, Error> {
    if bindings.is_empty() {
        return Ok(HashSet::new());
    }
    let mut program = program.clone();
    let flat = program.types.0.push(Type::Opaque);
    let mut switches = Vec::new();
    for expr in program.exprs.keys() {
        add_switches(&mut program, expr, bindings, flat, &mut switches);
    }
    if find_captures(&mut program).is_err() {
        return Ok(HashSet::new());
    }
    let mut free = FreeVariables::default();
    let probes: Vec<FunctionId> = switches.iter().map(|one| probe(&mut program, &mut free, one, flat)).collect();
    // The probes share their code with other functions, which only this solver allows.
    let outcomes = Driver::new(&program, &options.joint(0).solver(Solver::Frontier), None)?.facts(&probes)?;
    let is_needed = |facts: &[Fact]| facts.contains(&Fact::Strict(1)) && !facts.contains(&Fact::Diverges);
    let needed = switches.iter().zip(outcomes).filter(|(_, found)| found.as_ref().is_some_and(|one| is_needed(&one.0)));
    Ok(needed.map(|(switch, _)| switch.binding).collect())
}

fn add_switches(program: &mut Program, expr: ExprId, wanted: &Bindings, flat: TypeId, all: &mut Vec<Switch>) {
    let (Expr::Let(functions, _), type_) = &program.exprs[expr] else { return };
    let (bindings, type_): (Vec<FunctionId>, _) =
        (functions.iter().copied().filter(|one| wanted.contains(one)).collect(), *type_);
    // A function may need the binding when it is called, but `seq` does not call it.
    if bindings.is_empty() || program.types.is_function(type_) {
        return;
    }
    let scope = program.exprs.push(program.exprs[expr].clone());
    let mut whole = scope;
    for binding in bindings {
        let Function { name, body, parent: Some(owner), .. } = program.functions[binding] else { continue };
        let variable = program.variables.push(Variable { type_: flat, owner });
        let read = program.exprs.push((Expr::Variable(variable), flat));
        let switched = (Expr::Primitive(Primitive::Seq, [read, body].into()), program.type_of(body));
        program.functions[binding].body = program.exprs.push(switched);
        let on = program.exprs.push((Expr::Unknown(name), flat));
        whole = program.exprs.push((Expr::Bind(variable, on, whole), type_));
        all.push(Switch { binding, variable, scope });
    }
    program.exprs[expr] = program.exprs[whole].clone();
}

/// The `let` as a function of its switch.
fn probe(program: &mut Program, free: &mut FreeVariables, switch: &Switch, flat: TypeId) -> FunctionId {
    let (binding, result) = (program.functions[switch.binding].clone(), program.type_of(switch.scope));
    let captures = free.of(program, switch.scope).iter().copied().filter(|&one| one != switch.variable).collect();
    // Where all its guards fail, the next clause may return.
    let next_clause = program.exprs.push((Expr::Unknown(binding.name), result));
    let body = program.exprs.push((Expr::Try(switch.scope, next_clause), result));
    let type_ = program.types.0.push(Type::Function(flat, result));
    program.functions.push(Function { type_, parameters: [switch.variable].into(), captures, body, ..binding })
}
