//! A Markdown page, built from the top.

use super::table::Table;
use strictly_base::markup;

pub struct Page(String);

impl Page {
    pub fn new(title: &str) -> Page {
        Page(format!("# {title}\n"))
    }

    pub fn section(&mut self, title: &str) -> &mut Page {
        self.prose(&format!("## {title}"))
    }

    /// Markdown of this program's own. Text from users goes in a table, which escapes it.
    pub fn prose(&mut self, markdown: &str) -> &mut Page {
        self.0 += &format!("\n{}\n", markdown.trim_end());
        self
    }

    pub fn table(&mut self, table: &Table) -> &mut Page {
        if table.is_empty() { self.prose("None.") } else { self.prose(&table.markdown()) }
    }

    /// A long table that opens on a click.
    pub fn folded(&mut self, summary: &str, table: &Table) -> &mut Page {
        self.prose(&format!("<details><summary>{summary}</summary>")).table(table).prose("</details>")
    }

    pub fn image(&mut self, description: &str, path: &str) -> &mut Page {
        self.prose(&format!("![{}]({path})", markup::markdown(description)))
    }

    pub fn list(&mut self, items: impl IntoIterator<Item = String>) -> &mut Page {
        self.prose(&items.into_iter().map(|item| format!("- {item}\n")).collect::<String>())
    }

    /// A section for each table.
    pub fn sections(&mut self, tables: &[(String, Table)]) -> &mut Page {
        tables.iter().fold(self, |page, (title, table)| page.section(title).table(table))
    }

    pub fn text(&self) -> String {
        self.0.clone()
    }
}
