//! What stands beside the picture on the page: the words of a step, and the panels that are text.

use crate::export::Export;
use crate::export::svg::{escaped, hex};
use crate::panels::edge_tables::{EdgeTables, TableKind};
use crate::panels::{FOLDED_LINES, PanelKind};
use crate::picture::Palette;
use crate::playback::nesting::HierarchyRow;
use crate::playback::pseudocode::{CodeLine, INDENT_WIDTH, LineState};
use crate::playback::queue_rows::{self, QueueRow, RowState};
use crate::playback::{Playback, Run};

/// Every step has its own copy of the lists, so they are cut short.
const MOST_QUEUE_ROWS: usize = 40;
const MOST_HIERARCHY_ROWS: usize = 200;
const MOST_TABLE_ROWS: usize = 24;
/// In em.
const DEEPEST_INDENT: usize = 16;

/// For the current step.
pub fn aside(export: &Export) -> String {
    let Export { playback, palette, .. } = export;
    let words = playback.words(&export.scene);
    let ink = hex(words.kind.map_or(palette.edge, |kind| palette.event(kind)));

    let mut html = format!("<header><h2 style=\"color:{ink}\">{}</h2>", escaped(words.heading));
    if let Some(caption) = &words.caption {
        html += &format!("<p class=\"caption\">{}</p>", escaped(caption));
    }
    html += &format!("<p>{}</p></header>", escaped(&words.text));
    for kind in export.panels.iter() {
        match kind {
            PanelKind::Pseudocode => html += &pseudocode(playback),
            PanelKind::Queue => html += &list(playback, palette),
            PanelKind::EdgeList => html += &edge_list(playback, palette),
            // It is drawn under the picture.
            PanelKind::Tree => {}
        }
    }
    html
}

/// Long code is written twice, and the page's style shows the folded one in a low window.
fn pseudocode(playback: &Playback) -> String {
    let code = playback.pseudocode();
    let whole = code.lines(usize::MAX);
    let mut lists = format!("<ol>{}</ol>", code_items(&whole));
    if whole.len() > FOLDED_LINES {
        lists += &format!("<ol class=\"folded\">{}</ol>", code_items(&code.lines(FOLDED_LINES)));
    }
    format!("<section><h3>Pseudocode</h3>{lists}</section>")
}

fn code_items(lines: &[CodeLine]) -> String {
    let mut items = String::new();
    for line in lines {
        let class = match line.state {
            LineState::Current => " class=\"now\"",
            LineState::Taken => " class=\"taken\"",
            LineState::Idle | LineState::NotTaken => "",
        };
        items += &format!("<li{class}>{}{}</li>", " ".repeat(INDENT_WIDTH * line.indent), escaped(&line.text));
    }
    items
}

/// The queue, or what the run has in its place.
fn list(playback: &Playback, palette: &Palette) -> String {
    let (heading, items): (&str, String) = match playback.run() {
        Run::Sweep(_) => {
            let rows = queue_rows::digest(playback, MOST_QUEUE_ROWS);
            let items: String = rows.iter().map(|row| queue_item(row, palette)).collect();
            ("Event queue", items + rest_item(queue_rows::listed_events(playback, rows.len() + 1).len(), rows.len()))
        }
        Run::Story(story) => ("Geometric tests so far", format!("<li>{}</li>", story.position.operations())),
        Run::Nesting(nesting) => {
            let rows = nesting.rows().iter().take(MOST_HIERARCHY_ROWS);
            let items: String = rows.map(|row| hierarchy_item(row, playback)).collect();
            ("Hierarchy", items + rest_item(nesting.rows().len(), MOST_HIERARCHY_ROWS))
        }
    };
    format!("<section><h3>{heading}</h3><ul>{items}</ul></section>")
}

/// Says so if a list has more rows than are shown.
fn rest_item(row_count: usize, shown: usize) -> &'static str {
    if row_count > shown { "<li>and more…</li>" } else { "" }
}

fn queue_item(row: &QueueRow, palette: &Palette) -> String {
    let gap = if row.follows_gap { "<li>…</li>" } else { "" };
    let class = match row.state {
        RowState::Waiting => "",
        RowState::New => " class=\"new\"",
        RowState::FalseAlarm => " class=\"struck\"",
    };
    let ink = hex(palette.event(row.event.kind));
    let QueueRow { name, height, .. } = row;
    let subject = escaped(&row.subject);
    let remark = row.remark();
    format!(
        "{gap}<li{class}><b style=\"color:{ink}\">{name}</b><span>{subject}</span><small>{remark}</small>\
         <code>{height}</code></li>"
    )
}

fn hierarchy_item(row: &HierarchyRow, playback: &Playback) -> String {
    let name = escaped(&playback.style().name_of_shape(row.shape));
    format!("<li style=\"padding-left:{}em\">{name}</li>", row.depth.min(DEEPEST_INDENT))
}

fn edge_list(playback: &Playback, palette: &'static Palette) -> String {
    let Some(tables) = EdgeTables::new(playback, None, palette) else { return String::new() };
    [TableKind::HalfEdges, TableKind::Vertices, TableKind::Faces].map(|kind| table(&tables, kind)).concat()
}

fn table(tables: &EdgeTables<'_>, kind: TableKind) -> String {
    let table = tables.table(kind);
    let shown = table.rows_that_matter(MOST_TABLE_ROWS);
    let mut html = format!("<section><h3>{}", table.title);
    if shown.len() < table.row_count {
        html += &format!(" ({} of {})", shown.len(), table.row_count);
    }
    html += "</h3><table><tr>";
    for (head, _) in table.columns {
        html += &format!("<th>{head}</th>");
    }
    for index in shown {
        html += "</tr><tr>";
        for cell in tables.row(kind, index).cells {
            let class = if cell.is_new { " class=\"new\"" } else { "" };
            html += &format!("<td{class}>{}</td>", escaped(cell.shown_text()));
        }
    }
    html + "</tr></table></section>"
}
