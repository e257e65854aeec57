//! Any record or saved answer is refused or analysed, and a record is written as it was read.

#![no_main]

use specular_bridge::dump::Record;
use specular_bridge::saved;
use specular_bridge::sexp::{Document, Reader};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for document in Reader::new(bytes).flatten() {
        let mut records = saved::records(document.root(), None).unwrap_or_default();
        records.extend(Record::read(document.root()));
        for mut record in records {
            let written = Document::parse(&record.to_line()).unwrap();
            assert_eq!(Record::read(written.root()).as_ref(), Ok(&record));
            record.problem.budget = record.problem.budget.min(1000);
            record.problem.analyze(true).unwrap();
        }
    }
});
