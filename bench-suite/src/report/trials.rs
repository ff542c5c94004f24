//! The whole-process runs that the performance targets are judged on.

use crate::error::Result;
use crate::family::{Family, Member};
use crate::measure::process::Usage;
use crate::measure::turns::{Plan, in_turn};
use crate::measure::{Attempt, Effort, Estimate};
use crate::output::progress::Stage;
use crate::tools::{Solved, Sources, Tools, analyser, ghc, horsat};
use crate::variants::EXACT;
use serde::Serialize;
use strictly::Source;

/// A hard member of each family.
const QUERIES: [Member; 8] = [
    Member::new(Family::Rotate, 256),
    Member::new(Family::Pairs, 32),
    Member::new(Family::Shuffle, 16),
    Member::new(Family::Chain, 10_000),
    Member::new(Family::Ring, 10_000),
    Member::new(Family::Nest, 100),
    Member::tower(5, 1000),
    Member::new(Family::Counter, 10),
];

/// Each with how many times faster than HorSat2 it is to be answered.
const RACES: [(Member, f64); 7] = [
    (Member::tower(3, 10_000), 3.0),
    (Member::tower(5, 10_000), 3.0),
    (Member::new(Family::Rotate, 256), 10.0),
    (Member::new(Family::Pairs, 11), 100.0),
    (Member::new(Family::Chain, 300), 100.0),
    (Member::new(Family::Ring, 300), 100.0),
    (Member::new(Family::Nest, 1000), 2.0),
];

const SCALED: [Member; 3] = [Member::new(Family::Chain, 3000), Member::new(Family::Ring, 3000), Member::tower(3, 3000)];
const AGAINST_GHC: Member = Member::new(Family::Chain, 1000);
const LARGEST: Member = Member::new(Family::Chain, 100_000);
const AGAINST_EARLIER: Member = Member::new(Family::Chain, 30_000);
/// It uses up the default budget.
const ENDLESS: Member = Member::new(Family::Counter, 40);

/// A few runs of so short a process would all fall in one spell of the machine.
pub const TEN_LINE_RUNS: usize = 201;

/// It uses lists, higher-order functions and a data type, so that the prelude has work to do.
const TEN_LINES: &str = "\
module Small where
data Tree a = Leaf | Node (Tree a) a (Tree a)
insert x Leaf = Node Leaf x Leaf
insert x (Node l y r) = if x < y then Node (insert x l) y r else Node l y (insert x r)
flatten Leaf = []
flatten (Node l x r) = flatten l ++ x : flatten r
sort xs = flatten (foldr insert Leaf xs)
twice f = f . f
mean xs = sum xs `div` length xs
score n = mean (map (twice (* n)) (sort (filter even [1 .. n])))
";

#[derive(Serialize)]
pub struct Trials {
    pub queries: Vec<Query>,
    pub races: Vec<Race>,
    /// A member, and one ten times its size.
    pub scaling: Vec<[Analysed; 2]>,
    pub against_ghc: Analysed,
    pub ghc_demand_analysis: Attempt<Estimate>,
    pub largest: Analysed,
    pub ten_lines: Attempt<Usage>,
    /// `strictly --version`.
    pub start: Attempt<Usage>,
    pub against_earlier: Query,
    pub earlier: Attempt<Solved>,
    /// These two count although they are not exact.
    pub endless_query: Query,
    pub endless_analysis: Analysed,
}

#[derive(Serialize)]
pub struct Query {
    #[serde(flatten)]
    pub member: Member,
    pub run: Attempt<Solved>,
}

#[derive(Serialize)]
pub struct Race {
    #[serde(flatten)]
    pub member: Member,
    pub wanted_speedup: f64,
    pub strictly: Attempt<Solved>,
    pub horsat2: Attempt<Solved>,
}

#[derive(Serialize)]
pub struct Analysed {
    #[serde(flatten)]
    pub member: Member,
    pub run: Attempt<Usage>,
}

impl Trials {
    pub fn measure(tools: &Tools, effort: Effort) -> Result<Trials> {
        let (strictly, plan) = (tools.strictly.as_ref(), Plan::careful(effort));
        let stage = Stage::new("Targets", QUERIES.len() + RACES.len() + SCALED.len() + 4);
        let query = |member, plan| analyser::query(strictly, member, EXACT, plan);
        let analyze = |source: Source| {
            let sources = Sources::generated(&source);
            move |plan| analyser::analyze(strictly, &sources, EXACT, plan).map(analyser::if_exact)
        };
        let ask = |member| {
            stage.step(member);
            Ok(Query { member, run: query(member, plan)? })
        };
        let race = |(member, wanted_speedup)| {
            stage.step(member);
            let peer = horsat::Question::new(tools.horsat2.as_ref(), member)?;
            let (strictly, horsat2) = in_turn(plan, |plan| query(member, plan), |plan| peer.time(plan))?;
            Ok(Race { member, wanted_speedup, strictly, horsat2 })
        };
        let scale = |member: Member| {
            stage.step(member);
            let tenfold = member.with_size(10 * member.size());
            let (small, large) = in_turn(plan, analyze(member.source()), analyze(tenfold.source()))?;
            Ok([Analysed { member, run: small }, Analysed { member: tenfold, run: large }])
        };
        let queries = QUERIES.into_iter().map(ask).collect::<Result<_>>()?;
        let races = RACES.into_iter().map(race).collect::<Result<_>>()?;
        let scaling = SCALED.into_iter().map(scale).collect::<Result<_>>()?;

        stage.step(AGAINST_GHC);
        // GHC takes seconds to reach the pass that is timed.
        let patient = Plan { limit: 2 * plan.limit, ..plan };
        let peer =
            |plan: Plan| ghc::pass::time(tools.ghc.as_ref(), &Sources::generated(&AGAINST_GHC.source()), plan.limit);
        let (run, ghc_demand_analysis) = in_turn(patient, analyze(AGAINST_GHC.source()), peer)?;

        stage.step(AGAINST_EARLIER);
        let before = |plan| analyser::query(tools.earlier.as_ref(), AGAINST_EARLIER, EXACT, plan);
        let (now, earlier) = in_turn(plan, |plan| query(AGAINST_EARLIER, plan), before)?;

        stage.step(ENDLESS);
        let few = Plan { runs: effort.pick(1, 3), ..plan };
        let endless = analyser::analyze(strictly, &Sources::generated(&ENDLESS.source()), EXACT, few)?;
        let endless_query = Query { member: ENDLESS, run: query(ENDLESS, few)? };

        stage.step(LARGEST);
        let (small, often) = (Source::new("small.hs", TEN_LINES), Plan { runs: TEN_LINE_RUNS, ..plan });
        let (ten_lines, start) = in_turn(often, analyze(small), |plan| analyser::start(strictly, plan))?;
        Ok(Trials {
            queries,
            races,
            scaling,
            against_ghc: Analysed { member: AGAINST_GHC, run },
            ghc_demand_analysis,
            largest: Analysed { member: LARGEST, run: analyze(LARGEST.source())(few)? },
            ten_lines,
            start,
            against_earlier: Query { member: AGAINST_EARLIER, run: now },
            earlier,
            endless_query,
            endless_analysis: Analysed { member: ENDLESS, run: endless.and_then(|(usage, _)| Ok(usage)) },
        })
    }
}
