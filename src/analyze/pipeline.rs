//! A parallel map that keeps the order of its input and holds only a few items at a time.

use std::sync::mpsc::{self, Receiver, SyncSender};
use std::sync::{Arc, Mutex};
use std::{io, thread};

/// Items in flight for each worker: one being worked on and one waiting.
const WINDOW: usize = 2;
/// As much as a main thread has, so that the engine behaves as it does in `serve`.
const STACK_BYTES: usize = 8 << 20;

/// Each item is `work` applied to the input's item, or `None` if `work` panicked.
///
/// The threads are not joined: the reader may be waiting on a terminal. They end when the input
/// does, or when the iterator is dropped.
pub fn ordered_map<T: Send + 'static, U: Send + 'static>(
    input: impl Iterator<Item = T> + Send + 'static,
    workers: usize,
    work: impl Fn(T) -> U + Send + Sync + 'static,
) -> io::Result<impl Iterator<Item = Option<U>>> {
    let (submit, jobs) = mpsc::channel::<(T, SyncSender<U>)>();
    let (promise, promises) = mpsc::sync_channel::<Receiver<U>>(WINDOW * workers);
    let shared = Arc::new((Mutex::new(jobs), work));
    for _ in 0..workers {
        let shared = Arc::clone(&shared);
        thread::Builder::new().stack_size(STACK_BYTES).spawn(move || {
            let (jobs, work) = &*shared;
            while let Some((item, answer)) = jobs.lock().ok().and_then(|jobs| jobs.recv().ok()) {
                if answer.send(work(item)).is_err() {
                    break;
                }
            }
        })?;
    }
    thread::Builder::new().spawn(move || {
        for item in input {
            let (answer, answered) = mpsc::sync_channel(1);
            if promise.send(answered).is_err() || submit.send((item, answer)).is_err() {
                break;
            }
        }
    })?;
    Ok(promises.into_iter().map(|answered| answered.recv().ok()))
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;
    use std::sync::atomic::{AtomicUsize, Ordering};

    use super::*;

    #[test]
    fn workers_run_together_and_results_keep_their_order() {
        // Item 0 cannot finish until another worker has done item 1 and begun item 2.
        let meeting = Barrier::new(2);
        let work = move |item: usize| {
            if item == 0 || item == 2 {
                meeting.wait();
            }
            item * 10
        };
        let results: Vec<_> = ordered_map(0..100, 2, work).unwrap().flatten().collect();
        assert_eq!(results, Vec::from_iter((0..100).map(|item| item * 10)));
    }

    #[test]
    fn reading_stays_a_bounded_way_ahead() {
        static READ: AtomicUsize = AtomicUsize::new(0);
        let endless = std::iter::repeat_with(|| READ.fetch_add(1, Ordering::SeqCst));
        for item in ordered_map(endless, 3, |item| item).unwrap().flatten().take(2000) {
            assert!(READ.load(Ordering::SeqCst) <= item + 3 * WINDOW + 2);
        }
    }
}
