//! Lines and tables, written as text, Markdown or LaTeX.

use super::tables::columns;
use itertools::Itertools;
use strictly_base::markup::{latex, markdown};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Markup {
    Text,
    Markdown,
    Latex,
}

/// The first row is the header. A row may stop short.
type Rows = Vec<Vec<String>>;

enum Block {
    Lines(Vec<String>),
    Table(Rows),
    /// A table that belongs to the line above it.
    Titled(String, Rows),
}

#[derive(Default)]
pub struct Page(Vec<Block>);

impl Page {
    pub fn lines(&mut self, lines: impl IntoIterator<Item = String>) {
        self.0.push(Block::Lines(lines.into_iter().collect()));
    }

    pub fn table(&mut self, rows: impl IntoIterator<Item = Vec<String>>) {
        self.0.push(Block::Table(rows.into_iter().collect()));
    }

    pub fn titled(&mut self, title: String, rows: impl IntoIterator<Item = Vec<String>>) {
        self.0.push(Block::Titled(title, rows.into_iter().collect()));
    }

    pub fn write(&self, markup: Markup) -> String {
        let lines = |lines: &[String]| match markup {
            Markup::Text => lines.join("\n") + "\n",
            Markup::Markdown => lines.iter().map(|line| markdown(line)).join("\n\n") + "\n",
            Markup::Latex => lines.iter().map(|line| format!("\\noindent {}\n", latex(line))).join("\n"),
        };
        let table = |rows: &Rows, indent| match markup {
            Markup::Text => columns(rows.clone(), indent),
            Markup::Markdown => markdown_table(rows),
            Markup::Latex => latex_table(rows),
        };
        let gap = if markup == Markup::Text { "" } else { "\n" };
        let block = |block: &Block| match block {
            Block::Lines(all) => lines(all),
            Block::Table(rows) => table(rows, ""),
            Block::Titled(title, rows) => lines(std::slice::from_ref(title)) + gap + &table(rows, "  "),
        };
        self.0.iter().map(block).join("\n")
    }
}

/// Each row's cells, escaped, and as many as the header has.
fn cells(rows: &Rows, escape: fn(&str) -> String) -> impl Iterator<Item = Vec<String>> {
    rows.iter()
        .map(move |row| row.iter().map(|cell| escape(cell)).pad_using(rows[0].len(), |_| String::new()).collect())
}

fn markdown_table(rows: &Rows) -> String {
    let mut lines: Vec<String> = cells(rows, markdown).map(|row| format!("| {} |\n", row.join(" | "))).collect();
    lines.insert(1, format!("|{}\n", "---|".repeat(rows[0].len())));
    lines.concat()
}

fn latex_table(rows: &Rows) -> String {
    let mut lines: Vec<String> = cells(rows, latex).map(|row| format!("{} \\\\\n", row.join(" & "))).collect();
    lines.insert(1, "\\hline\n".into());
    format!("\\begin{{tabular}}{{{}}}\n{}\\end{{tabular}}\n", "l".repeat(rows[0].len()), lines.concat())
}
