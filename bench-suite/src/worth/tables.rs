//! The worth of the bangs, as tables.

use super::summary::{Effect, NOTICEABLE, Summary};
use super::{Outcome, Row, Worth};
use crate::output::table::{Cell, Table};
use crate::output::units::Ratio;
use itertools::{Itertools, chain};

impl Worth {
    /// Each with its title.
    pub fn tables(&self) -> Vec<(String, Table)> {
        let tables = [
            ("Change with bangs", self.summary()),
            ("Losses", self.losses()),
            ("Not compared", self.not_compared()),
            ("Each program", self.each_program()),
        ];
        tables.map(|(title, table)| (title.to_owned(), table)).into()
    }

    pub fn summary(&self) -> Table {
        let row = |summary: &Summary, measure: &str, effect: &Effect| {
            chain!(
                [Cell::text(summary.group), Cell::text(summary.level.flags()), Cell::text(measure)],
                [Cell::Count(summary.programs as u64)],
                [effect.geometric_mean, effect.median, effect.best, effect.worst].map(Cell::figure),
                [effect.gains, effect.losses].map(Cell::Count),
            )
            .collect()
        };
        let rows = self.summaries.iter().flat_map(|summary| {
            [
                row(summary, "bytes allocated", &summary.allocation),
                row(summary, "peak residency", &summary.peak_residency),
            ]
        });
        let past = ["gain", "lose"].map(|verb| format!("{verb} over {}%", 100.0 * NOTICEABLE));
        let headings = ["group", "GHC's flags", "measure", "programs", "geometric mean", "median", "best", "worst"];
        Table::new(chain(headings.map(String::from), past), rows)
    }

    fn losses(&self) -> Table {
        let is_loss = |ratio: Option<Ratio>| ratio.is_some_and(|ratio| ratio.0 > 1.0 + NOTICEABLE);
        compared(self.programs.iter().filter(|row| is_loss(row.allocation()) || is_loss(row.peak_residency())))
    }

    pub fn each_program(&self) -> Table {
        compared(self.programs.iter())
    }

    fn not_compared(&self) -> Table {
        let rows = self.programs.iter().filter(|row| row.allocation().is_none());
        let causes = rows.chunk_by(|row| (&row.program, row.outcome.to_string()));
        let rows = causes.into_iter().map(|((program, cause), rows)| {
            vec![Cell::text(program), Cell::text(rows.map(|row| row.level.flags()).join(", ")), Cell::text(cause)]
        });
        Table::new(["program", "GHC's flags", "why"], rows)
    }
}

fn compared<'a>(rows: impl Iterator<Item = &'a Row>) -> Table {
    let row = |row: &Row| {
        let Outcome::Compared { plain, annotated } = &row.outcome else { return None };
        Some(vec![
            Cell::text(&row.program),
            Cell::text(row.level.flags()),
            Cell::text(if row.has_bangs { "yes" } else { "none" }),
            Cell::Count(plain.allocated_bytes.0),
            Cell::Count(annotated.allocated_bytes.0),
            Cell::maybe(row.allocation()),
            Cell::Count(plain.peak_residency_bytes.0),
            Cell::Count(annotated.peak_residency_bytes.0),
            Cell::maybe(row.peak_residency()),
        ])
    };
    let headings = ["program", "GHC's flags", "bangs"];
    let figures = ["bytes allocated", "peak residency"]
        .map(|measure| [measure.to_owned(), format!("{measure} with bangs"), format!("change in {measure}")]);
    Table::new(chain(headings.map(String::from), figures.into_iter().flatten()), rows.filter_map(row))
}
