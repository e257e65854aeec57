//! The reader's fast path, for the inside of a list: parentheses, spaces, and ASCII atoms with no escape.

use super::MAX_DEPTH;
use super::document::{LIST, Node};

const BARE: u8 = 1;
const QUOTABLE: u8 = 2;

const CLASSES: [u8; 256] = {
    let (mut classes, mut byte) = ([0; 256], b' ');
    while byte <= b'~' {
        classes[byte as usize] = match byte {
            b'"' | b'\\' => 0,
            b' ' | b'(' | b')' | b';' | b'#' => QUOTABLE,
            _ => BARE | QUOTABLE,
        };
        byte += 1;
    }
    classes
};

fn skip(bytes: &[u8], mut at: usize, class: u8) -> usize {
    while bytes.get(at).is_some_and(|&byte| CLASSES[byte as usize] & class != 0) {
        at += 1;
    }
    at
}

/// Reads whole tokens from the start of `bytes`, and returns how many bytes they take. The caller appends
/// those to its text, which is `base` long. The outermost of the `open` lists is never closed.
pub(super) fn read_plain(bytes: &[u8], base: usize, nodes: &mut Vec<Node>, open: &mut Vec<u32>) -> usize {
    let mut at = 0;
    while let (Some(&byte), Some(&list)) = (bytes.get(at), open.last()) {
        let (first, last, next) = match byte {
            b' ' => {
                at += 1;
                continue;
            }
            b'(' if open.len() < MAX_DEPTH => {
                open.push(nodes.len() as u32);
                nodes.push(Node { first: LIST, second: 0 });
                at += 1;
                continue;
            }
            b')' if open.len() > 1 => {
                open.pop();
                nodes[list as usize].second = nodes.len() as u32;
                nodes[open[open.len() - 1] as usize].first += 1;
                at += 1;
                continue;
            }
            b'"' => match skip(bytes, at + 1, QUOTABLE) {
                end if bytes.get(end) == Some(&b'"') => (at + 1, end, end + 1),
                _ => break,
            },
            _ => match skip(bytes, at, BARE) {
                end if end > at && matches!(bytes.get(end), Some(b' ' | b'(' | b')')) => (at, end, end),
                _ => break,
            },
        };
        nodes.push(Node { first: (base + first) as u32, second: (base + last) as u32 });
        nodes[list as usize].first += 1;
        at = next;
    }
    at
}
