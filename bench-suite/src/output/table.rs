//! A table, as text, Markdown, LaTeX or CSV.

use super::units::grouped;
use comfy_table::{CellAlignment, presets};
use itertools::Itertools;
use std::fmt::Display;
use strictly_base::markup;

pub enum Cell {
    /// Words, which may come from a user.
    Text(String),
    /// A figure that is already formatted.
    Figure(String),
    Count(u64),
}

impl Cell {
    pub fn text(text: impl Display) -> Cell {
        Cell::Text(text.to_string())
    }

    pub fn figure(figure: impl Display) -> Cell {
        Cell::Figure(figure.to_string())
    }

    /// A figure, or a dash where there is none.
    pub fn maybe(figure: Option<impl Display>) -> Cell {
        figure.map_or(Cell::figure("–"), Cell::figure)
    }

    fn shown(&self) -> String {
        match self {
            Cell::Text(text) | Cell::Figure(text) => text.replace(char::is_control, " "),
            Cell::Count(count) => grouped(*count),
        }
    }
}

pub struct Table {
    headings: Vec<String>,
    rows: Vec<Vec<Cell>>,
}

impl Table {
    pub fn new(headings: impl IntoIterator<Item: Display>, rows: impl IntoIterator<Item = Vec<Cell>>) -> Table {
        let headings = headings.into_iter().map(|heading| heading.to_string()).collect();
        Table { headings, rows: rows.into_iter().collect() }
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    fn is_numeric(&self, column: usize) -> bool {
        self.rows.iter().any(|row| matches!(row.get(column), Some(Cell::Figure(_) | Cell::Count(_))))
    }

    pub fn text(&self) -> String {
        let mut table = comfy_table::Table::new();
        table.load_style(presets::NOTHING).set_header(&self.headings);
        table.add_rows(self.rows.iter().map(|row| row.iter().map(Cell::shown).collect_vec()));
        for (index, column) in table.column_iter_mut().enumerate() {
            column.set_padding((0, 2));
            if self.is_numeric(index) {
                column.set_cell_alignment(CellAlignment::Right);
            }
        }
        table.trim_fmt() + "\n"
    }

    pub fn markdown(&self) -> String {
        let line =
            |cells: Vec<String>| format!("| {} |\n", cells.iter().map(|cell| markup::markdown(cell)).join(" | "));
        let rule = (0..self.headings.len()).map(|column| if self.is_numeric(column) { "--:" } else { "---" }).join("|");
        let rows: String = self.rows.iter().map(|row| line(row.iter().map(Cell::shown).collect())).collect();
        format!("{}|{rule}|\n{rows}", line(self.headings.clone()))
    }

    /// A `tabular` that needs no package.
    pub fn latex(&self) -> String {
        let line = |cells: Vec<String>| format!("{} \\\\\n", cells.iter().map(|cell| markup::latex(cell)).join(" & "));
        let columns: String =
            (0..self.headings.len()).map(|column| if self.is_numeric(column) { 'r' } else { 'l' }).collect();
        let rows: String = self.rows.iter().map(|row| line(row.iter().map(Cell::shown).collect())).collect();
        let headings = line(self.headings.clone());
        format!("\\begin{{tabular}}{{{columns}}}\n\\hline\n{headings}\\hline\n{rows}\\hline\n\\end{{tabular}}\n")
    }

    pub fn csv(&self) -> String {
        let field = |cell: &Cell| match cell {
            Cell::Text(text) => spreadsheet(text),
            Cell::Figure(figure) => figure.clone(),
            Cell::Count(count) => count.to_string(),
        };
        let mut writer = csv::Writer::from_writer(Vec::new());
        let rows = self.rows.iter().map(|row| row.iter().map(field).collect());
        for record in [self.headings.clone()].into_iter().chain(rows) {
            writer.write_record(record).expect("every row has a cell for each heading");
        }
        String::from_utf8_lossy(&writer.into_inner().expect("writing to memory cannot fail")).into_owned()
    }
}

/// The tables that have rows, each under its title.
pub fn all_as_text(tables: &[(String, Table)]) -> String {
    let shown = tables.iter().filter(|(_, table)| !table.is_empty());
    shown.map(|(title, table)| format!("{title}\n\n{}", table.text())).join("\n")
}

/// Likewise, with each title as a comment.
pub fn all_as_latex(tables: &[(String, Table)]) -> String {
    let shown = tables.iter().filter(|(_, table)| !table.is_empty());
    shown.map(|(title, table)| format!("% {title}\n{}", table.latex())).join("\n")
}

/// Text for a CSV cell. Spreadsheets run a cell that starts like a formula, unless an apostrophe comes first.
fn spreadsheet(text: &str) -> String {
    if text.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text.to_owned() }
}
