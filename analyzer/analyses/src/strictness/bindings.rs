//! Which local variables the body of their `let` is certain to need.
//!
//! A question about the body can cost as much as all its variables. So where there are many, each definition is first
//! asked which variables it needs, whatever the others are. What a needed variable needs is needed, without a question.

use super::Driver;
use super::switches::{Switched, Values};
use crate::facts::Fact;
use crate::options::{Options, Solver};
use cranelift_entity::EntitySet;
use hashbrown::{HashMap, HashSet};
use itertools::Itertools;
use strictly_base::Error;
use strictly_base::solver::Progress;
use strictly_core::ir::{Expr, ExprId, FunctionId, Program};

/// Up to this many variables of one body are each asked about.
const FEW_VARIABLES: usize = 16;

#[derive(Default)]
pub struct Needed {
    pub bindings: HashSet<FunctionId>,
    /// A limit was met, so more may be needed.
    pub is_cut: bool,
}

/// The body of each variable's `let`, past any that follow at once.
type Scopes = HashMap<FunctionId, ExprId>;

/// Those of `bindings` without which their `let` is undefined, whatever is around it, though it may return with them.
pub fn needed_bindings(
    program: &Program,
    bindings: &HashSet<FunctionId>,
    options: &Options,
    progress: Progress,
) -> Result<Needed, Error> {
    let scopes = scopes(program, bindings);
    if scopes.is_empty() {
        return Ok(Needed::default());
    }
    let all = scopes.keys().copied().sorted().collect_vec();
    let sizes = scopes.values().counts();
    let crowded = all.iter().copied().filter(|one| sizes[&scopes[one]] > FEW_VARIABLES).collect_vec();
    let users = users(program, &scopes, &crowded);
    let mut asker = Asker { options: options.joint(0).solver(Solver::Frontier), progress, is_cut: false };

    let mut needs: HashMap<FunctionId, Vec<FunctionId>> = HashMap::new();
    if !crowded.is_empty()
        && let Ok(mut switched) = Switched::new(program, &crowded, Values::Unknown)
    {
        let uses =
            crowded.iter().flat_map(|used| users[used].iter().flatten().map(|&user| (user, *used))).collect_vec();
        let probes = uses.iter().map(|&(user, used)| switched.probe(used, program.functions[user].body)).collect_vec();
        let answers = asker.ask(&mut asker.driver(&switched)?, &probes)?;
        for ((user, used), _) in uses.into_iter().zip(answers).filter(|&(_, is_needed)| is_needed) {
            needs.entry(user).or_default().push(used);
        }
    }
    let followers: HashSet<FunctionId> = needs.values().flatten().copied().collect();
    let leaders = all.iter().filter(|&one| !followers.contains(one)).collect_vec();
    // The other followers have one user, and are needed exactly when it is.
    let shared = all.iter().filter(|&one| followers.contains(one) && users[one].len() > 1).collect_vec();

    let Ok(mut switched) = Switched::new(program, &all, Values::Kept) else {
        return Ok(Needed { bindings: HashSet::new(), is_cut: true });
    };
    let probes: HashMap<_, _> = all.iter().map(|&one| (one, switched.probe(one, scopes[&one]))).collect();
    let (mut driver, mut needed) = (asker.driver(&switched)?, HashSet::new());
    for mut asked in [leaders, shared] {
        asked.retain(|&one| !needed.contains(one));
        let answers = asker.ask(&mut driver, &asked.iter().map(|&one| probes[one]).collect_vec())?;
        let mut found = asked.into_iter().zip(answers).filter_map(|(&one, yes)| yes.then_some(one)).collect_vec();
        while let Some(one) = found.pop() {
            if needed.insert(one) {
                found.extend(needs.get(&one).into_iter().flatten());
            }
        }
    }
    Ok(Needed { bindings: needed, is_cut: asker.is_cut })
}

struct Asker {
    /// Probes share their code with other functions, which only the frontier solver allows.
    options: Options,
    progress: Progress,
    is_cut: bool,
}

impl Asker {
    fn driver<'p>(&self, switched: &'p Switched) -> Result<Driver<'p>, Error> {
        Driver::new(&switched.program, &self.options, self.progress.clone())
    }

    /// Whether each probe is undefined without its variable, and only then.
    fn ask(&mut self, driver: &mut Driver, probes: &[FunctionId]) -> Result<Vec<bool>, Error> {
        let outcomes = driver.facts(probes)?;
        self.is_cut |= outcomes.iter().any(|one| one.as_ref().is_none_or(|&(_, used)| used != self.options.variant));
        let is_needed = |facts: &[Fact]| facts.contains(&Fact::Strict(1)) && !facts.contains(&Fact::Diverges);
        Ok(outcomes.iter().map(|one| one.as_ref().is_some_and(|(facts, _)| is_needed(facts))).collect())
    }
}

fn scopes(program: &Program, bindings: &HashSet<FunctionId>) -> Scopes {
    let (mut scopes, mut innermost) = (Scopes::new(), HashMap::new());
    for (expr, (node, type_)) in &program.exprs {
        // A function may need the binding when it is called, but `seq` does not call it.
        if let Expr::Let(functions, body) = node
            && !program.types.is_function(*type_)
        {
            let scope = *innermost.get(body).unwrap_or(body);
            innermost.insert(expr, scope);
            scopes.extend(functions.iter().filter(|&one| bindings.contains(one)).map(|&one| (one, scope)));
        }
    }
    scopes
}

/// For each of `wanted`, the variables of its scope that mention it. `None` stands for a function, or other code.
fn users(program: &Program, scopes: &Scopes, wanted: &[FunctionId]) -> HashMap<FunctionId, Vec<Option<FunctionId>>> {
    let mut users: HashMap<_, Vec<_>> = wanted.iter().map(|&one| (one, Vec::new())).collect();
    let mut seen = EntitySet::new();
    for (function, definition) in program.functions.iter().filter(|(_, one)| !one.is_built_in()) {
        program.walk(definition.body, &mut seen, |expr| {
            let &Expr::Function(used) = expr else { return };
            let Some(all) = users.get_mut(&used) else { return };
            let mut around = std::iter::successors(Some(function), |&inner| program.functions[inner].parent);
            let user = around.find(|outer| scopes.get(outer) == scopes.get(&used));
            all.push(user.filter(|&user| user != used && !program.types.is_function(program.functions[user].type_)));
        });
    }
    users.values_mut().for_each(|all| *all = all.iter().copied().sorted().dedup().collect());
    users
}
