//! The report for people: aligned tables that are also Markdown.

use super::case::Contestant;
use super::results::{Group, Outcome, Quartiles, Row, Run};
use super::targets::{self, Bound, Figure, Verdict};

pub fn render(run: &Run) -> String {
    let mut text = format!(
        "Specular {}, Coq {}, {}.\n\
         Times are medians in milliseconds; ± is half the interquartile range of the total.\n",
        run.specular, run.coq, run.machine
    );
    if let Some(clock) = run.clock_ms {
        let clock = number(clock);
        text += &format!("Tactic and Qed each include one reading of the clock, {clock} ms.\n");
    }
    for name in &run.absent {
        text += &format!("{name} is not installed, so it did not run.\n");
    }
    for group in &run.groups {
        text += &format!("\n### {}\n\n{}\n\n", group.name, group.about);
        text += &group_table(run, group);
    }
    text + &losses(run) + &verdicts(run)
}

/// Three significant digits, or all before the point.
pub fn number(value: f64) -> String {
    let decimals = match value.abs() {
        99.95.. => 0,
        9.995.. => 1,
        0.9995.. => 2,
        _ => 3,
    };
    format!("{value:.decimals$}")
}

fn total(outcome: &Outcome) -> Option<f64> {
    Some(outcome.timing()?.total_ms.median)
}

fn ours(group: &Group, row: &Row) -> Option<f64> {
    total(group.outcome(row.size, Contestant::Specular.name())?)
}

fn group_table(run: &Run, group: &Group) -> String {
    #[rustfmt::skip]
    let header = [
        group.unit, "lemma", "contestant", "total", "±", "runs", "÷ specular", "tactic", "reify", "search",
        "transport", "build", "Qed", "term nodes", "Coq MB", "engine MB",
    ];
    let rows = group.rows.iter().map(|row| {
        let lemma = row.lemma.clone().unwrap_or_default();
        let mut cells = vec![row.size.to_string(), lemma, row.contestant.clone()];
        let Some(timing) = row.outcome.timing() else {
            cells.push(match row.outcome {
                Outcome::TimeOut => format!("time-out, {} s", run.timeout_s),
                _ => row.outcome.status().to_owned(),
            });
            return cells;
        };
        let Quartiles { lower, median, upper } = timing.total_ms;
        let time = |phase: Option<Quartiles>| phase.map(|phase| number(phase.median));
        let megabytes = |kb: Option<u64>| kb.map(|kb| kb.div_ceil(1024).to_string());
        let spread = 50.0 * (upper - lower) / median;
        let figures = [
            Some(number(median)),
            (timing.samples > 1).then(|| format!("{spread:.0}%")),
            Some(timing.samples.to_string()),
            ours(group, row).map(|ours| number(median / ours)),
            time(Some(timing.tactic_ms)),
            time(timing.reify_ms),
            time(timing.search_ms),
            time(timing.transport_ms),
            time(timing.build_ms),
            time(timing.qed_ms),
            timing.term_nodes.map(|nodes| nodes.to_string()),
            megabytes(timing.coq_peak_kb),
            megabytes(timing.engine_peak_kb),
        ];
        cells.extend(figures.map(Option::unwrap_or_default));
        cells
    });
    table(&header, &["lemma", "contestant"], rows.collect())
}

fn losses(run: &Run) -> String {
    let mut rows = Vec::new();
    let mut compared = false;
    for (group, row) in run.rows() {
        let not_rivals = [Contestant::Floor.name(), Contestant::Specular.name()];
        let specular = group.outcome(row.size, Contestant::Specular.name());
        let (Some(theirs), Some(specular)) = (total(&row.outcome), specular) else {
            continue;
        };
        if not_rivals.contains(&row.contestant.as_str()) {
            continue;
        }
        compared = true;
        let ours = match total(specular) {
            Some(ours) if ours <= theirs => continue,
            Some(ours) => number(ours),
            None => specular.status().to_owned(),
        };
        let goal = group.goal(row);
        rows.push(vec![goal, row.contestant.clone(), number(theirs), ours]);
    }
    let body = match rows.is_empty() {
        _ if !compared => return String::new(),
        true => "On no goal of this run, the floor apart.\n".to_owned(),
        false => table(&["goal", "winner", "its total", "specular"], &["goal", "winner"], rows),
    };
    format!("\n### Where Specular loses\n\n{body}")
}

fn verdicts(run: &Run) -> String {
    let targets = targets::judge(run);
    if targets.iter().all(|target| target.measured.is_none()) {
        return String::new();
    }
    let rows = targets.iter().map(|target| {
        let unit = target.unit;
        let goal = match target.bound {
            Bound::AtMost(most) => format!("≤ {most}{unit}"),
            Bound::AtLeast(least) => format!("≥ {least}{unit}"),
        };
        let measured = match target.measured {
            Some(Figure::Exactly(value)) => format!("{}{unit}", number(value)),
            Some(Figure::Over(value)) => format!("> {}{unit}", number(value)),
            None => String::new(),
        };
        let verdict = match target.verdict {
            Verdict::Met => "met",
            Verdict::Missed => "MISSED",
            Verdict::Undecided => "undecided",
            Verdict::NotMeasured => "not measured",
        };
        vec![target.name.to_owned(), goal, measured, verdict.to_owned()]
    });
    let header = ["target", "goal", "measured", "verdict"];
    let body = table(&header, &["target", "verdict"], rows.collect());
    format!("\n### Targets\n\n{body}")
}

/// Columns are aligned to the right, but for those in `prose`. Empty columns are left out.
fn table(header: &[&str], prose: &[&str], rows: Vec<Vec<String>>) -> String {
    let mut lines = vec![String::from("|"); rows.len() + 2];
    for (column, &title) in header.iter().enumerate() {
        let cell = |row: &Vec<String>| row.get(column).map(|cell| cell.replace('|', "\\|"));
        let cells: Vec<String> = rows.iter().map(|r| cell(r).unwrap_or_default()).collect();
        let widest = cells.iter().map(|cell| cell.chars().count()).max();
        let Some(widest @ 1..) = widest else { continue };
        let width = widest.max(title.chars().count()).max(2);
        let left = prose.contains(&title);
        let rule = "-".repeat(width - 1) + if left { "-" } else { ":" };
        let texts = [title.to_owned(), rule].into_iter().chain(cells);
        for (line, text) in lines.iter_mut().zip(texts) {
            *line += &match left {
                true => format!(" {text:<width$} |"),
                false => format!(" {text:>width$} |"),
            };
        }
    }
    lines.join("\n") + "\n"
}
