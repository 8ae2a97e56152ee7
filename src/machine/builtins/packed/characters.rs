//! How packed characters are stored: a few in the cell itself, and more as a stretch of a blob that others may share.

use std::cmp::Ordering;
use std::ops::Range;

use crate::machine::Heap;
use crate::machine::cell::{BlobContents, SHORT, Scalar};

/// Characters take a byte each, unless one of them needs more.
#[derive(Clone, Copy)]
pub enum Characters<'h> {
    Narrow(&'h [u8]),
    Wide(&'h [u32]),
}

impl<'h> Characters<'h> {
    pub fn count(self) -> usize {
        match self {
            Characters::Narrow(bytes) => bytes.len(),
            Characters::Wide(codes) => codes.len(),
        }
    }

    /// The bytes of each.
    pub(super) fn width(self) -> usize {
        if let Characters::Narrow(_) = self { size_of::<u8>() } else { size_of::<u32>() }
    }

    pub fn codes(self) -> impl DoubleEndedIterator<Item = u32> + 'h {
        let (bytes, codes): (&[u8], &[u32]) = match self {
            Characters::Narrow(bytes) => (bytes, &[]),
            Characters::Wide(codes) => (&[], codes),
        };
        bytes.iter().map(|&byte| u32::from(byte)).chain(codes.iter().copied())
    }

    pub(super) fn part(self, range: Range<usize>) -> Option<Self> {
        match self {
            Characters::Narrow(bytes) => bytes.get(range).map(Characters::Narrow),
            Characters::Wide(codes) => codes.get(range).map(Characters::Wide),
        }
    }

    pub(in crate::machine) fn order(self, other: Self) -> Ordering {
        match (self, other) {
            (Characters::Narrow(these), Characters::Narrow(those)) => these.cmp(those),
            _ => self.codes().cmp(other.codes()),
        }
    }

    /// The first position, from one on, at which some characters occur.
    pub(super) fn find(self, wanted: Self, from: usize) -> Option<usize> {
        if let (Characters::Narrow(all), Characters::Narrow(wanted)) = (self, wanted) {
            let rest = all.get(from..)?;
            let found =
                if let [byte] = wanted { memchr::memchr(*byte, rest) } else { memchr::memmem::find(rest, wanted) };
            return found.map(|at| from + at);
        }
        let is_there = |&at: &usize| self.part(at..at + wanted.count()).is_some_and(|it| it.order(wanted).is_eq());
        (from..=self.count()).find(is_there)
    }
}

/// Characters that are being gathered.
pub(super) enum Gathered {
    Narrow(Vec<u8>),
    Wide(Vec<u32>),
}

impl Gathered {
    pub fn with_room(count: usize) -> Self {
        Gathered::Narrow(Vec::with_capacity(count))
    }

    pub fn push(&mut self, code: u32) {
        match (&mut *self, u8::try_from(code)) {
            (Gathered::Narrow(bytes), Ok(byte)) => bytes.push(byte),
            (Gathered::Narrow(bytes), Err(_)) => {
                *self = Gathered::Wide(Characters::Narrow(bytes).codes().chain([code]).collect())
            }
            (Gathered::Wide(codes), _) => codes.push(code),
        }
    }

    pub fn append(&mut self, more: Characters) {
        match (&mut *self, more) {
            (Gathered::Narrow(bytes), Characters::Narrow(more)) => bytes.extend_from_slice(more),
            _ => more.codes().for_each(|code| self.push(code)),
        }
    }
}

impl FromIterator<u32> for Gathered {
    fn from_iter<I: IntoIterator<Item = u32>>(codes: I) -> Self {
        let mut gathered = Gathered::with_room(SHORT);
        codes.into_iter().for_each(|code| gathered.push(code));
        gathered
    }
}

impl Heap {
    /// None for a number or a single character.
    pub fn characters<'h>(&'h self, packed: &'h Scalar) -> Option<Characters<'h>> {
        match *packed {
            Scalar::Short(count, ref bytes) => bytes.get(..count.into()).map(Characters::Narrow),
            Scalar::Stretch { blob, start, count } => match self.blob(blob)? {
                BlobContents::Narrow(bytes) => Characters::Narrow(bytes),
                BlobContents::Wide(codes) => Characters::Wide(codes),
                _ => return None,
            }
            .part(start as usize..start as usize + count as usize),
            _ => None,
        }
    }

    pub(super) fn store(&mut self, gathered: Gathered) -> Scalar {
        let (count, contents) = match gathered {
            Gathered::Narrow(bytes) if let Some(short) = short(&bytes) => return short,
            Gathered::Narrow(bytes) => (bytes.len(), BlobContents::Narrow(bytes.into())),
            Gathered::Wide(codes) => (codes.len(), BlobContents::Wide(codes.into())),
        };
        Scalar::Stretch { blob: self.add_blob(contents), start: 0, count: count as u32 }
    }

    pub(super) fn stretch(&self, whole: &Scalar, range: Range<usize>) -> Option<Scalar> {
        match (self.characters(whole)?.part(range.clone())?, *whole) {
            (Characters::Narrow(bytes), _) if let Some(short) = short(bytes) => Some(short),
            (_, Scalar::Stretch { blob, start, .. }) => {
                Some(Scalar::Stretch { blob, start: start + range.start as u32, count: range.len() as u32 })
            }
            _ => None,
        }
    }
}

fn short(bytes: &[u8]) -> Option<Scalar> {
    let mut padded = [0; SHORT];
    padded.get_mut(..bytes.len())?.copy_from_slice(bytes);
    Some(Scalar::Short(bytes.len() as u8, padded))
}
