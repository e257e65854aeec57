//! The report for programs: JSON and CSV.

use std::io::{self, Write};

use serde::Serialize;

use super::results::{Quartiles, Run, Timing};
use super::targets::{self, Target};

pub fn json(run: &Run, mut out: impl Write) -> io::Result<()> {
    #[derive(Serialize)]
    struct Report<'a> {
        #[serde(flatten)]
        run: &'a Run,
        targets: Vec<Target>,
    }
    let targets = targets::judge(run);
    serde_json::to_writer_pretty(&mut out, &Report { run, targets })?;
    writeln!(out)
}

type Column<T> = (&'static str, fn(&Timing) -> Option<T>);

const TIMES: [Column<Quartiles>; 7] = [
    ("total", |timing| Some(timing.total_ms)),
    ("tactic", |timing| Some(timing.tactic_ms)),
    ("reify", |timing| timing.reify_ms),
    ("search", |timing| timing.search_ms),
    ("transport", |timing| timing.transport_ms),
    ("build", |timing| timing.build_ms),
    ("qed", |timing| timing.qed_ms),
];

const COUNTS: [Column<u64>; 4] = [
    ("samples", |timing| Some(timing.samples as u64)),
    ("term_nodes", |timing| timing.term_nodes),
    ("coq_peak_kb", |timing| timing.coq_peak_kb),
    ("engine_peak_kb", |timing| timing.engine_peak_kb),
];

pub fn csv(run: &Run, out: impl Write) -> io::Result<()> {
    let mut writer = csv::Writer::from_writer(out);
    let mut header = Vec::from(["suite", "size", "contestant", "status"].map(String::from));
    for (name, _) in TIMES {
        header.extend(["", "_lower", "_upper"].map(|part| format!("{name}{part}_ms")));
    }
    header.extend(COUNTS.map(|(name, _)| name.to_owned()));
    header.push("lemma".to_owned());
    writer.write_record(&header)?;
    for (group, row) in run.rows() {
        let (size, timing) = (row.size.to_string(), row.outcome.timing());
        let keys = [&group.name, &size, &row.contestant, row.outcome.status()];
        let mut record = Vec::from(keys.map(String::from));
        for (_, read) in TIMES {
            let figures = timing.and_then(read).map(|q| [q.median, q.lower, q.upper]);
            record.extend(figures.map_or_else(Default::default, |f| f.map(|f| f.to_string())));
        }
        let counts = COUNTS.map(|(_, read)| timing.and_then(read).map(|n| n.to_string()));
        record.extend(counts.map(Option::unwrap_or_default));
        record.push(row.lemma.clone().unwrap_or_default());
        writer.write_record(&record)?;
    }
    writer.flush()
}
