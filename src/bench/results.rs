//! What a run measured. The JSON output is these types.

use serde::Serialize;

use super::sample::Sample;

#[derive(Serialize)]
pub struct Run {
    pub specular: &'static str,
    pub coq: String,
    pub machine: String,
    pub timeout_s: f64,
    /// The median time between two clocks. Each timed interval holds it once; it is not subtracted.
    pub clock_ms: Option<f64>,
    /// Contestants and suites whose libraries are not installed.
    pub absent: Vec<&'static str>,
    pub groups: Vec<Group>,
}

/// A suite, or the goals of a user's file.
#[derive(Serialize)]
pub struct Group {
    pub name: String,
    pub about: String,
    pub unit: &'static str,
    pub rows: Vec<Row>,
}

#[derive(Serialize)]
pub struct Row {
    /// In a user's file, the goal's line.
    pub size: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lemma: Option<String>,
    pub contestant: String,
    #[serde(flatten)]
    pub outcome: Outcome,
}

#[derive(Serialize)]
#[serde(tag = "status", rename_all = "kebab-case")]
pub enum Outcome {
    Timed(Box<Timing>),
    TimeOut,
    /// A smaller size timed out.
    Skipped,
    /// The tactic does not close this goal of a user's file.
    Unproved,
    Error {
        message: String,
    },
}

#[derive(Serialize)]
pub struct Timing {
    pub samples: usize,
    pub total_ms: Quartiles,
    pub tactic_ms: Quartiles,
    pub qed_ms: Option<Quartiles>,
    pub reify_ms: Option<Quartiles>,
    pub search_ms: Option<Quartiles>,
    pub transport_ms: Option<Quartiles>,
    pub build_ms: Option<Quartiles>,
    #[serde(skip)]
    pub clock_ms: f64,
    pub term_nodes: Option<u64>,
    pub coq_peak_kb: Option<u64>,
    pub engine_peak_kb: Option<u64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Quartiles {
    pub lower: f64,
    pub median: f64,
    pub upper: f64,
}

impl Quartiles {
    pub fn of(values: impl Iterator<Item = f64>) -> Option<Self> {
        let mut sorted: Vec<f64> = values.collect();
        sorted.sort_by(f64::total_cmp);
        let last = sorted.len().checked_sub(1)?;
        let at = |share: f64| {
            let place = share * last as f64;
            let below = sorted[place.floor() as usize];
            let value = below + (sorted[place.ceil() as usize] - below) * place.fract();
            (value * 1e4).round() / 1e4
        };
        Some(Self { lower: at(0.25), median: at(0.5), upper: at(0.75) })
    }
}

impl Timing {
    /// `None` unless some sample was taken without `Sep Profile`.
    pub fn of(samples: &[Sample], coq_peak_kb: Option<u64>) -> Option<Self> {
        let plain = || samples.iter().filter(|sample| !sample.profiled);
        let profiles = || samples.iter().filter_map(|sample| sample.profile.as_ref());
        let sum = |names: &'static [&str]| {
            profiles().map(|fields| {
                let chosen = fields.iter().filter(|(name, _)| names.contains(&&**name));
                chosen.map(|(_, value)| value).sum::<f64>()
            })
        };
        let phase = |names| Quartiles::of(sum(names).map(|micros| micros / 1000.0));
        let after_reify = plain().filter_map(|sample| Some(sample.tactic - sample.reify?));
        Some(Self {
            samples: plain().count(),
            total_ms: Quartiles::of(plain().map(Sample::total))?,
            tactic_ms: Quartiles::of(plain().map(|sample| sample.tactic))?,
            qed_ms: Quartiles::of(plain().filter_map(|sample| sample.qed)),
            reify_ms: phase(&["reify"]).or_else(|| Quartiles::of(plain().filter_map(|sample| sample.reify))),
            search_ms: phase(&["search"]).or_else(|| Quartiles::of(after_reify)),
            transport_ms: phase(&["transport"]),
            build_ms: phase(&["emit", "build"]),
            clock_ms: Quartiles::of(plain().map(|sample| sample.idle))?.median,
            term_nodes: plain().find_map(|sample| sample.nodes),
            coq_peak_kb,
            engine_peak_kb: profiles()
                .flatten()
                .filter(|field| field.0 == "engine_kb")
                .map(|field| field.1 as u64)
                .max(),
        })
    }
}

impl Outcome {
    pub fn timing(&self) -> Option<&Timing> {
        match self {
            Self::Timed(timing) => Some(timing),
            _ => None,
        }
    }

    pub fn status(&self) -> &'static str {
        match self {
            Self::Timed(_) => "timed",
            Self::TimeOut => "time-out",
            Self::Skipped => "skipped",
            Self::Unproved => "unproved",
            Self::Error { .. } => "error",
        }
    }
}

impl Group {
    pub fn goal(&self, row: &Row) -> String {
        format!("{} ({}: {})", self.name, self.unit, row.size)
    }

    pub fn outcome(&self, size: usize, contestant: &str) -> Option<&Outcome> {
        let mut rows = self.rows.iter();
        let row = rows.find(|row| row.size == size && row.contestant == contestant)?;
        Some(&row.outcome)
    }
}

impl Run {
    pub fn rows(&self) -> impl Iterator<Item = (&Group, &Row)> {
        let groups = self.groups.iter();
        groups.flat_map(|group| group.rows.iter().map(move |row| (group, row)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quartiles_interpolate_between_sorted_values() {
        let quartiles = Quartiles::of([4.0, 1.0, 100.0, 2.0].into_iter()).unwrap();
        let found = (quartiles.lower, quartiles.median, quartiles.upper);
        assert_eq!(found, (1.75, 3.0, 28.0));
        assert_eq!(Quartiles::of(std::iter::empty()), None);
    }

    #[test]
    fn profiled_samples_give_phases_but_no_totals() {
        let plain = Sample { tactic: 2.0, qed: Some(1.0), ..Sample::default() };
        let fields = [("transport", 500.0), ("reify", 250.0)];
        let profiled = Sample {
            tactic: 50.0,
            profiled: true,
            profile: Some(fields.map(|(name, value)| (name.to_owned(), value)).into()),
            ..Sample::default()
        };
        let timing = Timing::of(&[plain, profiled], None).unwrap();
        assert_eq!((timing.samples, timing.total_ms.median), (1, 3.0));
        assert_eq!(timing.transport_ms.unwrap().median, 0.5);
        assert_eq!(timing.reify_ms.unwrap().median, 0.25);
    }
}
