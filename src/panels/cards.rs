//! Draws each panel of an arrangement in its card.

use beachline::{Point, Rect};

use super::arrangement::{CARD_PADDING, PanelArrangement};
use super::kind::PanelKind;
use super::painter::{HAIRLINE, PanelDrawing, PanelPainter};
use super::{beach_line, edge_list, nesting, pseudocode, queue};
use crate::picture::{Color, Item};
use crate::playback::Run;

const CARD_RADIUS: f64 = 0.45;

impl PanelArrangement {
    /// All that is beside and below the picture. The `ground` between the cards covers what the picture draws beyond its
    /// frame.
    pub fn draw(&self, ground: Color, mut painter: PanelPainter<'_>) -> PanelDrawing {
        let far_corner = Point::default() + self.size;
        for near_corner in [Point::new(self.picture.x, 0.0), Point::new(0.0, self.picture.y)] {
            let frame = Rect::new(near_corner, far_corner);
            if frame.width() > 0.0 && frame.height() > 0.0 {
                painter.add(Item::Rectangle { frame, color: ground });
            }
        }
        for &(kind, card) in &self.cards {
            let border = painter.pen(HAIRLINE, painter.colors.border);
            let frame = card.inflated(-CARD_PADDING * painter.em);
            if frame.width() > painter.em && frame.height() > painter.em {
                painter.bordered_plate(card, CARD_RADIUS * painter.em, painter.colors.card, border);
                draw_panel(kind, frame, &mut painter);
            }
        }
        painter.drawing
    }
}

fn draw_panel(kind: PanelKind, frame: Rect, painter: &mut PanelPainter<'_>) {
    match (kind, painter.playback.run()) {
        (PanelKind::Pseudocode, _) => pseudocode::draw(frame, painter),
        (PanelKind::Queue, Run::Sweep(sweep)) => queue::draw_events(sweep.as_ref(), frame, painter),
        (PanelKind::Queue, Run::Story(run)) => queue::draw_steps_ahead(&run.position, frame, painter),
        (PanelKind::Queue, Run::Nesting(run)) => nesting::draw_hierarchy_in_card(run, frame, painter),
        (PanelKind::Tree, Run::Sweep(sweep)) => beach_line::draw_in_card(sweep.as_ref(), frame, painter),
        (PanelKind::Tree, Run::Nesting(run)) => nesting::draw_intervals_in_card(run, frame, painter),
        (PanelKind::Tree, Run::Story(_)) => {}
        (PanelKind::EdgeList, _) => edge_list::draw(frame, painter),
    }
}
