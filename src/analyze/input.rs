//! The records of many files, one after another.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

use indicatif::ProgressBar;
use specular_bridge::sexp::{Document, Reader};

use super::Problem;

/// One top-level expression.
pub struct Record {
    /// The position of its file among the inputs, and the file's name.
    pub input: (usize, Arc<str>),
    pub document: Result<Document, Problem>,
    pub parsing: Duration,
}

/// Adds up the time that its reads take, which is the writer's or the disk's and no goal's.
struct Timed<R> {
    source: R,
    nanos: Arc<AtomicU64>,
}

impl<R: Read> Read for Timed<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let start = Instant::now();
        let read = self.source.read(buffer);
        self.nanos.fetch_add(start.elapsed().as_nanos() as u64, Ordering::Relaxed);
        read
    }
}

pub fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// The bytes that [`records`] will read, unless a pipe is among the inputs.
pub fn total_bytes(paths: &[PathBuf]) -> Option<u64> {
    let length = |path: &PathBuf| match path.metadata() {
        _ if is_standard_input(path) => None,
        Ok(file) => file.is_file().then_some(file.len()),
        Err(_) => Some(0),
    };
    paths.iter().map(length).sum()
}

/// A file ends at its first error of syntax, which takes the place of a record.
pub fn records(paths: Vec<PathBuf>, progress: ProgressBar) -> impl Iterator<Item = Record> + Send {
    paths.into_iter().enumerate().flat_map(move |(position, path)| {
        let (name, opened): (Arc<str>, io::Result<Box<dyn Read + Send>>) = match is_standard_input(&path) {
            true => ("standard input".into(), Ok(Box::new(io::stdin()))),
            false => (path.to_string_lossy().into(), File::open(&path).map(|file| Box::new(file) as _)),
        };
        let waited = Arc::new(AtomicU64::new(0));
        let opened = opened.map(|source| Timed { source, nanos: Arc::clone(&waited) });
        let mut documents: Box<dyn Iterator<Item = _> + Send> = match opened {
            Ok(source) => Box::new(Reader::new(progress.wrap_read(source)).map(|read| read.map_err(Problem::Syntax))),
            Err(error) => Box::new(std::iter::once(Err(Problem::Unreadable(error)))),
        };
        std::iter::from_fn(move || {
            let start = Instant::now();
            let document = documents.next()?;
            let parsing = start.elapsed().saturating_sub(Duration::from_nanos(waited.swap(0, Ordering::Relaxed)));
            Some(Record { input: (position, name.clone()), document, parsing })
        })
    })
}
