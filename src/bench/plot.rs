//! The log-log plot, as SVG: one panel for each suite.

use super::results::{Group, Outcome, Row, Run};
use crate::markup::escape;

const COLUMNS: usize = 3;
const PANEL_WIDTH: f64 = 320.0;
const PANEL_HEIGHT: f64 = 280.0;
const LEGEND_HEIGHT: f64 = 56.0;
const LEFT: f64 = 58.0;
const RIGHT: f64 = PANEL_WIDTH - 14.0;
const TOP: f64 = 32.0;
const BOTTOM: f64 = PANEL_HEIGHT - 44.0;

/// Okabe and Ito's colours, which readers with colour blindness can tell apart.
const COLOURS: [&str; 7] = ["#777777", "#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];

/// Maps a range of values logarithmically onto a range of coordinates.
struct Axis {
    values: (f64, f64),
    places: (f64, f64),
}

impl Axis {
    fn place(&self, value: f64) -> f64 {
        let (low, high) = self.values;
        let share = (value.max(low) / low).ln() / (high / low).ln();
        let place = self.places.0 + share * (self.places.1 - self.places.0);
        (place * 10.0).round() / 10.0
    }
}

pub fn render(run: &Run) -> String {
    let mut contestants: Vec<&str> = Vec::new();
    for (_, row) in run.rows() {
        if !contestants.contains(&row.contestant.as_str()) {
            contestants.push(&row.contestant);
        }
    }
    let mut groups: Vec<&Group> = run.groups.iter().collect();
    // A suite with one size, or with a size of zero, has no slope to show.
    let sloped = |group: &&Group| sizes(group).len() > 1;
    if groups.iter().any(sloped) {
        groups.retain(sloped);
    }
    let width = PANEL_WIDTH * COLUMNS as f64;
    let height = LEGEND_HEIGHT + PANEL_HEIGHT * groups.len().div_ceil(COLUMNS) as f64;
    let mut svg = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="11">
<rect width="100%" height="100%" fill="white"/>
<text x="16" y="22" font-size="14">Tactic plus Qed on Coq {}: medians with quartiles; × is a time-out at {} s</text>
"#,
        escape(&run.coq),
        run.timeout_s
    );
    let mut x = 16.0;
    for (name, colour) in contestants.iter().zip(COLOURS.iter().cycle()) {
        svg += &format!(
            r#"<path d="M{x} 42h20" stroke="{colour}" stroke-width="3"/><text x="{}" y="46" font-size="12">{}</text>
"#,
            x + 26.0,
            escape(name)
        );
        x += 50.0 + 7.0 * name.chars().count() as f64;
    }
    for (index, group) in groups.iter().enumerate() {
        let x = PANEL_WIDTH * (index % COLUMNS) as f64;
        let y = LEGEND_HEIGHT + PANEL_HEIGHT * (index / COLUMNS) as f64;
        let panel = panel(run, group, &contestants);
        svg += &format!("<g transform=\"translate({x} {y})\">\n{panel}</g>\n");
    }
    svg + "</svg>\n"
}

fn sizes(group: &Group) -> Vec<usize> {
    let mut sizes: Vec<usize> = group.rows.iter().map(|row| row.size).collect();
    sizes.retain(|&size| size > 0);
    sizes.dedup();
    sizes
}

fn milliseconds(run: &Run, row: &Row) -> Option<f64> {
    match &row.outcome {
        _ if row.size == 0 => None,
        Outcome::TimeOut => Some(run.timeout_s * 1000.0),
        outcome => Some(outcome.timing()?.total_ms.median),
    }
}

fn panel(run: &Run, group: &Group, contestants: &[&str]) -> String {
    let sizes = sizes(group);
    let size = |size: Option<&usize>| size.map_or(1.0, |&size| size as f64);
    let across = Axis { values: (size(sizes.first()) / 1.3, size(sizes.last()) * 1.3), places: (LEFT, RIGHT) };
    // All panels share the axis of time, so that they can be compared.
    let times = || run.rows().filter_map(|(_, row)| milliseconds(run, row));
    let lowest = times().fold(1.0, f64::min).max(0.001).log10().floor() as i32;
    let highest = times().fold(10.0, f64::max) * 1.5;
    let up = Axis { values: (10f64.powi(lowest), highest), places: (BOTTOM, TOP) };
    let middle = (LEFT + RIGHT) / 2.0;
    let mut svg = format!(
        r##"<text x="{middle}" y="22" text-anchor="middle" font-size="13" font-weight="bold">{}</text>
<text x="{middle}" y="{}" text-anchor="middle">{}</text>
<path d="M{LEFT} {TOP}V{BOTTOM}H{RIGHT}" fill="none" stroke="#444"/>
"##,
        escape(&group.name),
        BOTTOM + 32.0,
        group.unit
    );
    for power in lowest..=highest.log10().floor() as i32 {
        let y = up.place(10f64.powi(power));
        let label = match power {
            ..0 => format!("{} µs", 10u64.pow((power + 3) as u32)),
            0..3 => format!("{} ms", 10u64.pow(power as u32)),
            _ => format!("{} s", 10u64.pow((power - 3) as u32)),
        };
        svg += &format!(
            r##"<path d="M{LEFT} {y}H{RIGHT}" stroke="#ddd"/><text x="{}" y="{y}" dy="4" text-anchor="end">{label}</text>
"##,
            LEFT - 6.0
        );
    }
    for size in sizes {
        let x = across.place(size as f64);
        svg += &format!(
            r##"<path d="M{x} {BOTTOM}v4" stroke="#444"/><text x="{x}" y="{BOTTOM}" dy="16" text-anchor="middle">{size}</text>
"##
        );
    }
    for (name, colour) in contestants.iter().zip(COLOURS.iter().cycle()) {
        let rows = group.rows.iter().filter(|row| row.contestant == *name);
        let marks = series(run, rows, &across, &up);
        if !marks.is_empty() {
            svg += &format!("<g stroke=\"{colour}\" fill=\"{colour}\" stroke-width=\"1.8\">{marks}</g>\n");
        }
    }
    svg
}

fn series<'a>(run: &Run, rows: impl Iterator<Item = &'a Row>, across: &Axis, up: &Axis) -> String {
    let mut svg = String::new();
    let mut previous = None;
    for row in rows {
        let Some(time) = milliseconds(run, row) else {
            continue;
        };
        let (x, y) = (across.place(row.size as f64), up.place(time));
        let timing = row.outcome.timing();
        if let Some((from_x, from_y)) = previous.replace((x, y)) {
            let dashes = timing.map_or(r#" stroke-dasharray="3 3""#, |_| "");
            svg += &format!(r#"<path d="M{from_x} {from_y}L{x} {y}"{dashes}/>"#);
        }
        svg += &match timing.map(|timing| timing.total_ms) {
            Some(total) => format!(
                r#"<path d="M{x} {}V{}"/><circle cx="{x}" cy="{y}" r="2"/>"#,
                up.place(total.lower),
                up.place(total.upper)
            ),
            None => format!(r#"<path d="M{x} {y}m-4 -4l8 8m0 -8l-8 8"/>"#),
        };
    }
    svg
}
