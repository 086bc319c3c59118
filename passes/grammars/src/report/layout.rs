//! Plain text in columns, and strings for Graphviz.

use crate::writer::join;

/// A cell wider than this pushes the rest of its own row along, and not the whole column.
const WIDEST: usize = 60;

/// Indented rows, with their cells lined up.
pub fn columns(rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let (rows, mut widths) = (Vec::from_iter(rows), Vec::new());
    for (column, cell) in rows.iter().flat_map(|row| row.iter().enumerate()) {
        widths.resize(widths.len().max(column + 1), 0);
        widths[column] = widths[column].max(cell.len().min(WIDEST));
    }
    let line = |row: &Vec<String>| join(row.iter().zip(&widths).map(|(cell, &width)| format!("  {cell:width$}")), "");
    rows.iter().map(|row| format!("{}\n", line(row).trim_end())).collect()
}

pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub fn escaped(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"")
}
