//! Figures as SVG: one or more panels of points and lines under a title and a legend.

use super::axis::Axis;
pub use super::axis::Scale;
use itertools::Itertools;
use plotters::coord::Shift;
use plotters::element::DashedPathElement;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

/// Okabe and Ito's colours, which readers with colour blindness can tell apart.
const COLOURS: [RGBColor; 4] =
    [RGBColor(0, 114, 178), RGBColor(230, 159, 0), RGBColor(0, 158, 115), RGBColor(204, 121, 167)];
const INK: RGBColor = RGBColor(40, 40, 40);
const GREY: RGBColor = RGBColor(150, 150, 150);
const GRID: RGBColor = RGBColor(228, 228, 228);
/// A generous width for one character of a label, in pixels.
const CHARACTER: i32 = 7;

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;
type Drawn = Result<(), DrawingAreaErrorKind<std::io::Error>>;

pub struct Figure {
    pub title: String,
    pub note: String,
    pub size: (u32, u32),
    /// The name of each series, which has the same colour in every panel.
    pub legend: Vec<String>,
    pub panels: Vec<Panel>,
}

pub struct Panel {
    pub x: (&'static str, Scale),
    pub y: (&'static str, Scale),
    pub series: Vec<Vec<Point>>,
    pub has_lines: bool,
}

#[derive(Clone, Default)]
pub struct Point {
    pub at: (f64, f64),
    /// The ends of its confidence interval.
    pub bar: Option<[(f64, f64); 2]>,
    pub label: Option<String>,
    pub mark: Mark,
}

#[derive(Clone, Copy, Default)]
pub enum Mark {
    #[default]
    Solid,
    Hollow,
    Cross,
}

fn font(size: u32) -> TextStyle<'static> {
    ("sans-serif", size).into_font().color(&INK)
}

fn label_font() -> TextStyle<'static> {
    font(16).pos(Pos::new(HPos::Left, VPos::Center))
}

fn width(text: &str) -> i32 {
    text.chars().count() as i32 * CHARACTER
}

/// Each series has a shape as well as a colour, for print without colour.
fn draw_mark(root: &Area, (x, y): (i32, i32), series: usize, mark: Mark) -> Drawn {
    let colour = COLOURS[series % COLOURS.len()];
    let corners: &[(i32, i32)] = match series % COLOURS.len() {
        0 => &[(-2, -4), (2, -4), (4, -2), (4, 2), (2, 4), (-2, 4), (-4, 2), (-4, -2)],
        1 => &[(-4, -4), (4, -4), (4, 4), (-4, 4)],
        2 => &[(0, -5), (5, 4), (-5, 4)],
        _ => &[(0, -5), (5, 0), (0, 5), (-5, 0)],
    };
    let outline =
        corners.iter().cycle().take(corners.len() + 2).map(|(across, down)| (x + across, y + down)).collect_vec();
    match mark {
        Mark::Cross => root.draw(&Cross::new((x, y), 6, colour.stroke_width(3))),
        Mark::Solid => root.draw(&Polygon::new(outline, colour.filled())),
        Mark::Hollow => {
            root.draw(&Polygon::new(outline.clone(), WHITE.filled()))?;
            root.draw(&PathElement::new(outline, colour.stroke_width(2)))
        }
    }
}

impl Figure {
    pub fn svg(&self) -> String {
        let mut text = String::new();
        self.draw(SVGBackend::with_string(&mut text, self.size).into_drawing_area())
            .expect("drawing to memory cannot fail");
        text
    }

    fn draw(&self, root: Area) -> Drawn {
        // Opaque, so that it reads on a dark page too.
        root.fill(&WHITE)?;
        root.draw_text(&self.title, &font(22), (16, 14))?;
        root.draw_text(&self.note, &font(15), (16, 42))?;
        let mut x = 22;
        for (index, name) in self.legend.iter().enumerate() {
            draw_mark(&root, (x, 74), index, Mark::Solid)?;
            root.draw_text(name, &label_font(), (x + 10, 74))?;
            x += width(name) + 40;
        }
        let body = root.margin(if self.legend.is_empty() { 60 } else { 84 }, 0, 0, 0);
        for (panel, area) in self.panels.iter().zip(body.split_evenly((1, self.panels.len()))) {
            panel.draw(&root, &area)?;
        }
        root.present()
    }
}

impl Panel {
    /// Series that share their places along one axis stand side by side there, so that tied points all show.
    fn shift(&self, series: usize) -> (i32, i32) {
        let from_middle = 2 * series as i32 + 1 - self.series.len() as i32;
        match self.y.1 {
            Scale::Names(_) => (0, from_middle * 5 / 2),
            _ if self.has_lines => (from_middle * 4, 0),
            _ => (0, 0),
        }
    }

    fn draw(&self, root: &Area, area: &Area) -> Drawn {
        let points = || self.series.iter().flatten();
        let extent = || points().flat_map(|point| point.bar.into_iter().flatten().chain([point.at]));
        let left = match &self.y.1 {
            Scale::Names(names) => names.iter().map(|name| width(name)).max().unwrap_or(0) + 20,
            _ => 84,
        };
        let right = points().filter_map(|point| point.label.as_deref()).map(|label| width(label) + 30).max();
        let mut chart = ChartBuilder::on(area)
            .margin(8)
            .margin_right(right.unwrap_or(24))
            .x_label_area_size(46)
            .y_label_area_size(left)
            .build_cartesian_2d(
                Axis::new(&self.x.1, extent().map(|at| at.0)),
                Axis::new(&self.y.1, extent().map(|at| at.1)),
            )?;
        let mut mesh = chart.configure_mesh();
        mesh.x_desc(self.x.0).y_desc(self.y.0).bold_line_style(GRID).axis_style(GREY);
        mesh.label_style(font(15)).axis_desc_style(font(16)).draw()?;
        let placed = |series, at: &(f64, f64)| {
            let ((x, y), (across, down)) = (chart.backend_coord(at), self.shift(series));
            (x + across, y + down)
        };
        for (index, (series, colour)) in self.series.iter().zip(COLOURS).enumerate() {
            let line = series.iter().filter(|_| self.has_lines).map(|point| placed(index, &point.at)).collect_vec();
            // A line that lies on an earlier one lets it show through.
            match index {
                _ if line.len() < 2 => {}
                0 => root.draw(&PathElement::new(line, colour.stroke_width(2)))?,
                _ => root.draw(&DashedPathElement::new(line, 12 / index as u32, 5, colour.stroke_width(2)))?,
            }
            for bar in series.iter().filter_map(|point| point.bar) {
                root.draw(&PathElement::new(bar.map(|end| placed(index, &end)), colour.mix(0.6).stroke_width(2)))?;
            }
        }
        for (index, series) in self.series.iter().enumerate() {
            series.iter().try_for_each(|point| draw_mark(root, placed(index, &point.at), index, point.mark))?;
        }
        let labelled = points().filter_map(|point| Some((chart.backend_coord(&point.at), point.label.as_deref()?)));
        let (columns, rows) = chart.plotting_area().get_pixel_range();
        draw_labels(root, labelled.collect(), columns.end + 16, rows.end)
    }
}

/// Labels stand in a column beside the plot, each tied to its point by a line, so that none covers another.
fn draw_labels(root: &Area, mut labels: Vec<((i32, i32), &str)>, column: i32, bottom: i32) -> Drawn {
    const LINE: i32 = 17;
    labels.sort_by_key(|&((x, y), _)| (y, -x));
    let (count, mut free) = (labels.len() as i32, 0);
    let rows = labels.iter().zip(1..).map(|(&((_, y), _), placed)| {
        let row = y.min(bottom - (count - placed) * LINE).max(free);
        free = row + LINE;
        row
    });
    for (row, &((x, y), label)) in rows.collect_vec().into_iter().zip(&labels) {
        // Dashed, so that it is not taken for a confidence interval.
        root.draw(&DashedPathElement::new([(x + 6, y), (column - 4, row)], 2, 4, GREY))?;
        root.draw_text(label, &label_font(), (column, row))?;
    }
    Ok(())
}
